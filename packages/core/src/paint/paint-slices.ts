import type { Path } from '../graphics/path.ts'
import type { Flow, Frame } from '../layout/flow/flow.ts'
import { placeWhole } from '../paginate/fill-flow.ts'
import type { Placed, PlacedCell } from '../paginate/placement.ts'
import { fragmentsOf, innerOutline, paintFragment, type Fragment } from './paint-frame.ts'
import { paintPart } from './paint-part.ts'
import { paintCellFills, TableLines } from './paint-table.ts'
import type { Surface } from './surface.ts'

/** Paints a stack of slices whose origin is at `x`, `y`. */
export function paintSlices(slices: readonly Placed[], x: number, y: number, surface: Surface): void {
  const start = surface.items.length
  new Stack(x, y, surface).paint(slices)
  surface.layers.settle(start)
}

/** Paints a flow that stands whole inside another. */
export function paintFlow(flow: Flow, x: number, y: number, surface: Surface): void {
  new Stack(x, y, surface).paint(placeWhole(flow).placed)
}

class Stack {
  private readonly x: number
  private readonly y: number
  private readonly surface: Surface
  private lines = new TableLines()
  /** The outline of each frame that clips. */
  private readonly clips = new Map<Frame, Path | undefined>()

  constructor(x: number, y: number, surface: Surface) {
    this.x = x
    this.y = y
    this.surface = surface
  }

  /** `stretched` is the extent of a frame that is as tall as the cell that it is in. */
  paint(slices: readonly Placed[], stretched?: Omit<Fragment, 'top'>): void {
    if (stretched && slices.length === 0) this.paintFragment({ ...stretched, top: 0 })
    this.paintSlices(slices, 0, stretched)
    this.lines.paint(this.surface)
  }

  private paintSlices(slices: readonly Placed[], offset: number, stretched?: Omit<Fragment, 'top'>): void {
    const fragments = fragmentsOf(slices)
    for (const placed of slices) {
      for (const own of fragments.get(placed) ?? []) {
        const { bottom, isLast } = own.frame === stretched?.frame ? stretched : own
        const fragment = { ...own, top: own.top + offset, bottom: bottom + offset, isLast }
        this.paintFragment(fragment)
        const { repeat } = fragment.frame
        if (repeat && !fragment.isFirst)
          this.inside(fragment.frame, () =>
            this.surface.repeated(() => this.paintRepeat(repeat.flow, fragment)),
          )
      }
      this.inside(placed.slice.frame, (x, y) =>
        this.paintSlice(placed, x, this.onSheet(placed, y + offset + placed.y)),
      )
    }
  }

  /** No offset takes a line off the paper. */
  private onSheet({ slice, height }: Placed, top: number): number {
    const sheet = this.surface.page?.sheet
    if (!sheet || !slice.frame?.totalEffect?.dy) return top
    return Math.max(sheet.y, Math.min(top, sheet.y + sheet.height - height))
  }

  private paintRepeat(flow: Flow, { frame, top }: Fragment): void {
    const head = new Stack(
      this.x + (frame.totalEffect?.dx ?? 0),
      this.y + (frame.totalEffect?.dy ?? 0),
      this.surface,
    )
    head.lines = this.lines
    head.paintSlices(placeWhole(flow).placed, top)
  }

  private paintFragment(fragment: Fragment): void {
    const { frame } = fragment
    const { surface } = this
    const [x, y] = this.originIn(frame)
    if (frame.clips) this.clips.set(frame, innerOutline(fragment, x, y))
    const paint = (): void =>
      surface.clipped(this.clipOf(frame.parent), () => paintFragment(fragment, x, y, surface))
    surface.affected(frame.totalEffect, paint, !!frame.effect?.stacking.length)
  }

  private originIn(frame: Frame | undefined): [number, number] {
    const effect = frame?.totalEffect
    return effect ? [this.x + effect.dx, this.y + effect.dy] : [this.x, this.y]
  }

  private clipOf(frame: Frame | undefined): Path | undefined {
    if (this.clips.size === 0 || !frame) return undefined
    return this.clips.get(frame) ?? this.clipOf(frame.parent)
  }

  private inside(frame: Frame | undefined, paint: (x: number, y: number) => void): void {
    const { surface, lines } = this
    const effect = frame?.totalEffect
    if (!effect && this.clips.size === 0) return paint(this.x, this.y)
    // Table lines are held back until the end, where they would miss the effect.
    if (effect) this.lines = new TableLines()
    surface.affected(effect, () => {
      surface.clipped(this.clipOf(frame), () => paint(...this.originIn(frame)))
      if (effect) this.lines.paint(surface)
    })
    this.lines = lines
  }

  private paintSlice({ slice, scale, cells, isContinued }: Placed, x: number, top: number): void {
    const { surface } = this
    if (!isContinued) for (const part of slice.attachments) paintPart(part, x, top, surface)
    surface.scaled(scale, [x + slice.pivot, top], () => {
      for (const part of slice.parts) paintPart(part, x, top, surface)
    })
    if (!cells) return
    paintCellFills(cells, x, top, surface)
    this.lines.add(cells, x, top)
    for (const placed of cells) {
      const { cell, content, contentY } = placed
      if (cell.tag) surface.items.push({ kind: 'element', tag: cell.tag })
      new Stack(x + (cell.shift ?? 0), top + contentY, surface).paint(content, stretchOf(placed))
    }
  }
}

function stretchOf({
  cell,
  y,
  height,
  contentY,
  isContinued,
  isCut,
}: PlacedCell): Omit<Fragment, 'top'> | undefined {
  const bottom = y + height - (isCut ? 0 : (cell.below ?? 0)) - contentY
  return cell.stretched && { frame: cell.stretched, bottom, isFirst: !isContinued, isLast: !isCut }
}
