import { COLORS, COMPRESSION, readTiffHeader, type TiffHeader } from '@markset/core/assets/images/tiff'
import type { Pixels } from '@markset/skia/transcode'
import { expandPiece, rowBytes, samplesInPiece } from './tiff-pieces.ts'

const DIFFERENCES = 2

/** The first page, as it is stored. Throws if it is damaged. */
export function decodeTiff(bytes: Uint8Array): Pixels {
  const stored = readTiffHeader(bytes)
  const isJpeg = stored.compression === COMPRESSION.jpeg
  const tiff: TiffHeader = isJpeg
    ? {
        ...stored,
        colors: stored.colors === COLORS.ycc ? COLORS.rgb : stored.colors,
        samples: 3,
        alpha: 'none',
      }
    : stored
  const { pixelWidth: width, pixelHeight: height, pieceWidth, pieceHeight, pieces, isPlanar, samples } = tiff
  const data = new Uint8ClampedArray(width * height * 4)
  const [across, down] = [Math.ceil(width / pieceWidth), Math.ceil(height / pieceHeight)]
  const row = new Uint16Array(pieceWidth * samples)
  for (let index = 0; index < across * down; index++) {
    const [left, top] = [(index % across) * pieceWidth, Math.floor(index / across) * pieceHeight]
    const rows = Math.min(pieceHeight, height - top)
    const planes = Array.from({ length: isPlanar ? samples : 1 }, (_, plane) =>
      expandPiece(pieces[plane * across * down + index]!, tiff),
    )
    if (planes.some(({ length }) => length < rows * rowBytes(tiff))) throw new Error('a strip is too short')
    for (let y = 0; y < rows; y++) {
      planes.forEach((plane, first) => readSamples(plane.subarray(y * rowBytes(tiff)), row, first, tiff))
      const start = ((top + y) * width + left) * 4
      toRgba(row, data.subarray(start, start + Math.min(pieceWidth, width - left) * 4), tiff)
    }
  }
  return { width, height, data }
}

/** Puts one row of one plane among the row's samples. */
function readSamples(bytes: Uint8Array, row: Uint16Array, first: number, tiff: TiffHeader): void {
  const { bits, samples, predictor, isLittleEndian, isPlanar } = tiff
  const [count, step, mask] = [tiff.pieceWidth * samplesInPiece(tiff), isPlanar ? samples : 1, 2 ** bits - 1]
  const high = Number(isLittleEndian)
  for (let index = 0, at = first; index < count; index++, at += step) {
    const value =
      bits === 16
        ? (bytes[2 * index + high]! << 8) | bytes[2 * index + 1 - high]!
        : bytes[(index * bits) >>> 3]! >> (8 - bits - ((index * bits) & 7))
    row[at] = (predictor === DIFFERENCES && at >= samples ? value + row[at - samples]! : value) & mask
  }
}

function toRgba(row: Uint16Array, out: Uint8ClampedArray, tiff: TiffHeader): void {
  const { colors, channels, samples, alpha, palette, bits } = tiff
  const most = 2 ** bits - 1
  if (colors === COLORS.palette && palette.length < 3 * (most + 1))
    throw new Error('the palette is too short')
  for (let to = 0, from = 0; to < out.length; to += 4, from += samples) {
    const opacity = alpha === 'none' ? 1 : row[from + channels]! / most
    const full = alpha === 'premultiplied' && opacity > 0 ? most * opacity : most
    for (let channel = 0; channel < 3; channel++) {
      const value = row[channels === 1 ? from : from + channel]!
      let light = value / full
      if (colors === COLORS.palette) light = palette[channel * (most + 1) + value]! / 0xffff
      else if (colors === COLORS.whiteIsZero) light = 1 - light
      else if (colors === COLORS.cmyk) light = (1 - light) * (1 - row[from + 3]! / full)
      out[to + channel] = light * 255
    }
    out[to + 3] = opacity * 255
  }
}
