import type { ImageDecoders } from '../assets/assets.ts'
import { multiply } from '../assets/svg/matrix.ts'
import { MarksetError } from '../diagnostics/markset-error.ts'
import type { Pause } from '../diagnostics/steps.ts'
import { imageMatrix } from '../graphics/drawing-rules.ts'
import type { Graphic, RasterImage } from '../graphics/graphic.ts'
import type { Matrix } from '../graphics/path.ts'
import type { PaintedDocument } from '../paint/paint-page.ts'

/** The longest that each side of the stored image is drawn, in px. */
type DrawnSizes = Map<RasterImage, readonly [number, number]>

const PX_PER_INCH = 96
/** Compressing a picture again costs quality, which a smaller saving is not worth. */
const LEAST_EXCESS = 1.1

/** The same pages, with no photograph much finer than `maxDpi` where it is drawn largest. */
export async function downsampleImages(
  document: PaintedDocument,
  maxDpi: number,
  { decoders, pause }: { readonly decoders: ImageDecoders; readonly pause?: Pause },
): Promise<PaintedDocument> {
  const sizes: DrawnSizes = new Map()
  for (let index = 0; index < document.pageCount; index++) {
    for (const item of document.page(index).items)
      if (item.kind === 'graphic') measure(item.graphic, [1, 0, 0, 1, 0, 0], sizes)
    await pause?.()
  }
  const smaller = new Map<RasterImage, RasterImage>()
  const shrinking = Array.from(sizes, async ([image, [across, down]]) => {
    const wanted = (px: number, stored: number): number =>
      Math.min(stored, Math.max(1, Math.round((px * maxDpi) / PX_PER_INCH)))
    const [width, height] = [wanted(across, image.pixelWidth), wanted(down, image.pixelHeight)]
    if (width * height * LEAST_EXCESS ** 2 > image.pixelWidth * image.pixelHeight) return
    // One that cannot be decoded was warned of when it was loaded.
    const result = await decoders.downsample(image, width, height).catch((error: unknown) => {
      if (error instanceof MarksetError) throw error
      return image
    })
    if (result.bytes.length < image.bytes.length) smaller.set(image, result)
  })
  await Promise.all(shrinking)
  return smaller.size === 0 ? document : withImages(document, smaller)
}

function measure(graphic: Graphic, matrix: Matrix, sizes: DrawnSizes): void {
  if (graphic.kind === 'group') {
    const inner = graphic.transform ? multiply(matrix, graphic.transform) : matrix
    for (const child of graphic.children) measure(child, inner, sizes)
  } else if (graphic.kind === 'image') {
    const [a, b, c, d] = multiply(matrix, imageMatrix(graphic))
    const [across, down] = sizes.get(graphic.image) ?? [0, 0]
    sizes.set(graphic.image, [Math.max(across, Math.hypot(a, b)), Math.max(down, Math.hypot(c, d))])
  }
}

function withImages(
  document: PaintedDocument,
  images: ReadonlyMap<RasterImage, RasterImage>,
): PaintedDocument {
  // Uses of one drawing must still share one array, so that it is stored once.
  const drawings = new WeakMap<readonly Graphic[], readonly Graphic[]>()
  const replaced = (graphic: Graphic): Graphic => {
    if (graphic.kind === 'image') return { ...graphic, image: images.get(graphic.image) ?? graphic.image }
    if (graphic.kind !== 'group') return graphic
    const children = drawings.get(graphic.children) ?? graphic.children.map(replaced)
    drawings.set(graphic.children, children)
    return { ...graphic, children }
  }
  return {
    ...document,
    page(index) {
      const page = document.page(index)
      const items = page.items.map((item) =>
        item.kind === 'graphic' ? { ...item, graphic: replaced(item.graphic) } : item,
      )
      return { ...page, items }
    },
  }
}
