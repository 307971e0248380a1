import { counterStyleNamed } from '../counter-styles.ts'
import type { ContentPart, CounterChanges, OtherStyle, Reference } from '../style.ts'
import { readUrl } from './images.ts'
import { readInteger } from './lengths.ts'
import {
  argumentsOf,
  complete,
  keyword,
  listOf,
  readName,
  splitAt,
  wordOf,
  type Read,
  type Token,
  type ValueContext,
} from './tokens.ts'

const LEADERS = keyword([], { dotted: '.', solid: '_', space: ' ' })
const STRING_CHOICES = keyword(['first', 'start', 'last', 'first-except'])

const stringIn = (token: Token | undefined): string | undefined =>
  token?.type === 'string' ? token.value : undefined

export function readContent(tokens: readonly Token[], context: ValueContext): OtherStyle['content'] {
  const word = tokens.length === 1 ? wordOf(tokens[0]) : undefined
  // What follows a slash is for screen readers.
  return word === 'none' || word === 'normal' ? word : readParts(splitAt(tokens, '/')[0]!, context)
}

function readParts(tokens: readonly Token[], context: ValueContext): ContentPart[] | undefined {
  return tokens.length > 0 ? complete(tokens.map((token) => readPart(token, context))) : undefined
}

function readPart(token: Token, context: ValueContext): ContentPart | undefined {
  if (token.type === 'string') return { kind: 'text', text: token.value }
  if (token.type !== 'function') {
    const [, silent, side] = /^(no-)?(open|close)-quote$/.exec(wordOf(token) ?? '') ?? []
    return side ? { kind: 'quote', opens: side === 'open', prints: !silent } : undefined
  }
  const terms = splitAt(token.arguments, ',').map(([first]) => first)
  const [first, second] = terms
  const name = readName(first)
  switch (token.value) {
    case 'attr': {
      const fallback = second?.type === 'string' ? second.value : undefined
      return name === undefined ? undefined : { kind: 'attr', name: name.toLowerCase(), fallback }
    }
    case 'counter':
    case 'counters': {
      const counter = readCounter(terms, token.value === 'counters')
      return counter && { kind: 'counter', ...counter }
    }
    case 'target-counter':
    case 'target-counters': {
      const [target, counter] = [readReference(first), readCounter(terms.slice(1), token.value.endsWith('s'))]
      return target && counter && { kind: 'target-counter', target, ...counter }
    }
    case 'target-text': {
      const target = readReference(first)
      return target && { kind: 'target-text', target }
    }
    case 'leader': {
      const text = stringIn(first) ?? LEADERS(first, context)
      return text ? { kind: 'leader', text } : undefined
    }
    case 'string': {
      const which = second ? STRING_CHOICES(second, context) : 'first'
      return name === undefined || !which ? undefined : { kind: 'string', name, which }
    }
    case 'content': {
      const of = first ? keyword(['text', 'before', 'after'])(first, context) : 'text'
      return of && { kind: 'own-text', of }
    }
    default:
      return readUrl(token, context)
  }
}

function readCounter(
  terms: readonly (Token | undefined)[],
  isNested: boolean,
): { name: string; style: string; joiner?: string } | undefined {
  const name = readName(terms[0])
  const joiner = isNested ? stringIn(terms[1]) : undefined
  const style = counterStyleNamed(wordOf(terms[isNested ? 2 : 1]) ?? 'decimal')
  return name === undefined || !style || (isNested && joiner === undefined)
    ? undefined
    : { name, style, joiner }
}

function readReference(token: Token | undefined): Reference | undefined {
  const attribute = readName(argumentsOf(token, 'attr')?.[0])
  const url = stringIn(token) ?? argumentsOf(token, 'url')?.[0]?.value
  return attribute !== undefined
    ? { attribute: attribute.toLowerCase() }
    : url === undefined
      ? undefined
      : { url }
}

/** `usual` is the value of a name that has no number after it. */
export function counterChanges(usual: number): Read<CounterChanges> {
  return (tokens, context) => {
    if (tokens.length === 1 && wordOf(tokens[0]) === 'none') return []
    const changes: [string, number][] = []
    for (let index = 0; index < tokens.length; index++) {
      const [name, value] = [readName(tokens[index]), readInteger(tokens[index + 1], context)]
      if (name === undefined) return undefined
      changes.push([name, value ?? usual])
      if (value !== undefined) index++
    }
    return changes
  }
}

export const readStringSet: Read<NonNullable<OtherStyle['string-set']>> = (tokens, context) => {
  if (tokens.length === 1 && wordOf(tokens[0]) === 'none') return []
  return listOf(([first, ...rest]) => {
    const [name, parts] = [readName(first), readParts(rest, context)]
    return name === undefined || !parts ? undefined : ([name, parts] as const)
  })(tokens, context)
}
