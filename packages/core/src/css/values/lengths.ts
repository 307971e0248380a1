import { LONGEST_LENGTH, resolveLength, type Length } from '../length.ts'
import type { Position } from '../style.ts'
import { added, evaluate, scaled, type Quantity } from './calc.ts'
import { complete, textOf, wordOf, type Token, type ValueContext } from './tokens.ts'

const PX_PER_UNIT = new Map(
  Object.entries({ px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }),
)
const DEGREES_PER_UNIT = new Map(Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }))

const bounded = (value: number): number => Math.max(-LONGEST_LENGTH, Math.min(LONGEST_LENGTH, value))

function lengthOf(written: number, name: string, context: ValueContext): Length | undefined {
  const count = bounded(written)
  // Paper has no bars that come and go, so the small, large and dynamic viewports are one, and the only container.
  const unit = name
    .replace(/^(?:[sld]v|cq)/, 'v')
    .replace(/^vi$/, 'vw')
    .replace(/^vb$/, 'vh')
    .replace(/^ic$/, 'em')
  if (unit === 'em' || unit === 'rem') return count * context[unit]
  if (unit === 'lh' || unit === 'rlh') return count * context.lineHeight
  if (unit === 'vmin' || unit === 'vmax')
    return { pick: (unit === 'vmin') === count > 0 ? 'min' : 'max', of: [{ vw: count }, { vh: count }] }
  if (['%', 'vw', 'vh', 'ch', 'ex'].includes(unit)) return { [unit]: count }
  const size = PX_PER_UNIT.get(unit)
  return size && count * size
}

function quantityOf(token: Token | undefined, context: ValueContext): Quantity | undefined {
  if (token?.type !== 'word' && token?.type !== 'function') return undefined
  return evaluate(textOf([token]), (count, unit) => lengthOf(count, unit, context))
}

export function readNumber(token: Token | undefined, context: ValueContext): number | undefined {
  const quantity = quantityOf(token, context)
  return quantity && 'number' in quantity && !Number.isNaN(quantity.number)
    ? bounded(quantity.number)
    : undefined
}

export function readInteger(token: Token | undefined, context: ValueContext): number | undefined {
  const number = readNumber(token, context)
  return Number.isInteger(number) ? number : undefined
}

/** A number, or a percentage as a share of 1. */
export function readShare(token: Token | undefined, context: ValueContext): number | undefined {
  return /^[+-]?[\d.]+%$/.test(wordOf(token) ?? '')
    ? bounded(parseFloat(token!.value) / 100 || 0)
    : readNumber(token, context)
}

export function readLength(token: Token | undefined, context: ValueContext): Length | undefined {
  const quantity = quantityOf(token, context)
  if (!quantity || 'number' in quantity) return quantity?.number === 0 ? 0 : undefined
  const { length } = quantity
  if (Number.isNaN(resolveLength(length, () => 1))) return undefined
  return typeof length === 'number' ? bounded(length) : length
}

/** What `calc()` makes negative counts as nothing, in layout. */
export function readPositiveLength(token: Token | undefined, context: ValueContext): Length | undefined {
  return /^-[\d.]*[1-9]/.test(wordOf(token) ?? '') ? undefined : readLength(token, context)
}

/** In px, at once. A percentage is of the type size. */
export function readAbsoluteLength(token: Token | undefined, context: ValueContext): number | undefined {
  const length = readLength(token, context)
  const { em, viewport } = context
  const sizes = { '%': em / 100, vw: viewport.width / 100, vh: viewport.height / 100, ch: em / 2, ex: em / 2 }
  return length === undefined ? undefined : resolveLength(length, (unit) => sizes[unit])
}

/** In degrees. */
export function readAngle(token: Token | undefined): number | undefined {
  const [, digits, unit = ''] = /^([+-]?[\d.]{1,20})([a-z]*)$/.exec(wordOf(token) ?? '') ?? []
  const angle = Number(digits) * (DEGREES_PER_UNIT.get(unit) ?? (Number(digits) === 0 && !unit ? 0 : NaN))
  return Number.isNaN(angle) ? undefined : angle
}

const EDGES = new Map(Object.entries({ left: 0, top: 0, center: 50, right: 100, bottom: 100 }))
const isVertical = (token: Token | undefined): boolean => /^(?:top|bottom)$/.test(wordOf(token) ?? '')
const isHorizontal = (token: Token | undefined): boolean => /^(?:left|right)$/.test(wordOf(token) ?? '')

/** One to four values, as in `center`, `10px 50%` and `right 1em bottom`. */
export function readPosition(tokens: readonly Token[], context: ValueContext): Position | undefined {
  const axes: Token[][] = []
  for (const token of tokens) {
    const isOffset = tokens.length > 2 && !EDGES.has(wordOf(token) ?? '') && axes.at(-1)?.length === 1
    if (isOffset) axes.at(-1)!.push(token)
    else axes.push([token])
  }
  if (axes.length === 0 || axes.length > 2) return undefined
  const [first = [], second = []] = axes
  const [across, down] = isVertical(first[0]) || isHorizontal(second[0]) ? [second, first] : [first, second]
  if (isVertical(across[0]) || isHorizontal(down[0])) return undefined

  const along = ([start, offset]: readonly Token[]): Length | undefined => {
    const edge = EDGES.get(start ? (wordOf(start) ?? '') : 'center')
    if (edge === undefined) return offset ? undefined : readLength(start, context)
    const distance = offset ? readLength(offset, context) : 0
    return distance === undefined ? undefined : added({ '%': edge }, scaled(distance, edge === 100 ? -1 : 1))
  }
  return complete([along(across), along(down)]) as Position | undefined
}
