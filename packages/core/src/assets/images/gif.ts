import { corruptImage, readHeader, type ImageHeader } from './image-header.ts'
import { expandLzw } from './lzw.ts'

const EXTENSION = 0x21
const FRAME = 0x2c

export interface GifHeader extends ImageHeader {
  /** Of the first frame: how many pixels it has, and where their data lies. */
  readonly frame: { readonly pixels: number; readonly start: number; readonly end: number }
}

/** Only the first frame is shown, so only it must be whole. */
export function readGifHeader(bytes: Uint8Array): GifHeader {
  return readHeader('GIF', bytes, (view) => {
    let at = 13 + paletteSize(view.getUint8(10))
    while (view.getUint8(at) === EXTENSION) at = skipSubBlocks(view, at + 2)
    if (view.getUint8(at) !== FRAME) throw corruptImage('GIF', 'it holds no picture')
    const start = at + 10 + paletteSize(view.getUint8(at + 9))
    const end = skipSubBlocks(view, start + 1)
    const number = (offset: number): number => view.getUint16(offset, true)
    // Decoders enlarge the screen to hold the first frame.
    return {
      pixelWidth: Math.max(number(6), number(at + 1) + number(at + 5)),
      pixelHeight: Math.max(number(8), number(at + 3) + number(at + 7)),
      orientation: 1,
      frame: { pixels: number(at + 5) * number(at + 7), start, end },
    }
  })
}

/** Decoders stop at damage without a word, and leave the rest of the frame empty. */
export function hasSoundPixels(bytes: Uint8Array, { frame: { pixels, start, end } }: GifHeader): boolean {
  const data = new Uint8Array(end - start)
  let length = 0
  for (let at = start + 1; at < end - 1; length += bytes[at]!, at += bytes[at]! + 1)
    data.set(bytes.subarray(at + 1, at + 1 + bytes[at]!), length)
  const literalBits = bytes[start]!
  // Damage can also make the data longer. Some encoders write a little too much anyway.
  const most = Math.ceil(pixels * 1.01) + 64
  const found = literalBits > 11 ? 0 : expandLzw(data.subarray(0, length), most, 'gif', literalBits).length
  return found >= pixels && found < most
}

function paletteSize(flags: number): number {
  return flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0
}

function skipSubBlocks(view: DataView, start: number): number {
  let at = start
  for (let size = view.getUint8(at); size > 0; size = view.getUint8(at)) at += size + 1
  return at + 1
}
