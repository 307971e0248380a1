import { boundingBox } from '../../../src/assets/svg/geometry.ts'
import { IDENTITY, multiply } from '../../../src/assets/svg/matrix.ts'
import type { Scene } from '../../../src/assets/svg/scene.ts'
import { svgToDrawing, type SvgOptions } from '../../../src/assets/svg/svg-to-drawing.ts'
import { formatColor } from '../../../src/graphics/color.ts'
import type { Graphic, GroupGraphic } from '../../../src/graphics/graphic.ts'
import { squareShaper } from '../../support/square-shaper.ts'

export interface Leaf {
  readonly graphic: Exclude<Graphic, GroupGraphic>
  readonly groups: readonly GroupGraphic[]
  /** x, y, width and height in the whole drawing, to two decimals. */
  readonly box: number[]
  readonly color?: string
  readonly text?: string
}

function leavesOf(graphics: readonly Graphic[], groups: GroupGraphic[] = []): Leaf[] {
  return graphics.flatMap((graphic): Leaf[] => {
    if (graphic.kind === 'group') return leavesOf(graphic.children, [...groups, graphic])
    const matrix = groups.reduce((outer, group) => multiply(outer, group.transform ?? IDENTITY), IDENTITY)
    const { x = 0, y = 0, width = 0, height = 0 } = boundingBox([graphic], matrix) ?? {}
    const box = [x, y, width, height].map((value) => Math.round(value * 100) / 100 + 0)
    const ink = graphic.kind === 'text' ? graphic.color : 'fill' in graphic ? graphic.fill : undefined
    const color = ink && 'alpha' in ink ? formatColor(ink) : undefined
    const text = graphic.kind === 'text' ? graphic.run.glyphs.map((glyph) => glyph.text).join('') : undefined
    return [{ graphic, groups, box, color, text }]
  })
}

/** Draws `content` in a 100 px square, or a whole document, and notes what had to be rasterised. */
export async function draw(content: string, options: Partial<SvgOptions> = {}) {
  const isWhole = /^<(?:svg id="root"|[?!])/.test(content)
  const markup = isWhole
    ? content
    : `<svg width="100" height="100" font-family="sans-serif" font-size="10">${content}</svg>`
  const scenes: Scene[] = []
  const drawing = await svgToDrawing(markup, {
    shaper: squareShaper(),
    rasterize: (scene) => {
      scenes.push(scene)
      return Promise.resolve({
        format: 'png',
        bytes: new Uint8Array(),
        pixelWidth: 1,
        pixelHeight: 1,
        orientation: 1,
      })
    },
    ...options,
  })
  const leaves = leavesOf(drawing.graphics)
  return {
    drawing,
    leaves,
    scenes,
    boxes: leaves.map(({ box }) => box),
    colors: leaves.map(({ color }) => color),
  }
}
