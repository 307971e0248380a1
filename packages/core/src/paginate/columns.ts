import { sum } from '../graphics/lengths.ts'
import type { Section } from '../layout/pages/section.ts'
import { fillColumn, isSpent, type Column, type Remainder } from './fill-column.ts'
import type { Placed, Room } from './placement.ts'

export function fillColumns(
  { flow, columns: count }: Section,
  from: Remainder,
  room: Room,
  noteSeparator: number,
): Column[] {
  const columns = [fillColumn(flow, from, room, noteSeparator)]
  while (columns.length < count && !isSpent(flow, columns.at(-1)!.rest)) {
    columns.push(fillColumn(flow, columns.at(-1)!.rest, room, noteSeparator))
  }
  return columns
}

// A space between blocks may grow by this share of itself. Beyond that a short column looks better.
const MOST_STRETCH = 0.9

/** Opens the spaces between blocks a little, so that columns side by side end level. */
export function flush(column: Column, room: Room, noteSeparator: number): Column {
  const { text, notes, notesHeight } = column
  const slack = room.height - text.height - (notes.length > 0 ? notesHeight + noteSeparator : 0)
  const isInsidePanel = ({ slice, opens }: Placed): boolean =>
    slice.frame !== undefined && (opens === 0 || slice.frame.parent !== undefined)
  const spaces = text.placed.map((placed, index) =>
    index === 0 || isInsidePanel(placed) ? 0 : placed.slice.gap,
  )
  const stretch = slack / sum(spaces)
  if (!(stretch > 0 && stretch <= MOST_STRETCH)) return column
  let shift = 0
  const placed = text.placed.map((each, index) => ({
    ...each,
    y: each.y + (shift += spaces[index]! * stretch),
  }))
  return { ...column, text: { ...text, placed, height: text.height + slack } }
}

/** Finds the least height at which the columns still hold all that is left. */
export function balance(
  section: Section,
  from: Remainder,
  room: Room,
  noteSeparator: number,
): Column[] | undefined {
  let best: Column[] | undefined
  let [low, high] = [0, room.height]
  while (high - low > 0.5) {
    const height = (low + high) / 2
    const columns = fillColumns(
      section,
      from,
      { ...room, height, mustAdvance: false, rigid: true },
      noteSeparator,
    )
    const cutsNote = columns.some((column) => column.rest.notes.length > 0)
    if (isSpent(section.flow, columns.at(-1)!.rest) && !cutsNote) [best, high] = [columns, height]
    else low = height
  }
  return best
}
