import { boxGraphics, boxOutline, eachSide, insetRect, type Sides } from '../graphics/box-graphics.ts'
import type { Graphic } from '../graphics/graphic.ts'
import { rectPath, type CornerRadii, type Path, type Rect } from '../graphics/path.ts'
import { paddingAbove, paddingBelow, type Frame } from '../layout/flow/flow.ts'
import type { Placed } from '../paginate/placement.ts'
import type { Surface } from './surface.ts'

/** The part of a frame that lies on one page. */
export interface Fragment {
  readonly frame: Frame
  readonly top: number
  readonly isFirst: boolean
  bottom: number
  isLast: boolean
}

/** For each slice that has any, the fragments that start with it, outermost first. */
export function fragmentsOf(slices: readonly Placed[]): Map<Placed, Fragment[]> {
  const starting = new Map<Placed, Fragment[]>()
  const byFrame = new Map<Frame, Fragment>()
  for (const placed of slices) {
    let top = placed.y
    let bottom = placed.y + placed.height
    for (let frame = placed.slice.frame, depth = 0; frame; frame = frame.parent, depth++) {
      const [isFirst, isLast] = [depth < placed.opens, depth < placed.closes]
      top -= paddingAbove(frame, isFirst)
      bottom += paddingBelow(frame, isLast)
      const known = byFrame.get(frame)
      if (known) Object.assign(known, { bottom, isLast })
      else {
        const fragment = { frame, top, isFirst, bottom, isLast }
        byFrame.set(frame, fragment)
        starting.set(placed, [fragment, ...(starting.get(placed) ?? [])])
      }
    }
  }
  return starting
}

function rectOf({ frame, top, bottom }: Fragment, x: number, y: number): Rect {
  return { x: x + frame.x, y: y + top, width: frame.width, height: bottom - top }
}

function cutsOf({ frame, isFirst, isLast }: Fragment): Sides<boolean> {
  return [!isFirst && !frame.isClosedAtCuts, false, !isLast && !frame.isClosedAtCuts, false]
}

const borderWidths = ({ paint }: Frame): Sides<number> => eachSide((side) => paint?.borders[side]?.width ?? 0)

/** What a frame that clips keeps its content within. */
export function innerOutline(fragment: Fragment, x: number, y: number): Path | undefined {
  const { frame } = fragment
  const cuts = cutsOf(fragment)
  const inside = eachSide((side) => (cuts[side] ? 0 : borderWidths(frame)[side]))
  return frame.paint && boxOutline(frame.paint, rectOf(fragment, x, y), cuts, inside)
}

/** A cut edge is square, which shows that the block goes on. */
export function paintFragment(fragment: Fragment, x: number, y: number, surface: Surface): void {
  const { frame, isFirst, isLast } = fragment
  const { fill, border, bar, radius = 0, paint, container } = frame
  const rect = rectOf(fragment, x, y)
  if (container) surface.containers.set(container, insetRect(rect, borderWidths(frame)))
  if (paint) return boxGraphics(paint, rect, cutsOf(fragment)).forEach((graphic) => surface.draw(graphic))
  const [upper, lower] = [isFirst ? radius : 0, isLast ? radius : 0]
  const barSide = bar && bar.width > 0 ? bar.side : undefined
  const radii: CornerRadii = [
    barSide === 'left' ? 0 : upper,
    barSide === 'right' ? 0 : upper,
    barSide === 'right' ? 0 : lower,
    barSide === 'left' ? 0 : lower,
  ]
  if (fill && fill.alpha > 0) surface.draw({ kind: 'path', path: rectPath(rect, radii), fill })
  if (bar) {
    const barX = bar.side === 'left' ? rect.x : rect.x + rect.width - bar.width
    surface.fill({ ...rect, x: barX, width: bar.width }, bar.color)
  }
  if (!border) return
  // At a cut the outline runs on past the clip, and so is left open.
  const half = border.width / 2
  const [above, below] = [isFirst ? half : -border.width, isLast ? half : -border.width]
  const inner: Rect = {
    x: rect.x + half,
    y: rect.y + above,
    width: rect.width - 2 * half,
    height: rect.height - above - below,
  }
  const outline: Graphic = {
    kind: 'path',
    path: rectPath(inner, radii),
    stroke: { ink: border.color, width: border.width },
  }
  surface.draw(
    isFirst && isLast ? outline : { kind: 'group', clip: { path: rectPath(rect) }, children: [outline] },
  )
}
