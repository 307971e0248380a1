import { corruptImage, readHeader, tagAt, type ImageHeader } from './image-header.ts'

const FILE_HEADER = 14
/** OS/2's header, whose numbers have 16 bits. */
const OLD_HEADER = 12
/** Plain rows, with or without masks for the channels. */
const UNCOMPRESSED = [0, 3, 6]
const ICON_DIRECTORY = 6
const ICON_ENTRY = 16

function bitmapAt(view: DataView, at: number): ImageHeader & { readonly pixelBytes: number } {
  const isOld = view.getUint32(at, true) === OLD_HEADER
  const pixelWidth = isOld ? view.getUint16(at + 4, true) : view.getUint32(at + 4, true)
  // A negative height says that the top row comes first.
  const pixelHeight = isOld ? view.getUint16(at + 6, true) : Math.abs(view.getInt32(at + 8, true))
  const rowBits = pixelWidth * view.getUint16(at + (isOld ? 10 : 14), true)
  const isPlain = isOld || UNCOMPRESSED.includes(view.getUint32(at + 16, true))
  const plainBytes = Math.ceil(rowBits / 32) * 4 * (pixelHeight - 1) + Math.ceil(rowBits / 8)
  return {
    pixelWidth,
    pixelHeight,
    orientation: 1,
    pixelBytes: isPlain ? plainBytes : view.getUint32(at + 20, true),
  }
}

export function readBmpHeader(bytes: Uint8Array): ImageHeader {
  return readHeader('BMP', bytes, (view) => {
    const header = bitmapAt(view, FILE_HEADER)
    if (view.getUint32(10, true) + header.pixelBytes > bytes.length)
      throw corruptImage('BMP', 'it ends too early')
    return header
  })
}

export interface Icon extends ImageHeader {
  /** A PNG file, or an ICO file that holds this icon alone. */
  readonly bytes: Uint8Array
  readonly isPng: boolean
}

/** The largest of the icons in an ICO file, and of those the one with most colours. */
export function readLargestIcon(file: Uint8Array): Icon {
  return readHeader('ICO', file, (view) => {
    const entries = Array.from(
      { length: view.getUint16(4, true) },
      (_, index) => ICON_DIRECTORY + index * ICON_ENTRY,
    )
    const area = (at: number): number => (view.getUint8(at) || 256) * (view.getUint8(at + 1) || 256)
    const depth = (at: number): number => view.getUint16(at + 6, true)
    const [entry] = entries.sort((one, other) => area(other) - area(one) || depth(other) - depth(one))
    if (entry === undefined) throw corruptImage('ICO', 'it holds no picture')
    const [length, start] = [view.getUint32(entry + 8, true), view.getUint32(entry + 12, true)]
    if (start + length > file.length) throw corruptImage('ICO', 'it ends too early')
    const content = file.subarray(start, start + length)
    if (tagAt(content, 1, 3) === 'PNG') {
      const [pixelWidth, pixelHeight] = [view.getUint32(start + 16), view.getUint32(start + 20)]
      return { pixelWidth, pixelHeight, orientation: 1, bytes: content, isPng: true }
    }
    const bytes = new Uint8Array(ICON_DIRECTORY + ICON_ENTRY + length)
    bytes.set([0, 0, 1, 0, 1, 0, ...file.subarray(entry, entry + 12), ICON_DIRECTORY + ICON_ENTRY])
    bytes.set(content, ICON_DIRECTORY + ICON_ENTRY)
    // The height counts the rows of the mask too.
    const { pixelWidth, pixelHeight } = bitmapAt(view, start)
    return { pixelWidth, pixelHeight: pixelHeight >>> 1, orientation: 1, bytes, isPng: false }
  })
}
