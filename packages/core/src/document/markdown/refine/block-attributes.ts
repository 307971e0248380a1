import type { Heading, Node, Paragraph, Parent, RootContent, Table } from 'mdast'
import { isParent } from '../extended-nodes.ts'
import { lineOf, type MarkdownParser } from '../markdown-parser.ts'
import { type AttributeList, isSurelyList, readList, setAttributes } from './attributes.ts'
import { isSize } from './inline-attributes.ts'

const LIST = String.raw`(\{[^{}\n]{1,1000}\})`
const FIRST_LINE = new RegExp(String.raw`^\n?${LIST}(?=\n|$)`)
const LAST_LINE = new RegExp(String.raw`\n${LIST}$`)
const LINE_END = new RegExp(String.raw`[ \t]${LIST}$`)
const HEADING_END = new RegExp(String.raw`(?<![{$/])${LIST}$`)
const ITEM_START = /^(\{:[^{}\n]{1,1000}\})[ \t]+/
const RULE = new RegExp(String.raw`^(?:-{3,}|\*{3,}|_{3,}) ?${LIST}$`)
/** From VS Code's Markdown All in One, which gives such a heading no number either. */
const OMIT_COMMENT = /^\s*<!--\s*omit (?:from|in) toc\s*-->\s*$/i
const OMITTED = { class: 'unnumbered unlisted' }

/** Moves the attribute lists among a parent's blocks onto the blocks that they are meant for. */
export function readBlockAttributes(
  parent: Parent,
  nodes: readonly RootContent[],
  parser: MarkdownParser,
): RootContent[] {
  const blocks: RootContent[] = []
  /** From lines above the block that they are for. */
  let waiting: AttributeList[] = []
  for (const [index, found] of nodes.entries()) {
    const node = found.type === 'paragraph' ? (readRule(found, parser) ?? found) : found
    const previous = blocks.at(-1)
    if (node.type === 'paragraph') {
      const next = nodes[index + 1]
      const hadContent = node.children.length > 0
      for (let list; (list = takeFirstLine(node, previous, next, parser));) {
        if (list.isForPrevious && previous) setAttributes(previous, list.attributes)
        else waiting.push(list.attributes)
      }
      if (hadContent && node.children.length === 0) continue
      readParagraph(node, parent, parser)
    } else if (node.type === 'heading') readHeading(node, previous, parser)
    else if (node.type === 'table') readTable(node, parser)
    else if (node.type === 'list' || node.type === 'blockquote') readLineBelow(node, parser)
    for (const attributes of waiting) setAttributes(node, attributes)
    waiting = []
    blocks.push(node)
  }
  for (const attributes of waiting) setAttributes(blocks.at(-1) ?? parent, attributes)
  // kramdown's word for a heading that the contents leave out.
  for (const block of blocks) {
    if (block.type === 'heading' && /\bno_toc\b/.test(String(block.data?.hProperties?.class)))
      setAttributes(block, { class: 'unlisted' })
  }
  return blocks
}

/** Cuts a list from the first or last text of a parent, if the pattern finds one there that is accepted. */
function take(
  parent: Parent,
  edge: 0 | -1,
  pattern: RegExp,
  parser: MarkdownParser,
  accepts: (typed: string, attributes: AttributeList) => boolean = isSurelyList,
): AttributeList | undefined {
  const text = parent.children.at(edge)
  if (text?.type !== 'text' || !text.value.includes('{')) return undefined
  const match = pattern.exec(text.value)
  const typed = match?.[1]
  const attributes = typed && readList(typed, text, parser)
  if (!attributes || !accepts(typed, attributes)) return undefined
  text.value = edge === 0 ? text.value.slice(match[0].length) : text.value.slice(0, match.index).trimEnd()
  if (text.value === '') parent.children.splice(edge, 1)
  return attributes
}

/** A list at the end of a line, unless it is that of the link, image or emphasis before it. */
function takeLineEnd(
  parent: Parent,
  pattern: RegExp,
  parser: MarkdownParser,
  isList = isSurelyList,
): AttributeList | undefined {
  const [before, text] = [parent.children.at(-2), parent.children.at(-1)]
  return take(parent, -1, pattern, parser, (typed, attributes) => {
    if (!isList(typed) || text?.type !== 'text') return false
    if (typed === '{-}') return true
    if (text.value.endsWith(`]${typed}`)) return false
    if (text.value === typed) return before?.type === 'html' || before?.type === 'inlineMath'
    return !(text.value === ` ${typed}` && isSize(attributes) && /^(?:image|link)/.test(before?.type ?? ''))
  })
}

const endLineOf = ({ position }: Node): number => position?.end.line ?? NaN

/** kramdown's line belongs to the block that it touches. markdown-it-attrs leaves a blank line under a list or table. */
function takeFirstLine(
  paragraph: Paragraph,
  previous: RootContent | undefined,
  next: RootContent | undefined,
  parser: MarkdownParser,
): { attributes: AttributeList; isForPrevious: boolean } | undefined {
  const [first, second] = paragraph.children
  if (first?.type !== 'text' || !first.value.includes('{')) return undefined
  const rest = first.value.replace(FIRST_LINE, '')
  if (rest === '' && second) return undefined
  const touchesPrevious = previous !== undefined && endLineOf(previous) + 1 === lineOf(paragraph)
  const touchesNext = rest !== '' || (next !== undefined && endLineOf(paragraph) + 1 === lineOf(next))
  const isForPrevious =
    touchesPrevious || (!touchesNext && (previous?.type === 'list' || previous?.type === 'table'))
  const attributes = take(paragraph, 0, FIRST_LINE, parser, (typed) =>
    isForPrevious || touchesNext ? isSurelyList(typed) : typed[1] === ':',
  )
  return attributes && { attributes, isForPrevious }
}

function readParagraph(paragraph: Paragraph, parent: Parent, parser: MarkdownParser): void {
  const opensItem = parent.type === 'listItem' && parent.children[0] === paragraph
  const endsQuote = parent.type === 'blockquote' && parent.children.at(-1) === paragraph
  const leading = opensItem && take(paragraph, 0, ITEM_START, parser)
  if (leading) setAttributes(parent, leading)
  for (let below; (below = take(paragraph, -1, LAST_LINE, parser));)
    setAttributes(opensItem && parent.children[1]?.type !== 'paragraph' ? parent : paragraph, below)
  const trailing = takeLineEnd(paragraph, LINE_END, parser)
  if (trailing) setAttributes(opensItem || endsQuote ? parent : paragraph, trailing)
}

/** An unindented line under a list or a quote has been read as the end of its last paragraph. */
function readLineBelow(block: Parent, parser: MarkdownParser): void {
  let last: Node | undefined = block
  while (last && last.type !== 'paragraph') last = isParent(last) ? last.children.at(-1) : undefined
  if (!last || !isParent(last)) return
  const end = last.children.at(-1)?.position?.end.column ?? Infinity
  const isOutside = (typed: string): boolean =>
    isSurelyList(typed) && end - typed.length <= (block.position?.start.column ?? 0)
  const attributes = take(last, -1, LAST_LINE, parser, isOutside)
  if (attributes) setAttributes(block, attributes)
}

function readHeading(heading: Heading, previous: RootContent | undefined, parser: MarkdownParser): void {
  const isOmission = (node: RootContent | undefined): boolean =>
    node?.type === 'html' && OMIT_COMMENT.test(node.value)
  if (isOmission(previous) || heading.children.some(isOmission)) {
    setAttributes(heading, OMITTED)
    heading.children = heading.children.filter((node) => !isOmission(node))
    const last = heading.children.at(-1)
    if (last?.type === 'text') last.value = last.value.trimEnd()
  }
  // `{a=1}` at the end of a heading is more likely its subject than its attributes.
  const isList = (typed: string): boolean => /^\{\s*[#.-]/.test(typed) || isSurelyList(typed)
  const attributes = takeLineEnd(heading, HEADING_END, parser, isList) ?? takeHeadingId(heading, parser)
  if (attributes) setAttributes(heading, attributes)
}

/** An id straight after a heading's last code span or emphasis still names the heading. */
function takeHeadingId(heading: Heading, parser: MarkdownParser): AttributeList | undefined {
  const isAfterLink = /^(?:image|link)/.test(heading.children.at(-2)?.type ?? '')
  return isAfterLink ? undefined : take(heading, -1, /^(\{:? ?#[^{}\n]{1,1000}\})$/, parser, () => true)
}

/** A line straight under a table has been read as a row. */
function readTable(table: Table, parser: MarkdownParser): void {
  const row = table.children.at(-1)
  const cell = row?.children.length === 1 && table.children.length > 1 ? row.children[0] : undefined
  const hasBar = row !== undefined && parser.sourceOf(row)?.startsWith('|')
  const attributes = cell?.children.length === 1 && !hasBar && take(cell, 0, FIRST_LINE, parser)
  if (attributes) {
    table.children.pop()
    setAttributes(table, attributes)
  }
  for (const { children: cells } of table.children) {
    for (const cell of cells) {
      const own = takeLineEnd(cell, LINE_END, parser)
      if (own) setAttributes(cell, own)
    }
  }
}

/** markdown-it-attrs writes `--- {.class}`. */
function readRule(paragraph: Paragraph, parser: MarkdownParser): RootContent | undefined {
  const attributes = paragraph.children.length === 1 && take(paragraph, 0, RULE, parser)
  return attributes
    ? { type: 'thematicBreak', position: paragraph.position, data: { hProperties: attributes } }
    : undefined
}
