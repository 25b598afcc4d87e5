import { warning } from './entry'

export const styles = {
  'unused-selector': warning(
    '`{selector}` matches no element in this file, so it is left out. Remove it, or wrap it in `:global(…)`.',
  ),
}
