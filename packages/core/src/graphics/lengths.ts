/** In px: far below what shows, and above the rounding of the same lengths added in another order. */
const TOLERANCE = 1e-4

export function fits(length: number, room: number): boolean {
  return length <= room + TOLERANCE
}

export function sum(values: readonly number[]): number {
  let total = 0
  for (const value of values) total += value
  return total
}
