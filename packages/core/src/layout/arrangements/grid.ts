import type { Placement, Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import { fits, sum } from '../../graphics/lengths.ts'
import { surroundingDirection } from '../block-direction.ts'
import { boxOf } from '../boxes/block-boxes.ts'
import { across, outerRange, usedWidth } from '../boxes/box.ts'
import type { GridCell } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Scope } from '../scope.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import { placeItems, type Area, type Span } from './grid-placement.ts'
import { filledTracks, NO_TRACKS, sizeTracks, tracksUpTo, type Need, type TrackRoom } from './grid-tracks.ts'
import {
  addGap,
  addRows,
  baselineOf,
  cellOf,
  gapOf,
  itemScope,
  layItem,
  outerHeight,
  placementOf,
  shareBefore,
  spread,
  type Item,
  type LaidItem,
} from './items.ts'

const stretches = (placement: Placement = 'normal'): boolean =>
  placement === 'normal' || placement === 'stretch'
const lastOf = (spans: readonly Span[]): number => spans.reduce((most, { end }) => Math.max(most, end), 0)

interface Plan {
  readonly areas: readonly Area[]
  readonly widthsFor: (needOf: (item: Item) => WidthRange) => number[]
}

function planGrid(items: readonly Item[], style: Style, room: TrackRoom): Plan {
  const columns = filledTracks(style['grid-template-columns'] ?? NO_TRACKS, items.length, room)
  const areas = placeItems(
    items.map(({ box }) => box.style),
    style,
    style['grid-template-rows'] ?? NO_TRACKS,
    columns,
  )
  const count = Math.max(
    lastOf(areas.map((area) => area.columns)),
    style['grid-template-areas']?.[0]?.length ?? 0,
  )
  const tracks = tracksUpTo(count, columns, style['grid-auto-columns'])
  return {
    areas,
    widthsFor: (needOf) =>
      sizeTracks(
        tracks,
        items.map((item, index) => ({ ...needOf(item), ...areas[index]!.columns })),
        room,
      ),
  }
}

export function measureGrid(items: readonly Item[], style: Style, scope: Scope): WidthRange {
  const gap = gapOf(style, 'column', scope)
  const { widthsFor } = planGrid(items, style, { length: undefined, gap, scope, stretches: false })
  const widthAt = (bound: 'min' | 'max'): number => {
    const widths = widthsFor(({ box }) => ({ min: outerRange(box).min, max: outerRange(box)[bound] }))
    return sum(widths) + gap * (widths.length - 1)
  }
  return { min: widthAt('min'), max: widthAt('max') }
}

/** Where each track starts, with the room between tracks. */
function offsetsOf(
  sizes: readonly number[],
  gap: number,
  length: number,
  placement: Placement | undefined,
): { starts: number[]; gap: number } {
  const { before, between } = spread(placement, length - sum(sizes) - gap * (sizes.length - 1), sizes.length)
  const starts = [before]
  for (const size of sizes) starts.push(starts.at(-1)! + size + gap + between)
  return { starts, gap: gap + between }
}

export function* addGrid(items: readonly Item[], style: Style, scope: Scope, builder: FlowBuilder): Steps {
  const gap = gapOf(style, 'column', scope)
  const { areas, widthsFor } = planGrid(items, style, {
    length: scope.width,
    gap,
    scope,
    stretches: stretches(style['justify-content']),
  })
  const asked = widthsFor(({ box }) => {
    const range = outerRange(box)
    return box.style['min-width'] === 0 || box.style.overflow === 'hidden' ? { ...range, min: 0 } : range
  })
  // Nothing may stick out, so a grid that is too wide shrinks as a whole.
  const squeeze = Math.min(1, (scope.width + 0.01) / (sum(asked) + gap * (asked.length - 1)) || 1)
  const columns = offsetsOf(
    asked.map((width) => width * squeeze),
    gap * squeeze,
    scope.width,
    style['justify-content'],
  )
  const isRtl = surroundingDirection(scope) === 'rtl'

  const laid: LaidItem[] = []
  for (const [index, item] of items.entries()) {
    const { start, end } = areas[index]!.columns
    const room = columns.starts[end]! - columns.starts[start]! - columns.gap
    const x = scope.x + (isRtl ? scope.width - columns.starts[start]! - room : columns.starts[start]!)
    const box = boxOf(item.block, {
      ...itemScope(scope),
      tag: item.box.scope.tag,
      x,
      width: room,
      boxHeight: undefined,
    })
    const placement = placementOf(item, style, 'justify')
    const width = usedWidth(box, placement !== 'stretch' || box.isAuto[1] || box.isAuto[3])
    const fromStart = shareBefore(placement, box.isAuto[isRtl ? 1 : 3], box.isAuto[isRtl ? 3 : 1])
    const spare = room - width - across(box.margin)
    const left =
      spare < 0
        ? Math.min(box.margin[3], room - width)
        : box.margin[3] + spare * (isRtl ? 1 - fromStart : fromStart)
    laid.push(yield* layItem({ ...item, box }, { x: x + left, width }))
  }
  yield* addGridRows(
    laid,
    areas.map((area) => area.rows),
    style,
    scope,
    builder,
  )
}

function* addGridRows(
  items: readonly LaidItem[],
  spans: readonly Span[],
  style: Style,
  scope: Scope,
  builder: FlowBuilder,
): Steps {
  const gap = gapOf(style, 'row', scope)
  const count = Math.max(lastOf(spans), style['grid-template-areas']?.length ?? 0)
  const tracks = tracksUpTo(count, style['grid-template-rows'] ?? NO_TRACKS, style['grid-auto-rows'])
  const baselines = new Map<number, number>()
  const isOnBaseline = (item: Item): boolean => placementOf(item, style, 'align') === 'baseline'
  items.forEach((item, index) => {
    const { start } = spans[index]!
    if (isOnBaseline(item)) baselines.set(start, Math.max(baselines.get(start) ?? 0, baselineOf(item)))
  })
  const drops = items.map((item, index) =>
    isOnBaseline(item) ? baselines.get(spans[index]!.start)! - baselineOf(item) : 0,
  )
  const needs = items.map((item, index): Need => {
    const height = outerHeight(item) + drops[index]!
    return { min: height, max: height, ...spans[index]! }
  })

  const room = { length: undefined, gap, scope, stretches: stretches(style['align-content']) }
  const natural = sizeTracks(tracksUpTo(tracks.length, NO_TRACKS, undefined), needs, room)
  const least = scope.boxHeight?.least ?? 0
  const loose = sizeTracks(tracks, needs, room)
  const sized =
    sum(loose) + gap * (loose.length - 1) < least
      ? sizeTracks(tracks, needs, { ...room, length: least })
      : loose
  // A row of a fixed height gives way to what stands in it alone.
  const heights = [...sized]
  for (const { start, end, max } of needs)
    if (end === start + 1) heights[start] = Math.max(heights[start]!, max)
  const rows = offsetsOf(heights, gap, least, style['align-content'])

  const starting = tracks.map((): number[] => [])
  spans.forEach(({ start }, index) => starting[start]!.push(index))
  for (let from = 0, to = 1; from < tracks.length; from = to++) {
    const band: number[] = []
    // Rows that an item spans must stay in one slice.
    for (let row = from; row < to; row++) {
      for (const index of starting[row]!) {
        band.push(index)
        to = Math.max(to, spans[index]!.end)
      }
    }
    const cells: GridCell[] = []
    for (const index of band) {
      const { start, end } = spans[index]!
      const place = {
        row: start - from,
        lastRow: end - 1 - from,
        height: rows.starts[end]! - rows.starts[start]! - rows.gap,
      }
      const placement = placementOf(items[index]!, style, 'align')
      cells.push(
        yield* cellOf(items[index]!, {
          ...place,
          placement,
          drop: drops[index],
          gapBelow: end < to ? rows.gap : 0,
        }),
      )
    }
    const asked = heights.slice(from, to).map((height, row) => {
      const isFromContent =
        (to === from + 1 || height > scope.height / 2) && fits(height, natural[from + row]!)
      return isFromContent ? 0 : height + (from + row < to - 1 ? rows.gap : 0)
    })
    addGap(from === 0 ? rows.starts[0]! : rows.gap, from === 0, builder)
    addRows(
      band.map((index) => items[index]!),
      cells,
      asked,
      scope,
      builder,
    )
  }
}
