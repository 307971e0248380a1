/** `[[path#subpath|label]]`, where the subpath is `Heading`, `Heading#Subheading` or `^block`. */
export interface WikiLink {
  readonly path: string
  readonly subpath: string
  readonly label: string | undefined
}

/** Between the brackets. A name may have a pair of single brackets in it. */
export const WIKI_LINK_INSIDE = String.raw`(?:[^[\]\n]|\[[^[\]\n]{0,200}\]){1,1000}`

/** In a table the bar is escaped. */
export function readWikiLink(inside: string): WikiLink {
  const [target = '', ...labels] = inside.split(/\\?\|/)
  const [path = '', ...parts] = target.split('#').map((part) => part.trim())
  return { path, subpath: parts.filter(Boolean).join('#'), label: labels.join('|').trim() || undefined }
}

/** A block's id means nothing to a reader, so it is left out. */
export function labelOf({ path, subpath, label }: WikiLink, ownName = ''): string {
  const headings = subpath.startsWith('^') ? [] : subpath.split('#')
  return label ?? ([path, ...headings].filter(Boolean).join(' > ') || ownName)
}

/** Text that Markdown, HTML and a table's row all take as it is. */
export function literal(text: string): string {
  return text.replace(/[!"#$%&*<=>@[\\\]^_`{|}~]/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

/** Obsidian drops punctuation from a heading when it writes a link to it. */
export function headingKey(heading: string): string {
  const words = heading.normalize('NFC').replace(/[!"#$%&()*+,.:;<=>?@^`{|}~/[\]\\_\s]+/g, '')
  return (words || heading.trim()).toLowerCase()
}

/** The heading that `A#B` names: the first `B` within the first `A`. */
export function headingAt<Heading extends { readonly depth: number; readonly keys: readonly string[] }>(
  headings: readonly Heading[],
  subpath: string,
): Heading | undefined {
  let found: Heading | undefined
  for (const key of subpath.split('#').map(headingKey)) {
    const above = found
    found = headings
      .slice(above ? headings.indexOf(above) + 1 : 0)
      .find(({ depth, keys }) => depth > (above?.depth ?? 0) && keys.includes(key))
    if (!found) return undefined
  }
  return found
}
