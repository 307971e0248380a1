import { decodeHTMLStrict, escapeUTF8 } from 'entities'
import { unquote } from './diagram-source.ts'

// Anything else in angle brackets, such as `List<String>`, is text.
const MARKUP =
  /(\n|\\n|<\/?(?:br|hr|b|strong|i|em|u|s|del|sub|sup|small|big|mark|code|tt|span|font|a|p|div|center|ul|ol|li|h[1-6])(?:\s[^<>]*)?\/?>)/i
const BREAKING_TAG = /^(?:\n|\\n|<\/?[bh]r|<li|<\/(?:p|div|ul|ol|h\d)>)/i

/** Mermaid writes `#quot;` and `#35;` for HTML's `&quot;` and `&#35;`, and accepts those too. */
export function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;|#(\w+);/g, (whole, name?: string) => {
    const entity = name === undefined ? whole : /^\d+$/.test(name) ? `&#${name};` : `&${name};`
    const decoded = decodeHTMLStrict(entity)
    return decoded === entity ? whole : decoded
  })
}

function markdownToTags(text: string): string {
  return text
    .replace(/\*\*([^*]+)\*\*/g, '<b>$1</b>')
    .replace(/\*([^*\s][^*]*)\*/g, '<i>$1</i>')
    .replace(/\b_([^_]+)_\b/g, '<i>$1</i>')
}

/**
 * Reads a label as written: in quotes or not, with HTML, entities, or Markdown between backticks.
 * The result is in the library's form, in which only `\n`, `<b>` and `<i>` are markup.
 */
export function readLabel(written: string): string {
  const bare = unquote(written)
  const html = /^`[^]*`$/.test(bare) ? markdownToTags(bare.slice(1, -1)) : bare
  // An icon is decoration, unless it is all that the label has.
  const shown = html.replace(/\bfa[bklrs]?:fa-[\w-]+ ?/g, '').trim() || html
  const pieces = shown.split(MARKUP).map((piece, index) => {
    if (index % 2 === 0) return decodeEntities(piece)
    if (BREAKING_TAG.test(piece)) return '\n'
    const slash = piece[1] === '/' ? '/' : ''
    if (/^<\/?(?:b|strong)\b/i.test(piece)) return `<${slash}b>`
    return /^<\/?(?:i|em)\b/i.test(piece) ? `<${slash}i>` : ''
  })
  return pieces
    .join('')
    .replace(/ ?\n ?/g, '\n')
    .trim()
}

export function withoutStyles(label: string): string {
  return label.replace(/<\/?[bi]>/g, '')
}

/** As the plain content of an SVG element. */
export function escapeText(label: string): string {
  return escapeUTF8(withoutStyles(label))
}
