/** Markers as HTML. */

export const withoutMarkers = (html: string): string => html.replace(/<!--[^]*?-->/g, '')

export const marked = (marker: string | number, html: string): string =>
  `<!--${marker}-->${html}<!---->`

const openings: string[] = []

/** The changing nodes before the anchor with this index in their template. */
export function region(anchor: number, html: string): string {
  return html && (openings[anchor] ??= `<!--${anchor}-->`) + html + '<!---->'
}
