/** The methods of an array that add, remove or overwrite items. */
export const EDITS_ARRAY = /^(push|pop|shift|unshift|splice|fill|copyWithin)$/

/** Those that change only the order. */
export const REORDERS_ARRAY = /^(sort|reverse)$/

/** Those that compare their first argument with the items. */
export const SEARCHES_ARRAY = /^(includes|indexOf|lastIndexOf)$/
