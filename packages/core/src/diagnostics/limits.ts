import { MarksetError } from './markset-error.ts'
import type { Place } from './warning.ts'

export interface Limits {
  /** Bytes of Markdown, all chapters together. */
  readonly inputBytes: number
  /** Lines of Markdown that are not blank, all chapters together. */
  readonly inputLines: number
  /** Depth of nested quotes, lists, inline styles and HTML elements. */
  readonly nestingDepth: number
  readonly pages: number
  /** Device pixels in one PNG, JPEG or WebP page. */
  readonly rasterPixels: number
  /** Bytes of one image. */
  readonly imageBytes: number
  /** Pixels of one image. */
  readonly imagePixels: number
  /** Distinct images in a document. */
  readonly imageCount: number
  /** Characters in a line of code that is still coloured. */
  readonly highlightedLineLength: number
  /** Macro expansions in one formula. */
  readonly formulaExpansions: number
  /** Characters of source in one diagram. */
  readonly diagramSize: number
  /** Bytes of CSS, all style sheets together. */
  readonly styleBytes: number
  /** Depth of `@import`s inside each other. */
  readonly importDepth: number
  /** Characters that the variables in one CSS value expand to. */
  readonly variableLength: number
  /** Steps taken to match selectors against the document's elements. */
  readonly selectorSteps: number
  /** Bytes of the fonts that `@font-face` loads, unpacked and all together. */
  readonly fontBytes: number
}

export const DEFAULT_LIMITS: Limits = {
  inputBytes: 16 * 2 ** 20,
  inputLines: 500_000,
  nestingDepth: 100,
  pages: 10_000,
  rasterPixels: 200_000_000,
  imageBytes: 64 * 2 ** 20,
  imagePixels: 100_000_000,
  imageCount: 5_000,
  highlightedLineLength: 2_000,
  formulaExpansions: 1_000,
  diagramSize: 20_000,
  styleBytes: 8 * 2 ** 20,
  importDepth: 8,
  variableLength: 100_000,
  selectorSteps: 100_000_000,
  fontBytes: 64 * 2 ** 20,
}

/** The defaults under what a caller sets. Whoever allows more pages allows the lines that fill them. */
export function limitsWith(chosen: Partial<Limits> = {}): Limits {
  const growth = Math.max(1, (chosen.pages ?? 0) / DEFAULT_LIMITS.pages)
  return { ...DEFAULT_LIMITS, inputLines: Math.round(DEFAULT_LIMITS.inputLines * growth), ...chosen }
}

export function limitHint(name: keyof Limits): string {
  return `raise limits.${name}; the flag is -V limits.${name}=N`
}

/** The refusal of a whole document. `excess` says what there is too much of. */
export function limitError(name: keyof Limits, limits: Limits, excess: string, place?: Place): MarksetError {
  const reason = `${excess}; limits.${name} is ${limits[name]}`
  return new MarksetError('limit-exceeded', reason, { hint: limitHint(name), place })
}

/** For whoever reads Markdown, as soon as `bytes` of it are known to be there. */
export function checkInputBytes(bytes: number, limits: Limits, file: string | undefined): void {
  if (bytes > limits.inputBytes) throw limitError('inputBytes', limits, 'the Markdown is too large', { file })
}
