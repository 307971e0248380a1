import type { Node, Root, RootContent } from 'mdast'
import type { Steps } from '../../diagnostics/steps.ts'
import { countLineEnds } from '../source.ts'
import { isParent } from './extended-nodes.ts'
import type { MarkdownParser } from './markdown-parser.ts'

/** Small enough that micromark's events die young, which spares the garbage collector most of its work. */
const PIECE_LENGTH = 4000
/** A blank line, then a line that would close every container: a heading, or a word at the margin. */
const CUT = /\n\n(?=#{1,6} |\p{L})/gu

interface Piece {
  readonly start: number
  readonly end: number
  readonly nodes: readonly RootContent[]
  readonly linesBefore: number
}

/**
 * Gives the tree that one parse of the whole file would, in less time and memory.
 * A cut is only a guess, since it may lie in a fence or a comment. So each piece is parsed with the next one's
 * first line, and the cut stands only if that line starts a block of its own.
 */
export function* parseInPieces(parser: MarkdownParser, pieceLength = PIECE_LENGTH): Steps<Root> {
  const { text, labels } = parser
  // A plugin's syntax may be anything, so nothing is known of where it can be cut.
  if (parser.hasPlugins || text.length <= pieceLength) return parser.parse()

  labels.assume(text)
  const pieces: (Piece & { readonly hadRightLabels: () => boolean })[] = []
  for (let start = 0, linesBefore = 0; start < text.length;) {
    let piece: Piece | undefined
    // The reach doubles, so that a long fence costs linear time.
    for (let end = start; !piece; piece = parsePiece(parser, start, end, linesBefore)) {
      CUT.lastIndex = end + Math.max(pieceLength, end - start)
      end = CUT.test(text) ? CUT.lastIndex : text.length
    }
    pieces.push({ ...piece, hadRightLabels: labels.takeAnswers() })
    linesBefore += countLineEnds(text, start, piece.end)
    start = piece.end
    yield
  }

  labels.dropAssumptions()
  const children: RootContent[] = []
  for (const { start, end, linesBefore, nodes, hadRightLabels } of pieces) {
    for (const node of hadRightLabels() ? nodes : parsePiece(parser, start, end, linesBefore)!.nodes)
      children.push(node)
    yield
  }
  const end = {
    line: countLineEnds(text) + 1,
    column: text.length - text.lastIndexOf('\n'),
    offset: text.length,
  }
  return { type: 'root', children, position: { start: { line: 1, column: 1, offset: 0 }, end } }
}

/** Gives nothing if `end` is no place to cut. */
function parsePiece(
  parser: MarkdownParser,
  start: number,
  end: number,
  linesBefore: number,
): Piece | undefined {
  const { text, labels } = parser
  const lineEnd = text.indexOf('\n', end)
  const nodes = parser.parse(text.slice(start, lineEnd < 0 ? undefined : lineEnd), text.slice(start)).children
  if (end < text.length && nodes.pop()?.position?.start.offset !== end - start) return undefined

  const pending: Node[] = [...nodes]
  for (let node; (node = pending.pop());) {
    for (const point of node.position ? [node.position.start, node.position.end] : []) {
      point.line += linesBefore
      point.offset! += start
    }
    if (isDefinition(node)) labels.define(node.identifier, node.type === 'footnoteDefinition')
    if (isParent(node)) for (const child of node.children) pending.push(child)
  }
  return { start, end, nodes, linesBefore }
}

function isDefinition(
  node: Node,
): node is Extract<RootContent, { type: 'definition' | 'footnoteDefinition' }> {
  return node.type === 'definition' || node.type === 'footnoteDefinition'
}
