import { error, warning } from './entry'

export const files = {
  'source-too-large': error(
    'This file is larger than 5 MB. Split it, or move its data to a JSON file.',
  ),
  'nested-too-deep': error(
    'This code is nested more than 256 levels deep, or is a chain of many hundreds of operators, calls or branches. Move a part of it to a function or component of its own, or use a table or a loop.',
  ),
  'invalid-encoding': error(
    'This file is not valid {encoding}; it seems to be in another encoding. Save it as UTF-8.',
  ),
  'unknown-ignore': warning('This comment does not name a warning, so it silences nothing. {fix}'),
}
