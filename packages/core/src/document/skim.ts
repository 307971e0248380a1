import { withoutFrontMatter } from './front-matter.ts'
import { VOID_TAGS } from './html/element-kinds.ts'
import { cleanText, type Flavor } from './source.ts'

/** A line of the source, or the whole of a listing, that is sure to print. */
export interface Skimmed {
  /** `minor` may be set in small type. `more` goes on with the line before it, and `other` may print as nothing. */
  readonly kind:
    'paragraph' | 'heading' | 'item' | 'row' | 'minor' | 'more' | 'code' | 'rule' | 'break' | 'other'
  /** With its marks. */
  readonly text: string
}

const QUOTE_MARKS = /^(?: {0,3}> ?){1,20}/
const FENCE = /^( *(?:(?:[-*+]|\d{1,9}[.)]) +)?)(`{3,}(?![^`]*`)|~{3,})[ \t]*(\S*)/
const DRAWN_FENCE = /^\W*(?:mermaid|math)/i
const COMMENT = /<!--(?:(?!<!--).)*?-->/g
const CODE_SPAN = /`[^`]*`/g
/** What does not print, or prints side by side. A tag that goes on in the next line may be either. */
const OPAQUE_TAG =
  /<(script|style|template|svg|table)\b|<([a-z][a-z\d]*)(?:$|\s[^<>]*(?:display\s*:\s*none|print|hidden|$))/i
const ATTRIBUTES = /\{[^{}]*\}\s*$/
const MAY_HIDE = /display|print|hidden/i
const OPAQUE_SPANS = [
  [/<!--/, '-->'],
  [/^[^$]*\$\$[^$]*$/, '$$'],
  [/^\s*\\\[(?!.*\\\])/, '\\]'],
  [/^\s*\\begin\{(?!.*\\end\{)/, '\\end{'],
] as const
const PAGE_BREAK =
  /^(?:\\(?:newpage|pagebreak|clearpage)|<!-- ?(?:page-?break|newpage) ?-->|<div style="(?:page-)?break-(?:after|before): ?(?:always|page);?"><\/div>) *$/
const RULE = /^(?:-{3,}|\*{3,}|_{3,}) *$/
/** A rule in one of these, as in a quote, ends no slide. */
const PANEL = /^:::|<(?:details|blockquote|aside|figure|li|dd|div\s)/im
const DELIMITER_ROW = /^(?=.*-)(?=.*\|)[ |:-]+$/
const HEADING = /^#{1,6} /
const ITEM = /^\s*(?:[-*+]|\d{1,9}[.)]) +\S/
const HTML_START = /^\s*<\/?[a-z]/i
const HTML_LINE = /^\s*<(?:p|li|h[1-6]|dt|dd)\b[^<>]*>[^<\s]/i
const NOTE = /^\[\^[^\]]+\]:/
/** A definition, a container's fence, an alert's name, attributes, or a line of HTML or TeX. */
const NOT_PROSE = /^\s*(?:\[[^\]]*\]:|\[!|[:{<\\]|!!!|\?\?\?|===)/

/**
 * Goes through a text by the look of its lines, at a small share of the cost of parsing. Whatever is in doubt is
 * left out, so what is counted from it errs on the low side.
 */
export function* skim(markdown: string, flavor: Flavor): Generator<Skimmed> {
  const clean = cleanText(markdown)
  const lines = new Lines(flavor === 'extended' ? withoutFrontMatter(clean) : clean)
  /** Of the first line since the last blank one, or the last to start an item or a table. */
  let open: Skimmed['kind'] | undefined
  /** A block of HTML goes on to the next blank line, whatever its lines look like. */
  let isInHtml = false
  let above = ''
  const hasPanels = PANEL.test(clean)
  for (let line; (line = lines.next()) !== undefined;) {
    if (flavor === 'extended' && !open && PAGE_BREAK.test(line)) {
      yield { kind: 'break', text: line }
      continue
    }
    isInHtml = line.trim() !== '' && (isInHtml || HTML_START.test(line))
    const fence = isInHtml ? null : FENCE.exec(line)
    if (fence) {
      const listing = readFence(lines, fence)
      if (!listing) return
      yield listing
    }
    const text = line.replace(QUOTE_MARKS, '').replace(COMMENT, '')
    if (fence || (text.trim() === '' && !isInHtml)) {
      open = undefined
      continue
    }
    if (isInHtml) open = 'other'
    const markup = text.includes('`') ? text.replace(CODE_SPAN, '') : text
    // Only a parser can tell where such a block ends.
    if (MAY_HIDE.test(ATTRIBUTES.exec(markup)?.[0] ?? '')) return
    const isOpaque = /[<$\\]/.test(markup) && (yield* passOpaque(lines, markup))
    if (flavor !== 'commonmark' && open === 'paragraph' && DELIMITER_ROW.test(text)) {
      open = cellCount(above) === cellCount(text) ? 'row' : 'other'
      continue
    }
    above = text
    const looksLike: Skimmed['kind'] = isOpaque ? 'other' : kindOf(text, open, flavor)
    const kind: Skimmed['kind'] = looksLike === 'rule' && (hasPanels || text !== line) ? 'other' : looksLike
    if (kind === 'heading' || kind === 'rule') open = undefined
    else if (kind === 'item' || kind === 'other' || !open) open = kind
    yield { kind, text: isOpaque ? '' : text }
  }
}

function kindOf(line: string, open: Skimmed['kind'] | undefined, flavor: Flavor): Skimmed['kind'] {
  if (HTML_LINE.test(line) || (open !== 'other' && flavor !== 'commonmark' && NOTE.test(line))) return 'minor'
  if (open === 'other' || NOT_PROSE.test(line)) return 'other'
  if (HEADING.test(line)) return 'heading'
  if (ITEM.test(line)) return 'item'
  if (open) return open === 'row' ? 'row' : 'more'
  if (RULE.test(line)) return 'rule'
  return /^\s/.test(line) ? 'minor' : 'paragraph'
}

function cellCount(row: string): number {
  return row
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/).length
}

/** Gives nothing if it cannot tell where the listing ends. */
function readFence(
  lines: Lines,
  [, indent = '', marks = '', language = '']: RegExpExecArray,
): Skimmed | undefined {
  const leastIndent = indent.length < 2 ? 0 : 2
  const text = lines.upTo(
    new RegExp(`^ {${leastIndent},${indent.length + 3}}${marks[0]}{${marks.length},}[ \\t]*$`, 'gm'),
  )
  // A line at the margin would end a fence in a list item, but no other.
  if (leastIndent > 0 && /^ ?\S/m.test(text)) return undefined
  return DRAWN_FENCE.test(language) ? { kind: 'other', text: '' } : { kind: 'code', text: text.trim() }
}

/** Moves past what a line opens, if that is not to be counted. Of a table it still gives the rows. */
function* passOpaque(lines: Lines, first: string): Generator<Skimmed, boolean> {
  const closer = OPAQUE_SPANS.find(([opener]) => opener.test(first))?.[1]
  if (closer) {
    while (lines.next()?.includes(closer) === false);
    return true
  }
  const [, named, other] = OPAQUE_TAG.exec(first) ?? []
  const name = (named ?? other)?.toLowerCase()
  if (!name || VOID_TAGS.has(name)) return name !== undefined
  const countsRows = name === 'table' && !MAY_HIDE.test(first)
  const tags = new RegExp(`<(/?)(?:(${name})|table)\\b|<tr>`, 'gi')
  let [depth, innerTables] = [0, 0]
  for (
    let line: string | undefined = first;
    line !== undefined;
    line = depth > 0 ? lines.next() : undefined
  ) {
    for (const [, slash, own] of line.matchAll(tags)) {
      if (slash === undefined && countsRows && depth === 1) yield { kind: 'row', text: '' }
      if (slash === undefined) continue
      // No end tag reaches out of a table that is still open.
      if (!own) innerTables = Math.max(0, innerTables + (slash ? -1 : 1))
      else if (innerTables === 0) depth += slash ? -1 : 1
    }
  }
  return true
}

class Lines {
  private readonly text: string
  private offset = 0

  constructor(text: string) {
    this.text = text
  }

  next(): string | undefined {
    const { text, offset } = this
    if (offset >= text.length) return undefined
    const end = text.indexOf('\n', offset)
    this.offset = (end < 0 ? text.length : end) + 1
    return text.slice(offset, this.offset - 1)
  }

  /** The text before the next match of a global pattern. Reading goes on after the match. */
  upTo(pattern: RegExp): string {
    const { text, offset } = this
    pattern.lastIndex = offset
    const match = pattern.exec(text)
    this.offset = match ? pattern.lastIndex : text.length
    return text.slice(offset, match?.index)
  }
}
