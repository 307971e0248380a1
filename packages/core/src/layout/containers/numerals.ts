import type { Numbering } from '../../document/model.ts'

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})
const LARGEST_ROMAN = 3999

/** A number that a system cannot write is decimal. */
export function formatNumber(number: number, numbering: Numbering): string {
  if (numbering === 'decimal' || number < 1) return String(number)
  const text = numbering.endsWith('roman') ? roman(number) : alphabetic(number)
  return numbering.startsWith('upper') ? text.toUpperCase() : text
}

function roman(number: number): string {
  if (number > LARGEST_ROMAN) return String(number)
  let text = ''
  let rest = number
  for (const [letters, value] of ROMAN) {
    text += letters.repeat(Math.floor(rest / value))
    rest %= value
  }
  return text
}

function alphabetic(number: number): string {
  const letter = String.fromCharCode(97 + ((number - 1) % 26))
  return number > 26 ? alphabetic(Math.floor((number - 1) / 26)) + letter : letter
}
