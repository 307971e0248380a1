import { decodeHTMLStrict } from 'entities'
import { unquote } from './diagram-source.ts'

export interface LabelSpan {
  /** A lone `\n` starts a new line. */
  readonly text: string
  readonly bold?: boolean
  readonly italic?: boolean
  readonly underline?: boolean
}

export type Label = readonly LabelSpan[]

export const LINE_BREAK: LabelSpan = { text: '\n' }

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

/** Reads a label as written: in quotes or not, with HTML, entities, or Markdown between backticks. */
export function readLabel(written: string): Label {
  const bare = unquote(written)
  const html = /^`[^]*`$/.test(bare) ? markdownToTags(bare.slice(1, -1)) : bare
  // An icon is decoration, unless it is all that the label has.
  const shown = html.replace(/\bfa[bklrs]?:fa-[\w-]+ ?/g, '').trim() || html
  const spans: LabelSpan[] = []
  let bold = false
  let italic = false
  for (const [index, piece] of shown.split(MARKUP).entries()) {
    if (index % 2 === 0) {
      const text = spans.length === 0 || spans.at(-1) === LINE_BREAK ? piece.trimStart() : piece
      if (text) spans.push({ text: decodeEntities(text), bold, italic })
    } else if (BREAKING_TAG.test(piece)) {
      if (spans.length > 0) spans.push(LINE_BREAK)
    } else if (/^<\/?(?:b|strong)\b/i.test(piece)) bold = piece[1] !== '/'
    else if (/^<\/?(?:i|em)\b/i.test(piece)) italic = piece[1] !== '/'
  }
  while (spans.at(-1) === LINE_BREAK) spans.pop()
  return spans
}
