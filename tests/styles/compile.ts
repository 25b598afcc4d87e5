import { compileSource } from '../support/inline'

/** In these tests `#{…}` stands for `${…}`, which would need escaping in every template. */
export const withHoles = (text: string) => text.replaceAll('#{', '${')

export const sourceOf = (view: string, css: string) => withHoles(`${view}\n$style: \`${css}\``)

/** Compiles for production, with `s` as the scope class. */
export function compileStyled(view: string, css: string, options = {}) {
  return compileSource(sourceOf(view, css), { scopeId: 's', dev: false, ...options })
}

export const cssOf = (view: string, css: string, options = {}) =>
  compileStyled(view, css, options).css?.code ?? ''
