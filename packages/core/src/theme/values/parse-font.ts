import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { FontSpec } from './font-spec.ts'
import { parseLength, tidy, type Length, type Measure } from './length.ts'

/** A CSS font shorthand as it was written, whose size may still be relative. */
export interface FontShorthand extends Omit<FontSpec, 'size'> {
  readonly size: Measure
  /** What followed a slash. */
  readonly lineHeight?: Length
}

/** The size of an em where nothing else gives one, as in CSS. */
const DEFAULT_EM = 16

const WEIGHTS = new Map([
  ['bold', 700],
  ['bolder', 700],
  ['lighter', 300],
])
const NO_EFFECT = /^(?:normal|(?:(?:ultra|extra|semi)-)?(?:condensed|expanded))$/
const WORD = /\s*([^\s/"',]+)/y
const LINE_HEIGHT = /\s*\/\s*([^\s"',]+)/y
const FAMILY = /\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^\s"',][^",]*))(?:,|$)/y

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** Reads a CSS list of families: `"Source Serif 4", Georgia, serif`. */
export function readFamilies(list: string): string[] | undefined {
  const text = list.trim()
  const families: string[] = []
  for (let index = 0; index < text.length;) {
    const match = matchAt(FAMILY, text, index)
    const family = (match?.[1] ?? match?.[2] ?? match?.[3])?.trim().replace(/\s+/g, ' ')
    if (!match || !family || family.includes('"')) return undefined
    families.push(family)
    index += match[0].length
  }
  return families.length > 0 ? families : undefined
}

function readLineHeightAndFamilies(text: string): Pick<FontShorthand, 'families' | 'lineHeight'> | undefined {
  const [slash = '', height = 'normal'] = matchAt(LINE_HEIGHT, text, 0) ?? []
  const families = readFamilies(text.slice(slash.length))
  if (!families) return undefined
  if (height === 'normal') return { families }
  const lineHeight = /\d$/.test(height) ? `${height}em` : height
  return (parseLength(lineHeight)?.value ?? 0) > 0 ? { families, lineHeight } : undefined
}

/** Reads `[italic] [small-caps] [weight] size[/line-height] families`. */
export function readFont(shorthand: string): FontShorthand | undefined {
  const style = { weight: 400, italic: false, smallCaps: false }
  for (let index = 0; ;) {
    const match = matchAt(WORD, shorthand, index)
    if (!match?.[1]) return undefined
    const word = match[1].toLowerCase()
    index += match[0].length
    if (word === 'italic' || word === 'oblique') style.italic = true
    else if (word === 'small-caps') style.smallCaps = true
    else if (/^(?:[1-9]\d{0,2}|1000)$/.test(word)) style.weight = Number(word)
    else if (WEIGHTS.has(word)) style.weight = WEIGHTS.get(word) ?? style.weight
    else if (!NO_EFFECT.test(word)) {
      const size = /[a-z]$/.test(word) ? parseLength(word) : undefined
      const rest = readLineHeightAndFamilies(shorthand.slice(index))
      return size && tidy(size.value) > 0 && rest ? { ...style, size, ...rest } : undefined
    }
  }
}

export function parseFont(shorthand: string, em: number = DEFAULT_EM): FontSpec {
  const font = readFont(shorthand)
  if (!font) {
    throw new MarksetError('invalid-option', `${JSON.stringify(shorthand)} is not a font`, {
      hint: 'give a size and a family, as in "bold 16px sans-serif"',
    })
  }
  const { families, size, weight, italic, smallCaps } = font
  return {
    families,
    size: tidy(size.unit === 'em' ? size.value * em : size.value),
    weight,
    italic,
    smallCaps,
  }
}

export function formatFont(font: FontSpec | FontShorthand): string {
  const { value, unit } = typeof font.size === 'number' ? { value: font.size, unit: 'px' } : font.size
  const slash = 'lineHeight' in font && font.lineHeight !== undefined ? `/${font.lineHeight}` : ''
  return [
    font.italic && 'italic',
    font.smallCaps && 'small-caps',
    font.weight !== 400 && (font.weight === 700 ? 'bold' : font.weight),
    `${tidy(value)}${unit}${slash}`,
    font.families.map((family) => (/^[a-z][\w-]*$/i.test(family) ? family : `"${family}"`)).join(', '),
  ]
    .filter(Boolean)
    .join(' ')
}
