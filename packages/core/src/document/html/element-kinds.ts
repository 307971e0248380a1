const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/))

export const HEADING_TAGS = names('h1 h2 h3 h4 h5 h6')

/** Elements that end the line before them and start a new one after. */
export const BLOCK_TAGS = names(`
  address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main menu nav ol p pre search section
  summary table tbody td tfoot th thead tr ul xmp CALLOUT FENCE ARRANGEMENT`)

export const VOID_TAGS = names('area base br col embed hr img input link meta param source track wbr')

/** Inline elements that change how their text looks. */
const STYLING_TAGS = names(`
  a abbr acronym b bdi bdo big cite code del dfn em font i ins kbd mark nobr q rb rp rt ruby s samp small span
  strike strong sub sup tt u`)

/**
 * Elements that do nothing on paper. Several would make an HTML parser drop or swallow what follows them, and
 * many are also everyday placeholders: `<output>`, `<title>`, `List<Object>`.
 */
export const INERT_TAGS = names(`
  applet audio blink button canvas colgroup data datalist frame frameset head iframe label map marquee math
  meter noembed noframes noscript object optgroup option output picture plaintext progress script select slot
  style svg template textarea time title var video`)

export function isHtmlElement(tag: string): boolean {
  return BLOCK_TAGS.has(tag) || VOID_TAGS.has(tag) || STYLING_TAGS.has(tag) || INERT_TAGS.has(tag)
}
