import { canMatch } from '../matching/selectors.ts'
import { readAbsoluteLength } from '../values/lengths.ts'
import {
  argumentsOf,
  DEFAULT_CONTEXT,
  single,
  splitAt,
  textOf,
  tokenize,
  wordOf,
  type Token,
} from '../values/tokens.ts'
import type { Condition } from './parse-sheet.ts'

/** What media queries ask about. */
export interface Medium {
  readonly type: 'print' | 'screen'
  readonly width: number
  readonly height: number
  readonly dark: boolean
}

/** Whether a declaration would be obeyed. */
export type Supports = (property: string, value: string) => boolean

/** Nothing where a term cannot be understood. That makes a query false, even under `not`. */
type Truth = boolean | undefined

const FIXED_FEATURES = new Map(
  Object.entries({
    'prefers-reduced-motion': 'reduce',
    'prefers-contrast': 'no-preference',
    'forced-colors': 'none',
    'inverted-colors': 'none',
    'color-gamut': 'srgb',
    scripting: 'none',
    update: 'none',
    hover: 'none',
    'any-hover': 'none',
    pointer: 'none',
    'any-pointer': 'none',
  }),
)
const DOTS_PER_PX = new Map(Object.entries({ '': 1, x: 1, dppx: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }))

export function holds(conditions: readonly Condition[], medium: Medium, supports: Supports): boolean {
  return conditions.every(({ kind, text }) => {
    const tokens = tokenize(text.replace(/\b(and|or|not)\(/gi, '$1 ('))
    if (kind === 'supports') return evaluate(tokens, (test) => isSupported(test, supports))
    return text.trim() === '' || splitAt(tokens, ',').some((query) => queryHolds(query, medium))
  })
}

/** Whether no paper could meet the conditions, whatever its size. */
export function isForScreens(conditions: readonly Condition[]): boolean {
  const excludesPaper = (query: string): boolean =>
    /^\s*(?:(?:only\s+)?(?:screen|speech)\b|not\s+(?:print|all)\s*$)/i.test(query)
  return conditions.some(({ kind, text }) => kind === 'media' && text.split(',').every(excludesPaper))
}

function queryHolds(query: readonly Token[], medium: Medium): Truth {
  const first = wordOf(query[0])
  const terms = first === 'only' || first === 'not' ? query.slice(1) : query
  const truth = evaluate(terms, (test) => mediumHas(test, medium))
  return first === 'not' ? negate(truth) : truth
}

const negate = (truth: Truth): Truth => (truth === undefined ? undefined : !truth)

/** Terms joined by `and` or by `or`, after `not`, and in brackets. */
function evaluate(tokens: readonly Token[], test: (term: Token) => Truth): Truth {
  if (wordOf(tokens[0]) === 'not')
    return tokens.length === 2 ? negate(evaluate(tokens.slice(1), test)) : undefined
  if (wordOf(tokens[1]) === 'and' && wordOf(tokens[2]) === 'not')
    return evaluate(tokens.slice(0, 1), test) && evaluate(tokens.slice(2), test)
  const joiner = wordOf(tokens[1]) === 'or' ? 'or' : 'and'
  if (tokens.length % 2 === 0 || tokens.some((token, index) => index % 2 === 1 && wordOf(token) !== joiner))
    return undefined
  const truths = tokens
    .filter((_token, index) => index % 2 === 0)
    .map((term) => {
      const inner = argumentsOf(term, '') ?? []
      const isGroup = wordOf(inner[0]) === 'not' || inner[0]?.type === 'function'
      return isGroup ? evaluate(inner, test) : test(term)
    })
  const decisive = joiner === 'or'
  return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive
}

function isSupported(term: Token, supports: Supports): boolean {
  const text = textOf([term])
  if (argumentsOf(term, 'selector')) return canMatch(text.slice('selector('.length, -1))
  const [, property, value] = /^\(\s*([\w-]+)\s*:(.*)\)$/s.exec(text) ?? []
  return (
    property !== undefined &&
    supports(property.toLowerCase(), value!.replace(/!\s*important\s*$/i, '').trim())
  )
}

function mediumHas(term: Token, medium: Medium): Truth {
  if (term.type !== 'function') return ['all', medium.type].includes(wordOf(term) ?? '')
  if (term.value !== '') return undefined
  const parts = textOf([term])
    .slice(1, -1)
    .toLowerCase()
    .split(/([<>]=?|[=:])/)
    .map((part) => part.trim())
  const [written = '', sign, wanted] = parts
  const [, end, name = ''] = /^(?:-webkit-)?(?:(min|max)-)?(.*)$/s.exec(written)!
  if (end) return sign === ':' ? isInRange([name, end === 'min' ? '>=' : '<=', wanted!], medium) : undefined
  const actual = wordFor(name, medium)
  if (actual !== undefined) return wanted === undefined ? !/^no(?:ne|-)/.test(actual) : actual === wanted
  return isInRange(sign === undefined ? [name, '>', '0'] : [name, ...parts.slice(1)], medium)
}

function wordFor(feature: string, { width, height, dark }: Medium): string | undefined {
  if (feature === 'orientation') return width > height ? 'landscape' : 'portrait'
  if (feature === 'prefers-color-scheme') return dark ? 'dark' : 'light'
  return FIXED_FEATURES.get(feature)
}

/** `parts` are values with the signs between them, as in `400px < width <= 700px`. */
function isInRange(parts: readonly string[], { width, height }: Medium): Truth {
  const features = new Map(
    Object.entries({
      width,
      height,
      'aspect-ratio': width / height,
      resolution: 1,
      'pixel-ratio': 1,
      color: 8,
      monochrome: 0,
    }),
  )
  const valueAt = (index: number): number => {
    const text = parts[index]!.replace('device-', '')
    const [, count, unit = '', divisor = '1'] = /^([\d.]+)([a-z]*)(?:\s*\/\s*([\d.]+))?$/.exec(text) ?? []
    const plain = (Number(count) * (DOTS_PER_PX.get(unit) ?? NaN)) / Number(divisor)
    return features.get(text) ?? single(readAbsoluteLength)(tokenize(text), DEFAULT_CONTEXT) ?? plain
  }
  for (let index = 1; index < parts.length; index += 2) {
    const difference = valueAt(index - 1) - valueAt(index + 1)
    if (Number.isNaN(difference)) return undefined
    if (!(difference === 0 ? /[=:]/ : difference < 0 ? /</ : />/).test(parts[index]!)) return false
  }
  return true
}
