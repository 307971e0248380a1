// UTIF expands the fax, JPEG and PackBits data of one strip or tile at a time. It is not given whole files: on some it
// prints to standard output, needs a `window` or never ends.
import { inflateSync } from 'node:zlib'
import { expandLzw } from '@markset/core/assets/images/lzw'
import { COMPRESSION, type TiffHeader } from '@markset/core/assets/images/tiff'
import { jpegSegments } from '@markset/core/graphics/image-segments'
import UTIF from 'utif2'

interface FaxInternals {
  _dmap: object
  _lens: object[]
  _addNtimes(line: number[], count: number, color: number): void
}

const FRAME_MARKERS = [0xc0, 0xc1, 0xc2]
/** Far more bits than any code has, with all the padding before it. */
const LONGEST_FAX_WORD = 4096

let lineWidth = 0

// On damaged fax data its line, and the word that it looks up, would grow until time or memory ran out.
const fax = UTIF.decode as unknown as FaxInternals
const unknownWords = new Proxy(Object.create(null) as object, {
  get(_table, word) {
    if (String(word).length > LONGEST_FAX_WORD) throw new Error('a fax code does not exist')
  },
})
for (const table of [fax._dmap, ...fax._lens]) Object.setPrototypeOf(table, unknownWords)
fax._addNtimes = (line, count, color) => {
  if (line.length + count > lineWidth) throw new Error('a fax line is too long')
  for (let added = 0; added < count; added++) line.push(color)
}

/** In one pixel of a strip or tile, once it is expanded. JPEG always gives RGB. */
export function samplesInPiece({ compression, isPlanar, samples }: TiffHeader): number {
  return compression === COMPRESSION.jpeg ? 3 : isPlanar ? 1 : samples
}

export function rowBytes(tiff: TiffHeader): number {
  return Math.ceil((tiff.pieceWidth * samplesInPiece(tiff) * tiff.bits) / 8)
}

/** Throws if it is damaged. */
export function expandPiece(piece: Uint8Array, tiff: TiffHeader): Uint8Array {
  const size = rowBytes(tiff) * tiff.pieceHeight
  switch (tiff.compression) {
    case COMPRESSION.none:
      return piece
    case COMPRESSION.lzw:
      return expandLzw(piece, size, 'tiff')
    case COMPRESSION.zip:
    case COMPRESSION.oldZip:
      return inflateSync(piece, { maxOutputLength: 2 * size + 1024 })
    case COMPRESSION.jpeg:
      checkJpegSize(piece, tiff)
      return byUtif(piece, tiff)
    default:
      return byUtif(piece, tiff)
  }
}

function checkJpegSize(piece: Uint8Array, { jpegTables, pieceWidth, pieceHeight }: TiffHeader): void {
  const frameIn = (bytes: Uint8Array): number | undefined =>
    jpegSegments(bytes).find(({ marker }) => FRAME_MARKERS.includes(marker))?.start
  const frame = frameIn(piece)
  if (frame === undefined || frameIn(jpegTables) !== undefined)
    throw new Error('a JPEG has no frame of its own')
  const view = new DataView(piece.buffer, piece.byteOffset, piece.length)
  const [height, width] = [view.getUint16(frame + 5), view.getUint16(frame + 7)]
  if (width !== pieceWidth || height === 0 || height > 2 * pieceHeight + 16)
    throw new Error('a JPEG has the wrong size')
}

function byUtif(piece: Uint8Array, tiff: TiffHeader): Uint8Array {
  // A file of one strip, whose first two bytes say that 16-bit samples are not to be swapped.
  const file = new Uint8Array(2 + piece.length)
  file.set([0x49, 0x49])
  file.set(piece, 2)
  const page = {
    t256: [tiff.pieceWidth],
    t257: [tiff.pieceHeight],
    t258: [tiff.bits],
    t259: [tiff.compression],
    t262: [tiff.colors],
    t266: [tiff.fillOrder],
    t273: [2],
    t277: [samplesInPiece(tiff)],
    t279: [piece.length],
    t292: [tiff.faxOptions],
    ...(tiff.jpegTables.length > 0 && { t347: tiff.jpegTables }),
  } as unknown as UTIF.IFD
  lineWidth = tiff.pieceWidth
  UTIF.decodeImage(file.buffer, page)
  return page.data
}
