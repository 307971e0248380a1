import type { TableCell } from '../../document/model.ts'
import { fits, sum } from '../../graphics/lengths.ts'

export interface WidthRange {
  /** Of the widest piece that has no regular break in it. */
  readonly min: number
  /** When nothing wraps. */
  readonly max: number
  /** Of all its lines end to end, where there are several. */
  readonly length?: number
}

export interface MeasuredCell extends WidthRange {
  readonly cell: TableCell
  readonly isInHead: boolean
}

export interface ColumnNeed extends WidthRange {
  /** When only the head wraps. */
  readonly body: number
  /** The length of an average cell of the body. */
  readonly mean?: number
}

export interface ColumnPlan {
  /** Of each column's content. */
  readonly widths: readonly number[]
  /** At each side of a cell. */
  readonly padding: number
  /** Of the type. */
  readonly scale: number
}

export interface TableRoom {
  readonly width: number
  readonly padding: number
  /** The type size, before any shrinking. */
  readonly em: number
}

const TIGHTEST_PADDING = 0.45
/** On paper this leaves 6.8 pt. */
const SMALLEST_TABLE_SCALE = 0.7
/** The type shrinks this far merely to spare columns from wrapping at every word. */
const COMFORT_SCALE = 0.84
// In em.
const COMFORTABLE_WIDTH = 9
/** A column whose average cell is longer than this holds prose. */
const SHORTEST_PROSE = 13
const COMFORTABLE_PROSE = 15
const NARROWEST_PROSE = 7
const LEGIBLE_WIDTH = 3.5
/** Prose reads well in a block about this many times as wide, in em, as it has lines. */
const PROSE_SHAPE = 9
/** The most that all prose takes of a table's width before the other columns are served. */
const PROSE_SHARE = 0.5
// Keeps rounding from wrapping a line that was measured to fit exactly.
const SLACK = 0.05

/** What each column needs. A cell that spans columns widens them only if they are too narrow for it. */
export function columnNeeds(
  cells: readonly MeasuredCell[],
  columnCount: number,
  gutter: number,
): ColumnNeed[] {
  const columns = Array.from({ length: columnCount }, () => ({ min: 0, body: 0, max: 0, total: 0, count: 0 }))
  for (const { cell, isInHead, min, max, length = max } of cells.toSorted(
    (a, b) => a.cell.columnSpan - b.cell.columnSpan,
  )) {
    const spanned = columns.slice(cell.column, cell.column + cell.columnSpan)
    if (!isInHead && cell.columnSpan === 1 && max > 0) {
      spanned[0]!.total += length
      spanned[0]!.count++
    }
    const need = { min, body: isInHead ? min : max, max }
    for (const bound of ['min', 'body', 'max'] as const) {
      const present = sum(spanned.map((range) => range[bound])) + gutter * (cell.columnSpan - 1)
      const lack = need[bound] + SLACK - present
      if (lack > 0) for (const range of spanned) range[bound] += lack / spanned.length
    }
  }
  return columns.map(({ min, body, max, total, count }) => ({
    min,
    mean: total / Math.max(1, count),
    body: Math.max(min, body),
    max: Math.max(min, body, max),
  }))
}

/** Nothing for a column of names or numbers. */
function widthForProse({ body, mean = 0 }: ColumnNeed, em: number): number {
  return mean > SHORTEST_PROSE * em ? Math.min(body, Math.sqrt(PROSE_SHAPE * mean * em)) : 0
}

function comfortableWidth(column: ColumnNeed, em: number): number {
  const prose = Math.min(widthForProse(column, em), COMFORTABLE_PROSE * em)
  return Math.min(column.body, Math.max(column.min, COMFORTABLE_WIDTH * em, prose))
}

/** Wraps first, then tightens the padding, then shrinks the type, and only then breaks inside words. */
export function planColumns(
  columns: readonly ColumnNeed[],
  { width, padding: usual, em }: TableRoom,
): ColumnPlan {
  const sides = 2 * columns.length
  const comfortable = sum(columns.map((column) => comfortableWidth(column, em)))
  const tightest = Math.min(usual * TIGHTEST_PADDING, width / sides / 4)
  const padding = Math.max(tightest, Math.min(usual, (width - comfortable) / sides))
  const room = width - sides * padding

  const forComfort = Math.max(COMFORT_SCALE, room / comfortable)
  const forWholeWords =
    room /
    sum(
      columns.map((column) =>
        Math.max(column.min, Math.min(widthForProse(column, em), NARROWEST_PROSE * em)),
      ),
    )
  const scale = Math.max(SMALLEST_TABLE_SCALE, Math.min(1, forComfort, forWholeWords))
  const scaled = columns.map(({ min, body, max, mean = 0 }) => ({
    min: min * scale,
    mean: mean * scale,
    body: body * scale,
    max: max * scale,
  }))
  return { widths: shareWidth(scaled, room, em * scale), padding, scale }
}

/** Meets the columns' needs in order of urgency, and shares out what is left at the first that it cannot meet. */
function shareWidth(columns: readonly ColumnNeed[], room: number, em: number): number[] {
  const proseWidth = (column: ColumnNeed): number => widthForProse(column, em)
  const proseScale = Math.min(1, (PROSE_SHARE * room) / sum(columns.map(proseWidth)) || 0)
  const short = Math.max(COMFORTABLE_WIDTH * em, (0.9 * room) / columns.length)
  const bodyFits = fits(sum(columns.map(({ body }) => body)), room)
  const evenly = (): number => 1
  const needs: { widthOf: (column: ColumnNeed) => number; weightOf: (range: WidthRange) => number }[] = [
    // Short of this, only the widest columns break their words.
    { widthOf: ({ min }) => min, weightOf: evenly },
    // Prose sets the height of its rows, so what stands beside it can wrap at no cost.
    { widthOf: (column) => proseWidth(column) * proseScale, weightOf: evenly },
    // One wrapped date or name makes every row taller, where a wrapped head costs one line.
    { widthOf: ({ body }) => (bodyFits ? body : Math.min(body, short)), weightOf: evenly },
    { widthOf: ({ max }) => Math.min(max, short), weightOf: evenly },
    // A table is shortest when widths go by the square root of each column's text.
    { widthOf: ({ body }) => body, weightOf: ({ max }) => Math.sqrt(max) },
    { widthOf: ({ max }) => max, weightOf: evenly },
  ]
  let widths = columns.map(() => 0)
  for (const { widthOf, weightOf } of needs) {
    const ranges = widths.map((min, index) => ({ min, max: Math.max(min, widthOf(columns[index]!)) }))
    widths = ranges.map(({ max }) => max)
    if (!fits(sum(widths), room)) return levelled(ranges, room, weightOf)
  }
  return widths
}

/** Widths in proportion to their weights, each held within its range, that add up to `room`. */
function levelled(
  ranges: readonly WidthRange[],
  room: number,
  weightOf: (range: WidthRange) => number,
): number[] {
  const at = (level: number): number[] =>
    ranges.map((range) => Math.min(range.max, Math.max(range.min, level * weightOf(range))))
  let low = 0
  let high = room
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2
    if (sum(at(middle)) > room) high = middle
    else low = middle
  }
  return at(low)
}

/**
 * Ranges of columns, each of which can be set legibly. There is more than one only for a table of dozens of
 * columns, which then continues below itself.
 */
export function columnBatches(
  columns: readonly WidthRange[],
  { width, padding, em }: TableRoom,
): [number, number][] {
  const gutter = 2 * padding * TIGHTEST_PADDING
  const least = columns.map(({ min }) => Math.min(min, LEGIBLE_WIDTH * em) * SMALLEST_TABLE_SCALE + gutter)
  if (fits(sum(least), width)) return [[0, columns.length]]
  // Once it must continue anyway, no word need be broken.
  const batches: [number, number][] = []
  let used = Infinity
  columns.forEach(({ min }, index) => {
    const needed = min * COMFORT_SCALE + gutter
    if (!fits(used + needed, width)) {
      batches.push([index, index])
      used = 0
    }
    batches.at(-1)![1] = index + 1
    used += needed
  })
  return batches
}
