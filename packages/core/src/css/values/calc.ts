import type { Length, LengthSum, Unit } from '../length.ts'

/** A plain number, or a length. */
export type Quantity = { readonly number: number } | { readonly length: Length }

const PART = /\s*(?:([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z%]*)|([a-z-]*)\(|([-+*/,)]))/iy
/** A sum of choices multiplies them out, so their number is bounded. */
const MOST_CHOICES = 64
const LONGEST_EXPRESSION = 4000

class NotAQuantity extends Error {}

/** Evaluates a number, a dimension, `calc()`, `min()`, `max()` or `clamp()`. */
export function evaluate(
  text: string,
  lengthOf: (count: number, unit: string) => Length | undefined,
): Quantity | undefined {
  let offset = 0
  const peek = (): RegExpExecArray | null => {
    PART.lastIndex = offset
    return PART.exec(text)
  }
  const take = (sign: string): boolean => {
    const part = peek()
    if (part?.[4] !== sign) return false
    offset += part[0].length
    return true
  }

  function factor(): Quantity {
    const [typed, digits, unit, name] = peek() ?? fail()
    offset += typed.length
    if (digits !== undefined)
      return unit
        ? { length: lengthOf(Number(digits), unit.toLowerCase()) ?? fail() }
        : { number: Number(digits) }
    if (name === undefined) fail()
    const terms = [sum()]
    while (take(',')) terms.push(sum())
    if (!take(')')) fail()
    return call(name.toLowerCase(), terms)
  }

  function product(): Quantity {
    let result = factor()
    for (;;) {
      if (take('*')) result = times(result, factor())
      else if (take('/')) result = times(result, { number: 1 / numberOf(factor()) })
      else return result
    }
  }

  function sum(): Quantity {
    let result = product()
    for (;;) {
      if (take('+')) result = plus(result, product())
      else if (take('-')) result = plus(result, times(product(), { number: -1 }))
      else return result
    }
  }

  try {
    const result = text.length <= LONGEST_EXPRESSION ? factor() : undefined
    return offset === text.length ? result : undefined
  } catch (error) {
    if (error instanceof NotAQuantity) return undefined
    throw error
  }
}

function fail(): never {
  throw new NotAQuantity()
}

function numberOf(quantity: Quantity): number {
  return 'number' in quantity ? quantity.number : fail()
}

function lengthIn(quantity: Quantity): Length {
  return 'length' in quantity ? quantity.length : fail()
}

function call(name: string, terms: readonly Quantity[]): Quantity {
  const [first, second, third] = terms
  if ((name === '' || name === 'calc' || name === '-webkit-calc') && terms.length === 1) return first!
  if (name === 'clamp' && terms.length === 3) return call('max', [first!, call('min', [second!, third!])])
  if (name !== 'min' && name !== 'max') fail()
  if ('number' in first!) return { number: Math[name](...terms.map(numberOf)) }
  const of = terms.map(lengthIn)
  return { length: of.every((length) => typeof length === 'number') ? Math[name](...of) : { pick: name, of } }
}

function times(a: Quantity, b: Quantity): Quantity {
  if ('length' in a) return { length: scaled(a.length, numberOf(b)) }
  return 'length' in b ? times(b, a) : { number: a.number * b.number }
}

function plus(a: Quantity, b: Quantity): Quantity {
  if ('number' in a) return { number: a.number + numberOf(b) }
  if (choicesIn(a.length) * choicesIn(lengthIn(b)) > MOST_CHOICES) fail()
  return { length: added(a.length, lengthIn(b)) }
}

function choicesIn(length: Length): number {
  if (typeof length === 'number' || !('pick' in length)) return 1
  return length.of.reduce<number>((count, part) => count + choicesIn(part), 0)
}

export function scaled(length: Length, factor: number): Length {
  if (!Number.isFinite(factor)) fail()
  if (typeof length === 'number') return length * factor
  if (!('pick' in length))
    return Object.fromEntries(Object.entries(length).map(([unit, count]) => [unit, count * factor]))
  const pick = factor < 0 === (length.pick === 'min') ? 'max' : 'min'
  return { pick, of: length.of.map((part) => scaled(part, factor)) }
}

export function added(a: Length, b: Length): Length {
  if (typeof a === 'number' && typeof b === 'number') return a + b
  if (typeof a !== 'number' && 'pick' in a) return { pick: a.pick, of: a.of.map((part) => added(part, b)) }
  if (typeof b !== 'number' && 'pick' in b) return added(b, a)
  const total: Partial<Record<Unit, number>> = {}
  for (const part of [a, b].map((one): LengthSum => (typeof one === 'number' ? { px: one } : one))) {
    for (const [unit, count] of Object.entries(part) as [Unit, number][])
      total[unit] = (total[unit] ?? 0) + count
  }
  return total
}
