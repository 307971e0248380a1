import { fits } from '../graphics/lengths.ts'
import { flowHeight, type Grid } from '../layout/flow/flow.ts'
import type { FilledGrid, FillFlow } from './fill-grid.ts'
import { START, type Filled, type GridCursor, type Room } from './placement.ts'

/** Runs one flow through a grid's columns, and levels them where it ends. Gives nothing if it cannot start here. */
export function fillColumnsGrid(
  { cells, columns }: Grid,
  from: GridCursor | undefined,
  room: Room,
  fillFlow: FillFlow,
): FilledGrid | undefined {
  const first = cells[0]!
  const { flow } = first
  const start = from?.cells.get(first) ?? START
  const isSpent = (filled: readonly Filled[]): boolean => filled.at(-1)!.next.index >= flow.length
  const fill = (within: Room): Filled[] => {
    const filled = [fillFlow(flow, start, within)]
    while (filled.length < cells.length && !isSpent(filled))
      filled.push(fillFlow(flow, filled.at(-1)!.next, within))
    return filled
  }
  const fillTo = (height: number): Filled[] | undefined => {
    const filled = fill({ ...room, height, mustAdvance: false, rigid: true })
    return isSpent(filled) ? filled : undefined
  }

  let filled = !from && fits(columns!.height, room.height) ? fillTo(columns!.height) : undefined
  if (!filled) {
    filled = fill(room)
    let [low, high] = [0, isSpent(filled) && columns!.balances ? Math.min(room.height, flowHeight(flow)) : 0]
    while (high - low > 0.5) {
      const level = fillTo((low + high) / 2)
      if (level) [filled, high] = [level, (low + high) / 2]
      else low = (low + high) / 2
    }
  }
  if (filled[0]!.placed.length === 0) return undefined
  const height = Math.max(...filled.map((column) => column.height))
  return {
    cells: filled.flatMap(({ placed }, index) =>
      placed.length > 0 ? { cell: cells[index]!, y: 0, height, contentY: 0, content: placed } : [],
    ),
    height,
    next: isSpent(filled) ? undefined : { row: 0, cells: new Map([[first, filled.at(-1)!.next]]) },
  }
}
