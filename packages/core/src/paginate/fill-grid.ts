import { fits } from '../graphics/lengths.ts'
import { flowHeight, type Flow, type Grid, type GridCell } from '../layout/flow/flow.ts'
import { START, type Cursor, type Filled, type GridCursor, type PlacedCell, type Room } from './placement.ts'

export interface FilledGrid {
  readonly cells: readonly PlacedCell[]
  readonly height: number
  /** Absent when all its rows are placed. */
  readonly next: GridCursor | undefined
}

export type FillFlow = (flow: Flow, from: Cursor, room: Room) => Filled

/** A row that is asked to be taller than this share of a page settles for the rest of one. */
const TALLEST_FIRM_ROW = 0.3

/**
 * Places rows, and cuts the first that does not fit, with a cursor for each of its cells. Gives nothing if
 * not even the first row can start here, which `mustAdvance` rules out.
 */
export function fillGrid(
  grid: Grid,
  from: GridCursor | undefined,
  room: Room,
  fillFlow: FillFlow,
): FilledGrid | undefined {
  const { cells, padding, leastRowHeight, rowCount } = grid
  const firstRow = from?.row ?? 0
  /** The top of each row from the first, and last the bottom of the rows that are settled. */
  const edges = [0]
  const topOf = (cell: GridCell): number => edges[Math.max(0, cell.row - firstRow)]!
  const cursorOf = (cell: GridCell): Cursor => from?.cells.get(cell) ?? START
  const insetOf = ({ above = padding, below = padding }: GridCell): number => above + below
  const fillCell = (cell: GridCell, bottom: number, mustAdvance: boolean): Filled =>
    fillFlow(cell.flow, cursorOf(cell), {
      height: bottom - topOf(cell) - insetOf(cell),
      freshHeight: room.freshHeight - insetOf(cell),
      mustAdvance,
      // A picture shrinks in a cell only when it must; otherwise pictures in a column would differ in size.
      rigid: !mustAdvance,
    })
  const bottomOf = (cell: GridCell, { height }: Filled): number => topOf(cell) + height + insetOf(cell)
  const isDone = (cell: GridCell, { next }: Filled): boolean => next.index >= cell.flow.length

  const settled = new Map<GridCell, PlacedCell>()
  const settle = (cell: GridCell, filled: Filled, bottom: number, sink: number, isCut = false): void => {
    const y = topOf(cell)
    const contentY = y + (cell.above ?? padding) + sink * Math.max(0, bottom - bottomOf(cell, filled))
    settled.set(cell, {
      cell,
      y,
      height: bottom - y,
      contentY,
      content: filled.placed,
      isContinued: from?.cells.has(cell),
      isCut,
    })
  }

  let started = 0
  let open: GridCell[] = []
  const result = (next: GridCursor | undefined, height: number): FilledGrid => ({
    cells: cells.slice(0, started).flatMap((cell) => settled.get(cell) ?? []),
    height,
    next,
  })
  const cut = (row: number, fillings: ReadonlyMap<GridCell, Filled>, bottom: number): FilledGrid => {
    for (const [cell, filled] of fillings) settle(cell, filled, bottom, 0, true)
    const cursors = new Map([...fillings].map(([cell, filled]) => [cell, filled.next]))
    return result({ row, cells: cursors }, bottom)
  }

  for (let row = firstRow; row < rowCount; row++) {
    for (; started < cells.length && cells[started]!.row <= row; started++) {
      if (cells[started]!.lastRow >= row) open.push(cells[started]!)
    }
    const top = edges.at(-1)!
    const mustStart = room.mustAdvance && row === firstRow
    const isBegun = open.some((cell) => cell.row === row && from?.cells.has(cell))
    const asked = isBegun ? 0 : (grid.rowHeights?.[row] ?? 0)
    const settles = mustStart || asked > room.freshHeight * TALLEST_FIRM_ROW
    const least = Math.max(leastRowHeight, settles ? Math.min(asked, room.height - top) : asked)
    const ending = open.filter((cell) => cell.lastRow === row)
    const fillings = new Map(ending.map((cell) => [cell, fillCell(cell, room.height, false)]))
    const lowest = (filled: ReadonlyMap<GridCell, Filled>): number =>
      [...filled].reduce((most, entry) => Math.max(most, bottomOf(...entry)), top + least)
    let isWhole =
      ending.every((cell) => isDone(cell, fillings.get(cell)!)) && fits(lowest(fillings), room.height)

    if (!isWhole) {
      const isShort = (cell: GridCell): boolean =>
        cell.row < row || cell.lastRow > row || fits(flowHeight(cell.flow) + insetOf(cell), room.freshHeight)
      for (const cell of open) fillings.set(cell, fillCell(cell, room.height, mustStart))
      // Every cell that begins in this row shows its first line here, or the row waits for the next page.
      const hasStarted = (cell: GridCell): boolean =>
        cell.row < row || isDone(cell, fillings.get(cell)!) || fillings.get(cell)!.placed.length > 0
      const hasAdvanced = [...fillings.values()].some((filled) => filled.placed.length > 0)
      const canStart = mustStart || (hasAdvanced && open.every(hasStarted) && fits(top + least, room.height))
      if (row > firstRow && (!canStart || open.every(isShort))) {
        const above = open.filter((cell) => cell.row < row)
        return cut(row, new Map(above.map((cell) => [cell, fillCell(cell, top, false)])), top)
      }
      if (!canStart) return undefined
      // Under force a picture may have shrunk until the row is whole after all.
      isWhole = mustStart && ending.every((cell) => isDone(cell, fillings.get(cell)!))
      if (!isWhole) return cut(row, fillings, lowest(fillings))
      for (const cell of open) if (cell.lastRow > row) fillings.delete(cell)
    }

    const bottom = lowest(fillings)
    for (const [cell, filled] of fillings) settle(cell, filled, bottom, from?.cells.has(cell) ? 0 : cell.sink)
    edges.push(bottom)
    open = open.filter((cell) => cell.lastRow > row)
  }
  return result(undefined, edges.at(-1)!)
}
