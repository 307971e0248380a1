import * as v from 'valibot'
import { parseColor } from '../../graphics/color.ts'
import { parseLength, type Length } from '../../theme/values/length.ts'
import { readFamilies, readFont } from '../../theme/values/parse-font.ts'

// The kinds of value that settings are made of. A kind's title ends the sentence "… must be", in messages and
// in the reference alike.

export type Schema = v.GenericSchema

export function kind(title: string, schema: Schema): Schema {
  return v.pipe(schema, v.title(title))
}

/** A table in which every key is optional and has a description. */
export function table(entries: Readonly<Record<string, readonly [Schema, string]>>): Schema {
  const described = Object.entries(entries).map(
    ([key, [schema, description]]) => [key, v.optional(v.pipe(schema, v.description(description)))] as const,
  )
  return kind('a table', v.strictObject(Object.fromEntries(described)))
}

export function either(title: string, ...options: Schema[]): Schema {
  return kind(title, v.union(options))
}

export function oneOf(...names: string[]): Schema {
  return kind(`${names.slice(0, -1).join(', ')} or ${names.at(-1)}`, v.picklist(names))
}

function textThat(title: string, holds: (text: string) => boolean): Schema {
  return kind(title, v.pipe(v.string(), v.check(holds)))
}

export function wholeNumber(least: number, most: number): Schema {
  const schema = v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most))
  return kind(`a whole number from ${least} to ${most}`, schema)
}

/** Far more than any page, and far less than would upset the arithmetic. */
const LONGEST = 1e6

export function isLength(length: Length, { least = 0, em = true } = {}): boolean {
  const measure = parseLength(length)
  if (!measure || measure.value > LONGEST) return false
  return measure.unit === 'em' ? em && measure.value * 16 >= least : measure.value >= least
}

export function lengthThat(title: string, holds: (length: Length) => boolean): Schema {
  return kind(title, v.pipe(v.union([v.number(), v.string()]), v.check(holds)))
}

export function isLanguageTag(tag: string): boolean {
  return /^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i.test(tag)
}

export const flag = kind('true or false', v.boolean())
export const text = kind('text', v.string())
export const texts = either('text or a list of texts', v.string(), v.array(v.string()))
export const fraction = kind('a number from 0 to 1', v.pipe(v.number(), v.minValue(0), v.maxValue(1)))
export const length = lengthThat('a length', isLength)
export const signedLength = lengthThat('a length', (value) => isLength(value, { least: -LONGEST }))
export const positiveLength = lengthThat('a length above 0', (value) => isLength(value, { least: 0.5 }))
export const pageLength = lengthThat('a length above 0, not in em', (value) =>
  isLength(value, { least: 1, em: false }),
)
export const color = textThat('a CSS colour', (css) => parseColor(css) !== undefined)
export const font = textThat('a CSS font', (css) => (readFont(css)?.size.value ?? Infinity) <= LONGEST)
export const families = textThat('a list of font families', (list) => readFamilies(list) !== undefined)
export const language = textThat('a language tag', isLanguageTag)
export const version = kind('1, the newest format that this release reads', v.literal(1))

export const sides = table({
  top: [length, 'Above the text.'],
  right: [length, 'Right of the text: the outer margin in two-sided print.'],
  bottom: [length, 'Below the text.'],
  left: [length, 'Left of the text: the inner margin in two-sided print.'],
})

/** What to add to "must be" where the kind's name does not show how to write one. */
export const EXAMPLES: Readonly<Record<string, string>> = {
  'a length': 'write a number of px, or a number and mm, cm, in, pt, px or em, such as "12pt"',
  'a CSS colour': 'write a colour such as "#1a3e85", "navy" or "rgb(26 62 133)"',
  'a CSS font': 'write a size and a family, such as "bold 12pt Georgia, serif"',
  'a language tag': 'write a tag such as "en", "de-CH" or "zh-Hant"',
  'one to four lengths': 'write lengths in mm, cm, in, pt, px or em, such as "20mm" or "25mm 18mm"',
}
