import { fits } from '../../graphics/lengths.ts'
import { Break } from './atom.ts'
import { type Breakpoint, type LineWidths } from './breakpoints.ts'

/** Of a line's width, the gap that is better than a break inside a word or in code. */
const TOLERABLE_GAP = 0.25
/** In em. Code that fits on the next line also moves there whole if it leaves no more than this. */
const GAP_BEFORE_CODE = 10

/** Ends each line at the last good break that fits. */
export function firstFit(points: readonly Breakpoint[], widths: LineWidths, em: number): Breakpoint[] {
  const chosen: Breakpoint[] = []
  let start = 0
  for (let next = 0; next < points.length; next++) {
    next = lastOnLine(points, next, start, chosen.length === 0 ? widths.first : widths.rest, em)
    const point = points[next]
    if (!point) break
    chosen.push(point)
    start = point.start
  }
  return chosen
}

/** Never less than `first`, so every line makes progress. */
export function lastOnLine(
  points: readonly Breakpoint[],
  first: number,
  start: number,
  width: number,
  em: number,
): number {
  let furthest = first
  let regular = -1
  let gap = Infinity
  for (let index = first; index < points.length; index++) {
    const point = points[index]
    if (!point || !fits(point.end - start, width)) break
    if (point.kind === Break.forced) return index
    if (!fits(point.end + point.hyphen - start, width)) continue
    furthest = index
    if (point.kind === Break.regular || point.kind === Break.hyphen) {
      regular = index
      gap = width - (point.end - start)
    }
  }
  const least = points[furthest]?.kind === Break.joint ? GAP_BEFORE_CODE * em : 0
  return regular !== -1 && gap <= Math.max(TOLERABLE_GAP * width, least) ? regular : furthest
}
