import { corruptImage, readHeader, tagAt, type ImageHeader } from './image-header.ts'

const FOURTEEN_BITS = 0x3fff
const TWENTY_FOUR_BITS = 0xffffff

export function readWebpHeader(bytes: Uint8Array): ImageHeader {
  return readHeader('WebP', bytes, (view) => {
    if (view.getUint32(4, true) + 8 > bytes.length) throw corruptImage('WebP', 'it ends too early')
    const [pixelWidth, pixelHeight] = readSize(tagAt(bytes, 12, 4), view)
    return { pixelWidth, pixelHeight, orientation: 1 }
  })
}

function readSize(firstChunk: string, view: DataView): [number, number] {
  switch (firstChunk) {
    case 'VP8 ':
      return [view.getUint16(26, true) & FOURTEEN_BITS, view.getUint16(28, true) & FOURTEEN_BITS]
    case 'VP8L': {
      const bits = view.getUint32(21, true)
      return [(bits & FOURTEEN_BITS) + 1, ((bits >>> 14) & FOURTEEN_BITS) + 1]
    }
    case 'VP8X':
      return [(view.getUint32(24, true) & TWENTY_FOUR_BITS) + 1, (view.getUint32(26, true) >>> 8) + 1]
    default:
      throw corruptImage('WebP', 'it holds no picture')
  }
}
