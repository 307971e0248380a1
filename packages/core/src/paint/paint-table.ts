import type { Color } from '../graphics/color.ts'
import { fits } from '../graphics/lengths.ts'
import type { Rect } from '../graphics/path.ts'
import type { Line } from '../layout/flow/flow.ts'
import type { PlacedCell } from '../paginate/placement.ts'
import type { Surface } from './surface.ts'

interface Patch extends Rect {
  readonly color: Color
}

/** `x` and `top` are the origin of the cells' slice. */
export function paintCellFills(cells: readonly PlacedCell[], x: number, top: number, surface: Surface): void {
  const patches = cells.flatMap(({ cell, y, height }) =>
    cell.fill ? [{ x: x + cell.x, y: top + y, width: cell.width, height, color: cell.fill }] : [],
  )
  paintJoined(patches, surface)
}

/** The lines of a stack's tables. They go on last, because the next row's fill would cover half of each. */
export class TableLines {
  private readonly upright: Patch[] = []
  private readonly level: Patch[] = []

  add(cells: readonly PlacedCell[], x: number, top: number): void {
    const across = (line: Line | undefined, { cell }: PlacedCell, y: number): void => {
      if (!line) return
      this.level.push({
        x: x + cell.x,
        y: top + y - line.width / 2,
        width: cell.width,
        height: line.width,
        color: line.color,
      })
    }
    for (const placed of cells) across(placed.cell.top, placed, placed.y)
    for (const placed of cells) across(placed.cell.bottom, placed, placed.y + placed.height)
    for (const { cell, y, height } of cells) {
      if (!cell.sides) continue
      const { width, color } = cell.sides
      for (const edge of [cell.x, cell.x + cell.width]) {
        const patch = { x: x + edge - width / 2, y: top + y, width, height, color }
        const last = this.upright.at(-1)
        if (!last || !isNear(last.x, patch.x) || last.y !== patch.y || last.height !== height)
          this.upright.push(patch)
      }
    }
  }

  paint(surface: Surface): void {
    for (const patch of this.upright) surface.fill(patch, patch.color)
    paintJoined(this.level, surface)
  }
}

function isNear(a: number, b: number): boolean {
  return fits(Math.abs(a - b), 0)
}

/** Paints neighbours of one colour as one rectangle, since viewers show a hairline where two abut. */
function paintJoined(patches: readonly Patch[], surface: Surface): void {
  const joined: Patch[] = []
  for (const patch of patches) {
    const last = joined.at(-1)
    const isLevel = last?.color === patch.color && last.y === patch.y && last.height === patch.height
    if (isLevel && (isNear(last.x + last.width, patch.x) || isNear(patch.x + patch.width, last.x))) {
      joined[joined.length - 1] = { ...last, x: Math.min(last.x, patch.x), width: last.width + patch.width }
    } else joined.push(patch)
  }
  for (const patch of joined) surface.fill(patch, patch.color)
}
