import type { Parent, Root, RootContent } from 'mdast'
import type { Steps } from '../../diagnostics/steps.ts'
import { countLineEnds } from '../source.ts'
import type { MarkdownParser } from './markdown-parser.ts'
import { parsePiece, type Piece, type PieceStart } from './parse-piece.ts'

/** Small enough that micromark's events die young, which spares the garbage collector most of its work. */
const PIECE_LENGTH = 4000
/** A blank line, then a line at the margin that closes every container, and that defines no label. */
const BLOCK_CUT = /\n\n(?=[\p{L}#!`<>[])(?![^\n]*\]:)/u
/** That, or a line that looks like a list item, a table row, or a paragraph in a quote or an item. */
const ANY_CUT = new RegExp(
  String.raw`${BLOCK_CUT.source}|\n(?=[ >]*(?:[-*+]|\d{1,9}[.)]) |\||(?<=\n[ >]*\n)[ >]+\p{L})(?![^\n]*\]:)`,
  'gu',
)

type Container = RootContent & Parent & { spread?: boolean | null }

/** Gives the tree that one parse of the whole file would, in less time and memory. */
export function* parseInPieces(parser: MarkdownParser, pieceLength = PIECE_LENGTH): Steps<Root> {
  const { text, labels } = parser
  // A plugin's syntax may be anything, so nothing is known of where it can be cut.
  if (parser.hasPlugins || text.length <= pieceLength) return parser.parse()

  labels.assume(text)
  const pieces: { start: PieceStart; piece: Piece; hadRightLabels: () => boolean }[] = []
  for (let start: PieceStart = { offset: 0, line: 1, depth: 0, head: '' }; start.offset < text.length;) {
    let piece: Piece | undefined
    // A cut is only a guess, since it may lie in a fence or a comment. The reach doubles, to keep time linear.
    for (let end = start.offset; !piece; piece = parsePiece(parser, start, end)) {
      end = nextCut(text, end + Math.max(pieceLength, end - start.offset), pieceLength)
    }
    pieces.push({ start, piece, hadRightLabels: labels.takeAnswers() })
    start = piece.next
    yield
  }

  labels.dropAssumptions()
  const children: RootContent[] = []
  for (const { start, piece, hadRightLabels } of pieces) {
    const { nodes } = hadRightLabels() ? piece : parsePiece(parser, start, piece.next.offset)!
    join(children, nodes, start.depth)
    yield
  }
  const end = {
    line: countLineEnds(text) + 1,
    column: text.length - text.lastIndexOf('\n'),
    offset: text.length,
  }
  return { type: 'root', children, position: { start: { line: 1, column: 1, offset: 0 }, end } }
}

function nextCut(text: string, from: number, pieceLength: number): number {
  const near = text.slice(from, from + 3 * pieceLength).search(BLOCK_CUT)
  if (near >= 0) return from + near + 2
  ANY_CUT.lastIndex = from
  return ANY_CUT.test(text) ? ANY_CUT.lastIndex : text.length
}

/** Adds nodes to those before them. To `depth` levels, the first is the rest of the container that came last. */
function join(before: RootContent[], nodes: RootContent[], depth: number): void {
  if (depth > 0) {
    const [beginning, rest] = [before.at(-1), nodes.shift()] as [Container, Container]
    join(beginning.children, rest.children, depth - 1)
    if (rest.spread) beginning.spread = true
    beginning.position!.end = rest.position!.end
  }
  for (const node of nodes) before.push(node)
}
