import { error, warning } from './entry'

export const views = {
  'missing-key': warning(
    'These rows have no `key`, so they are matched by position. Add `key={item.id}`; a fragment takes one as `<Fragment key={…}>`.',
  ),
  'repaired-markup': warning(
    "{inner} cannot stand here inside `<{outer}>` in HTML. A browser takes the server's markup apart, and hydration has to make it again. Change one of the two; the rows of a table go in a `<tbody>`.",
  ),
  'misplaced-slot': error('`<slot>` shows the children of a component. Move it into one.'),
  'unclear-slot': error(
    'The slot of this child must be known when compiling. Write `slot="name"`, with one name for all branches of a condition.',
  ),
  'unknown-builtin': error(
    'There is no `<{tag}>`. Use `window.self`, `window.document`, `window.head`, or `transition` with `.fade`, `.slide`, `.scale` or `.fly`.',
  ),
  'unknown-attribute': error('`<{tag}>` does not take `{name}`. It takes {expected}.'),
  'unknown-directive': error('`{name}` is a directive of another framework. {fix}'),
  'handler-not-function': error('`{name}` takes a function, not text. Write `{name}={() => …}`.'),
  'ref-not-variable': error(
    '`ref` takes a top-level `let` or a function. Declare `let node` at the top level, and write `ref={node}`.',
  ),
}
