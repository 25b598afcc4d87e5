import type { LanguageServicePlugin } from '@volar/language-service'
import ts from 'typescript'
import { create } from 'volar-service-typescript'
import { HELPERS } from '../virtual/edits'

/** TypeScript's own features, without the names that only the virtual code has. */
export function typeScriptServices(): LanguageServicePlugin[] {
  return create(ts).map((service) => ({
    ...service,
    create(context) {
      const instance = service.create(context)
      const { provideCompletionItems } = instance
      if (!provideCompletionItems) return instance
      return {
        ...instance,
        async provideCompletionItems(...request) {
          const list = await provideCompletionItems(...request)
          return (
            list && { ...list, items: list.items.filter(({ label }) => !label.includes(HELPERS)) }
          )
        },
      }
    },
  }))
}
