import { boxGraphics, dashed, eachSide } from '../graphics/box-graphics.ts'
import { isSameColor, type Color } from '../graphics/color.ts'
import { fits } from '../graphics/lengths.ts'
import { polyline, roundedPath, type EllipticRadii, type Rect } from '../graphics/path.ts'
import type { Line } from '../layout/flow/flow.ts'
import type { PlacedCell } from '../paginate/placement.ts'
import type { Surface } from './surface.ts'

interface Patch extends Rect {
  readonly color: Color
  readonly style?: Line['style']
  readonly radii?: EllipticRadii
}

const SQUARE = [0, 0] as const

/** `x` and `top` are the origin of the cells' slice. */
export function paintCellFills(cells: readonly PlacedCell[], x: number, top: number, surface: Surface): void {
  const rectOf = (placed: PlacedCell): Rect => ({
    x: x + placed.cell.x,
    y: top + placed.y,
    width: placed.cell.width,
    height: heightOf(placed),
  })
  const patches = cells.flatMap((placed): Patch[] => {
    const { cell, isContinued, isCut } = placed
    if (!cell.fill) return []
    const rect = rectOf(placed)
    const whole = cell.paint?.radii?.(rect.width, rect.height)
    const radii = whole && eachSide((corner) => ((corner < 2 ? isContinued : isCut) ? SQUARE : whole[corner]))
    return [{ ...rect, color: cell.fill, radii }]
  })
  for (const patch of joined(patches)) {
    if (patch.radii) surface.draw({ kind: 'path', path: roundedPath(patch, patch.radii), fill: patch.color })
    else surface.fill(patch, patch.color)
  }
  for (const placed of cells) {
    const { cell, isContinued = false, isCut = false } = placed
    for (const graphic of cell.paint
      ? boxGraphics(cell.paint, rectOf(placed), [isContinued, false, isCut, false])
      : [])
      surface.draw(graphic)
  }
}

/** The lines of a stack's tables. They go on last, because the next row's fill would cover half of each. */
export class TableLines {
  private readonly upright: Patch[] = []
  private readonly level: Patch[] = []

  add(cells: readonly PlacedCell[], x: number, top: number): void {
    const across = (line: Line | undefined, { cell }: PlacedCell, y: number): void => {
      if (!line) return
      const { width: height, color, style } = line
      // A line that a style sheet sets may be thick, so it reaches into the corners.
      const [left = 0, right = 0] = style ? [cell.left?.width, cell.right?.width] : []
      const width = cell.width + (left + right) / 2
      this.level.push({ x: x + cell.x - left / 2, y: top + y - height / 2, width, height, color, style })
    }
    for (const placed of cells) across(placed.cell.top, placed, placed.y)
    for (const placed of cells) across(placed.cell.bottom, placed, placed.y + heightOf(placed))
    for (const placed of cells) {
      const { cell, y } = placed
      const height = heightOf(placed)
      for (const [line, edge] of [
        [cell.left, cell.x],
        [cell.right, cell.x + cell.width],
      ] as const) {
        if (!line) continue
        const { width, color, style } = line
        const patch = { x: x + edge - width / 2, y: top + y, width, height, color, style }
        const last = this.upright.at(-1)
        if (!last || !isNear(last.x, patch.x) || last.y !== patch.y || last.height !== height)
          this.upright.push(patch)
      }
    }
  }

  /** Those of a style sheet go over the theme's, and the thick ones over the thin. */
  paint(surface: Surface): void {
    const isStated = ({ style }: Patch): boolean => style !== undefined
    const level = withoutRepeats(joined(this.level))
    for (const patch of this.upright) if (!isStated(patch)) paintRule(patch, true, surface)
    for (const patch of level) if (!isStated(patch)) paintRule(patch, false, surface)
    // Turned on their side, the upright lines of each edge join as level ones do.
    const turned = this.upright.filter(isStated).map(transposed)
    const upright = joined(turned.sort((a, b) => (isNear(a.y, b.y) ? a.x - b.x : a.y - b.y)))
    const stated = [
      ...upright.map((patch) => ({ patch: transposed(patch), isUpright: true, weight: patch.height })),
      ...level.filter(isStated).map((patch) => ({ patch, isUpright: false, weight: patch.height })),
    ]
    for (const { patch, isUpright } of stated.sort((a, b) => a.weight - b.weight))
      paintRule(patch, isUpright, surface)
  }
}

function heightOf({ cell, height }: PlacedCell): number {
  return height - (cell.gapBelow ?? 0)
}

function transposed(patch: Patch): Patch {
  return { ...patch, x: patch.y, y: patch.x, width: patch.height, height: patch.width }
}

/** Both rows draw a border that they share, in case a page ends between them. The upper one's is kept. */
function withoutRepeats(level: readonly Patch[]): Patch[] {
  const byMiddle = new Map<number, Patch[]>()
  return level.filter((patch) => {
    const middle = Math.round((patch.y + patch.height / 2) * 16)
    const earlier = byMiddle.get(middle) ?? []
    const covers = ({ x, width, height }: Patch): boolean =>
      fits(x, patch.x + patch.height) &&
      fits(patch.x + patch.width - patch.height, x + width) &&
      fits(patch.height, height)
    if (patch.style && earlier.some(covers)) return false
    byMiddle.set(middle, [...earlier, patch])
    return true
  })
}

/** A straight line, as the rectangle that it would fill if it were solid. */
export function paintRule(patch: Patch, isUpright: boolean, surface: Surface): void {
  const { x, y, width, height, color, style = 'solid' } = patch
  if (style === 'solid') return surface.fill(patch, color)
  if (style === 'double') {
    for (const share of [0, 2 / 3])
      surface.fill(
        isUpright
          ? { x: x + width * share, y, width: width / 3, height }
          : { x, y: y + height * share, width, height: height / 3 },
        color,
      )
    return
  }
  const path = isUpright
    ? polyline([x + width / 2, y], [x + width / 2, y + height])
    : polyline([x, y + height / 2], [x + width, y + height / 2])
  surface.draw(dashed({ width: isUpright ? width : height, color, style }, path, isUpright ? height : width))
}

function isNear(a: number, b: number): boolean {
  return fits(Math.abs(a - b), 0)
}

/** Neighbours of one colour as one shape, since viewers show a hairline where two abut. */
function joined(patches: readonly Patch[]): Patch[] {
  const result: Patch[] = []
  for (const patch of patches) {
    const last = result.at(-1)
    const both = last && (last.x <= patch.x ? union(last, patch) : union(patch, last))
    if (both) result[result.length - 1] = both
    else result.push(patch)
  }
  return result
}

/** Nothing unless they are alike, and meet with no round corner between them. */
function union(left: Patch, right: Patch): Patch | undefined {
  const isAlike = isSameColor(left.color, right.color) && left.style === right.style
  const isLevel = left.style ? isNear(left.y, right.y) : left.y === right.y
  const meet = isLevel && left.height === right.height && fits(right.x, left.x + left.width)
  if (!isAlike || !meet) return undefined
  const width = Math.max(left.x + left.width, right.x + right.width) - left.x
  if (!left.radii && !right.radii) return { ...left, width }
  const inner = [left.radii?.[1], left.radii?.[2], right.radii?.[0], right.radii?.[3]]
  if (inner.some((radius) => radius?.[0])) return undefined
  const radii = eachSide((corner) => (corner === 0 || corner === 3 ? left : right).radii?.[corner] ?? SQUARE)
  return { ...left, width, radii }
}
