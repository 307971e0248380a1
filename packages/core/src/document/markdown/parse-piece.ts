import type { Node, RootContent, Table } from 'mdast'
import { countLineEnds } from '../source.ts'
import { isParent } from './extended-nodes.ts'
import type { MarkdownParser } from './markdown-parser.ts'

export interface PieceStart {
  readonly offset: number
  readonly line: number
  /** It starts with a further item of a list, or a further row of a table. */
  readonly continues?: boolean
  /** Put before those rows, so that they are read as rows. */
  readonly tableHead?: string
}

export interface Piece {
  /** With their positions in the whole file. */
  readonly nodes: RootContent[]
  readonly next: PieceStart
}

/** Rows are read alike under any head. */
const STAND_IN_HEAD = '|a|\n|-|\n'
/** Further than any construct looks ahead or back. */
const REACH = 25_000

/**
 * Parses a stretch of the file, together with the line after it. Gives nothing unless that line starts a block,
 * list item or table row of the top level, which proves that nothing reaches across the cut.
 */
export function parsePiece(parser: MarkdownParser, start: PieceStart, end: number): Piece | undefined {
  const { text } = parser
  const { offset, line, tableHead = '' } = start
  const lineEnd = text.indexOf('\n', end)
  const stop = lineEnd < 0 ? text.length : lineEnd
  const source = tableHead + text.slice(offset, stop + REACH)
  const nodes = parser.parse(source.slice(0, tableHead.length + stop - offset), source).children
  const shift = offset - tableHead.length

  let next: PieceStart = { offset: end, line: line + countLineEnds(text, offset, end) }
  if (end < text.length) {
    const last = nodes.at(-1)
    const startsAtCut = (node: Node | undefined): boolean => node?.position?.start.offset === end - shift
    // How a list or a table begins can depend on the block before it, so those are cut only inside.
    if (startsAtCut(last) && !/[-*+\d|]/.test(text.charAt(end))) nodes.pop()
    else if (
      (last?.type === 'list' || last?.type === 'table') &&
      last.children.length > 1 &&
      startsAtCut(last.children.at(-1)) &&
      !isLookedBackOn(text, end)
    ) {
      last.children.pop()
      next = { ...next, continues: true, tableHead: last.type === 'table' ? STAND_IN_HEAD : undefined }
    } else return undefined
  }
  if (tableHead) (nodes[0] as Table).children.shift()
  settle(nodes, line - 1 - countLineEnds(tableHead), shift, parser)
  return { nodes, next }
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
