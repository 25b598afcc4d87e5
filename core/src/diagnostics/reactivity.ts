import { warning } from './entry'

/** Natural code that runs more often than its author expects, or less often. */
export const reactivity = {
  'runs-once': warning('This statement runs once, and not again when `{name}` changes. {fix}'),
  'built-once': warning(
    'This builds `{target}` once, and not again when `{name}` changes. Move the statements into a function that returns the value, and write `const {target} = thatFunction()`.',
  ),
  'built-in-effect': warning(
    'This effect builds `{target}` after the view has shown it, and on what its last run left. Write one `const {target} = …` in place of the declaration and the effect, with a function if it takes statements.',
  ),
  'const-remade': warning('`{target}` is computed again when `{name}` changes, and {harm}. {fix}'),
  'wakes-itself': warning(
    'This reads `{name}`, and the work that it starts changes that later, so it runs again without end. {fix}',
  ),
  'read-too-late': warning(
    '`{name}` is read {when}, which is too late to be followed: nothing runs again when it changes. {fix}',
  ),
  'only-named': warning('Naming `{name}` does not follow changes inside it. {fix}'),
  'view-writes': warning(
    'A view changes `{name}` here, and does so again each time that it is updated. {fix}',
  ),
}
