import type { Place } from '../diagnostics/warning.ts'
import type { Direction } from '../document/model.ts'
import type { GlyphRun } from '../graphics/glyph-run.ts'
import type { FontSpec } from '../theme/values/font-spec.ts'

// What layout gives to the line breaker, and gets back. Lengths are px. `Data` is the caller's, and only carried.

/** From a baseline. */
export interface Reach {
  readonly above: number
  readonly below: number
}

export interface TextStyle {
  readonly font: FontSpec
  readonly letterSpacing?: number
  readonly wordSpacing?: number
  /** What its line must give it. Without this, only much larger type opens the line. */
  readonly reach?: Reach
  readonly keepsSpaces?: boolean
  /** It wraps only if it is wider than a line. */
  readonly nowrap?: boolean
  /** Of the baseline, upwards. */
  readonly rise?: number
  /** Code is left-to-right and never hyphenated or stretched. A long piece breaks at its punctuation. */
  readonly code?: boolean
  readonly lang?: string
  /** Isolates the span in this direction. */
  readonly dir?: Direction
}

export interface TextSpan<Data> {
  readonly kind: 'text'
  /** `\n` is a soft line break. */
  readonly text: string
  readonly style: TextStyle
  /** Room before the first character and after the last, for a background. */
  readonly padding?: number
  /** No line breaks before this span: a footnote mark stays with its word. */
  readonly attached?: boolean
  readonly place?: Place
  readonly data: Data
}

/** An image or formula. It breaks as a word would: punctuation after it stays with it. */
export interface BoxSpan<Data> {
  readonly kind: 'box'
  readonly width: number
  readonly ascent: number
  readonly descent: number
  /** Neighbouring boxes with a direction keep it as a group: the parts of a formula in right-to-left text. */
  readonly dir?: Direction
  /** No line breaks before it. */
  readonly attached?: boolean
  /** It stands at that edge of its line, and not on the baseline. */
  readonly against?: 'top' | 'bottom'
  readonly data: Data
}

/** The margin or padding at one end of an inline box. It stays with the text inside the box. */
export interface EdgeSpan<Data> {
  readonly kind: 'edge'
  readonly side: 'open' | 'close'
  readonly width: number
  readonly data: Data
}

/** An anchor. It has no size, changes no break, and goes with what follows it. */
export interface PointSpan<Data> {
  readonly kind: 'point'
  readonly data: Data
}

export type Span<Data> = Piece<Data>['span'] | { readonly kind: 'break' }

export interface ParagraphOptions {
  /** The block's own font and leading, which give each line its least height and its baseline. */
  readonly font: FontSpec
  readonly lineHeight: number
  /** How the line's height lies about its baseline, where CSS has a rule for that. */
  readonly strut?: Reach
  readonly direction: Direction
  /** A line of code: every space is kept, at the start and at a wrap too. */
  readonly preformatted?: boolean
  /** Gives the offsets at which a word of prose may take a hyphen. */
  readonly hyphenate?: (word: string, lang: string | undefined) => readonly number[]
}

export interface LineOptions {
  readonly width: number
  /** Justified paragraphs break optimally; others take as much on each line as fits. */
  readonly align: 'left' | 'center' | 'right' | 'justify'
  /** From the side where lines start. */
  readonly firstIndent?: number
  /** Of every line but the first. */
  readonly hangingIndent?: number
}

/** The part of one span that lies in one stretch of one line. */
export interface Piece<Data> {
  readonly span: TextSpan<Data> | BoxSpan<Data> | PointSpan<Data> | EdgeSpan<Data>
  /** Sorts the pieces of a line into reading order. */
  readonly order: number
  /** From the paragraph's left edge. With the padding, and without spaces that hang at the line's end. */
  readonly x: number
  readonly width: number
  /** Each with its own left edge, measured like `x`. Empty unless the span is text. */
  readonly runs: readonly { readonly x: number; readonly run: GlyphRun }[]
}

export interface TextLine<Data> {
  /** Above and below the baseline. Together they are `lineHeight`, or more where content needs it. */
  readonly ascent: number
  readonly descent: number
  /** From left to right. */
  readonly pieces: readonly Piece<Data>[]
}

/** A line that could come next. */
export interface OfferedLine<Data> {
  readonly line: TextLine<Data>
  /** False if not even its first word has room. */
  readonly fits: boolean
  take(): void
}

/** Breaks a paragraph a line at a time, for lines that differ in width. */
export interface LineTaker<Data> {
  /** Nothing at the paragraph's end. `width` is at most the one that it was made with. */
  offer(width: number): OfferedLine<Data> | undefined
  /** All that has not been taken, at the full width. */
  rest(): readonly TextLine<Data>[]
}

/** Shaped once; it can then be measured, and broken at any width. */
export interface PreparedParagraph<Data> {
  /** The widest piece that has no regular break in it. Hyphens and emergency breaks do not count. */
  readonly minWidth: number
  /** The widest line when nothing wraps. */
  readonly maxWidth: number
  /** At least one line. None is wider than `width`, unless a single cluster or box is. */
  breakLines(options: LineOptions): readonly TextLine<Data>[]
  lineByLine(options: LineOptions): LineTaker<Data>
}
