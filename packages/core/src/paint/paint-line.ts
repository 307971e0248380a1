import { rectPath } from '../graphics/path.ts'
import type { InlineContent, InlineText } from '../layout/flow/parts.ts'
import type { Piece, TextLine, TextStyle } from '../text/paragraph-model.ts'
import { iconGraphic } from './icons.ts'
import type { Surface } from './surface.ts'

type InlinePiece = Piece<InlineContent>

// In em, from the baseline. The same for every font, so that a line runs straight across fallback faces.
const UNDERLINE_DROP = 0.14
const STRIKE_RISE = 0.32
const LINE_THICKNESS = 0.058

export function paintLine(line: TextLine<InlineContent>, x: number, top: number, surface: Surface): void {
  const baseline = top + line.ascent
  eachStretch(line.pieces, 'chip', (chip, left, right, first) => {
    const rise = first.span.kind === 'text' ? (first.span.style.rise ?? 0) : 0
    const rect = {
      x: x + left,
      y: baseline - rise - chip.ascent,
      width: right - left,
      height: chip.ascent + chip.descent,
    }
    const stroke = chip.outline && { ink: chip.outline, width: chip.ascent / 20 }
    surface.draw({ kind: 'path', path: rectPath(rect, chip.radius), fill: chip.fill, stroke })
  })
  for (const piece of line.pieces.toSorted((a, b) => a.order - b.order))
    paintPiece(piece, x, top, baseline, surface)
  eachStretch(line.pieces, 'link', (link, left, right) => {
    surface.link(link, { x: x + left, y: top, width: right - left, height: line.ascent + line.descent })
  })
}

/** Calls back for each stretch of neighbouring pieces that share a chip, or a link. */
function eachStretch<Key extends 'chip' | 'link'>(
  pieces: readonly InlinePiece[],
  key: Key,
  visit: (shared: NonNullable<InlineContent[Key]>, left: number, right: number, first: InlinePiece) => void,
): void {
  for (let index = 0; index < pieces.length; index++) {
    const first = pieces[index]!
    const shared = first.span.data[key]
    if (!shared) continue
    while (pieces[index + 1]?.span.data[key] === shared) index++
    const last = pieces[index]!
    if (last.x + last.width > first.x) visit(shared, first.x, last.x + last.width, first)
  }
}

function paintPiece(piece: InlinePiece, x: number, top: number, baseline: number, surface: Surface): void {
  const { span } = piece
  const { data } = span
  if (data.kind === 'anchor') surface.items.push({ kind: 'anchor', name: data.name, x, y: top })
  if (span.kind === 'text' && data.kind === 'text') paintText(piece, span.style, data, x, baseline, surface)
  if (span.kind !== 'box') return
  const rect = {
    x: x + piece.x,
    y: baseline - span.ascent,
    width: span.width,
    height: span.ascent + span.descent,
  }
  if (data.kind === 'drawing') surface.drawing(data.drawing, rect, data.tag)
  if (data.kind === 'icon') {
    const left = rect.x + (rect.width - rect.height) / 2
    surface.draw(iconGraphic(data.icon, left, rect.y, rect.height, surface.context.styles.colors), data.tag)
  }
}

function paintText(
  piece: InlinePiece,
  style: TextStyle,
  text: InlineText,
  x: number,
  baseline: number,
  surface: Surface,
): void {
  const y = baseline - (style.rise ?? 0)
  surface.label(piece, x, y, text.color, text.tag)
  const { size } = style.font
  const strokeAt = (offset: number): void =>
    surface.fill(
      { x: x + piece.x, y: y + offset * size, width: piece.width, height: size * LINE_THICKNESS },
      text.color,
    )
  if (text.underline) strokeAt(UNDERLINE_DROP)
  if (text.strike) strokeAt(-STRIKE_RISE)
}
