/** Markers as HTML. */

export const withoutMarkers = (html: string): string => html.replace(/<!--[^]*?-->/g, '')

export const marked = (marker: string | number, html: string): string =>
  `<!--${marker}-->${html}<!---->`

/** The changing nodes before the anchor with this index in their template. */
export const region = (anchor: number, html: string): string => html && marked(anchor, html)
