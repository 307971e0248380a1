import type { Color } from '../../graphics/color.ts'
import type { Graphic, Stroke } from '../../graphics/graphic.ts'
import { type Path, type PathCommand, polyline, rectPath } from '../../graphics/path.ts'

export type Point = readonly [x: number, y: number]

export type LineEnd =
  | 'none'
  | 'arrow'
  | 'open-arrow'
  | 'cross'
  | 'dot'
  | 'ring'
  | 'triangle'
  | 'diamond'
  | 'hollow-diamond'
  | 'one'
  | 'zero-or-one'
  | 'one-or-more'
  | 'zero-or-more'

export interface ConnectorStyle {
  readonly start: LineEnd
  readonly end: LineEnd
  readonly color: Color
  /** Fills hollow ends. */
  readonly paper: Color
  readonly width: number
  readonly dash?: readonly number[]
}

/** Drawn with its tip at the origin, and the line leaving along the positive x axis. */
interface EndShape {
  readonly lines?: Path
  readonly solid?: Path
  readonly hollow?: Path
  /** How far short of the tip the line stops, so as not to blunt it. */
  readonly inset?: number
}

export const DASHES: readonly number[] = [4, 3]
const CORNER_RADIUS = 6

export function polygon(...points: readonly Point[]): Path {
  return [...polyline(...points), ['Z']]
}

export function circlePath(x: number, y: number, radius: number): Path {
  return rectPath({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius)
}

const bar = (x: number): Path => polyline([x, -4.5], [x, 4.5])
const CROWS_FOOT = polyline([0, -5], [10, 0], [0, 5])
const DIAMOND = polygon([0, 0], [7, -4], [14, 0], [7, 4])

const END_SHAPES: Readonly<Record<LineEnd, EndShape>> = {
  none: {},
  arrow: { solid: polygon([0, 0], [8, -3.5], [8, 3.5]), inset: 6 },
  'open-arrow': { lines: polyline([8, -4], [0.5, 0], [8, 4]), inset: 1 },
  cross: { lines: [...polyline([2, -4], [10, 4]), ...polyline([2, 4], [10, -4])] },
  dot: { solid: circlePath(4, 0, 4), inset: 4 },
  ring: { hollow: circlePath(5, 0, 5), inset: 5 },
  triangle: { hollow: polygon([0.5, 0], [11, -6], [11, 6]), inset: 6 },
  diamond: { solid: DIAMOND, inset: 6 },
  'hollow-diamond': { hollow: DIAMOND, inset: 6 },
  one: { lines: [...bar(6), ...bar(10)] },
  'zero-or-one': { lines: bar(6), hollow: circlePath(13.5, 0, 3.5) },
  'one-or-more': { lines: [...CROWS_FOOT, ...bar(12)] },
  'zero-or-more': { lines: CROWS_FOOT, hollow: circlePath(13.5, 0, 3.5) },
}

const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1])

/** The point at `length` from one towards the other, but never past the middle. */
function towards(from: Point, to: Point, length: number): Point {
  const share = Math.min(0.5, length / distance(from, to))
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]
}

function drawEnd(end: LineEnd, tip: Point, from: Point, { color, paper, width }: ConnectorStyle): Graphic[] {
  const { lines, solid, hollow } = END_SHAPES[end]
  const stroke: Stroke = { ink: color, width: Math.min(width, 1.5), join: 'round' }
  const children: Graphic[] = []
  if (lines) children.push({ kind: 'path', path: lines, stroke })
  if (solid)
    children.push({ kind: 'path', path: solid, fill: color, stroke: width > 1.5 ? stroke : undefined })
  if (hollow) children.push({ kind: 'path', path: hollow, fill: paper, stroke })
  if (children.length === 0) return []
  const cos = (from[0] - tip[0]) / distance(tip, from)
  const sin = (from[1] - tip[1]) / distance(tip, from)
  return [{ kind: 'group', transform: [cos, sin, -sin, cos, ...tip], children }]
}

/** A line through the points, with rounded corners and a mark at either end. */
export function drawConnector(route: readonly Point[], style: ConnectorStyle): Graphic[] {
  const points = route.filter(
    (point, index) => index === 0 || distance(point, route[index - 1] ?? point) > 0.01,
  )
  const [first, second] = points
  const [penultimate, last] = points.slice(-2)
  if (!first || !second || !penultimate || !last) return []
  const path: PathCommand[] = [['M', ...towards(first, second, END_SHAPES[style.start].inset ?? 0)]]
  for (const [index, corner] of points.entries()) {
    const before = points[index - 1]
    const after = points[index + 1]
    if (!before || !after) continue
    path.push(['L', ...towards(corner, before, CORNER_RADIUS)])
    path.push(['C', ...corner, ...corner, ...towards(corner, after, CORNER_RADIUS)])
  }
  path.push(['L', ...towards(last, penultimate, END_SHAPES[style.end].inset ?? 0)])
  return [
    { kind: 'path', path, stroke: { ink: style.color, width: style.width, dash: style.dash } },
    ...drawEnd(style.start, first, second, style),
    ...drawEnd(style.end, last, penultimate, style),
  ]
}
