import { error, warning } from './entry'

export const styles = {
  'css-syntax-error': error('This CSS cannot be read. {reason}'),
  'css-dynamic-rule': error(
    'This `${…}` stands for whole rules, which can be scoped only if it is a constant. Write the rules here, and use `${…}` for the parts that change.',
  ),
  'css-nesting-too-large': error(
    'These nested selector lists multiply to more than 1 MB of CSS. Write a list as `:is(a, b)`, which is not multiplied out.',
  ),
  'await-in-style': error(
    'A style cannot wait. Write `const value = await …` above it, and use `${value}` here.',
  ),
  'style-reads-instance': error(
    'This style reads `{name}`, which belongs to an instance, but it also applies to an exported view, which belongs to none. Narrow its selector, or set a custom property on an element of the component and read that with `var()`.',
  ),
  'sass-in-style': warning('`{syntax}` is Sass, which a browser ignores. {fix}'),
  'unused-selector': warning(
    '`{selector}` matches no element in this file, so it is left out. Remove it, or wrap it in `:global(…)`.',
  ),
  'misplaced-scss': warning('`$scss:` has no effect here. Move it to the top level of the file.'),
  'sass-missing': error('`$scss` needs Sass. {fix}'),
  'sass-error': error('Sass: {message}'),
  'sass-live-value': error(
    'Sass runs when the file is compiled, so it cannot compute with `{value}`, which is known only in the browser. {reason} Compute inside the `${…}`, or leave it to CSS with `calc()` or `color-mix()`.',
  ),
  'sass-warning': warning('Sass: {message}'),
  'sass-deprecation': warning('Sass: {message}'),
}
