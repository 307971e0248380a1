import type { Place } from '../../diagnostics/warning.ts'
import type { CssWarnings } from '../css-warnings.ts'
import { readFamilies } from '../properties/text-properties.ts'
import { readNumber, readShare } from '../values/lengths.ts'
import {
  argumentsOf,
  complete,
  DEFAULT_CONTEXT,
  either,
  keyword,
  splitAt,
  tokenize,
  wordOf,
  type Token,
} from '../values/tokens.ts'
import type { Block } from './parse-sheet.ts'

export type FontSource = { readonly url: string } | { readonly local: string }

/** A `@font-face` rule. What it leaves out is taken from the font itself. */
export interface FontFaceRule {
  readonly family: string
  /** Best first, without those in a format that cannot be read. */
  readonly sources: readonly FontSource[]
  readonly weights?: readonly [number, number]
  readonly italic?: boolean
  /** From 1, the most condensed, to 9. */
  readonly widthClass?: number
  /** The first and last code point of each. */
  readonly ranges?: readonly (readonly [number, number])[]
  /** Of its `src`. */
  readonly place: Place
}

const READABLE_FORMAT = /^(?:(?:woff2?|truetype|opentype)(?:-variations)?|collection|ttf|otf)$/i
const UNREADABLE_FILE = /\.(?:eot|svgz?)(?:[?#]|$)/i
const UNREADABLE_TECHNIQUE = /^(?:color-(?:colrv1|svg|sbix|cbdt)|incremental|features-(?:aat|graphite))$/
const WIDTHS = [
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'normal',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
]
const WIDTH_SHARES = [0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 2]
const LAST_CODE_POINT = 0x10ffff

/** Nothing if it names no family, or one that is not wanted. Only a wanted one is warned of. */
export function readFontFace(
  { declarations, place }: Block,
  isWanted: (family: string) => boolean,
  warnings: CssWarnings,
): FontFaceRule | undefined {
  const named = declarations.findLast(({ property }) => property === 'font-family')
  const [family] = readFamilies(tokenize(named?.value ?? ''), DEFAULT_CONTEXT) ?? []
  if (family === undefined || !isWanted(family)) return undefined
  let face: FontFaceRule = { family, sources: [], place }
  for (const { property, value, place } of declarations) {
    if (property === 'font-family' || property === 'font-display' || value === 'auto') continue
    const described = describe(property, value, place)
    if (described) face = { ...face, ...described }
    else if (value !== 'normal') warnings.unsupported(`this ${property} of @font-face`, place)
  }
  return face
}

function describe(descriptor: string, value: string, place: Place): Partial<FontFaceRule> | undefined {
  const tokens = tokenize(value)
  switch (descriptor) {
    case 'src': {
      const sources = splitAt(tokens, ',').flatMap((entry) => readSource(entry) ?? [])
      return sources.length > 0 ? { sources, place } : {}
    }
    case 'font-weight': {
      const read = either(keyword([], { normal: 400, bold: 700 }), readNumber)
      const ends = tokens.map((token) => read(token, DEFAULT_CONTEXT) ?? 0)
      const isValid = ends.length > 0 && ends.length <= 2 && ends.every((end) => end >= 1 && end <= 1000)
      return isValid ? { weights: [Math.min(...ends), Math.max(...ends)] } : undefined
    }
    case 'font-style': {
      const italic = keyword([], { normal: false, italic: true, oblique: true })(tokens[0], DEFAULT_CONTEXT)
      // A range of angles is a variable font's, which knows its own.
      return italic === undefined ? undefined : tokens.length > 2 ? {} : { italic }
    }
    case 'font-stretch':
    case 'font-width': {
      if (tokens.length === 2) return {}
      const share = readShare(tokens[0], DEFAULT_CONTEXT)
      const index = share
        ? WIDTH_SHARES.findIndex((one) => one >= share)
        : WIDTHS.indexOf(wordOf(tokens[0]) ?? '')
      return index < 0 ? undefined : { widthClass: index + 1 }
    }
    case 'unicode-range': {
      const ranges = complete(value.split(',').map(readRange))
      return ranges && { ranges }
    }
    default:
      return undefined
  }
}

function readSource([first, ...hints]: readonly Token[]): FontSource | undefined {
  const [local] = readFamilies(argumentsOf(first, 'local') ?? [], DEFAULT_CONTEXT) ?? []
  if (local !== undefined) return { local }
  const url = argumentsOf(first, 'url')?.[0]?.value.trim()
  const formats = hints.flatMap((hint) => argumentsOf(hint, 'format') ?? [])
  const techniques = hints.flatMap((hint) => argumentsOf(hint, 'tech') ?? [])
  if (!url || techniques.some((token) => UNREADABLE_TECHNIQUE.test(wordOf(token) ?? ''))) return undefined
  const isReadable =
    formats.length > 0 ? formats.some(({ value }) => READABLE_FORMAT.test(value)) : !UNREADABLE_FILE.test(url)
  return isReadable ? { url } : undefined
}

/** `U+26`, `U+0-7F` or `U+4??`. */
function readRange(text: string): readonly [number, number] | undefined {
  const [, start, end] = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(text.trim()) ?? []
  if (start === undefined) return undefined
  const first = parseInt(start.replaceAll('?', '0'), 16)
  const last = Math.min(LAST_CODE_POINT, parseInt(end ?? start.replaceAll('?', 'f'), 16))
  return first <= last ? [first, last] : undefined
}
