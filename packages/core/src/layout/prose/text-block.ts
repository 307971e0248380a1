import type { Alignment, Direction, Inline } from '../../document/model.ts'
import type { LineOptions, PreparedParagraph, TextLine } from '../../text/paragraph-model.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import { textDirection } from '../block-direction.ts'
import type { BreakRule, Note } from '../flow/flow.ts'
import type { FlowBuilder, SliceContent } from '../flow/flow-builder.ts'
import { inlineSpans, type InlineSpan } from './inline-spans.ts'
import type { InlineContent, LinkArea } from '../flow/parts.ts'
import { alignmentShare, startSide, type Scope } from '../scope.ts'

export interface TextBlockOptions {
  /** Running text, which may be justified and hyphenated. */
  readonly prose?: boolean
  /** A heading or label, which no page break divides. */
  readonly unbroken?: boolean
  /** Where the source sets no alignment. */
  readonly align?: Alignment
  readonly firstIndent?: number
  readonly hangingIndent?: number
  /** Generated content before the text. */
  readonly prefix?: readonly InlineSpan[]
  /** Makes all of it one link, which does not look like one. */
  readonly link?: LinkArea
}

export type SetLine = TextLine<InlineContent>

export function prepareSpans(
  spans: readonly InlineSpan[],
  scope: Scope,
  direction: Direction,
  prose = false,
): PreparedParagraph<InlineContent> {
  const { font, lineHeight } = scope.text
  const hyphenate = prose ? scope.context.hyphenate : undefined
  return prepareParagraph(spans, { font, lineHeight, direction, hyphenate }, scope.context.shaper)
}

/** Breaks inline content into lines. `scope.tag` is the block's own element. */
export function setText(
  inlines: readonly Inline[],
  scope: Scope,
  options: TextBlockOptions,
): { lines: readonly SetLine[]; align: Alignment } {
  const direction = textDirection(inlines, scope)
  const side = startSide(scope.containerDir ?? direction)
  const isProse = options.prose === true && scope.within !== 'cell'
  const isJustified = isProse && scope.context.design.justify && side === startSide(direction)
  const align = scope.align ?? options.align ?? (isJustified ? 'justify' : side)
  const spans = inlineSpans(inlines, scope, options.link)
  const hyphenates = isProse && (align === 'justify' || align === side)
  const paragraph = prepareSpans(
    options.prefix ? [...options.prefix, ...spans] : spans,
    scope,
    direction,
    hyphenates,
  )
  const lineOptions: LineOptions = {
    width: scope.width,
    align,
    firstIndent: align === 'center' ? 0 : options.firstIndent,
    hangingIndent: align === 'center' ? 0 : options.hangingIndent,
  }
  return { lines: paragraph.breakLines(lineOptions), align }
}

export function addText(
  inlines: readonly Inline[],
  scope: Scope,
  builder: FlowBuilder,
  options: TextBlockOptions = {},
): void {
  const { lines, align } = setText(inlines, scope, options)
  const { orphans, widows } = scope.context.styles.blocks.paragraph
  const pivot = scope.x + scope.width * alignmentShare(align)
  const last = lines.findLastIndex(hasInk)
  let isStarted = false
  lines.forEach((line, index) => {
    if (!hasInk(line)) return addBlankLine(line, builder)
    if (isStarted)
      builder.restrictBreak(options.unbroken ? 'never' : ruleBeforeLine(index, last + 1, orphans, widows))
    isStarted = true
    builder.add(lineSlice(line, scope, pivot))
  })
}

export function ruleBeforeLine(index: number, count: number, orphans: number, widows: number): BreakRule {
  return index < orphans || count - index < widows ? 'avoid' : 'free'
}

export function lineSlice(line: SetLine, scope: Scope, pivot = scope.x): SliceContent {
  let notes: Note[] | undefined
  for (const { span } of line.pieces) {
    if (span.data.kind === 'text' && span.data.note) (notes ??= []).push(...scope.notesFor(span.data.note))
  }
  const parts = [{ kind: 'line', x: scope.x, line }] as const
  return { height: line.ascent + line.descent, baseline: line.ascent, parts, pivot, notes }
}

function hasInk(line: SetLine): boolean {
  return line.pieces.some(({ span }) => span.kind === 'box' || (span.kind === 'text' && /\S/.test(span.text)))
}

/** People make room with `<br>` and `&nbsp;`. As space and not as a slice, it cannot leave a page blank. */
function addBlankLine(line: SetLine, builder: FlowBuilder): void {
  let hasOnlyAnchors = line.pieces.length > 0
  for (const { span } of line.pieces) {
    if (span.data.kind === 'anchor') builder.anchor(span.data.name)
    else hasOnlyAnchors = false
  }
  if (!hasOnlyAnchors) builder.skip(line.ascent + line.descent)
}
