import { boundingBox } from '../../src/assets/svg/geometry.ts'
import { IDENTITY, multiply } from '../../src/assets/svg/matrix.ts'
import type { Graphic, GroupGraphic } from '../../src/graphics/graphic.ts'
import type { Matrix, Rect } from '../../src/graphics/path.ts'

export interface Leaf {
  readonly graphic: Exclude<Graphic, GroupGraphic>
  /** In the drawing's coordinates. */
  readonly box: Rect
  readonly matrix: Matrix
  /** Empty unless the graphic is text. */
  readonly text: string
}

/** All that the graphics draw, lowest first, without their groups. */
export function leavesOf(graphics: readonly Graphic[], matrix: Matrix = IDENTITY): Leaf[] {
  return graphics.flatMap((graphic) => {
    if (graphic.kind === 'group')
      return leavesOf(graphic.children, multiply(matrix, graphic.transform ?? IDENTITY))
    const box = boundingBox([graphic], matrix)
    const text = graphic.kind === 'text' ? graphic.run.glyphs.map((glyph) => glyph.text).join('') : ''
    return box ? { graphic, box, matrix, text } : []
  })
}

export function holds(outer: Rect, inner: Rect, tolerance = 0): boolean {
  return (
    inner.x >= outer.x - tolerance &&
    inner.y >= outer.y - tolerance &&
    inner.x + inner.width <= outer.x + outer.width + tolerance &&
    inner.y + inner.height <= outer.y + outer.height + tolerance
  )
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}
