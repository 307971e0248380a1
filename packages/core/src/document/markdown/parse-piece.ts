import type { Node, Parent, Root, RootContent } from 'mdast'
import { countLineEnds } from '../source.ts'
import { isParent } from './extended-nodes.ts'
import type { MarkdownParser } from './markdown-parser.ts'
import { LETTERED_LINE } from './tokens/list-markers.ts'

export interface PieceStart {
  readonly offset: number
  readonly line: number
  /** How many lists, items, quotes and tables, one inside the other, go on from the piece before. */
  readonly depth: number
  /** Put before the piece, so that those are open again. */
  readonly head: string
}

export interface Piece {
  /** With their positions in the whole file. */
  readonly nodes: RootContent[]
  readonly next: PieceStart
}

/** Rows are read alike under any head. */
const TABLE_HEAD = '|a|\n|-|\n'
/** An empty heading, which nothing on the next line can continue. */
const ITEM_CONTENT = '#\n'
const ITEM_MARKER = /(?:[-*+]|\d{1,9}[.)]) {1,4}(?=\S)/y
const PLAIN_BLOCK = /(?<=\n\n)(?![-*+\d| ]|[ >]*[-*+\d])/y
const INNER_PARAGRAPH = /(?<=\n[ >]*\n)[ >]+\p{L}/uy
const CONTAINERS = new Set(['list', 'listItem', 'blockquote'])
/** Further than any construct looks ahead or back. */
const REACH = 25_000

/**
 * Parses a stretch of the file, together with the line after it. Gives nothing unless that line starts a block,
 * list item or table row, which proves that only the containers around it reach across the cut.
 */
export function parsePiece(parser: MarkdownParser, start: PieceStart, end: number): Piece | undefined {
  const { text } = parser
  const { offset, line, head } = start
  const lineEnd = text.indexOf('\n', end)
  const stop = lineEnd < 0 ? text.length : lineEnd
  // Whether such a line is an item depends on the items before it.
  if (LETTERED_LINE.test(text.slice(end, stop))) return undefined
  const source = head + text.slice(offset, stop + REACH)
  const root = parser.parse(source.slice(0, head.length + stop - offset), source)
  const shift = offset - head.length

  let next: PieceStart = { offset: end, line: line + countLineEnds(text, offset, end), depth: 0, head: '' }
  if (end < text.length) {
    const open = openAt(end - shift, root, source)
    if (!open || (open.length > 0 && isLookedBackOn(text, end))) return undefined
    const nextHead = headFor(open, source)
    if (nextHead === undefined) return undefined
    ;(open.at(-1) ?? root).children.pop()
    next = { ...next, depth: open.length, head: nextHead }
  }
  dropStandIns(root, start)
  settle(root.children, line - 1 - countLineEnds(head), shift, parser)
  return { nodes: root.children, next }
}

/** The containers around the node that the last line starts, from the outermost. */
function openAt(cut: number, root: Root, source: string): Parent[] | undefined {
  const open: Parent[] = []
  for (let parent: Parent = root; ; open.push(parent)) {
    const last = parent.children.at(-1)
    const start = last?.position?.start.offset
    if (!last || start === undefined) return undefined
    if (start >= cut) {
      if (parent.children.length === 1 && parent !== root) return undefined
      // How a list or a table begins can depend on the block before it, so those are cut only inside.
      if (parent.type === 'list' || parent.type === 'table') return open
      const pattern = parent === root ? PLAIN_BLOCK : INNER_PARAGRAPH
      pattern.lastIndex = cut
      return pattern.test(source) && (parent === root ? start === cut : last.type === 'paragraph')
        ? open
        : undefined
    }
    if (!CONTAINERS.has(last.type) && !(last.type === 'table' && parent === root)) return undefined
    parent = last as Parent
  }
}

/** A quote opens again by its own mark. An item needs its first line, up to where the content starts. */
function headFor(open: readonly Parent[], source: string): string | undefined {
  if (open[0]?.type === 'table') return TABLE_HEAD
  const lines = new Map<number, string>()
  for (const { type, position, children } of open) {
    if (type !== 'listItem') continue
    const marker = (ITEM_MARKER.lastIndex = position!.start.offset!)
    if (!ITEM_MARKER.test(source)) return undefined
    const lineStart = source.lastIndexOf('\n', marker) + 1
    // A sub-item that stands short of the content has changed the item's indent, which its first line does not show.
    const contentColumn = source.slice(lineStart, ITEM_MARKER.lastIndex).replace(/>(?! )/g, '> ').length + 1
    const isShallow = ({ type, position }: Node): boolean =>
      type === 'list' && position!.start.column < contentColumn && source[position!.start.offset! - 1] === ' '
    if (children.some(isShallow)) return undefined
    lines.set(lineStart, source.slice(lineStart, ITEM_MARKER.lastIndex) + ITEM_CONTENT)
  }
  return [...lines.values()].join('')
}

function dropStandIns(root: Root, { depth, head }: PieceStart): void {
  let parent: Parent = root
  for (let level = 0; level < depth; level++) {
    parent = parent.children[0] as Parent
    const [first] = parent.children
    const isStandIn = first && !CONTAINERS.has(first.type) && first.position!.start.offset! < head.length
    if (isStandIn) parent.children.shift()
  }
}

/** Whether a formula may open later depends on any `$$` before it, back to the last blank line. */
function isLookedBackOn(text: string, cut: number): boolean {
  const before = text.slice(Math.max(0, cut - REACH), cut)
  return before.includes('$$', before.lastIndexOf('\n\n'))
}

/** Moves nodes to their places in the file, and records the labels that they define. */
function settle(nodes: readonly Node[], lines: number, offset: number, { labels }: MarkdownParser): void {
  const pending = [...nodes]
  for (let node; (node = pending.pop());) {
    for (const point of node.position ? [node.position.start, node.position.end] : []) {
      point.line += lines
      point.offset! += offset
    }
    if (isDefinition(node)) labels.define(node.identifier, node.type === 'footnoteDefinition')
    if (isParent(node)) for (const child of node.children) pending.push(child)
  }
}

function isDefinition(
  node: Node,
): node is Extract<RootContent, { type: 'definition' | 'footnoteDefinition' }> {
  return node.type === 'definition' || node.type === 'footnoteDefinition'
}
