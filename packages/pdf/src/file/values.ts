/** An indirect object. It may be referred to before it is written. */
export interface Ref {
  readonly id: number
}

/** A string of text, as opposed to a name. PDFKit tells the two apart by boxing. */
type PdfString = InstanceType<StringConstructor>

/** PDFKit's model of an object: a JavaScript string is a name, and undefined entries are left out. */
export type Value =
  string | number | boolean | null | PdfString | Ref | Uint8Array | readonly Value[] | Dictionary

export interface Dictionary {
  readonly [key: string]: Value | undefined
}

/** The most that readers need take, and that PDF/A allows. */
export const MAX_STRING_BYTES = 32_767
/** A character may take two bytes. */
export const MAX_STRING_LENGTH = 16_000

export function pdfString(text: string): PdfString {
  return new String(text.slice(0, MAX_STRING_LENGTH).toWellFormed())
}

export function optionalString(text: string | undefined): PdfString | undefined {
  return text ? pdfString(text) : undefined
}

/** A language tag in the form that PDF allows, if it can be put in it. */
export function languageTag(lang: string | undefined): string | undefined {
  const tag = lang?.replaceAll('_', '-')
  return tag && /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(tag) ? tag : undefined
}

export const POINTS_PER_PX = 0.75

/** To a hundredth, which is far finer than any device. */
export function roundPoints(points: number): number {
  return Math.round(points * 100) / 100
}
