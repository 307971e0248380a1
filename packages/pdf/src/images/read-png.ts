import { pngChunks } from '@markset/core/graphics/image-segments'
import { hasUnknownFilter, type PngPass, pngPasses, sizeOfPasses } from '@markset/core/graphics/png-passes'
import type { Codecs } from '@markset/core/pipeline/platform'
import { joinBytes, viewOf } from '../file/bytes.ts'
import type { ImageData, Samples } from './image-data.ts'
import { decodeToRgba } from './png-pixels.ts'

// PDFKit's own reader shifts or drops transparency at depths other than 8, and fails where nothing can catch it.

/** The samples in a pixel, and the depths allowed, for each of PNG's colour types. */
const COLOR_TYPES: Readonly<Record<number, { readonly channels: number; readonly depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
}
const INDEXED = 3
const MAX_PROFILE_BYTES = 4 * 2 ** 20

interface Layout {
  readonly width: number
  readonly height: number
  readonly depth: number
  readonly channels: number
}

/** With the byte that names the row's filter. */
const rowLength = ({ width, depth, channels }: Layout): number =>
  1 + Math.ceil((width * depth * channels) / 8)

/** PDF's Flate filter understands PNG's rows as they are. */
function samplesOf({ width, height, depth, channels }: Layout, bytes: Uint8Array): Samples {
  const DecodeParms = { Predictor: 15, Colors: channels, BitsPerComponent: depth, Columns: width }
  return {
    entries: { Width: width, Height: height, BitsPerComponent: depth, Filter: 'FlateDecode', DecodeParms },
    bytes,
  }
}

/**
 * Copies `count` channels from `first` on. A filter looks only at the same channel of other pixels, so rows
 * need not be unfiltered for this. Rows without filter bytes are given them.
 */
async function pickChannels(
  rows: Uint8Array,
  layout: Layout,
  { first, count }: { readonly first: number; readonly count: number },
  codecs: Codecs,
): Promise<Samples> {
  const { width, height, depth, channels } = layout
  const picked = { ...layout, channels: count }
  const output = new Uint8Array(rowLength(picked) * height)
  const hasFilters = rows.length === rowLength(layout) * height
  const sample = depth / 8
  const [skipped, kept, stride] = [first * sample, count * sample, channels * sample]
  for (let row = 0, from = 0, to = 0; row < height; row++) {
    output[to++] = hasFilters ? (rows[from++] as number) : 0
    for (let column = 0; column < width; column++, from += stride) {
      for (let byte = 0; byte < kept; byte++) output[to++] = rows[from + skipped + byte] as number
    }
  }
  return samplesOf(picked, await codecs.deflate(output))
}

async function checkedRows(
  data: Uint8Array,
  passes: readonly PngPass[],
  codecs: Codecs,
): Promise<Uint8Array> {
  const size = sizeOfPasses(passes)
  // Some encoders leave a little over, which decoders ignore.
  const rows = await codecs.inflate(data, 2 * size + 1024)
  if (rows.length < size) throw new Error('the PNG is cut short')
  if (hasUnknownFilter(rows, passes)) throw new Error('the PNG has an unknown filter')
  return rows.subarray(0, size)
}

/** A name, a zero byte and the method of compression come first. */
function readProfile(chunk: Uint8Array, codecs: Codecs): Promise<Uint8Array | undefined> {
  return codecs.inflate(chunk.subarray(chunk.indexOf(0) + 2), MAX_PROFILE_BYTES).catch(() => undefined)
}

/** Filled out with black, so that no index is out of range. */
function fullPalette(entries: Uint8Array, depth: number): Uint8Array {
  const palette = new Uint8Array(3 * 2 ** depth)
  palette.set(entries.subarray(0, palette.length))
  return palette
}

/** Compressed rows pass into the PDF as they are, unless they are interlaced or hold alpha. Throws on damage. */
export async function readPng(bytes: Uint8Array, codecs: Codecs): Promise<ImageData> {
  const chunks = pngChunks(bytes)
  const bodies = (name: string): Uint8Array[] =>
    chunks.filter(({ type }) => type === name).map(({ start, end }) => bytes.subarray(start + 8, end - 4))
  const [header] = bodies('IHDR').map(viewOf)
  if (!header) throw new Error('the PNG has no header')
  const [width, height, depth] = [header.getUint32(0), header.getUint32(4), header.getUint8(8)]
  const [colorType, interlaced] = [header.getUint8(9), header.getUint8(12) !== 0]
  const { channels = 0, depths = [] } = COLOR_TYPES[colorType] ?? {}
  if (width === 0 || height === 0 || !depths.includes(depth)) throw new Error('the PNG has a bad header')

  const layout = { width, height, depth, channels }
  const components = colorType === INDEXED || channels > 2 ? 3 : 1
  const hasAlphaChannel = channels % 2 === 0
  const [transparency] = hasAlphaChannel ? [] : bodies('tRNS')
  const [packedProfile] = bodies('iCCP')
  const iccProfile = packedProfile && (await readProfile(packedProfile, codecs))
  const palette = colorType === INDEXED ? fullPalette(joinBytes(bodies('PLTE')), depth) : undefined
  const passes = pngPasses({
    pixelWidth: width,
    pixelHeight: height,
    bitsPerPixel: depth * channels,
    interlaced,
  })
  const data = joinBytes(bodies('IDAT'))
  const rows = await checkedRows(data, passes, codecs)

  if (hasAlphaChannel && !interlaced) {
    const [color, alpha] = await Promise.all([
      pickChannels(rows, layout, { first: 0, count: components }, codecs),
      pickChannels(rows, layout, { first: components, count: 1 }, codecs),
    ])
    return { components, iccProfile, color, alpha }
  }
  const asStored = { components, iccProfile, palette, color: samplesOf(layout, data) }
  if (!interlaced && !transparency) return asStored

  const pixels = decodeToRgba(rows, { ...layout, passes, palette, transparency })
  const pick = (first: number, count: number): Promise<Samples> =>
    pickChannels(pixels, { width, height, depth: 8, channels: 4 }, { first, count }, codecs)
  const alpha = hasAlphaChannel || transparency ? await pick(3, 1) : undefined
  return interlaced
    ? { components, iccProfile, color: await pick(0, components), alpha }
    : { ...asStored, alpha }
}
