import type { Effect, FilterNode, Scene } from '@markset/core/assets/svg/scene'
import { escapeXml } from '@markset/core/graphics/escape-xml'
import type { Graphic, RasterImage } from '@markset/core/graphics/graphic'
import type { DOMMatrix, Canvas, CanvasRenderingContext2D } from 'skia-canvas'
import { loadSkia } from './load-skia.ts'
import { CanvasPainter, PageResources } from './canvas-painter.ts'

type Composite = CanvasRenderingContext2D['globalCompositeOperation']
type View = Pick<Scene, 'region' | 'pixelWidth' | 'pixelHeight'>

const MAX_TILE_SIDE = 2_048

/** Draws the part of an SVG that vectors cannot show. It uses no font, file or address. */
export async function rasterizeScene(scene: Scene): Promise<RasterImage> {
  const resources = new PageResources()
  try {
    const canvas = await withEffect(paint(scene.content, scene, resources), scene, resources)
    const { pixelWidth, pixelHeight } = scene
    return { format: 'png', bytes: await canvas.toBuffer('png'), pixelWidth, pixelHeight, orientation: 1 }
  } finally {
    resources.dispose()
  }
}

async function withEffect(content: Canvas, scene: Scene, resources: PageResources): Promise<Canvas> {
  const { effect } = scene
  switch (effect.kind) {
    case 'mask': {
      const mask = paint(effect.mask, scene, resources)
      return compose(content, 'destination-in', effect.by === 'luminance' ? luminanceToAlpha(mask) : mask)
    }
    case 'pattern':
      return compose(content, 'source-in', tiled(effect, scene, resources))
    case 'blend': {
      const blended = compose(paint(effect.backdrop, scene, resources), effect.mode as Composite, content)
      return compose(blended, 'destination-in', content)
    }
    case 'filter':
      return filtered(content, effect.primitives, resources)
  }
}

function paint(graphics: readonly Graphic[], view: View, resources: PageResources): Canvas {
  const canvas = resources.canvas(view.pixelWidth, view.pixelHeight)
  const context = canvas.getContext('2d')
  context.setTransform(toPixels(view))
  const painter = new CanvasPainter(context, resources)
  for (const graphic of graphics) painter.draw(graphic)
  context.resetTransform()
  return canvas
}

function toPixels({ region, pixelWidth, pixelHeight }: View): DOMMatrix {
  const [across, down] = [pixelWidth / region.width, pixelHeight / region.height]
  return new (loadSkia().DOMMatrix)([across, 0, 0, down, -region.x * across, -region.y * down])
}

function compose(under: Canvas, operation: Composite, over: Canvas): Canvas {
  const context = under.getContext('2d')
  context.globalCompositeOperation = operation
  context.drawImage(over, 0, 0)
  return under
}

function luminanceToAlpha(canvas: Canvas): Canvas {
  const context = canvas.getContext('2d')
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height)
  const { data } = pixels
  for (let at = 0; at < data.length; at += 4) {
    const luminance = 0.2125 * (data[at] ?? 0) + 0.7154 * (data[at + 1] ?? 0) + 0.0721 * (data[at + 2] ?? 0)
    data[at + 3] = (luminance * (data[at + 3] ?? 0)) / 255
  }
  context.putImageData(pixels, 0, 0)
  return canvas
}

function tiled(
  { tile, cell, transform }: Extract<Effect, { kind: 'pattern' }>,
  view: View,
  resources: PageResources,
): Canvas {
  const placement = toPixels(view).multiply(new (loadSkia().DOMMatrix)([...transform]))
  const side = (length: number): number => Math.min(MAX_TILE_SIDE, Math.max(1, Math.ceil(length)))
  const tileView = {
    region: cell,
    pixelWidth: side(cell.width * Math.hypot(placement.a, placement.b)),
    pixelHeight: side(cell.height * Math.hypot(placement.c, placement.d)),
  }
  const canvas = resources.canvas(view.pixelWidth, view.pixelHeight)
  const context = canvas.getContext('2d')
  const pattern = context.createPattern(paint(tile, tileView, resources), 'repeat')
  if (!pattern) return canvas
  pattern.setTransform(placement.multiply(toPixels(tileView).inverse()))
  context.fillStyle = pattern
  context.fillRect(0, 0, canvas.width, canvas.height)
  return canvas
}

/** Canvas has no filter graphs, but Skia's SVG reader has. It is given only the finished pixels to work on. */
async function filtered(
  content: Canvas,
  primitives: readonly FilterNode[],
  resources: PageResources,
): Promise<Canvas> {
  const { width: pixelWidth, height: pixelHeight } = content
  const source = await content.toBuffer('png', { quality: 0.1 })
  const box = `x="0" y="0" width="${pixelWidth}" height="${pixelHeight}"`
  const markup = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${box}>
    <filter id="effect" filterUnits="userSpaceOnUse" ${box}>${primitives.map(filterMarkup).join('')}</filter>
    <g filter="url(#effect)"><image ${box} xlink:href="data:image/png;base64,${source.toString('base64')}"/></g>
  </svg>`
  const image = new (loadSkia().Image)(Buffer.from(markup))
  const canvas = resources.canvas(pixelWidth, pixelHeight)
  canvas.getContext('2d').drawImage(image, 0, 0)
  image.dispose()
  return canvas
}

function filterMarkup({ name, attributes, children = [] }: FilterNode): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`)
  return `<${name}${pairs.join('')}>${children.map(filterMarkup).join('')}</${name}>`
}
