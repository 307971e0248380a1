import type { CodeToken } from '../../assets/assets.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { CodeBlock } from '../../document/model.ts'
import { isDark, type Color } from '../../graphics/color.ts'
import { over, readableOn } from '../../theme/styles.ts'
import type { PreparedParagraph, TextStyle } from '../../text/paragraph-model.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import { inlineSpans, type InlineSpan } from '../prose/inline-spans.ts'
import type { InlineContent } from '../flow/parts.ts'
import type { Scope } from '../scope.ts'

export interface CodeLine {
  /** Shapes it. That is left until it is needed, as a long listing would otherwise hold every line's words at once. */
  readonly prepare: () => PreparedParagraph<InlineContent>
  /** Its leading spaces, with tabs expanded. */
  readonly indentation: number
}

const LEAST_TOKEN_CONTRAST = 4.5

export function* widestLine(lines: readonly CodeLine[]): Steps<number> {
  let widest = 0
  for (const line of lines) {
    widest = Math.max(widest, line.prepare().maxWidth)
    yield
  }
  return widest
}

/** Each source line, in `scope.text`. */
export function prepareCodeLines(block: CodeBlock, scope: Scope): CodeLine[] {
  const { assets, shaper, styles } = scope.context
  const { font, lineHeight, letterSpacing, color } = scope.text
  const tabSize = scope.css?.text.style['tab-size'] ?? styles.blocks.code.tabSize
  const highlighted = assets.code.get(block)
  const options = { font, lineHeight, direction: 'ltr', preformatted: true } as const
  const plain: TextStyle = { font, letterSpacing, code: true }
  const styleOf = ({ bold, italic }: CodeToken): TextStyle =>
    bold || italic
      ? { ...plain, font: { ...font, weight: bold ? 700 : font.weight, italic: italic === true } }
      : plain

  const contents = new Map<Color, InlineContent>()
  const contentOf = (ink = color): InlineContent =>
    contents.get(ink) ?? contents.set(ink, { kind: 'text', color: ink, tag: scope.tag }).get(ink)!

  // A style sheet may give the panel any colour, but the highlighter's were chosen for the theme's.
  const isRecoloured =
    isDark(scope.backdrop) !== isDark(over(styles.colors.codeBackground, styles.colors.page))
  const onBackdrop = (ink: Color): Color =>
    isRecoloured ? readableOn(scope.backdrop, ink, LEAST_TOKEN_CONTRAST) : ink

  function prepare(source: string, index: number): PreparedParagraph<InlineContent> {
    // The fence takes the block's first line.
    const place = { ...block.place, line: block.place.line && block.place.line + index + 1, column: 1 }
    const styled = block.styledLines?.[index]
    const spans: InlineSpan[] = styled
      ? inlineSpans(styled, scope).map((span) =>
          span.kind === 'text' ? { ...span, style: { ...span.style, code: true } } : span,
        )
      : (highlighted?.[index] ?? [{ text: source }]).map((token) => ({
          kind: 'text',
          text: token.text,
          style: styleOf(token),
          place,
          data: contentOf(token.color && onBackdrop(token.color)),
        }))
    return prepareParagraph(source.includes('\t') ? expandTabs(spans, tabSize) : spans, options, shaper)
  }

  return block.text.split('\n').map((source, index) => ({
    prepare: () => prepare(source, index),
    indentation: expandTabsIn(/^[ \t]*/.exec(source)![0], 0, tabSize).length,
  }))
}

function expandTabs(spans: readonly InlineSpan[], tabSize: number): InlineSpan[] {
  let column = 0
  return spans.map((span) => {
    if (span.kind !== 'text') return span
    const text = expandTabsIn(span.text, column, tabSize)
    column += text.length
    return { ...span, text }
  })
}

function expandTabsIn(text: string, startColumn: number, tabSize: number): string {
  let added = 0
  return text.replace(/\t/g, (_tab, offset: number) => {
    const spaces = tabSize - ((startColumn + offset + added) % tabSize)
    added += spaces - 1
    return ' '.repeat(spaces)
  })
}
