/**
 * What a server's HTML tells the browser. Each marker is the text of a comment, and all but the root's
 * are closed by an empty one. A number marks changing nodes, and is the index of their anchor in the
 * template. They are marked only where an element of that template follows, which has to be found first.
 */

export const ROOT_START = '['
export const ROOT_END = ']'
/** An asynchronous component, and then the name of its awaited values, if it has any. */
export const ASYNC = '@'
/** In a stream, the content of an `<await>`. With the number of a part that is to come, its fallback. */
export const PENDING = '?'
/** The fallback of an `<error>`. */
export const FAILED = '!'
/** The children of an `<error>`, and then a number if they may still fail. */
export const GUARDED = '#'
/** What one `<window.head>` holds, and then the depth of its component. */
export const HEAD = '^'
export const OPENING = /^([?#^]?\d+|@\w*|[?#!])$/

/** On the scripts, styles and titles that are of use only until the page is hydrated. */
export const TEMPORARY = 'data-alef'

/** The global that those scripts fill: for each name, what makes the values of one component. */
export const VALUES = '$alef'
export type Values = Record<string, unknown[]>

/** The property of a `PENDING` marker that takes its part, once the fallback has been hydrated. */
export const ON_PART = 'onpart'
