import { pngChunks } from '@markset/core/graphics/image-segments'
import { compress, expand } from '../file/compress.ts'
import type { ImageData, Samples } from './image-data.ts'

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
const LAST_FILTER = 4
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
  return samplesOf(picked, await compress(output))
}

/** Only the chunks that hold pixels, because the decoder rejects a file for faults in others. */
async function decodeToRgba(bytes: Buffer): Promise<Uint8Array> {
  const { PNG } = await import('pngjs')
  const needed = pngChunks(bytes).filter(({ type }) => ['IHDR', 'PLTE', 'tRNS', 'IDAT'].includes(type))
  const end = Buffer.from('\0\0\0\0IEND\0\0\0\0', 'latin1')
  const file = Buffer.concat([
    bytes.subarray(0, 8),
    ...needed.map((chunk) => bytes.subarray(chunk.start, chunk.end)),
    end,
  ])
  return PNG.sync.read(file, { checkCRC: false }).data
}

async function checkedRows(data: Buffer, layout: Layout): Promise<Buffer> {
  const length = rowLength(layout) * layout.height
  // Some encoders leave a little over, which decoders ignore.
  const rows = await expand(data, 2 * length)
  if (rows.length < length) throw new Error('the PNG is cut short')
  for (let start = 0; start < length; start += rowLength(layout)) {
    if (rows.readUInt8(start) > LAST_FILTER) throw new Error('the PNG has an unknown filter')
  }
  return rows.subarray(0, length)
}

/** Compressed rows pass into the PDF as they are, unless they are interlaced or hold alpha. Throws on damage. */
export async function readPng(bytes: Buffer): Promise<ImageData> {
  const chunks = pngChunks(bytes)
  const bodies = (name: string): Buffer[] =>
    chunks.filter(({ type }) => type === name).map(({ start, end }) => bytes.subarray(start + 8, end - 4))
  const [header] = bodies('IHDR')
  if (!header) throw new Error('the PNG has no header')
  const [width, height, depth] = [header.readUInt32BE(0), header.readUInt32BE(4), header.readUInt8(8)]
  const colorType = header.readUInt8(9)
  const { channels = 0, depths = [] } = COLOR_TYPES[colorType] ?? {}
  if (width === 0 || height === 0 || !depths.includes(depth)) throw new Error('the PNG has a bad header')

  const layout = { width, height, depth, channels }
  const components = colorType === INDEXED || channels > 2 ? 3 : 1
  const hasAlphaChannel = channels % 2 === 0
  const hasClearColors = !hasAlphaChannel && bodies('tRNS').length > 0
  const [packedProfile] = bodies('iCCP')
  // A name, a zero byte and the method of compression come first.
  const iccProfile =
    packedProfile &&
    (await expand(packedProfile.subarray(packedProfile.indexOf(0) + 2), MAX_PROFILE_BYTES).catch(
      () => undefined,
    ))
  const rgba = { width, height, depth: 8, channels: 4 }
  const alphaOf = (pixels: Uint8Array): Promise<Samples> => pickChannels(pixels, rgba, { first: 3, count: 1 })

  if (header.readUInt8(12) !== 0) {
    const pixels = await decodeToRgba(bytes)
    const color = await pickChannels(pixels, rgba, { first: 0, count: components })
    return {
      components,
      iccProfile,
      color,
      alpha: hasAlphaChannel || hasClearColors ? await alphaOf(pixels) : undefined,
    }
  }
  const data = Buffer.concat(bodies('IDAT'))
  const rows = await checkedRows(data, layout)
  if (hasAlphaChannel) {
    const [color, alpha] = await Promise.all([
      pickChannels(rows, layout, { first: 0, count: components }),
      pickChannels(rows, layout, { first: components, count: 1 }),
    ])
    return { components, iccProfile, color, alpha }
  }
  // Filled out with black, so that no index is out of range.
  const palette =
    colorType === INDEXED ? Buffer.concat([...bodies('PLTE'), Buffer.alloc(0)], 3 * 2 ** depth) : undefined
  const alpha = hasClearColors ? await alphaOf(await decodeToRgba(bytes)) : undefined
  return { components, iccProfile, palette, color: samplesOf(layout, data), alpha }
}
