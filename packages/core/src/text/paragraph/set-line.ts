import type { Glyph, GlyphRun } from '../../graphics/glyph-run.ts'
import { fits, sum } from '../../graphics/lengths.ts'
import type { LineOptions, ParagraphOptions, Piece } from '../paragraph-model.ts'
import { Break, hangs, hyphenBefore, SHRINK_PER_STRETCH, type Atom, type LineRange } from './atom.ts'
import { visualOrder } from './bidi.ts'

/** A line that would need more than this many times its stretch reads better ragged. */
const GREATEST_STRETCH = 12

/** Positions the atoms of one line, and merges them into pieces and glyph runs. */
export function setLine<Data>(
  range: LineRange<Data>,
  line: LineOptions,
  options: ParagraphOptions,
  reorders: boolean,
): Piece<Data>[] {
  const rtl = options.direction === 'rtl'
  const indent = (range.from === 0 ? line.firstIndent : line.hangingIndent) ?? 0
  const room = line.width - indent
  const atoms = range.atoms.slice(range.from, range.to)
  const hyphen = range.ending === Break.hyphen ? hyphenBefore(range.atoms, range.to) : undefined
  const justified = line.align === 'justify' && !options.preformatted
  if (hyphen && (justified || fits(sum(atoms.map((atom) => atom.width)) + hyphen.width, room)))
    atoms.push(hyphen)

  const contentEnd = atoms.findLastIndex((atom) => !hangs(atom)) + 1
  // A hanging space stays in the line with no width, so that copied text keeps its words apart.
  const widths = atoms.map((atom, index) => (index < contentEnd ? atom.width : 0))
  if (justified) justify(atoms, widths, contentEnd, room, range.ending === Break.forced)
  let length = sum(widths)
  if (!fits(length, room)) length = shedTrimmings(atoms, widths, hyphen)
  for (let index = contentEnd; options.preformatted && index < atoms.length; index++) {
    const width = atoms[index]?.width ?? 0
    if (!fits(length + width, room)) break
    widths[index] = width
    length += width
  }

  // The indent gives way before the line overflows.
  const inset = Math.min(indent, Math.max(0, line.width - length))
  const slack = Math.max(0, line.width - inset - length)
  const align = line.align === 'justify' ? (rtl ? 'right' : 'left') : line.align
  const left =
    (rtl ? 0 : inset) +
    (align === 'left' || !Number.isFinite(slack) ? 0 : align === 'right' ? slack : slack / 2)

  const levels = reorders
    ? atoms.map((atom, index) => (index < contentEnd ? atom.item.level : Number(rtl)))
    : undefined
  return mergePieces(atoms, widths, levels, left)
}

function justify(
  atoms: readonly Atom[],
  widths: number[],
  contentEnd: number,
  room: number,
  isLast: boolean,
): void {
  const gap = room - sum(widths)
  if (gap > 0 && isLast) return
  const shares = atoms.map(({ kind, stretch }, index) => {
    if (index >= contentEnd - 1) return 0
    return gap > 0 ? stretch : kind === 'space' ? stretch * SHRINK_PER_STRETCH : 0
  })
  const total = sum(shares)
  if (total === 0 || gap > total * GREATEST_STRETCH) return
  const ratio = Math.max(-1, gap / total)
  shares.forEach((share, index) => (widths[index] = (widths[index] ?? 0) + share * ratio))
}

/** Where a single cluster fills the line, its padding and hyphen must go. Returns the length that is left. */
function shedTrimmings(atoms: Atom[], widths: number[], hyphen: Atom | undefined): number {
  if (hyphen && atoms.at(-1) === hyphen) {
    atoms.pop()
    widths.pop()
  }
  atoms.forEach(({ kind }, index) => {
    if (kind === 'open' || kind === 'close') widths[index] = 0
  })
  return sum(widths)
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }
type OpenRun = Mutable<GlyphRun> & { glyphs: Glyph[] }
type OpenPiece<Data> = Omit<Mutable<Piece<Data>>, 'runs'> & { runs: { x: number; run: OpenRun }[] }

function mergePieces<Data>(
  atoms: readonly Atom<Data>[],
  widths: readonly number[],
  levels: readonly number[] | undefined,
  left: number,
): Piece<Data>[] {
  const order = levels && visualOrder(levels)
  const pieces: OpenPiece<Data>[] = []
  let piece: OpenPiece<Data> | undefined
  let open: OpenRun | undefined
  let x = left
  for (let position = 0; position < atoms.length; position++) {
    const index = order?.[position] ?? position
    const atom = atoms[index]
    const span = atom?.item.span
    if (!atom || !span) continue
    const width = widths[index] ?? 0
    // A caller may use one span object twice, and each box must still be a piece of its own.
    if (piece?.span !== span || span.kind !== 'text') {
      piece = { span, order: index, x, width: 0, runs: [] }
      pieces.push(piece)
      open = undefined
    }

    const { run } = atom
    if (run) {
      const { face, syntheticBold, syntheticItalic } = run
      const size = atom.item.size * run.scale
      const rtl = (levels?.[index] ?? 0) % 2 === 1
      if (
        open?.face !== face ||
        open.size !== size ||
        open.rtl !== rtl ||
        open.syntheticBold !== syntheticBold ||
        open.syntheticItalic !== syntheticItalic
      ) {
        open = { face, size, glyphs: [], width: 0, rtl, syntheticBold, syntheticItalic }
        piece.runs.push({ x, run: open })
      }
      appendGlyphs(open, atom, width)
    } else open = undefined
    piece.order = Math.min(piece.order, index)
    piece.width += width
    x += width
  }
  // An array that has grown by pushing has room to spare, and these live as long as the document.
  for (const piece of pieces) {
    for (const { run } of piece.runs) run.glyphs = run.glyphs.slice()
    piece.runs = piece.runs.slice()
  }
  return pieces.slice()
}

function appendGlyphs(run: OpenRun, atom: Atom, width: number): void {
  const { glyphs } = atom
  run.width += width
  if (width === atom.width) {
    for (const glyph of glyphs) run.glyphs.push(glyph)
    return
  }
  // Spaces share the change; a word takes it after its last glyph.
  glyphs.forEach((glyph, index) => {
    const { id, dx, dy, text } = glyph
    if (atom.kind === 'space')
      run.glyphs.push({ id, advance: width / glyphs.length / run.size, dx, dy, text })
    else if (index < glyphs.length - 1) run.glyphs.push(glyph)
    else run.glyphs.push({ id, advance: glyph.advance + (width - atom.width) / run.size, dx, dy, text })
  })
}
