import type { Path } from '@markset/core/graphics/path'

export function formatNumber(value: number, decimals: number): string {
  const power = 10 ** decimals
  const rounded = Math.round(value * power) / power
  return Number.isFinite(rounded) ? `${rounded}`.replace(/^(-?)0\./, '$1.') : '0'
}

/** SVG's syntax for a path, which Skia reads too. */
export function pathData(path: Path, decimals: number, scale = 1): string {
  let data = ''
  for (const [verb, ...coordinates] of path) {
    const numbers = coordinates.map((value) => formatNumber(value * scale, decimals))
    // A path must open with a move.
    if (!data && verb === 'Z') continue
    if (!data && verb !== 'M') data = `M${numbers[0]} ${numbers[1]}`
    data += verb + numbers.join(' ').replaceAll(' -', '-')
  }
  return data
}
