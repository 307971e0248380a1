import { limitError } from '../../diagnostics/limits.ts'
import { MarksetError, messageOf, throwIfAborted } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'
import type { Image, ImageSource } from '../../document/model.ts'
import { BLACK, WHITE } from '../../graphics/color.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { AssetContext } from '../assets.ts'
import { IMAGES } from '../resources.ts'
import { decodeRaster, type DecodedRaster, type RasterFormat } from './decode-raster.ts'
import { warnOfFailures, type ImageFailure } from './image-warnings.ts'
import { decodeXml, recognizeImage } from './recognize-image.ts'

interface ImageOptions {
  /** The page is dark. */
  readonly dark: boolean
}

/** One place to get an image from. */
interface Origin {
  readonly source: ImageSource
  /** What a relative address starts from: a document's path, or a web address. */
  readonly base: string | undefined
  /** How many SVG images it lies within. */
  readonly depth: number
}

/** What to tell the author is kept until all images are in, so that its order does not depend on timing. */
interface Outcome {
  readonly drawing?: Drawing
  readonly failures: readonly Omit<ImageFailure, 'place'>[]
  readonly missingGlyphs: readonly string[]
}

const MAX_DEPTH = 3
const FINGERPRINT_BYTES = 64
const WEB_ADDRESS = /^https?:\/\//i

/** An image that cannot be loaded is absent from the result, and is warned of at its first use. */
export async function loadImages(
  images: readonly Image[],
  { dark }: ImageOptions,
  context: AssetContext,
): Promise<Map<Image, Drawing>> {
  throwIfAborted(context.signal)
  const loader = new ImageLoader(context, dark)
  const originOf = (image: Image, source: ImageSource): Origin => ({
    source,
    base: image.place.file,
    depth: 0,
  })
  const preferred = (image: Image): Origin => originOf(image, (dark && image.darkSource) || image.source)

  const distinct = new Set<string>()
  for (const image of images) {
    if (distinct.add(loader.identify(preferred(image))).size <= context.limits.imageCount) continue
    throw limitError('imageCount', context.limits, 'the document has too many images', image.place)
  }

  const loading = Promise.all(
    images.map(async (image) => {
      const first = await loader.load(preferred(image))
      const hasFallback = dark && image.darkSource && !first.drawing
      return {
        image,
        outcomes: hasFallback ? [first, await loader.load(originOf(image, image.source))] : [first],
      }
    }),
  )
  const attempts = await unlessAborted(loading, context.signal)

  const drawings = new Map<Image, Drawing>()
  const firstUses = new Map<Outcome, Place>()
  for (const { image, outcomes } of attempts) {
    for (const outcome of outcomes) {
      if (outcome.drawing) drawings.set(image, outcome.drawing)
      if (!firstUses.has(outcome)) firstUses.set(outcome, image.place)
    }
  }
  const uses = [...firstUses]
  const failures = uses.flatMap(([outcome, place]) =>
    outcome.failures.map((failure) => ({ ...failure, place })),
  )
  warnOfFailures(failures, context.warn)
  for (const [{ missingGlyphs }, place] of uses) {
    for (const cluster of missingGlyphs) context.shaper.reportMissing(cluster, place)
  }
  return drawings
}

/** A caller's own resolver knows nothing of the signal, and may never answer. */
async function unlessAborted<Result>(
  work: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  let wake = (): void => undefined
  const aborted = new Promise<void>((resolve) => (wake = resolve))
  signal?.addEventListener('abort', wake)
  if (signal?.aborted) wake()
  try {
    await Promise.race([work, aborted])
  } finally {
    signal?.removeEventListener('abort', wake)
  }
  throwIfAborted(signal)
  return work
}

class ImageLoader {
  readonly #context: AssetContext
  readonly #dark: boolean
  readonly #outcomes = new Map<string, Promise<Outcome>>()
  readonly #rasters = new Map<string, { bytes: Uint8Array; drawing: Promise<DecodedRaster> }[]>()
  #nestedCount = 0

  constructor(context: AssetContext, dark: boolean) {
    this.#dark = dark
    this.#context = context
  }

  identify({ source, base }: Origin): string {
    return source.kind === 'url'
      ? this.#context.resources.identify(source.url, base)
      : `${source.markup}\n${base}`
  }

  /** The depth is part of the key, so an SVG that includes itself never waits for its own outcome. */
  load(origin: Origin): Promise<Outcome> {
    const key = `${origin.depth} ${this.identify(origin)}`
    let outcome = this.#outcomes.get(key)
    if (!outcome) {
      outcome = this.#decode(origin).catch((error: unknown) => this.#failure(origin, error))
      this.#outcomes.set(key, outcome)
    }
    return outcome
  }

  async #decode(origin: Origin): Promise<Outcome> {
    const { source, base, depth } = origin
    const { resources, decoders, limits } = this.#context
    if (depth > MAX_DEPTH) throw new MarksetError('invalid-input', 'it is nested too deeply in other images')
    if (depth > 0 && ++this.#nestedCount > limits.imageCount) {
      throw limitError('imageCount', limits, 'SVG images include too many others')
    }
    if (source.kind === 'svg') return this.#drawSvg(source.markup, origin)

    const bytes = await resources.read(source.url, base, IMAGES)
    const format = recognizeImage(bytes)
    if (format === 'svg') return this.#drawSvg(decodeXml(bytes), origin)
    if (format === 'svgz')
      return this.#drawSvg(decodeXml(await decoders.inflate([bytes], limits.imageBytes)), origin)
    const { drawing, flaw } = await this.#decodeOnce(format, bytes)
    const failures = flaw ? [{ source, remote: false, error: flaw, partial: true }] : []
    return { drawing, failures, missingGlyphs: [] }
  }

  /** Copies of a picture under different addresses share a drawing, and so are embedded once. */
  #decodeOnce(format: RasterFormat, bytes: Uint8Array): Promise<DecodedRaster> {
    const fingerprint = `${bytes.length} ${bytes.subarray(-FINGERPRINT_BYTES).join()}`
    const alike = this.#rasters.get(fingerprint) ?? []
    const same = alike.find((raster) => raster.bytes.every((byte, index) => byte === bytes[index]))
    if (same) return same.drawing
    const drawing = decodeRaster(format, bytes, this.#context)
    alike.push({ bytes, drawing })
    this.#rasters.set(fingerprint, alike)
    return drawing
  }

  async #drawSvg(markup: string, origin: Origin): Promise<Outcome> {
    const { decoders, shaper, signal } = this.#context
    const { svgToDrawing } = await import('../svg/svg-to-drawing.ts')
    throwIfAborted(signal)
    const missingGlyphs = new Set<string>()
    const quietShaper: Shaper = {
      forOptions: (options) => shaper.forOptions(options),
      metrics: (font) => shaper.metrics(font),
      reportMissing: (cluster) => void missingGlyphs.add(cluster),
    }
    const omissions = new Set<string>()
    const pending: Promise<Outcome>[] = []
    const drawing = await svgToDrawing(markup, {
      shaper: quietShaper,
      dark: this.#dark,
      // An icon in `currentColor` must show on a dark page.
      color: this.#dark ? WHITE : BLACK,
      rasterize: (scene) => decoders.rasterize(scene),
      onOmission: (reason) => omissions.add(reason),
      loadImage: async (href) => {
        const outcome = this.load(this.#nestedOrigin(href, origin))
        pending.push(outcome)
        return (await outcome).drawing
      },
    })
    const nested = await Promise.all(pending)
    const own = [...omissions].map((reason) => {
      const error = new MarksetError('invalid-input', reason, { hint: 'simplify it, or export it as PNG' })
      return { source: origin.source, remote: false, error, partial: true }
    })
    return {
      drawing,
      failures: [...own, ...new Set(nested.flatMap((outcome) => outcome.failures))],
      missingGlyphs: [...new Set([...missingGlyphs, ...nested.flatMap((outcome) => outcome.missingGlyphs)])],
    }
  }

  /** An SVG from the web becomes the base of its own images, which keeps them away from local files. */
  #nestedOrigin(href: string, parent: Origin): Origin {
    const depth = parent.depth + 1
    const identity = this.identify(parent)
    const address = parent.source.kind === 'url' ? parent.source.url : ''
    if (address && WEB_ADDRESS.test(identity))
      return { source: { kind: 'url', url: href }, base: identity, depth }
    const standsAlone = /^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(href) || /^data:/i.test(address)
    const folder = standsAlone ? '' : (/^[^?]*[/\\]/.exec(address)?.[0] ?? '')
    return { source: { kind: 'url', url: folder + href }, base: parent.base, depth }
  }

  #failure(origin: Origin, cause: unknown): Outcome {
    throwIfAborted(this.#context.signal)
    const { source } = origin
    const error = cause instanceof MarksetError ? cause : new MarksetError('read-failed', messageOf(cause))
    const remote = source.kind === 'url' && WEB_ADDRESS.test(this.identify(origin))
    return { failures: [{ source, remote, error }], missingGlyphs: [] }
  }
}
