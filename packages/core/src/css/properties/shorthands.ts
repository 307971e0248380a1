import { CORNERS, SIDES, type Property, type Side } from '../style.ts'
import { readColor } from '../values/colors.ts'
import { readImage, readUrl } from '../values/images.ts'
import { readInteger, readPosition, readPositiveLength } from '../values/lengths.ts'
import {
  complete,
  DEFAULT_CONTEXT,
  keyword,
  readName,
  splitAt,
  tokenize,
  wordOf,
  type ReadOne,
  type Token,
} from '../values/tokens.ts'
import {
  readBackgroundSize,
  readFactor,
  readLineStyle,
  readLineWidth,
  readRepeat,
  readSize,
} from './box-properties.ts'
import { readDecorationLine, readDecorationStyle, readThickness } from './other-properties.ts'
import {
  LIGATURE_FEATURES,
  NUMERIC_FEATURES,
  readFontSize,
  readListType,
  readWeight,
} from './text-properties.ts'

/** The tokens of each longhand, in order. One that gets none is set to its initial value. */
type Parts = readonly (readonly Token[] | undefined)[]

export interface Shorthand {
  readonly longhands: readonly Property[]
  split(tokens: readonly Token[]): Parts | undefined
}

const [COMMA, ONE, NO_BASIS, AUTO, NONE] = tokenize(', 1 0% auto none') as [Token, Token, Token, Token, Token]

/** Each longhand takes the whole value. */
const same = (...longhands: Property[]): Shorthand => ({
  longhands,
  split: (tokens) => longhands.map(() => tokens),
})

function aroundBox(tokens: readonly Token[]): Token[] | undefined {
  const [top, right = top, bottom = top, left = right] = tokens
  return tokens.length <= 4 ? complete([top, right, bottom, left]) : undefined
}

const sides = (nameOf: (side: Side) => Property): Shorthand => ({
  longhands: SIDES.map(nameOf),
  split: (tokens) => aroundBox(tokens)?.map((token) => [token]),
})

const pair = (...longhands: [Property, Property]): Shorthand => ({
  longhands,
  split: (tokens) => (tokens.length <= 2 ? [tokens.slice(0, 1), tokens.slice(-1)] : undefined),
})

/** Sorts tokens that may come in any order by the first reader that takes each. */
function sort(tokens: readonly Token[], readers: readonly ReadOne<unknown>[]): Parts | undefined {
  const parts = readers.map((): Token[] => [])
  for (const token of tokens) {
    const index = readers.findIndex((read) => read(token, DEFAULT_CONTEXT) !== undefined)
    if (index < 0) return undefined
    parts[index]!.push(token)
  }
  return parts
}

const anyOrder = (readers: Partial<Record<Property, ReadOne<unknown>>>): Shorthand => ({
  longhands: Object.keys(readers) as Property[],
  split: (tokens) => sort(tokens, Object.values(readers)),
})

function lines(...starts: (`border-${Side}` | 'column-rule')[]): Shorthand {
  return {
    longhands: starts.flatMap((start) => [`${start}-width`, `${start}-style`, `${start}-color`] as const),
    split(tokens) {
      const parts = sort(tokens, [readLineWidth, readLineStyle, readColor])
      return parts && starts.flatMap(() => parts)
    },
  }
}

function splitRadii(tokens: readonly Token[]): Parts | undefined {
  const [first, second = first, third] = splitAt(tokens, '/')
  if (third) return undefined
  const [across, down] = [aroundBox(first!), aroundBox(second!)]
  return down && across?.map((token, index) => [token, down[index]!])
}

/** Neither can be chosen, but the rest of `font` is worth having without them. */
const readWidthOrSlant: ReadOne<unknown> = (token) =>
  /^(?:(?:ultra|extra|semi)-)?(?:condensed|expanded)$|deg$/.exec(wordOf(token) ?? '')?.[0]

function splitFont(tokens: readonly Token[]): Parts | undefined {
  const start = tokens.findIndex((token) => readFontSize(token, DEFAULT_CONTEXT) !== undefined)
  const words = tokens.slice(0, start).filter((token) => wordOf(token) !== 'normal')
  const variants = sort(words, [
    keyword(['italic', 'oblique']),
    keyword(['small-caps']),
    readWeight,
    readWidthOrSlant,
  ])
  const hasLeading = tokens[start + 1]?.value === '/'
  const families = tokens.slice(start + (hasLeading ? 3 : 1))
  if (start < 0 || !variants || families.length === 0) return undefined
  return [
    ...variants.slice(0, 3),
    [tokens[start]!],
    hasLeading ? tokens.slice(start + 2, start + 3) : [],
    families,
  ]
}

function splitBackground(tokens: readonly Token[]): Parts | undefined {
  const layers = complete(splitAt(tokens, ',').map(splitLayer))
  const column = (index: number, initial: string): Token[] =>
    layers!.flatMap((layer) => [COMMA, ...(layer[index]?.length ? layer[index] : tokenize(initial))]).slice(1)
  // Only the last layer may have a colour.
  if (layers?.slice(0, -1).some(([color]) => color?.length)) return undefined
  return (
    layers && [layers.at(-1)![0], column(1, 'none'), column(2, 'repeat'), column(3, '0 0'), column(4, 'auto')]
  )
}

function splitLayer(tokens: readonly Token[]): Parts | undefined {
  const [before, after = []] = splitAt(tokens, '/')
  const sizeCount = [2, 1].find((length) => readBackgroundSize(after.slice(0, length), DEFAULT_CONTEXT)) ?? 0
  const parts = sort(
    [...before!, ...after.slice(sizeCount)],
    [
      readColor,
      (token, context) => (wordOf(token) === 'none' ? 'none' : readImage(token, context)),
      (token, context) => readRepeat([token!], context),
      (token, context) => readPosition([token!], context),
      keyword(['scroll', 'fixed', 'local', 'border-box', 'padding-box']),
    ],
  )
  return parts && [...parts.slice(0, 4), after.slice(0, sizeCount)]
}

function splitFlex(tokens: readonly Token[]): Parts | undefined {
  if (tokens.length === 1 && wordOf(tokens[0]) === 'none') return [[], tokenize('0'), [AUTO]]
  const [factors = [], bases = []] = sort(tokens, [readFactor, readSize]) ?? []
  const [grow = ONE, shrink = ONE, zero] = factors
  if (factors.length > 3) return undefined
  const basis = zero ? [zero, ...bases] : bases
  return factors.length + bases.length > 0
    ? [[grow], [shrink], basis.length > 0 ? basis : [NO_BASIS]]
    : undefined
}

function splitListStyle(tokens: readonly Token[]): Parts | undefined {
  const [nones = [], position, image = [], type = []] =
    sort(tokens, [keyword(['none']), keyword(['inside', 'outside']), readUrl, readListType]) ?? []
  return position && [position, image, type.length === 0 && nones.length > 0 ? [NONE] : type]
}

/** An end that is left out takes the name of its start, if that is one. */
function gridLines(...longhands: Property[]): Shorthand {
  const named = (line: readonly Token[] | undefined): readonly Token[] =>
    line?.length === 1 && readName(line[0]) ? line : []
  return {
    longhands,
    split(tokens) {
      const given: (readonly Token[])[] = splitAt(tokens, '/')
      const half = longhands.length / 2
      for (let index = given.length; index < longhands.length; index++)
        given.push(named(given[Math.max(0, index - half)]))
      return given.length === longhands.length ? given : undefined
    },
  }
}

function splitTemplate(tokens: readonly Token[]): Parts | undefined {
  const [rows = [], columns] = splitAt(tokens, '/')
  const areas = rows.filter(({ type }) => type === 'string')
  if (areas.length === 0) return columns || wordOf(rows[0]) === 'none' ? [rows, columns, []] : undefined
  const isSize = (token: Token | undefined): token is Token => token !== undefined && token.type !== 'string'
  const sizes = areas.map((area) => rows[rows.indexOf(area) + 1]).map((next) => (isSize(next) ? next : AUTO))
  return [sizes, columns, areas]
}

const gap = pair('row-gap', 'column-gap')
const template: Shorthand = {
  longhands: ['grid-template-rows', 'grid-template-columns', 'grid-template-areas'],
  split: splitTemplate,
}

function logical(start: 'left' | 'right', end: 'left' | 'right'): Record<string, Shorthand> {
  const table: Record<string, Shorthand> = {}
  for (const [axis, first, last] of [
    ['block', 'top', 'bottom'],
    ['inline', start, end],
  ] as const) {
    for (const [name, prefix] of [
      ['margin', 'margin-'],
      ['padding', 'padding-'],
      ['inset', ''],
    ] as const) {
      table[`${name}-${axis}`] = pair(`${prefix}${first}`, `${prefix}${last}`)
      table[`${name}-${axis}-start`] = same(`${prefix}${first}`)
      table[`${name}-${axis}-end`] = same(`${prefix}${last}`)
    }
    table[`border-${axis}`] = lines(`border-${first}`, `border-${last}`)
    for (const part of ['width', 'style', 'color'] as const)
      table[`border-${axis}-${part}`] = pair(`border-${first}-${part}`, `border-${last}-${part}`)
    for (const [edge, side] of [
      ['start', first],
      ['end', last],
    ] as const) {
      table[`border-${axis}-${edge}`] = lines(`border-${side}`)
      for (const part of ['width', 'style', 'color'] as const)
        table[`border-${axis}-${edge}-${part}`] = same(`border-${side}-${part}`)
    }
  }
  for (const [block, row] of [
    ['start', 'top'],
    ['end', 'bottom'],
  ] as const) {
    table[`border-${block}-start-radius`] = same(`border-${row}-${start}-radius`)
    table[`border-${block}-end-radius`] = same(`border-${row}-${end}-radius`)
  }
  return table
}

const PHYSICAL: Record<string, Shorthand> = {
  margin: sides((side) => `margin-${side}`),
  padding: sides((side) => `padding-${side}`),
  inset: sides((side) => side),
  'border-width': sides((side) => `border-${side}-width`),
  'border-style': sides((side) => `border-${side}-style`),
  'border-color': sides((side) => `border-${side}-color`),
  border: lines(...SIDES.map((side) => `border-${side}` as const)),
  ...Object.fromEntries(SIDES.map((side) => [`border-${side}`, lines(`border-${side}`)])),
  'border-radius': {
    longhands: CORNERS.map((corner) => `border-${corner}-radius` as const),
    split: splitRadii,
  },
  'column-rule': lines('column-rule'),
  columns: {
    longhands: ['column-count', 'column-width'],
    split: (tokens) => sort(tokens, [readInteger, readPositiveLength, keyword(['auto'])]),
  },
  background: {
    longhands: [
      'background-color',
      'background-image',
      'background-repeat',
      'background-position',
      'background-size',
    ],
    split: splitBackground,
  },
  font: {
    longhands: [
      'font-style',
      'font-variant-caps',
      'font-weight',
      'font-size',
      'line-height',
      'font-family',
      'font-variant-numeric',
      'font-variant-ligatures',
      'font-kerning',
      'font-feature-settings',
    ],
    split: splitFont,
  },
  'font-variant': anyOrder({
    'font-variant-caps': keyword(['normal', 'small-caps', 'petite-caps']),
    'font-variant-numeric': keyword(Object.keys(NUMERIC_FEATURES)),
    'font-variant-ligatures': keyword(Object.keys(LIGATURE_FEATURES)),
  }),
  'text-decoration': anyOrder({
    'text-decoration-line': readDecorationLine,
    'text-decoration-style': readDecorationStyle,
    'text-decoration-color': readColor,
    'text-decoration-thickness': readThickness,
  }),
  'list-style': {
    longhands: ['list-style-position', 'list-style-image', 'list-style-type'],
    split: splitListStyle,
  },
  flex: { longhands: ['flex-grow', 'flex-shrink', 'flex-basis'], split: splitFlex },
  'flex-flow': anyOrder({
    'flex-direction': keyword(['row', 'row-reverse', 'column', 'column-reverse']),
    'flex-wrap': keyword(['nowrap', 'wrap', 'wrap-reverse']),
  }),
  gap,
  'grid-gap': gap,
  'grid-row-gap': same('row-gap'),
  'grid-column-gap': same('column-gap'),
  'place-content': pair('align-content', 'justify-content'),
  'place-items': pair('align-items', 'justify-items'),
  'place-self': pair('align-self', 'justify-self'),
  grid: template,
  'grid-template': template,
  'grid-row': gridLines('grid-row-start', 'grid-row-end'),
  'grid-column': gridLines('grid-column-start', 'grid-column-end'),
  'grid-area': gridLines('grid-row-start', 'grid-column-start', 'grid-row-end', 'grid-column-end'),
  'page-break-before': same('break-before'),
  'page-break-after': same('break-after'),
  'page-break-inside': same('break-inside'),
  'overflow-x': same('overflow'),
  'overflow-y': same('overflow'),
  'inline-size': same('width'),
  'block-size': same('height'),
  'min-inline-size': same('min-width'),
  'min-block-size': same('min-height'),
  'max-inline-size': same('max-width'),
  'max-block-size': same('max-height'),
}

const LEFT_TO_RIGHT = new Map(Object.entries({ ...PHYSICAL, ...logical('left', 'right') }))
const RIGHT_TO_LEFT = new Map(Object.entries({ ...PHYSICAL, ...logical('right', 'left') }))

/** Also for a logical property and an older name, which stand for one longhand. */
export function shorthandNamed(name: string, rtl: boolean): Shorthand | undefined {
  return (rtl ? RIGHT_TO_LEFT : LEFT_TO_RIGHT).get(name)
}
