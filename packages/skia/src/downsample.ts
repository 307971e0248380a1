import type { RasterImage } from '@markset/core/graphics/graphic'
import type { Canvas, Image } from 'skia-canvas'
import { newCanvas } from './canvas-painter.ts'
import { loadSkia } from './load-skia.ts'
import { bareImageFile } from './stored-image.ts'

const JPEG_QUALITY = 0.85
const SAMPLED_ROWS = 64
/** Of the pixels that show. In a screenshot or a chart, most are exactly like the one beside them. */
const MOST_REPEATS = 0.6

/** A photograph with fewer pixels, as a JPEG unless it is partly transparent. Any other picture is returned as it is. */
export async function downsample(image: RasterImage, width: number, height: number): Promise<RasterImage> {
  const original = new (loadSkia().Image)(bareImageFile(image))
  const canvases: Canvas[] = []
  const drawn = (source: Image | Canvas, across: number, down: number, isSmooth: boolean): Canvas => {
    const canvas = newCanvas(across, down)
    canvases.push(canvas)
    const context = canvas.getContext('2d')
    context.imageSmoothingEnabled = isSmooth
    context.imageSmoothingQuality = 'high'
    context.drawImage(source, 0, 0, across, down)
    return canvas
  }
  try {
    const isJpeg = image.format === 'jpeg'
    if (!isJpeg && !isPhotograph(drawn(original, original.width, SAMPLED_ROWS, false))) return image
    // Skia looks at only a few pixels for each that it draws, so the size comes down by halves.
    const step = (side: number, wanted: number): number => Math.max(wanted, Math.ceil(side / 2))
    let canvas = drawn(original, step(original.width, width), step(original.height, height), true)
    while (canvas.width > width || canvas.height > height)
      canvas = drawn(canvas, step(canvas.width, width), step(canvas.height, height), true)
    const format = isJpeg || isOpaque(canvas) ? 'jpeg' : 'png'
    const bytes = await canvas.toBuffer(format, { quality: JPEG_QUALITY })
    return { format, bytes, pixelWidth: width, pixelHeight: height, orientation: image.orientation }
  } finally {
    for (const canvas of canvases) canvas.dispose()
    original.dispose()
  }
}

function pixelsOf(canvas: Canvas): Uint8ClampedArray {
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data
}

function isOpaque(canvas: Canvas): boolean {
  return pixelsOf(canvas).every((value, index) => index % 4 < 3 || value === 255)
}

function isPhotograph(rows: Canvas): boolean {
  const pixels = new Uint32Array(pixelsOf(rows).slice().buffer).filter((pixel) => pixel !== 0)
  const repeats = pixels.filter((pixel, index) => pixel === pixels[index - 1]).length
  return repeats < MOST_REPEATS * pixels.length
}
