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
  outlineOf(glyphId: number): GlyphOutline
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

export function asCubic(from: Point, curve: Exclude<Segment, { kind: 'line' }>): Segment & { kind: 'cubic' } {
  if (curve.kind === 'cubic') return curve
  const { control, to } = curve
  const handle = (end: Point): Point => [(end[0] + 2 * control[0]) / 3, (end[1] + 2 * control[1]) / 3]
  return { kind: 'cubic', first: handle(from), second: handle(to), to }
}

/** In em, with y downwards. */
export function toPath(contours: readonly Contour[], unitsPerEm: number): Path {
  const x = (point: Point): number => point[0] / unitsPerEm
  const y = (point: Point): number => 0 - point[1] / unitsPerEm
  const path: PathCommand[] = []
  for (const { start, segments } of contours) {
    path.push(['M', x(start), y(start)])
    let from = start
    for (const segment of segments) {
      if (segment.kind === 'line') path.push(['L', x(segment.to), y(segment.to)])
      else {
        const { first, second, to } = asCubic(from, segment)
        path.push(['C', x(first), y(first), x(second), y(second), x(to), y(to)])
      }
      from = segment.to
    }
    path.push(['Z'])
  }
  return path
}
