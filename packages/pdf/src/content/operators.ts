import type { Color } from '@markset/core/graphics/color'
import type { Matrix, Path } from '@markset/core/graphics/path'

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]
export const MAX_DECIMALS = POWERS.length - 1
// The largest integer that readers must take.
const MAX_NUMBER = 2 ** 31 - 1

/** As short as it can be, and never with an exponent, which PDF lacks. */
export function formatNumber(value: number, decimals = 2): string {
  const power = POWERS[decimals] ?? 1
  const rounded = Math.round(value * power) / power
  const size = Math.abs(rounded)
  if (size >= 1) return size < MAX_NUMBER ? `${rounded}` : `${Math.sign(rounded) * MAX_NUMBER}`
  if (!(size > 0)) return '0'
  const digits = size < 1e-6 ? size.toFixed(decimals) : `${size}`
  return rounded < 0 ? `-${digits.slice(1)}` : digits.slice(1)
}

export function transformOperator([a, b, c, d, e, f]: Matrix, decimals: number): string {
  // Factors multiply every coordinate after them, so they keep six figures however small they are.
  const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d))
  const fine = Math.min(MAX_DECIMALS, Math.max(2, 5 - Math.floor(Math.log10(largest))))
  const factors = [a, b, c, d].map((factor) => formatNumber(factor, fine)).join(' ')
  return `${factors} ${formatNumber(e, decimals)} ${formatNumber(f, decimals)} cm`
}

export function colorOperands({ r, g, b }: Color): string {
  return `${formatNumber(r, 4)} ${formatNumber(g, 4)} ${formatNumber(b, 4)}`
}

/** A page sets a few colours thousands of times. */
const fillOperators = new WeakMap<Color, string>()

export function fillOperator(color: Color): string {
  let operator = fillOperators.get(color)
  if (!operator) fillOperators.set(color, (operator = `${colorOperands(color)} rg`))
  return operator
}

/** Ends in a space, ready for a painting operator. Empty if the path draws nothing. */
export function pathOperators(path: Path, decimals: number, scale = 1): string {
  const point = (x: number, y: number): string =>
    `${formatNumber(x * scale, decimals)} ${formatNumber(y * scale, decimals)}`
  let operators = ''
  for (const command of path) {
    if (command[0] === 'Z') {
      if (operators) operators += 'h '
      continue
    }
    const first = point(command[1], command[2])
    // A path must open with a move.
    if (command[0] === 'M' || !operators) operators += `${first} m `
    if (command[0] === 'L') operators += `${first} l `
    else if (command[0] === 'C') {
      operators += `${first} ${point(command[3], command[4])} ${point(command[5], command[6])} c `
    }
  }
  return operators
}
