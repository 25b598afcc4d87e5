import { error, warning } from './entry'

/** Valid TSX that would not do what its author meant. */
export const mistakes = {
  'foreign-api': error('`{name}` belongs to {origin}, and Alef has no such thing. {fix}'),
  'foreign-name': warning(
    "`{name}` belongs to {origin}, and does not work with Alef's views. {fix}",
  ),
  'react-hook': warning(
    '`{name}` is a React hook, and throws here, since this is no React component. {fix}',
  ),
  'script-block': error(
    'A `.alef` file needs no `<script>`. Remove the tags, and leave the code at the top level.',
  ),
  'style-block': error(
    'CSS goes in a labelled template literal. Write `$style:`, and then the rules in backticks.',
  ),
  'inert-template': warning(
    'A browser shows nothing that is inside `<template>`. Remove the tag; to group children for a slot, give each of them `slot="name"`.',
  ),
  'update-not-followed': warning(
    'An update reads nothing, so this effect does not run again when `{name}` changes. To keep it in range, write `{name} = {name} % …`.',
  ),
  'list-ignored': warning(
    'A list counts only after a function. Write `$: () => { {code} }, {list}`.',
  ),
  'context-not-destructured': error(
    '`createContext` gives a function that reads the value, and a provider. Write `const [$value, Provider] = createContext(…)`.',
  ),
  'memo-reads-itself': error(
    '`{name}` is computed from itself. To build on an earlier value, keep it in a `let` and update that in a handler or an effect.',
  ),
  'used-before-declaration': error(
    '`{name}` is read before line {line} declares it, because statements run in source order. Move the declaration up; if each needs the other, make one of them a `let`.',
  ),
  'needless-accessor': warning(
    '`{name}` is the value itself. Read and assign it without `{accessor}`.',
  ),
  'local-state': warning(
    '`{name}` is local to an ordinary function, so the view will not see it change. Make the function a component: declare it at the top level with a capital letter, and use it as a tag.',
  ),
  'assigned-function': warning(
    'A function declaration is no state, so views will not see `{name}` change. Declare it with `let`.',
  ),
  'disguised-prop': error(
    'The compiler knows `{type}` only by that name, as the whole type of a constant. Write `const name: {type}<…>`.',
  ),
  'handler-called': error(
    'This runs while the view is made, and gives `{name}` no function. Write `{name}={() => {code}}`.',
  ),
  'handler-does-nothing': warning(
    'This handler names `{name}` but does not call it. Write `{name}()`.',
  ),
  'misspelt-event': warning(
    'No browser has an event for `{name}`. Write `{meant}`, or `on:{type}` for a custom event.',
  ),
  'missing-return': error(
    'This callback returns nothing, so the list would be empty. Put `return` before the row, on the same line, or remove the braces.',
  ),
  'for-each-in-view': error('`forEach` returns nothing, so nothing would be shown. Use `map`.'),
  'unstable-key': warning(
    'This `key` is new each time, so no row is ever kept. Store an id in the item when it is created, and use that.',
  ),
  'zero-shown': warning('When `{count}` is 0, this shows "0". Write `{count} > 0 && …`.'),
  'invalid-child': error(
    'A view cannot show an object. To show a value, use one pair of braces: `{value}`.',
  ),
  'value-not-shown': warning('Outside a tag, this value is not shown. Write `$t: {code}`.'),
  'missing-semicolon': error(
    'This continues the JSX before it, as a call or an index. Put `;` before it.',
  ),
  'undeclared-tag': warning('`{name}` is not declared in this file. Import it.'),
  'lowercase-component': warning(
    '`<{name}>` makes an element, and does not use the `{name}` of this file. Give the component a name that starts with a capital letter.',
  ),
  'unused-component': warning(
    'Nothing uses `{name}`, and this file has no view. Put `export default` before it, or write `<{name} />` after it.',
  ),
  'braces-in-text': warning(
    'In quotes, `{text}` is plain text. For the value, put braces in place of the quotes, with a template literal inside them if there is more text.',
  ),
  'comment-in-text': warning('Between tags, this comment is shown as text. Write `{/* … */}`.'),
  'false-as-text': warning(
    '`{name}` is on whenever it is there, even with the text "false". Write `{name}={false}`, or remove it.',
  ),
  'children-not-shown': warning('These children are never shown, because {reason}. Move them out.'),
  'cannot-focus': warning(
    'A `<{tag}>` does not take focus, so `{name}` is never called. Write `{inner}` for the focus of what is inside it, or give it a `tabIndex`.',
  ),
  'editable-children': warning(
    'The browser replaces the nodes of an editable element as it is typed in, so these children stop updating. Remove them, give the element a `ref`, and write `$: if (node.textContent !== text) node.textContent = text`.',
  ),
  'function-as-action': warning(
    '`{name}` is a URL, so this function is never called. On the form, write `onSubmit={e => { e.preventDefault(); save(new FormData(e.currentTarget)) }}`.',
  ),
  'html-not-wrapped': error(
    '`dangerouslySetInnerHTML` takes `{ __html: markup }`. For the markup itself, use `innerHTML`.',
  ),
}
