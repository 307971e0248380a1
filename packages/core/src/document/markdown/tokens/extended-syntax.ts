import type { CompileContext, Extension as TreeExtension, Handle } from 'mdast-util-from-markdown'
import type { Construct, ConstructRecord, Extension, Token } from 'micromark-util-types'
import { toneOf } from '../../callout-tones.ts'
import { indentedBlock, type Input, type Matcher, matching, snippet } from './constructs.ts'
import type { IndentedBlock, Snippet } from '../extended-nodes.ts'
import { bracketMatcher } from '../bracket-math.ts'
import { enterLetterMarker, letteredList } from './lettered-lists.ts'
import { LETTERED_LINE } from './list-markers.ts'
import { numberedList } from './shallow-items.ts'
import { matchLooseImage, readLooseImage } from './loose-images.ts'
import { matchDollars, matchMathBlock, readFormula } from '../math-syntax.ts'

const NOTE_REACH = 10_000
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

const CONTAINER_FENCE =
  /:{3,}(?:[ \t]*(?:\{[^\n]*\}[ \t:]*|\p{L}[\p{L}\d_-]*(?:[ \t[{][^\n]*)?)|[ \t]*)(?=\n|$)/uy
const ADMONITION = /(?:!!!|\?\?\?\+?) ?([a-zA-Z][\w-]*)([^\n]*)|===[!+]* +".+"[ \t]*(?=\n|$)/y
/** People seldom leave a blank line after this HTML, and as a block it would take in the Markdown below it. */
const PAGE_BREAK_LINE =
  /<(?:(div|p) [^<>\n]*(?:page-?break|break-(?:after|before)|class=["']?page(?![\w-]))[^<>\n]*(?:> *<\/\1>|\/>)|(?:hr|br) [^<>\n]*break[^<>\n]*>)[ \t]*(?=\n)/iy
/** Chinese and Japanese put no space after an address, so GFM's link would run on to the end of the sentence. */
const FULL_WIDTH_STOP = '[，。、；：！？（）「」『』【】《》“”]'
const STOPPED_ADDRESS = new RegExp(
  `(?<![A-Za-z\\d])https?://[\\w-][^\\s<[\\]*]{1,2000}?(?=${FULL_WIDTH_STOP})`,
  'y',
)
const DESCRIPTION = /:(?:\t| {1,3}(?! ))(?=[ \t]*\S)/y

/** Between two letters or digits, `==` compares. */
const CAN_OPEN_MARK = '(?<![A-Za-z\\d=])==(?![\\s=>])'
const CAN_CLOSE_MARK = '(?<![\\s=<!])==(?![A-Za-z\\d=])'

/** An exclamation such as `!!! Do not touch` is text: only a known name may have unquoted words after it. */
const matchAdmonition: Matcher = (text, start) => {
  ADMONITION.lastIndex = start
  const match = ADMONITION.exec(text)
  if (!match) return undefined
  const [, name, rest = ''] = match
  const isKnown = name === undefined || toneOf(name.toLowerCase()) !== 'neutral'
  return isKnown || (/^[a-z]/.test(name) && /^(?:(?: [a-z-]+){0,3} +".*")?\s*$/.test(rest))
    ? ADMONITION.lastIndex
    : undefined
}

/** `^[a note]`, but neither a pattern such as `^[a-z]+` nor a caret before a link. */
const matchInlineNote: Matcher = (text, start) => {
  if (text[start + 1] !== '[' || text[start - 1] === '/' || text[start - 1] === '[') return undefined
  const end = Math.min(text.length, start + NOTE_REACH)
  let depth = 0
  for (let index = start + 1; index < end; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === '[') depth++
    else if (text[index] === ']' && --depth === 0) {
      const isCharacterClass = /^(?:\^|\s*$|(?:\w-\w)+[_.-]*$)/.test(text.slice(start + 2, index))
      return isCharacterClass || /[([{+$^]/.test(text[index + 1] ?? '') ? undefined : index + 1
    }
  }
  return undefined
}

/** The constructs of the default flavor. One whose trigger is not in the text is left out, and costs nothing. */
export function extendedSyntax(input: Input): Extension {
  const extension: Record<'document' | 'flow' | 'text', ConstructRecord> = {
    document: {},
    flow: {},
    text: {},
  }
  const add = (level: keyof typeof extension, characters: string, construct: Construct): void => {
    for (const character of characters) {
      const code = character.charCodeAt(0)
      extension[level][code] = [extension[level][code] ?? [], construct].flat()
    }
  }
  const has = (trigger: RegExp): boolean => trigger.test(input.text)

  if (has(/\$/)) add('text', '$', snippet('mathSpan', 'text', input, matchDollars))
  if (has(/\\[([]/)) add('text', '\\', snippet('mathSpan', 'text', input, bracketMatcher(input.text)))
  if (has(/\$\$|\\\[|\\begin/)) add('flow', '$\\', snippet('mathBlock', 'flow', input, matchMathBlock))
  if (has(/page-?break|break-(?:after|before)|class=.?page/i))
    add('flow', '<', snippet('htmlLine', 'flow', input, matching(PAGE_BREAK_LINE)))
  if (has(new RegExp(FULL_WIDTH_STOP)))
    add('text', 'h', snippet('bareAddress', 'text', input, matching(STOPPED_ADDRESS)))
  if (has(/!\[/)) add('text', '!', snippet('looseImage', 'text', input, matchLooseImage))
  if (has(/:::/)) add('flow', ':', snippet('containerFence', 'flow', input, matching(CONTAINER_FENCE)))
  if (has(/!!!|\?\?\?|===[!+]* +"/))
    add('document', '!?=', indentedBlock('admonition', input, matchAdmonition))
  if (has(/\n[ \t>]*:[ \t]/)) add('document', ':', indentedBlock('colonBlock', input, matching(DESCRIPTION)))
  if (has(LETTERED_LINE)) add('document', `(${LETTERS}${LETTERS.toUpperCase()}`, letteredList(input))
  if (has(/\d[.)][ \t]/) && has(/ {2}(?:[-*+]|\(?[1aAiI][.)])[ \t]/))
    add('document', '0123456789', numberedList(input))
  if (has(/\^\[/)) add('text', '^', snippet('noteSource', 'text', input, matchInlineNote))
  if (has(new RegExp(CAN_OPEN_MARK))) {
    const delimiters = [
      ['markEither', `(?=${CAN_OPEN_MARK})${CAN_CLOSE_MARK}`],
      ['markOpener', CAN_OPEN_MARK],
      ['markCloser', CAN_CLOSE_MARK],
    ] as const
    for (const [type, pattern] of delimiters)
      add('text', '=', snippet(type, 'text', input, matching(new RegExp(pattern, 'y'))))
  }
  return extension
}

function exit(this: CompileContext, token: Token): undefined {
  this.exit(token)
}

function enterSnippet(type: Snippet['type'] | 'html'): Handle {
  return function (token) {
    this.enter({ type, value: this.sliceSerialize(token) }, token)
  }
}

function enterIndentedBlock(type: IndentedBlock['type']): Handle {
  return function (token) {
    this.enter({ type, opener: '', children: [] }, token)
  }
}

const ENTER: Record<string, Handle> = {
  mathBlock(token) {
    this.enter({ type: 'math', value: readFormula(this.sliceSerialize(token)).tex }, token)
  },
  mathSpan(token) {
    const { tex, display } = readFormula(this.sliceSerialize(token))
    // In a table, a bar must be escaped to stay in its cell.
    const value = this.stack.some(({ type }) => type === 'tableCell') ? tex.replaceAll('\\|', '|') : tex
    this.enter({ type: 'inlineMath', value, display }, token)
  },
  htmlLine: enterSnippet('html'),
  bareAddress: enterSnippet('bareAddress'),
  looseImage(token) {
    this.enter(readLooseImage(this.sliceSerialize(token)), token)
  },
  containerFence: enterSnippet('containerFence'),
  markOpener: enterSnippet('markOpener'),
  markCloser: enterSnippet('markCloser'),
  markEither: enterSnippet('markEither'),
  noteSource: enterSnippet('noteSource'),
  admonition: enterIndentedBlock('admonition'),
  colonBlock: enterIndentedBlock('colonBlock'),
}

/** Turns the tokens of the constructs above into nodes. */
export const EXTENDED_NODES: TreeExtension = {
  enter: { ...ENTER, letterMarker: enterLetterMarker },
  exit: {
    ...Object.fromEntries(Object.keys(ENTER).map((type) => [type, exit])),
    blockOpener(token) {
      const block = this.stack.at(-1)
      if (block && 'opener' in block) block.opener = this.sliceSerialize(token)
    },
  },
}
