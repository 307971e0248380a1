import { isEmpty, pathBounds } from '@markset/core/graphics/bounds'
import { formatColor } from '@markset/core/graphics/color'
import { glyphShapes } from '@markset/core/graphics/drawing-rules'
import type { Glyph } from '@markset/core/graphics/glyph-run'
import type { Graphic, TextGraphic } from '@markset/core/graphics/graphic'
import type { CanvasRenderingContext2D, Image } from 'skia-canvas'
import { loadSkia } from './load-skia.ts'
import { CanvasPainter, PageResources } from './canvas-painter.ts'

// Skia keeps the pixels of glyphs that it shapes itself, but fills an outline anew each time, which takes as
// long as all the rest of a PNG. So the glyphs that a page repeats are filled once and then copied.

/** Pictures of one glyph, side by side, each a fraction of a pixel further right. Lengths are in pixels. */
interface Stamp {
  readonly image: Image
  /** Of one picture, from the glyph's origin. */
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

const PHASES = 4
// Making a stamp costs about as much as a few fills. The rule looks only at the page, never at the cache,
// so a page's pixels do not depend on what was drawn before it.
const MIN_USES = 4
const MAX_EM_PIXELS = 160
const MAX_CACHED_PIXELS = 6_000_000
// What an entry is taken to cost besides its picture.
const ENTRY_PIXELS = 250

/** By style, then by glyph id. A space has none. */
const cache = new Map<string, Map<number, Stamp | undefined>>()
let cachedPixels = 0

function emptyCache(): void {
  // A page that is still being encoded holds its own reference to the pixels.
  for (const stamps of cache.values()) for (const stamp of stamps.values()) stamp?.image.dispose()
  cache.clear()
  cachedPixels = 0
}

function makeStamp({ run, color }: TextGraphic, id: number, size: number): Stamp | undefined {
  const ink = pathBounds(glyphShapes(run.face, id).flatMap(({ path }) => path))
  cachedPixels += ENTRY_PIXELS
  if (isEmpty(ink)) return undefined
  const [left, top] = [Math.floor(ink[0] * size), Math.floor(ink[1] * size)]
  const [width, height] = [Math.ceil(ink[2] * size) + 1 - left, Math.max(1, Math.ceil(ink[3] * size) - top)]
  const resources = new PageResources()
  const canvas = resources.canvas(width * PHASES, height)
  const glyph = { id, advance: (width + 1 / PHASES) / size, dx: 0, dy: 0, text: '' }
  const row = { ...run, size, glyphs: Array.from({ length: PHASES }, () => glyph) }
  new CanvasPainter(canvas.getContext('2d'), resources).draw({
    kind: 'text',
    x: -left,
    y: -top,
    run: row,
    color,
  })
  const image = new (loadSkia().Image)(canvas.toBufferSync('png', { quality: 0, filters: 'none' }))
  resources.dispose()
  cachedPixels += width * PHASES * height
  return { image, left, top, width, height }
}

/** Draws the text that lies directly on a page, whose context is scaled by `scale` and no more. */
export class GlyphStamper {
  /** By style, then by glyph id. */
  private readonly uses = new Map<string, Map<number, number>>()

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scale: { readonly x: number; readonly y: number },
    graphics: readonly Graphic[],
  ) {
    if (cachedPixels > MAX_CACHED_PIXELS) emptyCache()
    for (const graphic of graphics) {
      if (graphic.kind !== 'text') continue
      const { size, glyphs, syntheticBold, syntheticItalic } = graphic.run
      if (syntheticBold || syntheticItalic || !(size > 0 && size * scale.x <= MAX_EM_PIXELS)) continue
      const counts = entryOf(this.uses, this.styleOf(graphic))
      for (const { id } of glyphs) counts.set(id, (counts.get(id) ?? 0) + 1)
    }
  }

  private styleOf({ run, color }: TextGraphic): string {
    const { face, size, syntheticBold, syntheticItalic } = run
    return `${face.key} ${size * this.scale.x} ${formatColor(color)} ${syntheticBold || syntheticItalic}`
  }

  /** Stamps the glyphs that it can, and returns the others. All stand on a whole pixel, as a browser's do. */
  draw(text: TextGraphic): TextGraphic {
    const { context, scale } = this
    const { run } = text
    const style = this.styleOf(text)
    const counts = this.uses.get(style)
    const baseline = Math.round(text.y * scale.y)
    const y = baseline / scale.y
    if (!counts) return { ...text, y }

    const size = run.size * scale.x
    const others: Glyph[] = []
    let stamps: Map<number, Stamp | undefined> | undefined
    let pen = 0
    context.save()
    context.resetTransform()
    context.imageSmoothingEnabled = false
    for (const glyph of run.glyphs) {
      const { id, dx, dy } = glyph
      if (dy === 0 && (counts.get(id) ?? 0) >= MIN_USES) {
        stamps ??= entryOf(cache, style)
        if (!stamps.has(id)) stamps.set(id, makeStamp(text, id, size))
        const stamp = stamps.get(id)
        if (stamp) this.place(stamp, text.x * scale.x + (pen + dx) * size, baseline)
      } else others.push({ ...glyph, dx: pen + dx, advance: 0 })
      pen += glyph.advance
    }
    context.restore()
    return { ...text, y, run: { ...run, glyphs: others } }
  }

  private place({ image, left, top, width, height }: Stamp, x: number, y: number): void {
    const steps = Math.round(x * PHASES)
    const whole = Math.floor(steps / PHASES)
    const phase = steps - whole * PHASES
    this.context.drawImage(image, phase * width, 0, width, height, whole + left, y + top, width, height)
  }
}

function entryOf<Value>(styles: Map<string, Map<number, Value>>, style: string): Map<number, Value> {
  let entry = styles.get(style)
  if (!entry) styles.set(style, (entry = new Map<number, Value>()))
  return entry
}
