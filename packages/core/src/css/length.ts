/** The units whose size only layout knows, and px for all others. */
export type Unit = 'px' | '%' | 'vw' | 'vh' | 'ch' | 'ex'

export type LengthSum = { readonly [Name in Unit]?: number }

export interface LengthChoice {
  readonly pick: 'min' | 'max'
  readonly of: readonly Length[]
}

/** A number is px. */
export type Length = number | LengthSum | LengthChoice

/** In px: twenty-five metres. It keeps every later sum finite. */
export const LONGEST_LENGTH = 100_000

/** `sizeOf` gives the px in one of a unit. */
export function resolveLength(length: Length, sizeOf: (unit: Exclude<Unit, 'px'>) => number): number {
  if (typeof length === 'number') return length
  if ('pick' in length) return Math[length.pick](...length.of.map((part) => resolveLength(part, sizeOf)))
  let px = 0
  for (const [unit, count] of Object.entries(length) as [Unit, number][])
    px += unit === 'px' ? count : count * sizeOf(unit)
  return Math.max(-LONGEST_LENGTH, Math.min(LONGEST_LENGTH, px))
}

export function hasPercentage(length: Length): boolean {
  if (typeof length === 'number') return false
  return 'pick' in length ? length.of.some(hasPercentage) : length['%'] !== undefined
}
