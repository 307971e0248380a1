import valueParser, { type Node } from 'postcss-value-parser'
import type { Place } from '../../diagnostics/warning.ts'

/** A part of a value, with escapes undone. White space is gone. */
export type Token =
  | { readonly type: 'word' | 'string' | 'separator'; readonly value: string; readonly node: Node }
  /** Its name is in lower case, and is empty for plain brackets. */
  | { readonly type: 'function'; readonly value: string; readonly node: Node; readonly arguments: Token[] }

/** What relative values are relative to. */
export interface ValueContext {
  readonly em: number
  readonly rem: number
  /** The size that `medium` stands for. */
  readonly medium: number
  /** A factor on type sizes that are given in px or points. */
  readonly fontZoom: number
  readonly lineHeight: number
  /** Of the page's content area, for the lengths that cannot wait for layout. */
  readonly viewport: { readonly width: number; readonly height: number }
  readonly rtl: boolean
  readonly dark: boolean
  /** The inherited colour, for mixing. */
  readonly color: string
  /** The inherited weight. */
  readonly weight: number
  readonly place: Place
}

/** A browser's own starting point. */
export const DEFAULT_CONTEXT: ValueContext = {
  em: 16,
  rem: 16,
  medium: 16,
  fontZoom: 1,
  lineHeight: 20,
  viewport: { width: 640, height: 960 },
  rtl: false,
  dark: false,
  color: 'black',
  weight: 400,
  place: {},
}

/** Gives nothing for a value that is wrong, or that cannot be obeyed. */
export type Read<Value> = (tokens: readonly Token[], context: ValueContext) => Value | undefined
export type ReadOne<Value> = (token: Token | undefined, context: ValueContext) => Value | undefined

/** No real value comes near it, and it keeps the readers' recursion shallow. */
const DEEPEST_BRACKETS = 32

export function isTooDeep(value: string): boolean {
  let depth = 0
  for (const [bracket] of value.matchAll(/[()]/g)) {
    depth = Math.max(0, depth + (bracket === '(' ? 1 : -1))
    if (depth > DEEPEST_BRACKETS) return true
  }
  return false
}

export function tokenize(value: string): Token[] {
  return isTooDeep(value) ? [] : tokensOf(valueParser(value).nodes)
}

function tokensOf(nodes: readonly Node[]): Token[] {
  return nodes.flatMap((node): Token | Token[] => {
    if (node.type === 'space' || node.type === 'comment') return []
    if (node.type === 'function')
      return { type: 'function', value: node.value.toLowerCase(), node, arguments: tokensOf(node.nodes) }
    const type = node.type === 'div' ? 'separator' : node.type === 'string' ? 'string' : 'word'
    return { type, value: unescape(node.value), node }
  })
}

function unescape(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\n|(.))/gis, (_escape, hex?: string, plain = '') => {
    if (hex === undefined) return plain
    const code = parseInt(hex, 16)
    return code === 0 || code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code).toWellFormed()
  })
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ node }) => valueParser.stringify(node)).join(' ')
}

/** In lower case. */
export function wordOf(token: Token | undefined): string | undefined {
  return token?.type === 'word' ? token.value.toLowerCase() : undefined
}

export function argumentsOf(token: Token | undefined, name: string): Token[] | undefined {
  return token?.type === 'function' && token.value === name ? token.arguments : undefined
}

export function splitAt(tokens: readonly Token[], separator: ',' | '/'): Token[][] {
  const parts: Token[][] = [[]]
  for (const token of tokens) {
    if (token.type === 'separator' && token.value === separator) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts
}

/** The list, unless any of it is missing. */
export function complete<Item>(items: readonly (Item | undefined)[]): Item[] | undefined {
  return items.includes(undefined) ? undefined : (items as Item[])
}

export function single<Value>(read: ReadOne<Value>): Read<Value> {
  return (tokens, context) => (tokens.length === 1 ? read(tokens[0], context) : undefined)
}

/** Values with commas between them. */
export function listOf<Value>(read: Read<Value>): Read<Value[]> {
  return (tokens, context) => complete(splitAt(tokens, ',').map((part) => read(part, context)))
}

/** `synonyms` are further words, each with the value that it stands for. */
export function keyword<const Word extends string, const Other = never>(
  words: readonly Word[],
  synonyms: Readonly<Record<string, Other>> = {},
): ReadOne<NoInfer<Word | Other>> {
  return (token) => {
    const word = wordOf(token) ?? ''
    if (Object.hasOwn(synonyms, word)) return synonyms[word]
    return words.includes(word as Word) ? (word as Word) : undefined
  }
}

export function either<First, Second>(
  first: ReadOne<First>,
  second: ReadOne<Second>,
): ReadOne<First | Second> {
  return (token, context) => first(token, context) ?? second(token, context)
}

/** A name of the author's choosing, in its own case. */
export function readName(token: Token | undefined): string | undefined {
  return token?.type === 'word' && /^-?[\p{L}_-][\p{L}\p{N}_-]*$/u.test(token.value) ? token.value : undefined
}
