import { placeWhole } from '../paginate/fill-flow.ts'
import type { Placed } from '../paginate/placement.ts'
import { fragmentsOf, paintFragment } from './paint-frame.ts'
import { paintPart } from './paint-part.ts'
import { paintCellFills, TableLines } from './paint-table.ts'
import type { Surface } from './surface.ts'

/** Paints a stack of slices whose origin is at `x`, `y`. */
export function paintSlices(slices: readonly Placed[], x: number, y: number, surface: Surface): void {
  const lines = new TableLines()
  paintStack(slices, x, y, surface, lines)
  lines.paint(surface)
}

function paintStack(
  slices: readonly Placed[],
  x: number,
  y: number,
  surface: Surface,
  lines: TableLines,
): void {
  const fragments = fragmentsOf(slices)
  for (const placed of slices) {
    for (const fragment of fragments.get(placed) ?? []) {
      paintFragment(fragment, x, y, surface)
      const { repeat } = fragment.frame
      if (!repeat || fragment.isFirst) continue
      surface.repeated(() => paintStack(placeWhole(repeat.flow).placed, x, y + fragment.top, surface, lines))
    }
    const { slice, scale, cells } = placed
    const top = y + placed.y
    if (!placed.isContinued) for (const part of slice.attachments) paintPart(part, x, top, surface)
    surface.scaled(scale, [x + slice.pivot, top], () => {
      for (const part of slice.parts) paintPart(part, x, top, surface)
    })
    if (!cells) continue
    paintCellFills(cells, x, top, surface)
    lines.add(cells, x, top)
    for (const { cell, content, contentY } of cells) {
      surface.items.push({ kind: 'element', tag: cell.tag })
      paintSlices(content, x, top + contentY, surface)
    }
  }
}
