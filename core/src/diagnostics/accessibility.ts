import { warning } from './entry'

export const accessibility = {
  'missing-alt': warning(
    'This `<{tag}>` has no `alt`, so a screen reader cannot say what it shows. Describe it in `alt`, or write `alt=""` for a decoration.',
  ),
  'missing-title': warning(
    'This `<iframe>` has no `title`, so a screen reader cannot say what it holds. Add one.',
  ),
  'unknown-aria': warning('`{name}` is not an ARIA attribute, so it is ignored. {fix}'),
  'invalid-aria-value': warning('`{name}` cannot be "{value}". It takes {expected}.'),
  'unknown-role': warning('`{role}` is not a role that an element can have. {fix}'),
  'missing-aria': warning(
    'The role `{role}` needs `{name}` to tell its state. Add that, or use the HTML element that has this role.',
  ),
  'hidden-focusable': warning(
    'The keyboard can reach this `<{tag}>`, but `aria-hidden` hides it from a screen reader. Remove `aria-hidden`, or add `tabIndex={-1}`.',
  ),
}
