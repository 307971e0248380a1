import type { Path, PathCommand } from '../../graphics/path.ts'

/** In font units, with y upwards. */
export type Point = readonly [x: number, y: number]

export type Segment =
  | { readonly kind: 'line'; readonly to: Point }
  | { readonly kind: 'quadratic'; readonly control: Point; readonly to: Point }
  | { readonly kind: 'cubic'; readonly first: Point; readonly second: Point; readonly to: Point }

/** Always closed. */
export interface Contour {
  readonly start: Point
  readonly segments: Segment[]
}

export interface GlyphOutline {
  readonly advance: number
  readonly contours: readonly Contour[]
}

/** What a subset is written from. Lengths are font units. */
export interface OutlineFont {
  readonly postscriptName: string
  readonly unitsPerEm: number
  readonly bounds: readonly [left: number, bottom: number, right: number, top: number]
  readonly ascent: number
  readonly descent: number
  readonly glyphs: readonly GlyphOutline[]
}

/** Fonts differ in how they draw a missing character, and some draw nothing, so all are given this box. */
export function missingGlyphBox(unitsPerEm: number): GlyphOutline {
  const point = (x: number, y: number): Point => [Math.round(x * unitsPerEm), Math.round(y * unitsPerEm)]
  const ring = (from: number, to: number, bottom: number, top: number): Contour => ({
    start: point(from, bottom),
    segments: [point(from, top), point(to, top), point(to, bottom)].map((to) => ({ kind: 'line', to })),
  })
  return {
    advance: Math.round(0.6 * unitsPerEm),
    contours: [ring(0.07, 0.53, 0, 0.72), ring(0.48, 0.12, 0.05, 0.67)],
  }
}

/** The handles and the end of the same curve as a cubic. */
export function cubicPoints(from: Point, curve: Exclude<Segment, { kind: 'line' }>): [Point, Point, Point] {
  if (curve.kind === 'cubic') return [curve.first, curve.second, curve.to]
  const [x, y] = curve.control
  const handle = (end: Point): Point => [(end[0] + 2 * x) / 3, (end[1] + 2 * y) / 3]
  return [handle(from), handle(curve.to), curve.to]
}

/** In em, with y downwards. */
export function toPath(contours: readonly Contour[], unitsPerEm: number): Path {
  const place = ([x, y]: Point): Point => [x / unitsPerEm, 0 - y / unitsPerEm]
  const path: PathCommand[] = []
  for (const { start, segments } of contours) {
    path.push(['M', ...place(start)])
    let from = start
    for (const segment of segments) {
      if (segment.kind === 'line') path.push(['L', ...place(segment.to)])
      else {
        const [first, second, to] = cubicPoints(from, segment)
        path.push(['C', ...place(first), ...place(second), ...place(to)])
      }
      from = segment.to
    }
    path.push(['Z'])
  }
  return path
}
