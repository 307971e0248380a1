// Sums of the same lengths, taken in another order, differ in their last digits.
const TOLERANCE = 0.01

export function fits(length: number, room: number): boolean {
  return length <= room + TOLERANCE
}
