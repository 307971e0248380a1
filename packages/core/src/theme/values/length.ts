/** A number of px, or a number and a unit: `"12pt"`. */
export type Length = number | string

/** A length with its absolute units reduced to px. */
export interface Measure {
  readonly value: number
  readonly unit: 'px' | 'em'
}

const PX_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  pt: 96 / 72,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
}

const LENGTH = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)) ?(mm|cm|in|pt|px|em)?$/

export function parseLength(length: Length): Measure | undefined {
  if (typeof length === 'number') return Number.isFinite(length) ? { value: length, unit: 'px' } : undefined
  const [, digits, unit = 'px'] = LENGTH.exec(length.trim().toLowerCase()) ?? []
  const value = Number(digits) * (PX_PER_UNIT[unit] ?? 1)
  return Number.isFinite(value) ? { value, unit: unit === 'em' ? 'em' : 'px' } : undefined
}

/** For a length that the schema has passed. */
export function toPx(length: Length, em: number): number {
  if (typeof length === 'number') return length
  const { value, unit } = parseLength(length) ?? { value: 0, unit: 'px' }
  return tidy(unit === 'em' ? value * em : value)
}

/** Drops the noise of binary fractions, so that 10.5pt is 14 and prints as such. */
export function tidy(value: number): number {
  return Math.round(value * 1e4) / 1e4
}
