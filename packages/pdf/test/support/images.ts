import { crc32, deflateSync } from 'node:zlib'
import type { RasterImage } from '@markset/core/graphics/graphic'
import * as mupdf from 'mupdf'

export const SIDES = { width: 13, height: 9 }

export interface PngKind {
  readonly colorType: 0 | 2 | 3 | 4 | 6
  readonly depth: number
  readonly interlaced?: boolean
  /** Whether it has a tRNS chunk. */
  readonly clear?: boolean
}

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }
/** First column and row, then the steps between columns and between rows. */
const ADAM7 = ['0088', '4088', '0448', '2044', '0224', '1022', '0112']
const PALETTE = [
  [200, 30, 30, 0],
  [20, 160, 60, 255],
  [10, 40, 220, 128],
  [240, 200, 0, 255],
]

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step)

function samplesAt({ colorType, depth }: PngKind, x: number, y: number): number[] {
  const most = colorType === 3 ? Math.min(3, 2 ** depth - 1) : 2 ** depth - 1
  return steps(0, CHANNELS[colorType], 1).map((channel) =>
    Math.round((((x + y * (channel + 1) + channel) % 4) / 3) * most),
  )
}

/** What a pixel of `pngOf(kind)` should look like over white. */
export function expectedPixel(kind: PngKind, x: number, y: number): number[] {
  const samples = samplesAt(kind, x, y)
  const levels = samples.map((sample) => (sample * 255) / (2 ** kind.depth - 1))
  const entry = PALETTE[samples[0]!]!
  const rgb =
    kind.colorType === 3
      ? entry.slice(0, 3)
      : levels.length < 3
        ? [0, 0, 0].map(() => levels[0]!)
        : levels.slice(0, 3)
  const keyed = kind.colorType === 3 ? entry[3]! : samples.join() === samplesAt(kind, 1, 1).join() ? 0 : 255
  const alpha = (kind.colorType > 3 ? levels.at(-1)! : kind.clear ? keyed : 255) / 255
  return rgb.map((level) => level * alpha + 255 * (1 - alpha))
}

export function pngChunk(type: string, body: Iterable<number>): Buffer {
  const named = Buffer.concat([Buffer.from(type), Uint8Array.from(body)])
  const chunk = Buffer.concat([Buffer.alloc(4), named, Buffer.alloc(4)])
  chunk.writeUInt32BE(named.length - 4)
  chunk.writeUInt32BE(crc32(named), chunk.length - 4)
  return chunk
}

function pack(samples: readonly number[], depth: number): number[] {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('')
  return steps(0, bits.length, 8).map((start) => parseInt(bits.slice(start, start + 8).padEnd(8, '0'), 2))
}

function filterRow(
  row: readonly number[],
  above: readonly number[],
  filter: number,
  pixelBytes: number,
): number[] {
  const filtered = row.map((byte, index) => {
    const near = [row[index - pixelBytes] ?? 0, above[index] ?? 0, above[index - pixelBytes] ?? 0] as const
    const guess = near[0] + near[1] - near[2]
    const paeth = near.toSorted((a, b) => Math.abs(guess - a) - Math.abs(guess - b))[0]!
    return (byte - [0, near[0], near[1], (near[0] + near[1]) >> 1, paeth][filter]!) & 0xff
  })
  return [filter, ...filtered]
}

/** A pattern that uses all five filters, in a size that fills no whole byte or interlacing block. */
export function pngOf(kind: PngKind, ...extraChunks: Buffer[]): RasterImage {
  const { width, height } = SIDES
  const { colorType, depth, interlaced, clear } = kind
  const data = (interlaced ? ADAM7 : ['0011']).flatMap((pass) => {
    const [left = 0, top = 0, across = 1, down = 1] = [...pass].map(Number)
    const rows = steps(top, height, down).map((y) =>
      pack(
        steps(left, width, across).flatMap((x) => samplesAt(kind, x, y)),
        depth,
      ),
    )
    const pixelBytes = Math.ceil((CHANNELS[colorType] * depth) / 8)
    return rows.flatMap((row, index) => filterRow(row, rows[index - 1] ?? [], index % 5, pixelBytes))
  })
  const palette = PALETTE.slice(0, 2 ** depth)
  const transparency = colorType === 3 ? palette.map((entry) => entry[3]!) : pack(samplesAt(kind, 1, 1), 16)
  const bytes = Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', [0, 0, 0, width, 0, 0, 0, height, depth, colorType, 0, 0, interlaced ? 1 : 0]),
    ...extraChunks,
    ...(colorType === 3
      ? [
          pngChunk(
            'PLTE',
            palette.flatMap((entry) => entry.slice(0, 3)),
          ),
        ]
      : []),
    ...(clear ? [pngChunk('tRNS', transparency)] : []),
    pngChunk('IDAT', deflateSync(Uint8Array.from(data))),
    pngChunk('IEND', []),
  ])
  return { format: 'png', bytes, pixelWidth: width, pixelHeight: height, orientation: 1 }
}

/** Red, green, blue and yellow, in reading order. */
export const QUARTERS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
]

/** A progressive JPEG of four coloured quarters, with its orientation in EXIF data. */
export function jpegOf(space: 'DeviceRGB' | 'DeviceCMYK', orientation = 1): RasterImage {
  const [width, height] = [64, 32]
  const pixmap = new mupdf.Pixmap(mupdf.ColorSpace[space], [0, 0, width, height], false)
  const samples = steps(0, width * height, 1).flatMap((index) => {
    const rgb = QUARTERS[(index % width < width / 2 ? 0 : 1) + (index < (width * height) / 2 ? 0 : 2)]!
    return space === 'DeviceRGB' ? rgb : [...rgb.map((level) => 255 - level), 0]
  })
  pixmap.getPixels().set(samples)
  const file = pixmap.asJPEG(95, space === 'DeviceCMYK')
  const exif = `ffe10022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`
  const bytes = Buffer.concat([
    file.subarray(0, 2),
    Buffer.from(exif.replaceAll(' ', ''), 'hex'),
    file.subarray(2),
  ])
  return { format: 'jpeg', bytes, pixelWidth: width, pixelHeight: height, orientation }
}
