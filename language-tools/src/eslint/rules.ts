/** What a build would say of the file. Sass is not run, since it reads other files. */
import { compile } from 'alef-core'
import { type Problem, problemOf } from 'alef-core/tooling'
import type { Rule, SourceCode } from 'eslint'

const known = new WeakMap<SourceCode, Problem[]>()

function problemsOf({ sourceCode, filename }: Rule.RuleContext): Problem[] {
  if (known.has(sourceCode)) return known.get(sourceCode)!
  let problems: Problem[]
  try {
    const { warnings } = compile(sourceCode.text, { filename, sass: false })
    problems = warnings.map((warning) => ({ ...warning, severity: 'warning' }))
  } catch (error) {
    problems = [problemOf(error)]
  }
  known.set(sourceCode, problems)
  return problems
}

function ruleFor(severity: Problem['severity']): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description: `Report the ${severity}s of the Alef compiler` },
      hasSuggestions: true,
      schema: [],
      messages: { problem: '{{message}} ({{code}})', fix: '{{title}}' },
    },
    create: (context) => ({
      Program() {
        const at = (offset: number) => context.sourceCode.getLocFromIndex(offset)
        for (const { message, code, start, end, fix, ...problem } of problemsOf(context)) {
          if (problem.severity !== severity) continue
          context.report({
            loc: { start: at(start), end: at(end) },
            messageId: 'problem',
            data: { message, code },
            suggest: fix && [
              {
                messageId: 'fix',
                data: { title: fix.title },
                fix: (fixer) =>
                  fix.edits.map((edit) =>
                    fixer.replaceTextRange([edit.start, edit.end], edit.text),
                  ),
              },
            ],
          })
        }
      },
    }),
  }
}

export const rules = { errors: ruleFor('error'), warnings: ruleFor('warning') }
