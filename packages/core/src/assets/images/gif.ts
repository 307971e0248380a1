import { corruptImage, readHeader, type ImageHeader } from './image-header.ts'

const EXTENSION = 0x21
const FRAME = 0x2c

/** Only the first frame is shown, so only it must be whole. */
export function readGifHeader(bytes: Uint8Array): ImageHeader {
  return readHeader('GIF', bytes, (view) => {
    let at = 13 + paletteSize(view.getUint8(10))
    while (view.getUint8(at) === EXTENSION) at = skipSubBlocks(view, at + 2)
    if (view.getUint8(at) !== FRAME) throw corruptImage('GIF', 'it holds no picture')
    skipSubBlocks(view, at + 11 + paletteSize(view.getUint8(at + 9)))
    const number = (offset: number): number => view.getUint16(offset, true)
    // Decoders enlarge the screen to hold the first frame.
    return {
      pixelWidth: Math.max(number(6), number(at + 1) + number(at + 5)),
      pixelHeight: Math.max(number(8), number(at + 3) + number(at + 7)),
      orientation: 1,
    }
  })
}

function paletteSize(flags: number): number {
  return flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0
}

function skipSubBlocks(view: DataView, start: number): number {
  let at = start
  for (let size = view.getUint8(at); size > 0; size = view.getUint8(at)) at += size + 1
  return at + 1
}
