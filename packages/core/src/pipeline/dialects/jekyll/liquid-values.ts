// Liquid's expressions, as far as they only look up and compare the project's own data.
import { valueAt } from '../../project/page-data.ts'

/** What only Jekyll or one of its plugins could tell. Plain `undefined` is Liquid's `nil`. */
export const UNKNOWN = Symbol('unknown')

export interface Values {
  lookUp(keys: readonly string[]): Promise<unknown>
  /** What `relative_url` and `absolute_url` give. */
  address(path: string, isAbsolute: boolean): string
}

const TOKEN = /"[^"]*"|'[^']*'|[=!<>]=|[|:,<>]|(?:[^\s"'|:,=!<>[]|\[[^[\]]*\])+|\S/g
const WORDS = new Map<string, unknown>(
  Object.entries({ true: true, false: false, nil: undefined, null: undefined, empty: '', blank: '' }),
)
const LONGEST_TEXT = 100_000

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('')
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : ''
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value])
const isEmpty = (value: unknown): boolean => value === '' || (Array.isArray(value) && value.length === 0)
export const isTrue = (value: unknown): boolean => value != null && value !== false

/** With the `size`, `first` and `last` that Liquid gives every list. */
export function memberOf(start: unknown, keys: readonly string[]): unknown {
  return keys.reduce((value, key) => {
    if (value === UNKNOWN) return value
    if (key === 'size' && (typeof value === 'string' || Array.isArray(value))) return value.length
    const isEnd = Array.isArray(value) && (key === 'first' || key === 'last')
    return isEnd ? listOf(value).at(key === 'first' ? 0 : -1) : valueAt(value, [key])
  }, start)
}

function replaced(text: string, from: string, to: string): unknown {
  const parts = from === '' ? [text] : text.split(from)
  return parts.length * to.length > LONGEST_TEXT ? UNKNOWN : parts.join(to)
}

/** Only of a stated day. The time of the site's build is not known. */
function dated(value: string, format: string): unknown {
  const [iso = '', Y = '', m = '', d = ''] = /^(\d{4})-(\d\d)-(\d\d)/.exec(value) ?? []
  const day = new Date(iso)
  if (Number.isNaN(day.getTime()) || /%(?!-?[YymdeBbF])/.test(format)) return UNKNOWN
  const B = day.toLocaleString('en', { month: 'long', timeZone: 'UTC' })
  const parts: Record<string, string> = {
    Y,
    m,
    d,
    B,
    y: Y.slice(2),
    e: String(Number(d)),
    b: B.slice(0, 3),
    F: iso,
  }
  return format.replace(
    /%(-?)(\w)/g,
    (_, bare: string, key: string) => parts[key]?.replace(bare ? /^0/ : '', '') ?? '',
  )
}

function filtered(name: string, value: unknown, [one, other]: readonly unknown[], values: Values): unknown {
  const [text, word] = [textOf(value), textOf(one)]
  const keyOf = (item: unknown): string => textOf(one === undefined ? item : valueAt(item, [word]))
  // prettier-ignore
  switch (name) {
    case 'relative_url': case 'absolute_url': return values.address(text, name === 'absolute_url')
    case 'default': return isTrue(value) && !isEmpty(value) ? value : one
    case 'append': return text + word
    case 'prepend': return word + text
    case 'upcase': return text.toUpperCase()
    case 'downcase': return text.toLowerCase()
    case 'capitalize': return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()
    case 'strip': return text.trim()
    case 'strip_newlines': return text.replaceAll('\n', '')
    case 'replace': case 'remove': return replaced(text, word, textOf(other))
    case 'slugify': return text.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-') ?? ''
    case 'escape': case 'xml_escape': return text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    // The page around it is Markdown already.
    case 'markdownify': return text
    case 'date': return dated(text, word)
    case 'date_to_string': return dated(text, '%d %b %Y')
    case 'date_to_long_string': return dated(text, '%d %B %Y')
    case 'split': return text.split(word)
    case 'join': return listOf(value).length * word.length > LONGEST_TEXT ? UNKNOWN : listOf(value).map(textOf).join(one === undefined ? ' ' : word)
    case 'size': case 'first': case 'last': return memberOf(value ?? [], [name])
    case 'reverse': return listOf(value).toReversed()
    case 'sort': return listOf(value).toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true }))
    case 'map': return listOf(value).map((item) => valueAt(item, [word]))
    case 'where': return listOf(value).filter((item) => listOf(valueAt(item, [word])).map(textOf).includes(textOf(other)))
    case 'plus': return Number(text) + Number(word)
    case 'minus': return Number(text) - Number(word)
    default: return UNKNOWN
  }
}

async function termOf(token: string | undefined, values: Values): Promise<unknown> {
  if (token === undefined) return UNKNOWN
  if (/^(["']).*\1$/s.test(token)) return token.slice(1, -1)
  if (/^-?\d+(?:\.\d+)?$/.test(token)) return Number(token)
  if (WORDS.has(token)) return WORDS.get(token)
  if (!/^[a-z_][\w-]*(?:\.[\w-]+|\[[^[\]]+\])*$/i.test(token)) return UNKNOWN
  const keys: string[] = []
  for (const [key, inner] of token.matchAll(/[\w-]+|\[([^[\]]+)\]/g))
    keys.push(inner === undefined ? key : textOf(await termOf(inner.trim(), values)))
  return values.lookUp(keys)
}

/** A term and its filters. */
export async function evaluate(expression: string, values: Values): Promise<unknown> {
  const stages: string[][] = [[]]
  for (const token of expression.match(TOKEN) ?? []) {
    if (token === '|') stages.push([])
    else if (token !== ':' && token !== ',') stages.at(-1)?.push(token)
  }
  const [first = [], ...filters] = stages
  let value = first.length === 1 ? await termOf(first[0], values) : UNKNOWN
  for (const [name = '', ...tokens] of filters) {
    const given: unknown[] = []
    for (const token of tokens) given.push(await termOf(token, values))
    if (value === UNKNOWN || given.includes(UNKNOWN)) return UNKNOWN
    value = filtered(name, value, given, values)
    if (typeof value === 'string' && value.length > LONGEST_TEXT) return UNKNOWN
  }
  return value
}

function compared(left: unknown, operator: string | undefined, right: unknown): boolean | typeof UNKNOWN {
  const isSame = (left ?? null) === (right ?? null) || (isEmpty(left) && isEmpty(right))
  const [a, b] = [Number(left ?? NaN), Number(right ?? NaN)]
  // prettier-ignore
  switch (operator) {
    case undefined: return isTrue(left)
    case '==': return isSame
    case '!=': return !isSame
    case '<': return a < b
    case '>': return a > b
    case '<=': return a <= b
    case '>=': return a >= b
    case 'contains': return Array.isArray(left) ? left.includes(right) : textOf(left).includes(textOf(right))
    default: return UNKNOWN
  }
}

/** Liquid has no brackets, and groups `and` and `or` from the right. */
export async function holds(condition: string, values: Values): Promise<boolean | typeof UNKNOWN> {
  const tokens: string[] = [...(condition.match(TOKEN) ?? [])]
  for (;;) {
    const joint = tokens.findIndex((token) => token === 'and' || token === 'or')
    const [first, operator, second] = tokens.splice(0, joint < 0 ? tokens.length : joint)
    const [left, right] = [await termOf(first, values), operator && (await termOf(second, values))]
    const result = left === UNKNOWN || right === UNKNOWN ? UNKNOWN : compared(left, operator, right)
    const word = tokens.shift()
    if (result === UNKNOWN || word === undefined || result === (word === 'or')) return result
  }
}
