import type { Color } from './color.ts'
import type { Graphic } from './graphic.ts'
import { polyline, roundedPath, type EllipticRadii, type Path, type Rect } from './path.ts'

/** Top, right, bottom, left. */
export type Sides<Value> = readonly [Value, Value, Value, Value]

export interface Border {
  readonly width: number
  readonly color: Color
  readonly style: 'solid' | 'dashed' | 'dotted' | 'double'
}

/** The background and borders of a box, for whatever size it turns out to have. */
export interface BoxPaint {
  readonly fill?: Color
  /** Lowest first. Each is placed in `area` and covers `whole`. */
  readonly layers: readonly ((area: Rect, whole: Rect, isContinued: boolean) => Graphic[])[]
  readonly borders: Sides<Border | undefined>
  readonly radii?: (width: number, height: number) => EllipticRadii
}

export const UNCUT: Sides<boolean> = [false, false, false, false]
const SQUARE: EllipticRadii = [
  [0, 0],
  [0, 0],
  [0, 0],
  [0, 0],
]

export function eachSide<Value>(valueAt: (side: 0 | 1 | 2 | 3) => Value): Sides<Value> {
  return [valueAt(0), valueAt(1), valueAt(2), valueAt(3)]
}

export function insetRect({ x, y, width, height }: Rect, [top, right, bottom, left]: Sides<number>): Rect {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  }
}

/** Corner `n` lies between side `n` and the side before it. One at a cut is square. */
function radiiOf(paint: BoxPaint, rect: Rect, cuts: Sides<boolean>): EllipticRadii {
  const radii = paint.radii?.(rect.width, rect.height)
  return radii
    ? eachSide((corner) => (cuts[corner] || cuts[(corner + 3) % 4] ? [0, 0] : radii[corner]))
    : SQUARE
}

function insetPath(rect: Rect, radii: EllipticRadii, by: Sides<number>): Path {
  const inner = eachSide((corner) => {
    const [across, down] = [by[corner === 0 || corner === 3 ? 3 : 1], by[corner < 2 ? 0 : 2]]
    return [Math.max(0, radii[corner][0] - across), Math.max(0, radii[corner][1] - down)] as const
  })
  return roundedPath(insetRect(rect, by), inner)
}

/** The outline of a box, or of what lies so far inside it. */
export function boxOutline(
  paint: BoxPaint,
  rect: Rect,
  cuts = UNCUT,
  inside: Sides<number> = [0, 0, 0, 0],
): Path {
  return insetPath(rect, radiiOf(paint, rect, cuts), inside)
}

/** `cuts` are the sides at which the box goes on, on another page or line. They have no border. */
export function boxGraphics(paint: BoxPaint, rect: Rect, cuts = UNCUT): Graphic[] {
  if (!(rect.width > 0 && rect.height > 0)) return []
  const { fill, layers } = paint
  const radii = radiiOf(paint, rect, cuts)
  const borders = eachSide((side) => (cuts[side] ? undefined : paint.borders[side]))
  const widths = eachSide((side) => borders[side]?.width ?? 0)
  const path = roundedPath(rect, radii)
  const graphics: Graphic[] = []
  if (fill && fill.alpha > 0)
    graphics.push(radii === SQUARE ? { kind: 'rect', ...rect, fill } : { kind: 'path', path, fill })
  const children = layers.flatMap((layer) => layer(insetRect(rect, widths), rect, cuts[0]))
  if (children.length > 0) graphics.push({ kind: 'group', clip: { path }, children })

  const [first] = borders
  const isEven = borders.every((border) => border?.style === first?.style && border?.color === first?.color)
  const isFilled = first?.style === 'solid' || first?.style === 'double'
  if (isEven && (isFilled || (widths.every((width) => width === widths[0]) && radii !== SQUARE)))
    return first?.color.alpha ? [...graphics, ...ring(first, rect, radii, widths)] : graphics
  return graphics.concat(
    ([0, 1, 2, 3] as const).flatMap((side) =>
      borders[side]?.color.alpha ? oneSide(borders[side], side, rect, radii, widths) : [],
    ),
  )
}

/** All the way round, in one border's style and colour. */
function ring(border: Border, rect: Rect, radii: EllipticRadii, widths: Sides<number>): Graphic[] {
  const at = (share: number): Path =>
    insetPath(
      rect,
      radii,
      eachSide((side) => widths[side] * share),
    )
  const band = (from: number, to: number): Graphic => ({
    kind: 'path',
    path: [...at(from), ...at(to)],
    evenOdd: true,
    fill: border.color,
  })
  if (border.style === 'solid') return [band(0, 1)]
  return border.style === 'double' ? [band(0, 1 / 3), band(2 / 3, 1)] : [dashed(border, at(0.5))]
}

/** With `length`, the dashes are spaced so that a whole one stands at each end. */
export function dashed({ width, color, style }: Border, path: Path, length?: number): Graphic {
  const isDotted = style === 'dotted'
  const dash = isDotted ? 0 : Math.max(3 * width, 2)
  const usual = isDotted ? Math.max(2 * width, 1.5) : (dash * 5) / 3
  const period =
    length === undefined ? usual : (length - dash) / Math.max(1, Math.round((length - dash) / usual))
  const gap = Math.max(period - dash - 0.001, 0.5)
  return {
    kind: 'path',
    path,
    stroke: { ink: color, width, cap: isDotted ? 'round' : 'butt', dash: [dash || 0.001, gap] },
  }
}

function oneSide(
  border: Border,
  side: 0 | 1 | 2 | 3,
  rect: Rect,
  radii: EllipticRadii,
  widths: Sides<number>,
): Graphic[] {
  const cornersOf = ({ x, y, width, height }: Rect): (readonly [number, number])[] => {
    const all = [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ] as const
    return [all[side], all[(side + 1) % 4]!]
  }
  const within = (share: number): Rect =>
    insetRect(
      rect,
      eachSide((each) => widths[each] * share),
    )
  const wedge = (share: number): Path => [
    ...polyline(...cornersOf(rect), ...cornersOf(within(share)).reverse()),
    ['Z'],
  ]
  if (radii === SQUARE && border.style === 'solid') {
    if (widths[(side + 1) % 4]! + widths[(side + 3) % 4]! > 0)
      return [{ kind: 'path', path: wedge(1), fill: border.color }]
    const { width, height } = rect
    const rest = eachSide((each) =>
      each === (side + 2) % 4 ? (side % 2 ? width : height) - border.width : 0,
    )
    return [{ kind: 'rect', ...insetRect(rect, rest), fill: border.color }]
  }
  if (radii === SQUARE && border.style !== 'double') {
    const along = border.style === 'dotted' ? border.width / 2 : 0
    const line = insetRect(
      rect,
      eachSide((each) => (each % 2 === side % 2 ? border.width / 2 : along)),
    )
    return [dashed(border, polyline(...cornersOf(line)), side % 2 ? line.height : line.width)]
  }
  // Its part of the ring reaches along the joints of its corners, as far as the middle of the box.
  const reach = Math.min(rect.width / (widths[1] + widths[3]), rect.height / (widths[0] + widths[2]))
  return [{ kind: 'group', clip: { path: wedge(reach) }, children: ring(border, rect, radii, widths) }]
}
