import { formatNumber } from '../css/counter-styles.ts'
import { boxGraphics } from '../graphics/box-graphics.ts'
import { rectPath } from '../graphics/path.ts'
import type {
  InlineContent,
  InlineFolio,
  InlineFrame,
  InlineLeader,
  InlineText,
} from '../layout/flow/parts.ts'
import type { Piece, TextLine, TextStyle } from '../text/paragraph-model.ts'
import { shapeLabel } from '../text/shape-label.ts'
import { iconGraphic } from './icons.ts'
import { paintFlow } from './paint-slices.ts'
import { paintRule } from './paint-table.ts'
import type { Surface } from './surface.ts'

type InlinePiece = Piece<InlineContent>

// In em, from the baseline. The same for every font, so that a line runs straight across fallback faces.
const UNDERLINE_DROP = 0.14
const STRIKE_RISE = 0.32
const OVERLINE_RISE = 0.92
const LINE_THICKNESS = 0.058

export function paintLine(line: TextLine<InlineContent>, x: number, top: number, surface: Surface): void {
  const baseline = top + line.ascent
  if (line.pieces.some(({ span }) => span.data.frame))
    paintFrames(line.pieces, undefined, x, baseline, surface)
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
  for (const piece of line.pieces.toSorted((a, b) => a.order - b.order)) {
    const { frame } = piece.span.data
    if (frame) surface.faded(frame.opacity, () => paintPiece(piece, x + frame.dx, top, line, surface))
    else paintPiece(piece, x, top, line, surface)
  }
  eachStretch(line.pieces, 'link', (link, left, right) => {
    surface.link(link, { x: x + left, y: top, width: right - left, height: line.ascent + line.descent })
  })
}

/** Paints the inline boxes that stand directly in `parent`, and then those inside each. */
function paintFrames(
  pieces: readonly InlinePiece[],
  parent: InlineFrame | undefined,
  x: number,
  baseline: number,
  surface: Surface,
): void {
  const childOf = (piece: InlinePiece | undefined): InlineFrame | undefined => {
    let frame = piece?.span.data.frame
    while (frame && frame.parent !== parent) frame = frame.parent
    return frame
  }
  for (let index = 0; index < pieces.length; index++) {
    const [start, frame] = [index, childOf(pieces[index])]
    if (!frame) continue
    while (childOf(pieces[index + 1]) === frame) index++
    const [first, last] = [pieces[start]!, pieces[index]!]
    const goesOn = ({ span: { data } }: InlinePiece): boolean => data.kind !== 'edge' || data.frame !== frame
    const rect = {
      x: x + frame.dx + first.x,
      y: baseline - frame.ascent,
      width: last.x + last.width - first.x,
      height: frame.ascent + frame.descent,
    }
    const graphics = frame.paint
      ? boxGraphics(frame.paint, rect, [false, goesOn(last), false, goesOn(first)])
      : []
    surface.faded(frame.opacity, () => graphics.forEach((graphic) => surface.draw(graphic)))
    paintFrames(pieces.slice(start, index + 1), frame, x, baseline, surface)
  }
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

function paintPiece(
  piece: InlinePiece,
  x: number,
  top: number,
  line: TextLine<InlineContent>,
  surface: Surface,
): void {
  const baseline = top + line.ascent
  const { span } = piece
  const { data } = span
  if (data.kind === 'anchor') surface.items.push({ kind: 'anchor', name: data.name, x, y: top })
  if (span.kind === 'text' && data.kind === 'text') paintText(piece, span.style, data, x, baseline, surface)
  if (span.kind !== 'box') return
  const height = span.ascent + span.descent
  const rect = {
    x: x + piece.x,
    y:
      span.against === 'top' ? top : span.against ? baseline + line.descent - height : baseline - span.ascent,
    width: span.width,
    height,
  }
  if (data.kind === 'flow') paintFlow(data.flow, rect.x, rect.y + data.y, surface)
  if (data.kind === 'folio') paintFolio(data, rect.x + rect.width, baseline, surface)
  if (data.kind === 'leader') paintLeader(data, rect.x, rect.x + piece.width, baseline, surface)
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
  if (!text.underline && !text.strike && !text.decoration) return
  const {
    overline,
    color = text.color,
    style: pattern,
    thickness,
    offset = UNDERLINE_DROP * size,
  } = text.decoration ?? {}
  const height = (thickness ?? size * LINE_THICKNESS) * (pattern === 'double' ? 3 : 1)
  const strokeAt = (drop: number): void =>
    paintRule(
      { x: x + piece.x, y: y + drop, width: piece.width, height, color, style: pattern },
      false,
      surface,
    )
  if (text.underline) strokeAt(offset)
  if (text.strike) strokeAt(-STRIKE_RISE * size)
  if (overline) strokeAt(-OVERLINE_RISE * size)
}

export function folioText(
  { anchor, counterStyle }: Pick<InlineFolio, 'anchor' | 'counterStyle'>,
  folioAt: (anchor: string) => string,
): string {
  const folio = folioAt(anchor)
  return /^\d+$/.test(folio) ? formatNumber(Number(folio), counterStyle) : folio
}

function paintFolio(folio: InlineFolio, right: number, baseline: number, surface: Surface): void {
  const { shaper, folioAt } = surface.context
  const label = shapeLabel(folioText(folio, folioAt), folio.style, shaper)
  surface.label(label, right - label.width, baseline - (folio.style.rise ?? 0), folio.color, folio.tag)
}

/** Each copy stands at a multiple of its width, so that the leaders of all lines form columns. */
function paintLeader(
  { label, color }: InlineLeader,
  left: number,
  right: number,
  y: number,
  surface: Surface,
): void {
  const step = Math.max(1, label.width)
  for (let x = Math.ceil(left / step + 0.5) * step; x + 1.5 * step <= right; x += step) {
    for (const { x: offset, run } of label.runs)
      surface.draw({ kind: 'text', x: x + offset, y, run, color, decorative: true })
  }
}
