import type {
  LineOptions,
  ParagraphOptions,
  PreparedParagraph,
  Span,
  TextLine,
  TextSpan,
  TextStyle,
} from '../../../src/text/paragraph-model.ts'
import { prepareParagraph } from '../../../src/text/prepare-paragraph.ts'
import type { FontSpec } from '../../../src/theme/values/font-spec.ts'
import { squareShaper } from '../../support/square-shaper.ts'

/** At this size a square is 1 px wide, so widths count characters. */
export const FONT: FontSpec = { families: ['squares'], size: 2, weight: 400, italic: false, smallCaps: false }
export const OPTIONS: ParagraphOptions = { font: FONT, lineHeight: 3, direction: 'ltr' }
export const BREAK = { kind: 'break' } as const
export const POINT = { kind: 'point', data: null } as const

export type Content = string | readonly (string | Span<null>)[]
type Options = Partial<ParagraphOptions & LineOptions>

export function text(
  value: string,
  style: Partial<TextStyle> = {},
  rest: Partial<TextSpan<null>> = {},
): Span<null> {
  return { kind: 'text', text: value, style: { font: FONT, ...style }, data: null, ...rest }
}

export function code(value: string, padding = 0): Span<null> {
  return text(value, { code: true }, { padding })
}

export function box(width: number, ascent = 1, descent = 0): Span<null> & { kind: 'box' } {
  return { kind: 'box', width, ascent, descent, data: null }
}

export function prepare(
  content: Content,
  options: Options = {},
  shaper = squareShaper(),
): PreparedParagraph<null> {
  const spans = [content].flat().map((span) => (typeof span === 'string' ? text(span) : span))
  return prepareParagraph(spans, { ...OPTIONS, ...options }, shaper)
}

export function setText(content: Content, width: number, options: Options = {}): readonly TextLine<null>[] {
  return prepare(content, options).breakLines({ align: 'left', ...options, width })
}

/** From left to right, with `□` for a box. */
export function shown({ pieces }: TextLine<null>): string {
  return pieces
    .flatMap(({ span, runs }) =>
      span.kind === 'box' ? '□' : runs.flatMap(({ run }) => run.glyphs.map((glyph) => glyph.text)),
    )
    .join('')
}

export function wrap(content: Content, width: number, options: Options = {}): string[] {
  return setText(content, width, options).map(shown)
}

export function edges({ pieces }: TextLine<null>): [number, number] {
  const last = pieces.at(-1)
  return [pieces[0]?.x ?? 0, last ? last.x + last.width : 0]
}
