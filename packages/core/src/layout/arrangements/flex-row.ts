import type { Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import { fits, sum } from '../../graphics/lengths.ts'
import { surroundingDirection } from '../block-direction.ts'
import { across, contentRange, isFluidPicture, outerRange, sizeToWidth } from '../boxes/box.ts'
import type { GridCell } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Scope } from '../scope.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import { flex, unflexed, type Flexible } from './flexible-lengths.ts'
import {
  addGap,
  addRows,
  baselineOf,
  cellOf,
  gapOf,
  layItem,
  outerHeight,
  placementOf,
  spread,
  type Item,
  type LaidItem,
} from './items.ts'

type FlexItem = Item & Flexible

/** A row that may not wrap does so after all, if its items would otherwise have less than this share of their least widths. */
const TIGHTEST_ROW = 0.7
/** In em. However little an item says it needs, text needs this much. */
const NARROWEST_TEXT = 3

export function measureFlexRow(items: readonly Item[], style: Style, scope: Scope): WidthRange {
  const ranges = items.map(({ box }) => outerRange(box))
  const gaps = gapOf(style, 'column', scope) * Math.max(0, items.length - 1)
  const mins = ranges.map(({ min }) => min)
  const wraps = (style['flex-wrap'] ?? 'nowrap') !== 'nowrap'
  return {
    min: wraps ? mins.reduce((a, b) => Math.max(a, b), 0) : sum(mins) + gaps,
    max: sum(ranges.map(({ max }) => max)) + gaps,
  }
}

function flexible(item: Item): FlexItem {
  const { box } = item
  const { style } = box
  const width = sizeToWidth(box, style.width)
  const base = sizeToWidth(box, style['flex-basis']) ?? width ?? contentRange(box).max
  const most = sizeToWidth(box, style['max-width']) ?? Infinity
  const natural = Math.min(isFluidPicture(box) ? 0 : contentRange(box).min, width ?? Infinity, most)
  const stated = sizeToWidth(box, style['min-width']) ?? (style.overflow === 'hidden' ? 0 : undefined)
  const floor = Math.min(natural, across(box.edge) + NARROWEST_TEXT * box.scope.text.font.size)
  const least = Math.max(across(box.edge), stated === undefined ? natural : Math.max(stated, floor))
  const { 'flex-grow': grow = 0, 'flex-shrink': shrink = 1 } = style
  return { ...item, base, least, most, grow, shrink: shrink * Math.max(0, base - across(box.edge)) }
}

function linesOf(items: readonly FlexItem[], wraps: boolean, room: number, gap: number): FlexItem[][] {
  const leastOf = ({ least, box }: FlexItem): number => least + across(box.margin) + gap
  if (!wraps && (sum(items.map(leastOf)) - gap) * TIGHTEST_ROW <= room) return [[...items]]
  const lines: FlexItem[][] = []
  let used = Infinity
  for (const item of items) {
    const width = (wraps ? unflexed(item) : item.least) + across(item.box.margin)
    if (fits(used + gap + width, room + 0.01)) used += gap + width
    else {
      lines.push([])
      used = width
    }
    lines.at(-1)!.push(item)
  }
  return lines
}

function* layLine(line: readonly FlexItem[], style: Style, gap: number, scope: Scope): Steps<LaidItem[]> {
  const spacing = sum(line.map(({ box }) => across(box.margin))) + gap * (line.length - 1)
  let widths = flex(line, scope.width - spacing)
  // Nothing may stick out, so what is still too wide shrinks as a whole.
  const squeeze = Math.min(1, (scope.width + 0.01) / (sum(widths) + Math.max(0, spacing)) || 1)
  widths = widths.map((width) => width * squeeze)
  const spare = scope.width - sum(widths) - spacing * squeeze
  const autoCount = sum(line.map(({ box }) => Number(box.isAuto[1]) + Number(box.isAuto[3])))
  const auto = autoCount > 0 ? Math.max(0, spare) / autoCount : 0
  const { before, between } = spread(style['justify-content'], autoCount > 0 ? 0 : spare, line.length)
  const isMirrored = (surroundingDirection(scope) === 'rtl') !== (style['flex-direction'] === 'row-reverse')

  const laid: LaidItem[] = []
  let offset = before
  for (const [index, item] of line.entries()) {
    const marginAt = (side: 1 | 3): number => (item.box.isAuto[side] ? auto : item.box.margin[side] * squeeze)
    const width = widths[index]!
    offset += marginAt(isMirrored ? 1 : 3)
    laid.push(
      yield* layItem(item, { x: scope.x + (isMirrored ? scope.width - offset - width : offset), width }),
    )
    offset += width + marginAt(isMirrored ? 3 : 1) + gap * squeeze + between
  }
  return laid
}

export function* addFlexRow(items: readonly Item[], style: Style, scope: Scope, builder: FlowBuilder): Steps {
  const { 'flex-wrap': wrap = 'nowrap', 'align-content': alignment = 'normal' } = style
  const [columnGap, rowGap] = [gapOf(style, 'column', scope), gapOf(style, 'row', scope)]
  const lines: LaidItem[][] = []
  for (const line of linesOf(items.map(flexible), wrap !== 'nowrap', scope.width, columnGap))
    lines.push(yield* layLine(line, style, columnGap, scope))
  if (wrap === 'wrap-reverse') lines.reverse()

  const isOnBaseline = (item: Item): boolean => placementOf(item, style, 'align') === 'baseline'
  const dropsOf = (line: readonly LaidItem[]): number[] => {
    const lowest = line.filter(isOnBaseline).reduce((most, item) => Math.max(most, baselineOf(item)), 0)
    return line.map((item) => (isOnBaseline(item) ? lowest - baselineOf(item) : 0))
  }
  const drops = lines.map(dropsOf)
  const heights = lines.map((line, at) =>
    line.reduce((most, item, index) => Math.max(most, drops[at]![index]! + outerHeight(item)), 0),
  )
  const spare = Math.max(0, (scope.boxHeight?.least ?? 0) - sum(heights) - rowGap * (lines.length - 1))
  const growth =
    wrap === 'nowrap' || alignment === 'normal' || alignment === 'stretch' ? spare / lines.length : 0
  const { before, between } = spread(alignment, growth > 0 ? 0 : spare, lines.length)

  for (const [at, line] of lines.entries()) {
    const height = heights[at]! + growth
    const cells: GridCell[] = []
    for (const [index, item] of line.entries()) {
      const placement = placementOf(item, style, 'align')
      cells.push(yield* cellOf(item, { row: 0, lastRow: 0, height, placement, drop: drops[at]![index] }))
    }
    addGap(at === 0 ? before : rowGap + between, at === 0, builder)
    addRows(line, cells, [growth > 0 ? height : 0], scope, builder)
  }
}
