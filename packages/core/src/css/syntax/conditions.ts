import { readAbsoluteLength } from '../values/lengths.ts'
import { DEFAULT_CONTEXT, splitAt, textOf, tokenize, wordOf, type Token } from '../values/tokens.ts'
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

const FIXED_FEATURES = new Map(
  Object.entries({
    'prefers-reduced-motion': 'reduce',
    'prefers-contrast': 'no-preference',
    'forced-colors': 'none',
    scripting: 'none',
    hover: 'none',
    pointer: 'none',
    color: '8',
  }),
)

export function holds(conditions: readonly Condition[], medium: Medium, supports: Supports): boolean {
  return conditions.every(({ kind, text }) => {
    const tokens = tokenize(text.replace(/\b(and|or|not)\(/gi, '$1 ('))
    if (kind === 'supports') return evaluate(tokens, (test) => isSupported(test, supports))
    return text.trim() === '' || splitAt(tokens, ',').some((query) => queryHolds(query, medium))
  })
}

function queryHolds(query: readonly Token[], medium: Medium): boolean {
  const first = wordOf(query[0])
  const terms = first === 'only' || first === 'not' ? query.slice(1) : query
  return evaluate(terms, (test) => mediumHas(test, medium)) !== (first === 'not')
}

/** Terms joined by `and` or `or`, after `not`, and in brackets. */
function evaluate(tokens: readonly Token[], test: (term: Token) => boolean): boolean {
  if (wordOf(tokens[0]) === 'not') return !evaluate(tokens.slice(1, 2), test)
  const terms = tokens.filter((_token, index) => index % 2 === 0)
  const termHolds = (term: Token): boolean => {
    const inner = term.type === 'function' && term.value === '' ? term.arguments : []
    const isGroup = wordOf(inner[0]) === 'not' || (inner[0]?.type === 'function' && inner[0].value === '')
    return isGroup ? evaluate(inner, test) : test(term)
  }
  return terms.length > 0 && (wordOf(tokens[1]) === 'or' ? terms.some(termHolds) : terms.every(termHolds))
}

function isSupported(term: Token, supports: Supports): boolean {
  if (term.type === 'function' && term.value === 'selector') return true
  const [, property, value] = /^\(\s*([\w-]+)\s*:(.*)\)$/s.exec(textOf([term])) ?? []
  return property !== undefined && supports(property.toLowerCase(), value!.trim())
}

function mediumHas(term: Token, medium: Medium): boolean {
  if (term.type !== 'function') return ['all', medium.type].includes(wordOf(term) ?? '')
  const test = textOf([term]).slice(1, -1).toLowerCase().replace(/\s/g, '')
  const ranged = test.replace(
    /^(min|max)-(.*):/,
    (_all, end, name) => `${name}${end === 'min' ? '>=' : '<='}`,
  )
  if (/width|height/.test(test)) return isInRange(ranged.split(/([<>]=?|[=:])/), medium)
  const [name = '', wanted] = test.split(':')
  const actual =
    name === 'orientation'
      ? medium.width > medium.height
        ? 'landscape'
        : 'portrait'
      : name === 'prefers-color-scheme'
        ? medium.dark
          ? 'dark'
          : 'light'
        : FIXED_FEATURES.get(name)
  return wanted === undefined ? actual !== undefined && !/^no(?:ne|-)/.test(actual) : actual === wanted
}

/** `parts` are values with the signs between them, as in `400px < width <= 700px`. */
function isInRange(parts: readonly string[], medium: Medium): boolean {
  const valueAt = (index: number): number => {
    const text = parts[index]!.replace('device-', '')
    if (text === 'width' || text === 'height') return medium[text]
    return readAbsoluteLength(tokenize(text)[0], DEFAULT_CONTEXT) ?? NaN
  }
  for (let index = 1; index < parts.length; index += 2) {
    const [sign, difference] = [parts[index]!, valueAt(index - 1) - valueAt(index + 1)]
    const outcome = difference === 0 ? /[=:]/ : difference < 0 ? /</ : />/
    if (Number.isNaN(difference) || !outcome.test(sign)) return false
  }
  return true
}
