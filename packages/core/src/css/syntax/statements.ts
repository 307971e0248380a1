import { tokenize, tokenTypes } from 'css-tree/tokenizer'
import type { Place } from '../../diagnostics/warning.ts'

// css-tree's parser knows a nested rule only by a leading `&`, and loses what follows any other. So its tokens are
// grouped here, as CSS Syntax Level 3 says.

/** What stands between a pair of braces. `hasDeclarations` is false for a list of rules alone. */
export type Contents = (hasDeclarations: boolean) => Statement[]

export type Statement = { readonly place: Place } & (
  | {
      readonly kind: 'declaration'
      readonly property: string
      readonly value: string
      readonly important: boolean
    }
  | { readonly kind: 'rule'; readonly prelude: string; readonly contents: Contents }
  | {
      readonly kind: 'at-rule'
      readonly name: string
      readonly prelude: string
      readonly contents?: Contents
    }
  | { readonly kind: 'fault' }
)

const { AtKeyword, BadString, BadUrl, CDC, CDO, Colon, Comment, Delim, Ident, Semicolon, WhiteSpace } =
  tokenTypes
const OPEN_BRACE = tokenTypes.LeftCurlyBracket
const CLOSERS = new Map([
  [tokenTypes.Function, tokenTypes.RightParenthesis],
  [tokenTypes.LeftParenthesis, tokenTypes.RightParenthesis],
  [tokenTypes.LeftSquareBracket, tokenTypes.RightSquareBracket],
  [OPEN_BRACE, tokenTypes.RightCurlyBracket],
])

/** `origin` is the place of the first character. A block is read when it is asked for, so depth costs no stack. */
export function readStatements(css: string, origin: Place, hasDeclarations: boolean): Statement[] {
  const reader = new StatementReader(css, origin)
  return reader.read(0, reader.count, hasDeclarations)
}

/** Divides a selector list at its own commas, and each selector at its `&`s. */
export function splitSelectors(selectors: string): string[][] {
  const list: string[][] = [['']]
  let depth = 0
  tokenize(selectors, (type, start, end) => {
    const [text, pieces] = [selectors.slice(start, end), list.at(-1)!]
    if (CLOSERS.has(type)) depth++
    else if (text === ')' || text === ']') depth--
    if (text === ',' && depth === 0) list.push([''])
    else if (text === '&') pieces.push('')
    else pieces[pieces.length - 1] += text
  })
  return list
}

class StatementReader {
  readonly count: number
  private readonly css: string
  private readonly origin: Place
  private readonly types: number[] = []
  /** Where each token starts, and then where the last ends. */
  private readonly offsets: number[] = []
  /** The token that closes each bracket, and any other token itself. The end of the text closes all. */
  private readonly ends: number[] = []
  private readonly lineStarts = [0]

  constructor(css: string, origin: Place) {
    this.css = css
    this.origin = origin
    const { types, offsets, ends } = this
    const open: number[] = []
    tokenize(css, (type, start) => {
      const index = types.push(type) - 1
      offsets.push(start)
      ends.push(index)
      if (CLOSERS.has(type)) open.push(index)
      else if (open.length > 0 && CLOSERS.get(types[open.at(-1)!]!) === type) ends[open.pop()!] = index
    })
    this.count = types.length
    offsets.push(css.length)
    for (const index of open) ends[index] = this.count
    for (let at = css.indexOf('\n'); at >= 0; at = css.indexOf('\n', at + 1)) this.lineStarts.push(at + 1)
  }

  read(from: number, to: number, hasDeclarations: boolean): Statement[] {
    const { types, ends } = this
    const statements: Statement[] = []
    for (let start = from; start < to; start++) {
      const type = types[start]
      if (this.isBlank(start) || type === CDO || type === CDC || (type === Semicolon && hasDeclarations))
        continue
      const colon = hasDeclarations ? this.colonAfterName(start, to) : undefined
      const isCustom = colon !== undefined && this.css.startsWith('--', this.offsets[start])
      const endsAtSemicolon = hasDeclarations || type === AtKeyword
      const isEnd = (at: number): boolean =>
        (types[at] === OPEN_BRACE && !isCustom) || (types[at] === Semicolon && endsAtSemicolon)
      let end = start
      while (end < to && !isEnd(end)) end = ends[end]! + 1
      end = Math.min(end, to)

      const place = this.placeOf(start)
      const hasBlock = end < to && types[end] === OPEN_BRACE
      const contents: Contents | undefined = hasBlock
        ? (mixed) => this.read(end + 1, ends[end]!, mixed)
        : undefined
      if (type === AtKeyword) {
        const name = this.textOf(start, start + 1)
          .slice(1)
          .toLowerCase()
        statements.push({ kind: 'at-rule', name, prelude: this.textOf(start + 1, end, ' '), contents, place })
      } else if (contents)
        statements.push({ kind: 'rule', prelude: this.textOf(start, end), contents, place })
      else if (colon === undefined) statements.push({ kind: 'fault', place })
      else statements.push(...this.declaration(start, colon, end, place))
      start = hasBlock ? ends[end]! : end
    }
    return statements
  }

  private declaration(start: number, colon: number, end: number, place: Place): Statement[] {
    const { types, ends } = this
    let mark = colon
    while (mark < end && !(types[mark] === Delim && this.css[this.offsets[mark]!] === '!'))
      mark = ends[mark]! + 1
    const important = mark < end
    if (types.slice(colon, end).some((type) => type === BadString || type === BadUrl))
      return [{ kind: 'fault', place }]
    const flag = important ? this.textOf(mark + 1, end).toLowerCase() : 'important'
    // `!ie` was a trick to hide a declaration from every browser but one.
    if (flag !== 'important') return flag === 'ie' ? [] : [{ kind: 'fault', place }]
    const name = this.textOf(start, colon)
    const property = name.startsWith('--') ? name : name.toLowerCase()
    return [
      {
        kind: 'declaration',
        property,
        value: this.textOf(colon + 1, Math.min(mark, end), ' '),
        important,
        place,
      },
    ]
  }

  /** The star of `*zoom: 1` was another such trick, and is kept as part of a name that nothing has. */
  private colonAfterName(start: number, to: number): number | undefined {
    let at = this.css[this.offsets[start]!] === '*' ? start + 1 : start
    if (this.types[at++] !== Ident) return undefined
    while (at < to && this.isBlank(at)) at++
    return at < to && this.types[at] === Colon ? at : undefined
  }

  private isBlank(index: number): boolean {
    return this.types[index] === WhiteSpace || this.types[index] === Comment
  }

  /** Each comment gives way to `gap`. */
  private textOf(from: number, to: number, gap = ''): string {
    const { css, offsets, types } = this
    let [text, rest] = ['', offsets[from]]
    for (let index = from; index < to; index++) {
      if (types[index] !== Comment) continue
      text += css.slice(rest, offsets[index]) + gap
      rest = offsets[index + 1]
    }
    return (text + css.slice(rest, offsets[to])).trim()
  }

  private placeOf(index: number): Place {
    const { file, line = 1, column = 1 } = this.origin
    const offset = this.offsets[index]!
    let [low, high] = [0, this.lineStarts.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.lineStarts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    if (this.origin.line !== undefined && this.origin.column === undefined) return { file, line: line + low }
    return { file, line: line + low, column: (low === 0 ? column : 1) + offset - this.lineStarts[low]! }
  }
}
