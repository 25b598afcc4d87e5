import { error, warning } from './entry'

export const language = {
  'syntax-error': error('{reason}'),
  'assign-to-memo': error(
    '`{name}` is a memo, so it cannot be assigned. Change the state that it reads, or declare it with `let`.',
  ),
  'assign-to-prop': error(
    '`{name}` is a prop, so only the parent can change it. Call a callback prop, or keep a copy in a `let`.',
  ),
  'assign-to-context': error(
    '`{name}` comes from context, so only its provider can change it. Provide a function that does.',
  ),
  'assign-to-argument': error(
    "`{name}` follows the caller's argument, so it cannot be assigned. Keep a copy in a `let`.",
  ),
  'assign-to-result': error(
    '`{name}` follows the result of a reuse function, so it cannot be assigned. Have that function return one that changes its state.',
  ),
  'misplaced-prop': error(
    '`{name}` cannot be declared here. Move it to the top level of a component, or give it another type.',
  ),
  'destructured-prop': error(
    'A `{type}` cannot be destructured where it is declared. Give it a name, and destructure that on the next line.',
  ),
  'unnamed-context': error(
    "`Context` needs the name of the value as a string: `const {name}: Context<'{name}', T>`.",
  ),
  'exported-prop': error('A prop or context cannot be exported. Remove `export` before `{name}`.'),
  'export-let': error(
    '`export let` does not declare a prop. Write `const {name}: Prop<T>` for one, or `export const` for a constant.',
  ),
  'export-reads-instance': error(
    'An export exists once, but `{name}` belongs to each instance. Pass it as an argument or a prop, or share it by exporting it too.',
  ),
  'export-state': error(
    'Importers could not see `{name}` change. Export an object that holds it: `export default { {name} }` or `export const store = { {name} }`.',
  ),
  'export-memo': error(
    'This export reads state, and importers could not see it change. Export an object that holds it: `export const store = { {name}: … }`.',
  ),
  'second-default-export': error(
    'This file has a view or a prop, so its component is the default export. Give this export a name, or move the view into it.',
  ),
  'commonjs-syntax': error(
    'A `.alef` file is an ES module. Use `import … from` and `export default`.',
  ),
  'top-level-using': error(
    '`using` would end with the set-up. Use an effect that returns a cleanup, or move it into a function.',
  ),
  'top-level-for-await': error(
    '`for await` would keep the component from rendering. Move it into an effect: `$: async () => { … }`.',
  ),
  'await-in-view': error(
    '`await` cannot be used here. Declare the value before the view: `const value = await …`.',
  ),
  'misplaced-label': error(
    '`{label}:` has no meaning here. Move it to the top level of the file; `$:` also works in an inline component or a function named `$name`, and `$t:` in an inline component.',
  ),
  'unknown-label': error('There is no `{label}:`. Use `$:`, `$t:`, `$style:` or `$scss:`.'),
  'style-not-template': error(
    '`{label}:` takes a template literal. Put the CSS in backticks, with no tag.',
  ),
  'unused-jsx': error(
    'This JSX is never shown. Return it, or move it to the top level of a component; a list is `items.map(item => <li />)`.',
  ),
  'unused-function': error(
    'This function is never called. Put `$:` before it to make it an effect.',
  ),
  'invalid-view': error(
    'A view is an expression, a block or an `if`. Use `.map` for a loop, and a function that returns JSX for anything else.',
  ),
  'component-called': error(
    '`{name}` is a component, so it is used as a tag: `<{name} />`. For a helper, start its name with a small letter.',
  ),
  'component-parameters': error(
    'A component has one parameter, its props. For a helper, start its name with a small letter.',
  ),
  'used-before-return': error(
    '`{name}` is declared after an early return, so it may not exist here. Move its declaration above that return.',
  ),
  'state-after-return': error(
    'State and effects cannot follow a `return` in a loop, `switch`, `try` or partial `if`. Move this above it.',
  ),
  'needs-transpiler': warning(
    '{syntax} is left as it is, and browsers cannot run it yet. Write the class without it, or run Babel or SWC on the output of the compiler and add `// alef-ignore needs-transpiler` above the class.',
  ),
}
