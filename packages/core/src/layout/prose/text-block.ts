import type { Alignment, Direction, Inline } from '../../document/model.ts'
import type { LineOptions, PreparedParagraph, TextLine } from '../../text/paragraph-model.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import { textDirection } from '../block-direction.ts'
import { lengthIn, lineReach, statedAlignment } from '../css-scope.ts'
import { notesOf, type BreakRule, type Note } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { InlineContent, LinkArea } from '../flow/parts.ts'
import type { SliceContent } from '../flow/slice-content.ts'
import { alignmentShare, startSide, type Scope } from '../scope.ts'
import { inlineSpans, type InlineSpan } from './inline-spans.ts'
import { besideFloats } from '../pictures/floats.ts'
import { addLinesAmongFloats } from './lines-among-floats.ts'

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
  const { context, css } = scope
  const hyphens = css?.text.style.hyphens
  const hyphenate = (hyphens ? hyphens === 'auto' : prose && context.design.hyphenate)
    ? context.hyphenate
    : undefined
  const strut = css?.text.style['line-height'] && lineReach(font, lineHeight, scope)
  return prepareParagraph(spans, { font, lineHeight, strut, direction, hyphenate }, context.shaper)
}

export interface ReadyText {
  readonly paragraph: PreparedParagraph<InlineContent>
  readonly lineOptions: LineOptions
  readonly hasAsides: boolean
}

function prepareText(inlines: readonly Inline[], scope: Scope, options: TextBlockOptions): ReadyText {
  const direction = textDirection(inlines, scope)
  const side = startSide(scope.containerDir ?? direction)
  const isProse = options.prose === true && scope.within !== 'cell'
  const isJustified = isProse && scope.context.design.justify && side === startSide(direction)
  const align =
    statedAlignment(scope, direction) ?? scope.align ?? options.align ?? (isJustified ? 'justify' : side)
  const spans = inlineSpans(inlines, scope, { link: options.link })
  const hyphenates = isProse && (align === 'justify' || align === side)
  const paragraph = prepareSpans(
    options.prefix ? [...options.prefix, ...spans] : spans,
    scope,
    direction,
    hyphenates,
  )
  const stated = scope.css?.text.style['text-indent']
  const indent =
    stated === undefined
      ? undefined
      : Math.max(-scope.x - scope.text.font.size * 3, Math.min(lengthIn(stated, scope), scope.width * 0.75))
  const lineOptions: LineOptions = {
    width: scope.width,
    align,
    firstIndent: (align === 'center' ? undefined : options.firstIndent) ?? indent ?? 0,
    hangingIndent: align === 'center' ? 0 : options.hangingIndent,
  }
  return {
    paragraph,
    lineOptions,
    hasAsides: spans.some((span) => 'data' in span && span.data.kind === 'aside'),
  }
}

/** Breaks inline content into lines. `scope.tag` is the block's own element. */
export function setText(
  inlines: readonly Inline[],
  scope: Scope,
  options: TextBlockOptions,
): readonly SetLine[] {
  const { paragraph, lineOptions } = prepareText(inlines, scope, options)
  return paragraph.breakLines(lineOptions)
}

export function addText(
  inlines: readonly Inline[],
  scope: Scope,
  builder: FlowBuilder,
  options: TextBlockOptions = {},
): void {
  const ready = prepareText(inlines, scope, options)
  const pivot = scope.x + scope.width * alignmentShare(ready.lineOptions.align)
  /** The slice of each line, or nothing for a blank one. */
  const slices: (number | undefined)[] = []
  const addLine = (line: SetLine, room: Pick<Scope, 'x' | 'width'>, extra?: Extras): void => {
    // In a styled box an empty line is a line.
    const isShown =
      hasInk(line) || (scope.css !== undefined && line.pieces.some(({ span }) => span.kind !== 'point'))
    const isBlank = !isShown && !(scope.css && line.pieces.length === 0)
    if (isBlank) addBlankLine(line, builder)
    const slice = isBlank
      ? undefined
      : lineSlice(
          withLeadersStretched(line, room.width),
          room === scope ? scope : { ...scope, ...room },
          pivot,
        )
    if (slice) builder.add(extra ? joined(slice, extra) : slice)
    else if (extra) builder.addAside({ height: 0, ...extra })
    slices.push(slice && builder.length - 1)
  }
  // Where no style sheet places the text, it starts below a float that has less than a line left.
  if (!scope.css && !ready.hasAsides) besideFloats(scope, builder)
  const rest =
    ready.hasAsides || builder.activeFloats().length > 0
      ? addLinesAmongFloats(ready, scope, builder, addLine)
      : ready.paragraph.breakLines(ready.lineOptions)
  for (const line of rest) addLine(line, scope)

  const theme = scope.context.styles.blocks.paragraph
  const { orphans = theme.orphans, widows = theme.widows } = scope.css?.text.style ?? {}
  const first = slices.findIndex((slice) => slice !== undefined)
  const count = slices.findLastIndex((slice) => slice !== undefined) + 1
  slices.forEach((slice, index) => {
    if (slice !== undefined && index > first)
      builder.restrictBreakAt(
        slice,
        options.unbroken ? 'never' : ruleBeforeLine(index, count, orphans, widows),
      )
  })
}

/** The floats and positioned boxes that start at a line. */
export type Extras = Required<Pick<SliceContent, 'parts' | 'notes' | 'overhang'>>

function joined(slice: SliceContent, { parts, notes, overhang }: Extras): SliceContent {
  return { ...slice, parts: [...slice.parts!, ...parts], notes: [...(slice.notes ?? []), ...notes], overhang }
}

/** Gives a line's spare width to its leaders. */
function withLeadersStretched(line: SetLine, width: number): SetLine {
  const count = line.pieces.reduce((found, { span }) => found + Number(span.data.kind === 'leader'), 0)
  if (count === 0) return line
  const [first, last] = [line.pieces[0]!, line.pieces.at(-1)!]
  const isFlushRight = width - last.x - last.width < 0.01
  let shift = isFlushRight ? -first.x : 0
  const growth = Math.max(0, width - last.x - last.width - shift) / count
  const pieces = line.pieces.map((piece) => {
    const moved = {
      ...piece,
      x: piece.x + shift,
      runs: piece.runs.map(({ x, run }) => ({ x: x + shift, run })),
    }
    if (piece.span.data.kind !== 'leader') return moved
    shift += growth
    return { ...moved, width: piece.width + growth }
  })
  return { ...line, pieces }
}

export function ruleBeforeLine(index: number, count: number, orphans: number, widows: number): BreakRule {
  return index < orphans || count - index < widows ? 'avoid' : 'free'
}

export function lineSlice(line: SetLine, scope: Scope, pivot = scope.x): SliceContent {
  let notes: Note[] | undefined
  for (const { span } of line.pieces) {
    if (span.data.kind === 'text' && span.data.note) (notes ??= []).push(...scope.notesFor(span.data.note))
    if (span.data.kind === 'flow') (notes ??= []).push(...notesOf(span.data.flow))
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
    else if (span.data.kind !== 'aside') hasOnlyAnchors = false
  }
  if (!hasOnlyAnchors) builder.skip(line.ascent + line.descent)
}
