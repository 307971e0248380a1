import type { Color } from '../graphics/color.ts'
import type { Drawing, Graphic } from '../graphics/graphic.ts'
import type { Path, Rect } from '../graphics/path.ts'
import type { Tag } from '../graphics/structure.ts'
import type { Container, Effect } from '../layout/flow/flow.ts'
import type { LinkArea } from '../layout/flow/parts.ts'
import type { Label } from '../text/shape-label.ts'
import type { Shaper } from '../text/shaper.ts'
import type { Styles } from '../theme/styles.ts'
import { Layers } from './layers.ts'
import type { Furniture, PaintItem } from './paint-page.ts'

export interface PaintContext {
  readonly styles: Styles
  readonly shaper: Shaper
  /** The printed number of the page that an anchor is on. */
  folioAt(anchor: string): string
}

/** Collects a page's display list. */
export class Surface {
  readonly items: PaintItem[] = []
  readonly context: PaintContext
  readonly layers = new Layers(this.items)
  /** Where the boxes are that others are positioned in. */
  readonly containers = new Map<Container, Rect>()
  /** The page's content area, and all of the page, where they are known. */
  page: { readonly area: Rect; readonly sheet: Rect } | undefined

  constructor(context: PaintContext) {
    this.context = context
  }

  /** Without a tag, the graphic is an artifact. */
  draw(graphic: Graphic, tag?: Tag): void {
    this.items.push({ kind: 'graphic', graphic, tag })
  }

  fill(rect: Rect, color: Color): void {
    const { x, y, width, height } = rect
    if (color.alpha > 0 && width > 0 && height > 0)
      this.draw({ kind: 'rect', x, y, width, height, fill: color })
  }

  label(label: Label, x: number, y: number, color: Color, tag?: Tag): void {
    for (const run of label.runs) this.draw({ kind: 'text', x: x + run.x, y, run: run.run, color }, tag)
  }

  /** Stretches a drawing over a rectangle. */
  drawing(drawing: Drawing, { x, y, width, height }: Rect, tag: Tag | undefined): void {
    if (!(drawing.width > 0 && drawing.height > 0)) return
    const transform = [width / drawing.width, 0, 0, height / drawing.height, x, y] as const
    this.draw({ kind: 'group', transform, children: drawing.graphics }, tag)
  }

  link({ target, description, tag }: LinkArea, { x, y, width, height }: Rect): void {
    this.items.push({ kind: 'link', x, y, width, height, target, description, tag })
  }

  /** Paints at another scale, about a fixed point. */
  scaled(scale: number, [fixedX, fixedY]: readonly [number, number], paint: () => void): void {
    if (scale === 1) return paint()
    const {
      page,
      items: { length: start },
    } = this
    const [dx, dy] = [fixedX * (1 - scale), fixedY * (1 - scale)]
    const unscaled = ({ x, y, width, height }: Rect): Rect => ({
      x: (x - dx) / scale,
      y: (y - dy) / scale,
      width: width / scale,
      height: height / scale,
    })
    this.page = page && { area: unscaled(page.area), sheet: unscaled(page.sheet) }
    paint()
    this.page = page
    for (let index = start; index < this.items.length; index++) {
      this.items[index] = scaleItem(this.items[index]!, scale, dx, dy)
    }
  }

  /** Paints with a frame's opacity, in its layer. `isGround` is for the background of the frame itself. */
  affected(effect: Effect | undefined, paint: () => void, isGround = false): void {
    if (!effect) return paint()
    this.layers.within(effect.stacking, isGround, () => this.faded(effect.opacity, paint))
  }

  /** What is wholly faded is left out, so that it cannot be copied either. */
  faded(opacity: number, paint: () => void): void {
    const start = this.items.length
    paint()
    if (opacity === 0)
      return this.replaceFrom(start, (item) =>
        item.kind === 'anchor' || item.kind === 'element' ? item : undefined,
      )
    if (opacity < 1)
      this.changeGraphics(start, (graphic) =>
        graphic.kind === 'text'
          ? { ...graphic, color: { ...graphic.color, alpha: graphic.color.alpha * opacity } }
          : { kind: 'group', opacity, children: [graphic] },
      )
  }

  /** Keeps pictures and fills within a path. Text is never cut. */
  clipped(path: Path | undefined, paint: () => void): void {
    const start = this.items.length
    paint()
    if (path)
      this.changeGraphics(start, (graphic) =>
        graphic.kind === 'text' ? graphic : { kind: 'group', clip: { path }, children: [graphic] },
      )
  }

  private changeGraphics(start: number, change: (graphic: Graphic) => Graphic): void {
    for (let index = start; index < this.items.length; index++) {
      const item = this.items[index]!
      if (item.kind === 'graphic') this.items[index] = { ...item, graphic: change(item.graphic) }
    }
  }

  private replaceFrom(start: number, change: (item: PaintItem) => PaintItem | undefined): void {
    this.layers.forgetFrom(start)
    for (const item of this.items.splice(start)) {
      const changed = change(item)
      if (changed) this.items.push(changed)
    }
  }

  /** Paints a copy that is only for the eye: nothing in it is tagged, or is a destination. */
  repeated(paint: () => void): void {
    const start = this.items.length
    paint()
    this.replaceFrom(start, (item) =>
      item.kind === 'graphic' || item.kind === 'link' ? { ...item, tag: undefined } : undefined,
    )
  }

  /** Paints a header, footer or watermark. Like a repeated copy, nothing in it is tagged, or is a destination. */
  furniture(furniture: Furniture, paint: () => void): void {
    const start = this.items.length
    this.repeated(paint)
    for (const item of this.items.splice(start)) {
      this.items.push(item.kind === 'graphic' ? { ...item, furniture } : item)
    }
  }
}

function scaleItem(item: PaintItem, scale: number, dx: number, dy: number): PaintItem {
  const moved = ({ x, y }: { x: number; y: number }): { x: number; y: number } => ({
    x: x * scale + dx,
    y: y * scale + dy,
  })
  switch (item.kind) {
    case 'element':
      return item
    case 'anchor':
      return { ...item, ...moved(item) }
    case 'link':
      return { ...item, ...moved(item), width: item.width * scale, height: item.height * scale }
    case 'graphic': {
      const { graphic } = item
      if (graphic.kind !== 'text') {
        return {
          ...item,
          graphic: { kind: 'group', transform: [scale, 0, 0, scale, dx, dy], children: [graphic] },
        }
      }
      const run = { ...graphic.run, size: graphic.run.size * scale, width: graphic.run.width * scale }
      return { ...item, graphic: { ...graphic, ...moved(graphic), run } }
    }
  }
}
