import { fits } from '../../graphics/lengths.ts'
import { Break } from './atom.ts'
import { PARAGRAPH_START, type Breakpoint, type LineWidths } from './breakpoints.ts'

// Knuth and Plass's method, in their units: a line stretched by all of its stretch has a badness of 100.
// There is no tolerance, and so no pass that can fail: in a narrow column the least bad lines simply win.

const LINE_PENALTY = 10
const PENALTIES: Readonly<Record<Break, number>> = {
  [Break.none]: 0,
  [Break.regular]: 0,
  [Break.forced]: 0,
  [Break.hyphen]: 70,
  [Break.joint]: 250,
  [Break.emergency]: 1000,
}
/** For a hyphen, by how many of the lines just above it end in one. */
const LADDER_DEMERITS = [0, 10_000, 3e6, 1e12]
const FINAL_HYPHEN_DEMERITS = 20_000
/** For a line that is much tighter or looser than the one above it. */
const CONTRAST_DEMERITS = 10_000
/** For a last line of a few letters. */
const RUNT_DEMERITS = 10_000
const RUNT_EM = 2.5
/** In em, granted to every line so that one with no spaces has a finite badness. */
const GRANTED_STRETCH = 0.1
/** Only the fullest lines that end at a breakpoint are tried, which keeps time linear at any width. */
const STARTS_TRIED = 24

/** The best way found to reach a breakpoint with a last line of one fitness class. */
interface Route {
  readonly point: Breakpoint
  readonly previous: Route | undefined
  readonly demerits: number
  /** Tight, decent, loose or very loose: 0 to 3. */
  readonly fitness: number
  /** How many lines in a row, up to here, end in hyphens. */
  readonly ladder: number
}

interface Start {
  readonly point: Breakpoint
  readonly routes: readonly Route[]
}

/** The breaks that spread the spaces most evenly over the whole paragraph. */
export function optimalFit(points: readonly Breakpoint[], widths: LineWidths, em: number): Breakpoint[] {
  const origin = { point: PARAGRAPH_START, previous: undefined, demerits: 0, fitness: 1, ladder: 0 }
  // Those from `oldest` on may still start a line.
  let starts: Start[] = [{ point: PARAGRAPH_START, routes: [origin] }]
  let oldest = 0

  for (const point of points) {
    const isLast = point.kind === Break.forced
    const routes: Route[] = []
    for (let index = oldest; index < starts.length && (isLast || index < oldest + STARTS_TRIED); index++) {
      const start = starts[index]
      if (!start) break
      const width = start.point === PARAGRAPH_START ? widths.first : widths.rest
      const shrink = Math.max(0, point.shrinkAtEnd - start.point.shrinkAtStart)
      const length = point.end - start.point.start
      // The line from the breakpoint just before is taken even if it overflows, so that a route always exists.
      const isOnlyWay = index === starts.length - 1 && routes.length === 0
      if (!fits(length + point.hyphen - shrink, width) && !isOnlyWay) {
        if (index === oldest && !fits(length - shrink, width)) oldest++
        continue
      }
      const gap = width - length - point.hyphen
      const stretch = Math.max(0, point.stretchAtEnd - start.point.stretchAtStart) + GRANTED_STRETCH * em
      const ratio = gap < 0 ? Math.max(-1, gap / shrink) : isLast ? 0 : gap / stretch
      const isRunt = isLast && length < RUNT_EM * em
      extendRoutes(start, point, ratio, isRunt ? RUNT_DEMERITS : 0, routes)
    }

    if (isLast) {
      starts = []
      oldest = 0
    } else if (oldest > 1000) {
      starts = starts.slice(oldest)
      oldest = 0
    }
    starts.push({ point, routes: contenders(routes) })
  }

  const chosen: Breakpoint[] = []
  let route = starts[0] && bestOf(starts[0].routes)
  for (; route?.previous; route = route.previous) chosen.push(route.point)
  return chosen.reverse()
}

function bestOf(routes: readonly Route[]): Route {
  return routes.reduce((best, next) => (next.demerits < best.demerits ? next : best))
}

/** Without the routes that no next line could bring level with the best. */
function contenders(routes: readonly Route[]): readonly Route[] {
  const best = bestOf(routes)
  return routes.filter(
    (route) => route.ladder < best.ladder || route.demerits <= best.demerits + CONTRAST_DEMERITS,
  )
}

/** Adds a line from `start` to `point` to the routes there, keeping the best of each fitness class and ladder. */
function extendRoutes(start: Start, point: Breakpoint, ratio: number, extra: number, routes: Route[]): void {
  const badness = 100 * Math.abs(ratio * ratio * ratio)
  const fitness = ratio < -0.5 ? 0 : ratio <= 0.5 ? 1 : ratio <= 1 ? 2 : 3
  const own = (LINE_PENALTY + badness) ** 2 + PENALTIES[point.kind] ** 2 + extra

  for (const previous of start.routes) {
    let demerits = previous.demerits + own
    let ladder = 0
    if (Math.abs(fitness - previous.fitness) > 1) demerits += CONTRAST_DEMERITS
    if (point.kind === Break.hyphen) {
      demerits += LADDER_DEMERITS[previous.ladder] ?? 0
      ladder = Math.min(previous.ladder + 1, LADDER_DEMERITS.length - 1)
    } else if (point.kind === Break.forced && previous.ladder > 0) demerits += FINAL_HYPHEN_DEMERITS

    let slot = 0
    while (slot < routes.length && (routes[slot]?.fitness !== fitness || routes[slot]?.ladder !== ladder))
      slot++
    const rival = routes[slot]
    if (!rival || demerits < rival.demerits) routes[slot] = { point, previous, demerits, fitness, ladder }
  }
}
