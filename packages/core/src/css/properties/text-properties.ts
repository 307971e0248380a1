import { counterStyleNamed } from '../counter-styles.ts'
import type { Features, InheritedStyle } from '../style.ts'
import { readColor } from '../values/colors.ts'
import { readUrl } from '../values/images.ts'
import { readAbsoluteLength, readInteger, readLength, readNumber } from '../values/lengths.ts'
import {
  complete,
  either,
  keyword,
  listOf,
  single,
  wordOf,
  type Read,
  type ReadOne,
  type Token,
} from '../values/tokens.ts'
import type { Longhands } from './longhand.ts'

/** Of `medium`, in the order of `<font size>`, which starts at the second. */
export const SIZE_KEYWORDS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    'xx-small': 9 / 16,
    'x-small': 10 / 16,
    small: 13 / 16,
    medium: 1,
    large: 18 / 16,
    'x-large': 1.5,
    'xx-large': 2,
    'xxx-large': 3,
  }),
)

/** `context.em` is the inherited size. */
export const readFontSize: ReadOne<number> = (token, context) => {
  const word = wordOf(token) ?? ''
  if (word === 'smaller' || word === 'larger') return context.em * (word === 'larger' ? 1.2 : 0.85)
  const size = SIZE_KEYWORDS.has(word)
    ? SIZE_KEYWORDS.get(word)! * context.medium
    : readAbsoluteLength(token, context)
  const zoom = /\d(?:px|pt|pc|in|cm|mm)$/.test(word) ? context.fontZoom : 1
  return size !== undefined && size >= 0 ? size * zoom : undefined
}

export const readWeight: ReadOne<number> = (token, context) => {
  const { weight } = context
  const bolder = weight < 350 ? 400 : weight < 550 ? 700 : 900
  const lighter = weight < 550 ? 100 : weight < 750 ? 400 : 700
  const value =
    keyword([], { normal: 400, bold: 700, bolder, lighter })(token, context) ?? readNumber(token, context)
  return value !== undefined && value >= 1 && value <= 1000 ? value : undefined
}

export const readFamilies: Read<string[]> = listOf((tokens) => {
  const isName =
    tokens.length === 1 ? tokens[0]!.type !== 'function' : tokens.every(({ type }) => type === 'word')
  return isName && tokens.length > 0 ? tokens.map(({ value }) => value).join(' ') : undefined
})

const readLineHeight: ReadOne<NonNullable<InheritedStyle['line-height']>> = (token, context) => {
  if (wordOf(token) === 'normal') return 'normal'
  const factor = readNumber(token, context)
  const px = factor ?? readAbsoluteLength(token, context)
  return px === undefined || px < 0 ? undefined : factor === undefined ? { px } : { factor }
}

export const NUMERIC_FEATURES: Readonly<Record<string, Features>> = {
  'lining-nums': { lnum: 1 },
  'oldstyle-nums': { onum: 1 },
  'proportional-nums': { pnum: 1 },
  'tabular-nums': { tnum: 1 },
  'diagonal-fractions': { frac: 1 },
  'stacked-fractions': { afrc: 1 },
  'slashed-zero': { zero: 1 },
  ordinal: { ordn: 1 },
}

export const LIGATURE_FEATURES: Readonly<Record<string, Features>> = {
  none: { liga: 0, clig: 0, calt: 0 },
  'common-ligatures': { liga: 1, clig: 1 },
  'no-common-ligatures': { liga: 0, clig: 0 },
  'discretionary-ligatures': { dlig: 1 },
  'no-discretionary-ligatures': { dlig: 0 },
  'historical-ligatures': { hlig: 1 },
  'no-historical-ligatures': { hlig: 0 },
  contextual: { calt: 1 },
  'no-contextual': { calt: 0 },
}

const merged = (all: readonly Features[] | undefined): Features | undefined =>
  all?.length ? Object.fromEntries(all.flatMap((features) => Object.entries(features))) : undefined

function features(words: Readonly<Record<string, Features>>): Read<Features> {
  const read = keyword([], { normal: {}, ...words })
  return (tokens, context) => merged(complete(tokens.map((token) => read(token, context))))
}

const readFeature: Read<Features> = ([tag, state, ...rest], context) => {
  if (wordOf(tag) === 'normal' && !state) return {}
  const value = state ? (keyword([], { on: 1, off: 0 })(state, context) ?? readInteger(state, context)) : 1
  const isTag = tag?.type === 'string' && /^[ -~]{4}$/.test(tag.value) && rest.length === 0
  return isTag && value !== undefined && value >= 0 ? { [tag.value]: value } : undefined
}

export const readListType: ReadOne<NonNullable<InheritedStyle['list-style-type']>> = (token) =>
  token?.type === 'string' ? { text: token.value } : counterStyleNamed(wordOf(token) ?? '')

function readQuotes(tokens: readonly Token[]): InheritedStyle['quotes'] {
  const word = tokens.length === 1 ? wordOf(tokens[0]) : undefined
  if (word === 'auto' || word === 'none') return word === 'auto' ? word : []
  return tokens.length % 2 === 0
    ? complete(tokens.map(({ type, value }) => (type === 'string' ? value : undefined)))
    : undefined
}

export function count(most: number): ReadOne<number> {
  return (token, context) => {
    const number = readInteger(token, context)
    return number !== undefined && number >= 1 ? Math.min(number, most) : undefined
  }
}

const spacing = single(either(keyword([], { normal: 0 }), readAbsoluteLength))

const readSlant: Read<'normal' | 'italic'> = ([word], context) =>
  keyword(['normal', 'italic'], { oblique: 'italic' })(word, context)

const readFeatures: Read<Features> = (tokens, context) => merged(listOf(readFeature)(tokens, context))

const readCellSpacing: Read<readonly [number, number]> = (tokens, context) => {
  const [across, down = across] = tokens.map((token) => readAbsoluteLength(token, context) ?? -1)
  return tokens.length <= 2 && across! >= 0 && down! >= 0 ? [across!, down!] : undefined
}

export const INHERITED: Longhands<InheritedStyle> = {
  color: [single(readColor), 'black'],
  direction: [single(keyword(['ltr', 'rtl'])), 'ltr'],
  'font-family': [readFamilies, 'serif'],
  'font-size': [single(readFontSize), 'medium'],
  'font-style': [readSlant, 'normal'],
  'font-weight': [single(readWeight), 'normal'],
  'font-variant-caps': [single(keyword(['normal', 'small-caps'], { 'petite-caps': 'small-caps' })), 'normal'],
  'font-variant-numeric': [features(NUMERIC_FEATURES), 'normal'],
  'font-variant-ligatures': [features(LIGATURE_FEATURES), 'normal'],
  'font-kerning': [features({ auto: {}, none: { kern: 0 } }), 'auto'],
  'font-feature-settings': [readFeatures, 'normal'],
  'line-height': [single(readLineHeight), 'normal'],
  'letter-spacing': [spacing, 'normal'],
  'word-spacing': [spacing, 'normal'],
  'text-align': [
    single(
      keyword(['start', 'end', 'left', 'right', 'center', 'justify'], {
        '-webkit-center': 'center',
        '-webkit-left': 'left',
        '-webkit-right': 'right',
      }),
    ),
    'start',
  ],
  'text-indent': [single(readLength), '0'],
  'text-transform': [single(keyword(['none', 'uppercase', 'lowercase', 'capitalize'])), 'none'],
  'text-underline-offset': [single(either(keyword(['auto']), readAbsoluteLength)), 'auto'],
  'white-space': [
    single(keyword(['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'], { 'break-spaces': 'pre-wrap' })),
    'normal',
  ],
  'tab-size': [single(count(16)), '8'],
  hyphens: [single(keyword(['none', 'manual', 'auto'])), 'manual'],
  visibility: [single(keyword(['visible', 'hidden'], { collapse: 'hidden' })), 'visible'],
  orphans: [single(count(100)), '2'],
  widows: [single(count(100)), '2'],
  quotes: [readQuotes, 'auto'],
  'list-style-type': [single(readListType), 'disc'],
  'list-style-position': [single(keyword(['inside', 'outside'])), 'outside'],
  'list-style-image': [single(either(keyword(['none']), readUrl)), 'none'],
  'border-collapse': [single(keyword(['collapse', 'separate'])), 'separate'],
  'border-spacing': [readCellSpacing, '0'],
  'caption-side': [single(keyword(['top', 'bottom'])), 'top'],
}
