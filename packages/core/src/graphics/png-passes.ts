export interface PngShape {
  readonly pixelWidth: number
  readonly pixelHeight: number
  readonly bitsPerPixel: number
  readonly interlaced: boolean
}

/** Rows that are stored together. Their pixels start at `left` and `top`, and lie `across` and `down` apart. */
export interface PngPass {
  readonly left: number
  readonly top: number
  readonly across: number
  readonly down: number
  readonly columns: number
  readonly rows: number
  /** With the byte that names the row's filter. */
  readonly rowSize: number
}

type Lattice = readonly [left: number, top: number, across: number, down: number]

const ONE_PASS: readonly Lattice[] = [[0, 0, 1, 1]]
const ADAM7: readonly Lattice[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
]
const LAST_FILTER = 4

export function pngPasses({ pixelWidth, pixelHeight, bitsPerPixel, interlaced }: PngShape): PngPass[] {
  return (interlaced ? ADAM7 : ONE_PASS).map(([left, top, across, down]) => {
    const columns = Math.ceil((pixelWidth - left) / across)
    const rows = columns > 0 ? Math.ceil((pixelHeight - top) / down) : 0
    return { left, top, across, down, columns, rows, rowSize: 1 + Math.ceil((columns * bitsPerPixel) / 8) }
  })
}

/** In bytes, once decompressed. */
export function sizeOfPasses(passes: readonly PngPass[]): number {
  return passes.reduce((size, { rows, rowSize }) => size + rows * rowSize, 0)
}

export function hasUnknownFilter(data: Uint8Array, passes: readonly PngPass[]): boolean {
  let at = 0
  for (const { rows, rowSize } of passes) {
    for (let row = 0; row < rows; row++, at += rowSize) if ((data[at] ?? 0) > LAST_FILTER) return true
  }
  return false
}
