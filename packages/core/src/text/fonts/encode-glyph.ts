import { ByteWriter } from './byte-writer.ts'
import type { Contour, GlyphOutline, Point } from './outline.ts'
import type { TrueTypeGlyph } from './write-truetype.ts'

interface Knot {
  readonly x: number
  readonly y: number
  readonly onCurve: boolean
}

const ON_CURVE = 0x01
const AXES = [
  { axis: 'x', short: 0x02, sameOrPositive: 0x10 },
  { axis: 'y', short: 0x04, sameOrPositive: 0x20 },
] as const
// Tells a rasteriser that contours may overlap, as they do in variable fonts.
const OVERLAPPING = 0x40

function knotsOf({ start, segments }: Contour): Knot[] {
  const knot = (point: Point, onCurve: boolean): Knot => ({ x: point[0], y: point[1], onCurve })
  const knots = [knot(start, true)]
  for (const segment of segments) {
    if (segment.kind === 'quadratic') knots.push(knot(segment.control, false))
    knots.push(knot(segment.to, true))
  }
  const last = knots.at(-1)
  if (knots.length > 1 && last?.x === start[0] && last.y === start[1]) knots.pop()
  return knots
    .filter((knot, index) => !isImplied(knots.at(index - 1), knot, knots[(index + 1) % knots.length]))
    .map(({ x, y, onCurve }) => ({ x: Math.round(x), y: Math.round(y), onCurve }))
}

/** TrueType leaves out a point that lies halfway between two control points. */
function isImplied(before: Knot | undefined, knot: Knot, after: Knot | undefined): boolean {
  if (!before || !after || before.onCurve || after.onCurve) return false
  return Math.abs(before.x + after.x - 2 * knot.x) + Math.abs(before.y + after.y - 2 * knot.y) < 0.01
}

/** An outline of lines and quadratic curves, as a simple TrueType glyph. */
export function encodeGlyph({ advance, contours }: GlyphOutline): TrueTypeGlyph {
  const rings = contours.map(knotsOf).filter((ring) => ring.length > 0)
  if (rings.length === 0) return { advance, leftBearing: 0, data: new Uint8Array() }

  const flags = new ByteWriter()
  const deltas = { x: new ByteWriter(), y: new ByteWriter() }
  const least = { x: Infinity, y: Infinity }
  const most = { x: -Infinity, y: -Infinity }
  let previous = { x: 0, y: 0 }
  for (const knot of rings.flat()) {
    let flag = (knot.onCurve ? ON_CURVE : 0) | (flags.length === 0 ? OVERLAPPING : 0)
    for (const { axis, short, sameOrPositive } of AXES) {
      const delta = knot[axis] - previous[axis]
      if (delta === 0) flag |= sameOrPositive
      else if (Math.abs(delta) < 256) {
        flag |= delta > 0 ? short | sameOrPositive : short
        deltas[axis].byte(Math.abs(delta))
      } else deltas[axis].word(delta)
      least[axis] = Math.min(least[axis], knot[axis])
      most[axis] = Math.max(most[axis], knot[axis])
    }
    flags.byte(flag)
    previous = knot
  }
  let end = -1
  const ends = rings.map((ring) => (end += ring.length))
  const hintLength = 0
  const data = new ByteWriter().words([rings.length, least.x, least.y, most.x, most.y, ...ends, hintLength])
  for (const part of [flags, deltas.x, deltas.y]) data.bytes(part.finish())
  return { advance, leftBearing: least.x, data: data.finish() }
}
