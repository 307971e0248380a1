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
  /** Of its widest word and its widest number, which may be parts of a date or a path. */
  readonly word?: number
  readonly number?: number
  /** The width that the source gives it, with its padding. */
  readonly stated?: number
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
  /** A style sheet shaped the cells, so their type and padding stay as long as no word must be cut. */
  readonly isFirm?: boolean
}

/** In em of the table's final size. A gutter of less than twice this reads as a space between words. */
const TIGHTEST_PADDING = 0.55
/** In em, where the only other way is to cut words. */
const CRAMPED_PADDING = 0.4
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

/** What a column needs to keep its numbers whole, and to stay legible. */
function numberWidth({ min, number = 0 }: ColumnNeed, em: number): number {
  return Math.min(min, Math.max(number + SLACK, LEGIBLE_WIDTH * em))
}

function wordWidth(column: ColumnNeed, em: number): number {
  return Math.min(column.min, Math.max((column.word ?? 0) + SLACK, numberWidth(column, em)))
}

/** At the full size of the type. */
function leastPadding({ padding, em }: TableRoom, share: number): number {
  return Math.min(padding, share * em)
}

/** Whether something must wrap where it has no regular break, even in the smallest type. */
export function isShortOfRoom(columns: readonly ColumnNeed[], room: TableRoom): boolean {
  const gutter = 2 * leastPadding(room, TIGHTEST_PADDING)
  return !fits(sum(columns.map(({ min }) => min + gutter)) * SMALLEST_TABLE_SCALE, room.width)
}

/** The least width at which a table keeps its usual type and padding. */
export function unhurriedWidth(columns: readonly ColumnNeed[], { padding, em, isFirm }: TableRoom): number {
  const widthOf = (column: ColumnNeed): number =>
    column.stated || isFirm ? column.min : comfortableWidth(column, em)
  return sum(columns.map((column) => widthOf(column) + 2 * padding))
}

/** Keeps the stated widths if they leave the other columns enough. Otherwise they are only what a column would like. */
export function planColumns(columns: readonly ColumnNeed[], room: TableRoom): ColumnPlan {
  const gutter = 2 * room.padding
  const kept = columns.map(({ min, stated }) => (stated === undefined ? 0 : Math.max(stated, min + gutter)))
  const others = columns.filter(({ stated }) => stated === undefined)
  const left = room.width - sum(kept)
  const needed = sum(
    others.map(
      ({ min, body }) => Math.max(min, room.isFirm ? 0 : Math.min(body, NARROWEST_PROSE * room.em)) + gutter,
    ),
  )
  if (others.length === columns.length || !fits(needed, left)) {
    const wishes = columns.map((column, index) => {
      const wish = kept[index]! - gutter
      return column.stated === undefined ? column : { ...column, mean: 0, body: wish, max: wish }
    })
    return fitColumns(wishes, room)
  }
  const plan =
    others.length > 0
      ? fitColumns(others, { ...room, width: left })
      : { widths: [], padding: room.padding, scale: 1 }
  let next = 0
  const widths = columns.map(({ stated }, index) =>
    stated === undefined ? plan.widths[next++]! : kept[index]! - 2 * plan.padding,
  )
  return { ...plan, widths }
}

/** Wraps first, then tightens the padding, then shrinks the type, and only then breaks inside words. */
function fitColumns(columns: readonly ColumnNeed[], room: TableRoom): ColumnPlan {
  const { width, em } = room
  const sides = 2 * columns.length
  const total = (widthOf: (column: ColumnNeed, em: number) => number): number =>
    sum(columns.map((column) => widthOf(column, em)))
  const inside = width - sides * room.padding
  if (
    room.isFirm &&
    fits(
      total(({ min }) => min),
      inside,
    )
  )
    return { widths: shareWidth(columns, inside, em), padding: room.padding, scale: 1 }
  const tightest = leastPadding(room, TIGHTEST_PADDING)
  const scaleFor = (content: number): number => width / (content + sides * tightest)

  const comfortable = total(comfortableWidth)
  const forComfort = Math.max(COMFORT_SCALE, scaleFor(comfortable))
  const forWholeWords = scaleFor(
    total((column) => Math.max(column.min, Math.min(widthForProse(column, em), NARROWEST_PROSE * em))),
  )
  const scale = Math.max(SMALLEST_TABLE_SCALE, Math.min(1, forComfort, forWholeWords))

  const paddingBeside = (content: number): number => (width - content * scale) / sides
  const cramped = Math.min(leastPadding(room, CRAMPED_PADDING) * scale, width / sides / 4)
  const least = Math.max(cramped, Math.min(tightest * scale, paddingBeside(total(wordWidth))))
  const padding = Math.max(least, Math.min(room.padding, paddingBeside(comfortable)))
  const scaled = columns.map(({ min, body, max, mean = 0, word = 0, number = 0 }) => ({
    min: min * scale,
    mean: mean * scale,
    body: body * scale,
    max: max * scale,
    word: word * scale,
    number: number * scale,
  }))
  return { widths: shareWidth(scaled, width - sides * padding, em * scale), padding, scale }
}

/** Meets the columns' needs in order of urgency, and shares out what is left at the first that it cannot meet. */
function shareWidth(columns: readonly ColumnNeed[], room: number, em: number): number[] {
  const proseWidth = (column: ColumnNeed): number => widthForProse(column, em)
  const proseScale = Math.min(1, (PROSE_SHARE * room) / sum(columns.map(proseWidth)) || 0)
  const short = Math.max(COMFORTABLE_WIDTH * em, (0.9 * room) / columns.length)
  const bodyFits = fits(sum(columns.map(({ body }) => body)), room)
  const evenly = (): number => 1
  const needs: { widthOf: (column: ColumnNeed) => number; weightOf: (range: WidthRange) => number }[] = [
    // A word can take a hyphen, but a number that is cut reads as two.
    { widthOf: (column) => numberWidth(column, em), weightOf: evenly },
    // Short of this, only the widest columns cut their words.
    { widthOf: (column) => wordWidth(column, em), weightOf: evenly },
    // Short of this, the widest dates, references and paths wrap at their punctuation.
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
export function columnBatches(columns: readonly ColumnNeed[], room: TableRoom): [number, number][] {
  const { width, em } = room
  const cramped = 2 * leastPadding(room, CRAMPED_PADDING)
  const least = columns.map((column) => (numberWidth(column, em) + cramped) * SMALLEST_TABLE_SCALE)
  if (fits(sum(least), width)) return [[0, columns.length]]
  // Once it must continue anyway, no word need be broken.
  const batches: [number, number][] = []
  let used = Infinity
  columns.forEach(({ min }, index) => {
    const needed = (min + 2 * leastPadding(room, TIGHTEST_PADDING)) * COMFORT_SCALE
    if (!fits(used + needed, width)) {
      batches.push([index, index])
      used = 0
    }
    batches.at(-1)![1] = index + 1
    used += needed
  })
  return batches
}
