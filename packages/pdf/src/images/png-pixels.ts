import type { PngPass } from '@markset/core/graphics/png-passes'
import { viewOf } from '../file/bytes.ts'

// Of the libraries that could do this, pngjs needs Node, and fast-png misreads interlaced rows of under 8 bits.

export interface PixelFormat {
  readonly width: number
  readonly height: number
  readonly depth: number
  readonly channels: number
  readonly passes: readonly PngPass[]
  /** Red, green and blue of each index, if the samples are indices. */
  readonly palette: Uint8Array | undefined
  /** The alpha of each index, or else the one colour that is clear. */
  readonly transparency: Uint8Array | undefined
}

const FILTERS = { none: 0, left: 1, above: 2, average: 3 }

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner)
  const fromAbove = Math.abs(left - corner)
  const fromCorner = Math.abs(left + above - 2 * corner)
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left
  return fromAbove <= fromCorner ? above : corner
}

/** Adds back, in place, what the filter predicted from the pixels to the left and above. */
function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, pixelBytes: number): void {
  if (filter === FILTERS.none) return
  for (let at = 0; at < row.length; at++) {
    const left = at < pixelBytes ? 0 : row[at - pixelBytes]!
    const above = previous[at]!
    if (filter === FILTERS.left) row[at]! += left
    else if (filter === FILTERS.above) row[at]! += above
    else if (filter === FILTERS.average) row[at]! += (left + above) >> 1
    else row[at]! += paeth(left, above, at < pixelBytes ? 0 : previous[at - pixelBytes]!)
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index]!
  if (depth === 16) return (row[2 * index]! << 8) | row[2 * index + 1]!
  const bit = index * depth
  return (row[bit >> 3]! >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)
}

type WritePixel = (row: Uint8Array, column: number, at: number) => void

function indexedWriter(
  rgba: Uint8Array,
  palette: Uint8Array,
  { depth, transparency }: PixelFormat,
): WritePixel {
  return (row, column, at) => {
    const index = sampleAt(row, column, depth)
    for (let channel = 0; channel < 3; channel++) rgba[at + channel] = palette[3 * index + channel]!
    rgba[at + 3] = transparency?.[index] ?? 255
  }
}

function directWriter(rgba: Uint8Array, { depth, channels, transparency }: PixelFormat): WritePixel {
  const most = 2 ** depth - 1
  const levels = new Uint8Array(most + 1).map((_, sample) => Math.round((sample * 255) / most))
  const step = channels > 2 ? 1 : 0
  const clear = [0, step, 2 * step].map((channel) =>
    transparency ? viewOf(transparency).getUint16(2 * channel) : -1,
  )
  return (row, column, at) => {
    const first = column * channels
    const red = sampleAt(row, first, depth)
    const green = sampleAt(row, first + step, depth)
    const blue = sampleAt(row, first + 2 * step, depth)
    if (red === clear[0] && green === clear[1] && blue === clear[2]) return
    rgba[at] = levels[red]!
    rgba[at + 1] = levels[green]!
    rgba[at + 2] = levels[blue]!
    rgba[at + 3] = channels % 2 === 0 ? levels[sampleAt(row, first + channels - 1, depth)]! : 255
  }
}

/** Makes a PNG's decompressed rows into four bytes for each pixel. It overwrites `data`. */
export function decodeToRgba(data: Uint8Array, format: PixelFormat): Uint8Array {
  const { width, height, depth, channels, passes, palette } = format
  const rgba = new Uint8Array(4 * width * height)
  const write = palette ? indexedWriter(rgba, palette, format) : directWriter(rgba, format)
  const pixelBytes = Math.ceil((depth * channels) / 8)
  let start = 0
  for (const { left, top, across, down, columns, rows, rowSize } of passes) {
    let previous: Uint8Array = new Uint8Array(rowSize)
    for (let index = 0; index < rows; index++, start += rowSize) {
      const row = data.subarray(start + 1, start + rowSize)
      unfilter(data[start]!, row, previous, pixelBytes)
      const first = (top + index * down) * width + left
      for (let column = 0; column < columns; column++) write(row, column, 4 * (first + column * across))
      previous = row
    }
  }
  return rgba
}
