import { MarksetError } from '../../diagnostics/markset-error.ts'
import { corruptImage, readHeader, type ImageHeader } from './image-header.ts'

export const COMPRESSION = {
  none: 1,
  huffman: 2,
  fax3: 3,
  fax4: 4,
  lzw: 5,
  jpeg: 7,
  zip: 8,
  packBits: 32773,
  oldZip: 32946,
} as const
export const COLORS = { whiteIsZero: 0, grey: 1, rgb: 2, palette: 3, cmyk: 5, ycc: 6 } as const

// prettier-ignore
const TAG = {
  subfile: 254, width: 256, height: 257, bits: 258, compression: 259, colors: 262, fillOrder: 266, strips: 273,
  orientation: 274, samples: 277, stripRows: 278, stripBytes: 279, planar: 284, faxOptions: 292, predictor: 317,
  palette: 320, tileWidth: 322, tileHeight: 323, tiles: 324, tileBytes: 325, extra: 338, sampleFormat: 339,
  jpegTables: 347,
}
/** Bytes in a value, for the types that hold whole numbers. */
const TYPE_SIZES: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 }
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3 }
const ENTRY_SIZE = 12
const MOST_SAMPLES = 6
/** Tiles overhang a small picture, but are never much larger than this. */
const LARGEST_TILE = 2048 ** 2

/** The first page of a TIFF file. */
export interface TiffHeader extends ImageHeader {
  readonly hasMorePages: boolean
  readonly isLittleEndian: boolean
  readonly compression: number
  readonly colors: number
  readonly bits: number
  /** Of colour, and of all kinds. */
  readonly channels: number
  readonly samples: number
  readonly alpha: 'none' | 'straight' | 'premultiplied'
  /** Each sample has strips or tiles of its own. */
  readonly isPlanar: boolean
  readonly pieceWidth: number
  readonly pieceHeight: number
  /** The compressed strips or tiles, row by row and then plane by plane. */
  readonly pieces: readonly Uint8Array[]
  readonly predictor: number
  readonly fillOrder: number
  readonly faxOptions: number
  readonly palette: Uint32Array
  readonly jpegTables: Uint8Array
}

function unusualTiff(kind: string): MarksetError {
  return new MarksetError('invalid-input', `it is a TIFF with ${kind}, which is not read`, {
    hint: 'save it as PNG or JPEG',
  })
}

function directoryAt(
  view: DataView,
  start: number,
  little: boolean,
): { list(tag: number): Uint32Array; next: number } {
  const count = view.getUint16(start, little)
  const entries = Array.from({ length: count }, (_, index) => start + 2 + index * ENTRY_SIZE)
  const end = start + 2 + count * ENTRY_SIZE
  return {
    next: end + 4 <= view.byteLength ? view.getUint32(end, little) : 0,
    list(tag) {
      const entry = entries.find((at) => view.getUint16(at, little) === tag)
      const size = entry && TYPE_SIZES[view.getUint16(entry + 2, little)]
      if (!entry || !size) return new Uint32Array()
      const length = view.getUint32(entry + 4, little)
      const first = length * size <= 4 ? entry + 8 : view.getUint32(entry + 8, little)
      if (first + length * size > view.byteLength) throw corruptImage('TIFF', 'it ends too early')
      const read = size === 1 ? 'getUint8' : size === 2 ? 'getUint16' : 'getUint32'
      return new Uint32Array(length).map((_, index) => view[read](first + index * size, little))
    },
  }
}

export function readTiffHeader(bytes: Uint8Array): TiffHeader {
  return readHeader('TIFF', bytes, (view) => {
    const little = bytes[0] === 0x49
    const page = directoryAt(view, view.getUint32(4, little), little)
    const one = (tag: number, usual: number): number => page.list(tag)[0] ?? usual
    const [pixelWidth, pixelHeight] = [one(TAG.width, 0), one(TAG.height, 0)]
    const [compression, colors] = [one(TAG.compression, 1), one(TAG.colors, 0)]
    const [bits, samples, predictor] = [one(TAG.bits, 1), one(TAG.samples, 1), one(TAG.predictor, 1)]
    const channels = CHANNELS[colors] ?? Infinity
    const isJpeg = compression === COMPRESSION.jpeg
    const isPlanar = samples > 1 && one(TAG.planar, 1) === 2
    if (!Object.values<number>(COMPRESSION).includes(compression)) throw unusualTiff('a rare compression')
    if (one(TAG.sampleFormat, 1) !== 1 || ![1, 2, 4, 8, 16].includes(bits) || predictor > 2)
      throw unusualTiff('signed, floating-point or oddly sized samples')
    const suitsCompression = isJpeg ? samples <= 3 && bits === 8 && !isPlanar : colors !== COLORS.ycc
    if (samples < channels || samples > MOST_SAMPLES || !suitsCompression)
      throw unusualTiff('a rare colour space')

    const isTiled = page.list(TAG.tiles).length > 0
    const pieceWidth = isTiled ? one(TAG.tileWidth, 0) : pixelWidth
    const pieceHeight = isTiled
      ? one(TAG.tileHeight, 0)
      : Math.min(one(TAG.stripRows, 0) || Infinity, pixelHeight)
    const [across, down] = [Math.ceil(pixelWidth / pieceWidth), Math.ceil(pixelHeight / pieceHeight)]
    const [starts, lengths] = [
      page.list(isTiled ? TAG.tiles : TAG.strips),
      page.list(isTiled ? TAG.tileBytes : TAG.stripBytes),
    ]
    const count = across * down * (isPlanar ? samples : 1)
    const covered = across * pieceWidth * down * pieceHeight
    if (!(starts.length >= count && covered <= 4 * pixelWidth * pixelHeight + LARGEST_TILE))
      throw corruptImage('TIFF', 'its strips or tiles do not fit its size')
    const pieces = Array.from(starts.subarray(0, count), (start, index) => {
      const end = start + (lengths[index] ?? bytes.length - start)
      if (end > bytes.length) throw corruptImage('TIFF', 'it ends too early')
      return bytes.subarray(start, end)
    })
    const orientation = one(TAG.orientation, 1)
    const alphas = ['none', 'premultiplied', 'straight'] as const
    return {
      pixelWidth,
      pixelHeight,
      compression,
      colors,
      bits,
      channels,
      samples,
      isPlanar,
      pieceWidth,
      pieceHeight,
      pieces,
      predictor,
      orientation: orientation >= 1 && orientation <= 8 ? orientation : 1,
      hasMorePages: isPageAt(view, page.next, little),
      isLittleEndian: little,
      alpha: samples > channels ? (alphas[one(TAG.extra, 2)] ?? 'none') : 'none',
      fillOrder: one(TAG.fillOrder, 1),
      faxOptions: one(TAG.faxOptions, 0),
      palette: page.list(TAG.palette),
      jpegTables: Uint8Array.from(page.list(TAG.jpegTables)),
    }
  })
}

/** A thumbnail or a mask is no page, and nor is what cannot be read. */
function isPageAt(view: DataView, start: number, little: boolean): boolean {
  try {
    return start > 0 && ((directoryAt(view, start, little).list(TAG.subfile)[0] ?? 0) & 0b101) === 0
  } catch {
    return false
  }
}
