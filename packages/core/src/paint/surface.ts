import type { Color } from '../graphics/color.ts'
import type { Drawing, Graphic } from '../graphics/graphic.ts'
import type { Rect } from '../graphics/path.ts'
import type { Tag } from '../graphics/structure.ts'
import type { LinkArea } from '../layout/flow/parts.ts'
import type { Label } from '../text/shape-label.ts'
import type { Shaper } from '../text/shaper.ts'
import type { Styles } from '../theme/styles.ts'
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
    const start = this.items.length
    paint()
    if (scale === 1) return
    const [dx, dy] = [fixedX * (1 - scale), fixedY * (1 - scale)]
    for (let index = start; index < this.items.length; index++) {
      this.items[index] = scaleItem(this.items[index]!, scale, dx, dy)
    }
  }

  /** Paints a copy that is only for the eye: nothing in it is tagged, or is a destination. */
  repeated(paint: () => void): void {
    const start = this.items.length
    paint()
    for (const item of this.items.splice(start)) {
      if (item.kind === 'graphic' || item.kind === 'link') this.items.push({ ...item, tag: undefined })
    }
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
