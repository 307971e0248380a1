import { type Bounds, boundsOf, grow, transformed } from '@markset/core/graphics/bounds'
import { BLACK, type Color } from '@markset/core/graphics/color'
import { DAMAGED_IMAGE_COLOR, imageMatrix, plainInk } from '@markset/core/graphics/drawing-rules'
import { SYNTHETIC_BOLD_STROKE, SYNTHETIC_ITALIC_SHEAR } from '@markset/core/graphics/glyph-run'
import type {
  Graphic,
  GroupGraphic,
  ImageGraphic,
  Ink,
  PathGraphic,
  RasterImage,
  Stroke,
  TextGraphic,
} from '@markset/core/graphics/graphic'
import { type Matrix, type Path, rectPath } from '@markset/core/graphics/path'
import type { Canvas, CanvasGradient, CanvasRenderingContext2D, Image, Path2D } from 'skia-canvas'
import { loadSkia } from './load-skia.ts'
import { glyphPaths } from './glyph-paths.ts'
import { pathData } from './path-data.ts'
import { bareImageFile } from './stored-image.ts'

const cssColor = ({ r, g, b, alpha }: Color): string =>
  `rgba(${Math.round(r * 255)},${Math.round(g * 255)},${Math.round(b * 255)},${alpha.toFixed(4)})`
const toPath2D = (path: Path): Path2D => new (loadSkia().Path2D)(pathData(path, 6))

/** On the CPU, because graphics cards differ in their pixels. */
export function newCanvas(width: number, height: number): Canvas {
  return new (loadSkia().Canvas)(width, height, { gpu: false })
}

/** The native objects of one page. The garbage collector cannot see their size, so they are freed by hand. */
export class PageResources {
  private readonly images = new Map<RasterImage, Image | undefined>()
  private readonly canvases: Canvas[] = []

  canvas(width: number, height: number): Canvas {
    const canvas = newCanvas(width, height)
    this.canvases.push(canvas)
    return canvas
  }

  /** Nothing, if it cannot be decoded. */
  image(image: RasterImage): Image | undefined {
    if (!this.images.has(image)) {
      try {
        this.images.set(image, new (loadSkia().Image)(bareImageFile(image)))
      } catch {
        this.images.set(image, undefined)
      }
    }
    return this.images.get(image)
  }

  dispose(): void {
    for (const image of this.images.values()) image?.dispose()
    for (const canvas of this.canvases) canvas.dispose()
  }
}

export class CanvasPainter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly resources: PageResources,
  ) {}

  draw(graphic: Graphic): void {
    switch (graphic.kind) {
      case 'rect':
        return this.fill({ kind: 'path', path: rectPath(graphic), fill: graphic.fill })
      case 'path':
        this.fill(graphic)
        return graphic.stroke && this.stroke(graphic, graphic.stroke)
      case 'text':
        return this.drawText(graphic)
      case 'image':
        return this.drawImage(graphic)
      case 'group':
        return this.drawGroup(graphic)
    }
  }

  private styleOf(ink: Ink): string | CanvasGradient {
    if (!('kind' in ink)) return cssColor(ink)
    const gradient =
      ink.kind === 'linear'
        ? this.context.createLinearGradient(...ink.from, ...ink.to)
        : this.context.createRadialGradient(...(ink.focus ?? ink.center), 0, ...ink.center, ink.radius)
    // PDF and SVG blend colour and alpha apart. Dither would only make the file larger.
    gradient.premultipliedAlpha = false
    gradient.dithering = false
    for (const { offset, color } of ink.stops)
      gradient.addColorStop(Math.min(1, Math.max(0, offset)), cssColor(color))
    return gradient
  }

  private fill({ path, fill, evenOdd }: PathGraphic): void {
    const ink = plainInk(fill)
    if (!ink) return
    const { context } = this
    const rule = evenOdd ? 'evenodd' : 'nonzero'
    context.fillStyle = this.styleOf(ink)
    if (!('kind' in ink && ink.transform)) return context.fill(toPath2D(path), rule)
    // A canvas gradient has no transform of its own, so the shape is taken into the gradient's coordinates.
    context.save()
    context.transform(...ink.transform)
    context.fill(toPath2D(path).transform(new (loadSkia().DOMMatrix)([...ink.transform]).inverse()), rule)
    context.restore()
  }

  private setLine({
    width,
    cap = 'butt',
    join = 'miter',
    miterLimit = 4,
    dash = [],
    dashOffset = 0,
  }: Stroke): void {
    Object.assign(this.context, {
      lineWidth: width,
      lineCap: cap,
      lineJoin: join,
      miterLimit,
      lineDashOffset: dashOffset,
    })
    this.context.setLineDash(dash.some((part) => part > 0) && dash.every((part) => part >= 0) ? dash : [])
  }

  private stroke(shape: PathGraphic, stroke: Stroke): void {
    const ink = plainInk(stroke.ink)
    if (!ink || !(stroke.width > 0)) return
    if ('kind' in ink && ink.transform) {
      // The line's width would be transformed with the gradient, so the line is a stencil for a fill.
      const bounds = boundsOf([shape])
      const [x, y, right, bottom] = grow(bounds, stroke.width)
      return this.inLayer(bounds, 1, (layer) => {
        layer.stroke(shape, { ...stroke, ink: BLACK })
        layer.context.globalCompositeOperation = 'source-in'
        layer.draw({ kind: 'rect', x, y, width: right - x, height: bottom - y, fill: ink })
      })
    }
    this.setLine(stroke)
    this.context.strokeStyle = this.styleOf(ink)
    this.context.stroke(toPath2D(shape.path))
  }

  private drawText({ x, y, run, color }: TextGraphic): void {
    const { context } = this
    const { face, size } = run
    if (run.glyphs.length === 0) return
    const style = cssColor(color)
    const isEmboldened = run.syntheticBold && !face.colored
    context.save()
    context.transform(size, 0, run.syntheticItalic ? -SYNTHETIC_ITALIC_SHEAR * size : 0, size, x, y)
    context.fillStyle = style
    if (isEmboldened) {
      context.strokeStyle = style
      this.setLine({ ink: color, width: SYNTHETIC_BOLD_STROKE, join: 'round' })
    }
    // From the last glyph drawn.
    let moveX = 0
    let moveY = 0
    for (const { id, advance, dx, dy } of run.glyphs) {
      const layers = glyphPaths(face, id)
      if (layers.length > 0) {
        context.translate(moveX + dx, moveY + dy)
        moveX = -dx
        moveY = -dy
      }
      for (const layer of layers) {
        if (face.colored) context.fillStyle = layer.color ? cssColor(layer.color) : style
        context.fill(layer.path)
        if (isEmboldened) context.stroke(layer.path)
      }
      moveX += advance
    }
    context.restore()
  }

  private drawImage(graphic: ImageGraphic): void {
    if (!(graphic.width > 0 && graphic.height > 0)) return
    const image = this.resources.image(graphic.image)
    if (!image) return this.draw({ ...graphic, kind: 'rect', fill: DAMAGED_IMAGE_COLOR })
    const { context } = this
    context.save()
    context.transform(...imageMatrix(graphic))
    const { a, b, c, d } = context.getTransform()
    context.imageSmoothingQuality = 'high'
    context.drawImage(this.shrunk(image, Math.hypot(a, b), Math.hypot(c, d)), 0, 0, 1, 1)
    context.restore()
  }

  /** Skia looks at only four pixels for each that it draws, so a large image is brought down by halves. */
  private shrunk(image: Image, width: number, height: number): Image | Canvas {
    const step = (side: number, wanted: number): number =>
      side > 2 * Math.max(1, wanted) ? Math.ceil(side / 2) : side
    for (let source: Image | Canvas = image; ;) {
      const [across, down] = [step(source.width, width), step(source.height, height)]
      if (across === source.width && down === source.height) return source
      const half = this.resources.canvas(across, down)
      half.getContext('2d').drawImage(source, 0, 0, across, down)
      source = half
    }
  }

  private drawGroup({ transform, clip, opacity = 1, children }: GroupGraphic): void {
    const [a, b, c, d] = transform ?? [1, 0, 0, 1]
    if (!(opacity > 0 && Math.abs(a * d - b * c) > 0)) return
    const { context } = this
    const drawChildren = (painter: CanvasPainter): void => children.forEach((child) => painter.draw(child))
    context.save()
    if (transform) context.transform(...transform)
    if (clip) context.clip(toPath2D(clip.path), clip.evenOdd ? 'evenodd' : 'nonzero')
    if (opacity < 1) this.inLayer(boundsOf(children), opacity, drawChildren)
    else drawChildren(this)
    context.restore()
  }

  /** Draws on a canvas of its own, no larger than `bounds` needs, and lays that over this one. */
  private inLayer(bounds: Bounds, opacity: number, draw: (layer: CanvasPainter) => void): void {
    const { context } = this
    const { a, b, c, d, e, f } = context.getTransform()
    const toDevice: Matrix = [a, b, c, d, e, f]
    const area = grow(transformed(bounds, toDevice), 1)
    const left = Math.max(0, Math.floor(area[0]))
    const top = Math.max(0, Math.floor(area[1]))
    const width = Math.min(context.canvas.width, Math.ceil(area[2])) - left
    const height = Math.min(context.canvas.height, Math.ceil(area[3])) - top
    if (!(width > 0 && height > 0)) return
    const canvas = this.resources.canvas(width, height)
    const layer = canvas.getContext('2d')
    layer.setTransform(a, b, c, d, e - left, f - top)
    draw(new CanvasPainter(layer, this.resources))
    context.save()
    context.resetTransform()
    context.globalAlpha = opacity
    context.drawImage(canvas, left, top)
    context.restore()
  }
}
