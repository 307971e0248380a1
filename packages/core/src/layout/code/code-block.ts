import type { Steps } from '../../diagnostics/steps.ts'
import type { CodeBlock } from '../../document/model.ts'
import { mixColors } from '../../graphics/color.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import type { Design } from '../../settings/design.ts'
import { over, scaleLook, type TextLook } from '../../theme/styles.ts'
import type { Panel } from '../containers/containers.ts'
import { restyled } from '../css-scope.ts'
import { prepareCodeLines, widestLine, type CodeLine } from './code-lines.ts'
import type { FrameLook } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Part } from '../flow/parts.ts'
import {
  affordablePadding,
  childTag,
  inset,
  readableIn,
  spaceAbove,
  spaceBelow,
  type Scope,
} from '../scope.ts'
import { addText, lineSlice, ruleBeforeLine, type SetLine } from '../prose/text-block.ts'

const ORPHANS = 3
const WIDOWS = 2
// Boxes and trees drawn with characters. Wrapping would ruin them, so they shrink first, and their lines touch.
const CHARACTER_ART = /[─│┌┐└┘├┤╭╮╰╯═║]|^[ \t]*\+[-=]{3,}.*\+\s*$/m
// So do a command's output and other tables made with spaces: most lines have three columns or more.
const COLUMN_GAP = /\S {2,}(?=\S)/g
const SMALLEST_ART = 0.6
const ART_LEADING = 1.3

/** The scope of the text inside a code block's panel. */
export function codeScope(scope: Scope): Scope {
  const look = restyled(scaleLook(scope.context.styles.code, scope.scale), scope)
  const { weight = look.font.weight, italic = look.font.italic, color } = scope.css?.marks ?? {}
  return {
    ...scope,
    text: scope.css
      ? {
          ...look,
          font: { ...look.font, weight, italic },
          color: color ? look.color : readableIn(scope, look.color),
        }
      : look,
    tag: childTag(scope.tag, 'Code'),
    align: undefined,
    dir: 'ltr',
    containerDir: 'ltr',
  }
}

export function codePanel({ context, scale }: Scope): Panel {
  const { blocks, colors } = context.styles
  const { padding, marginBottom, radius, borderWidth: width } = blocks.code
  const side = padding * scale
  const border = width > 0 ? { color: colors.subtleBorder, width } : undefined
  // The leading of the first and last lines is part of what the eye takes for padding.
  return {
    marginBottom,
    padding: side * 0.8,
    start: side,
    end: side,
    fill: colors.codeBackground,
    radius,
    border,
  }
}

export function* addCodeBlock(block: CodeBlock, scope: Scope, builder: FlowBuilder): Steps {
  const { marginBottom, start, fill, radius, border } = codePanel(scope)
  const sidePadding = Math.min(start, scope.width / 10)
  const padding = affordablePadding(scope, sidePadding * 0.8)
  const frame: FrameLook = {
    x: scope.x,
    width: scope.width,
    padding,
    cutPadding: padding / 2,
    fill,
    radius,
    border,
  }
  const onPanel = { ...scope, backdrop: over(fill!, scope.backdrop), isBackdropStated: false }

  spaceAbove(scope, builder, marginBottom)
  yield* builder.framed(
    frame,
    addCodeContent(block, inset(onPanel, 'ltr', sidePadding, sidePadding), frame, builder),
  )
  spaceBelow(scope, builder, marginBottom)
}

/** As much of the panel as a title's rule and a marked line's band must know. */
type PanelEdges = Pick<FrameLook, 'x' | 'width' | 'padding'>

export function* addCodeContent(
  block: CodeBlock,
  room: Scope,
  frame: PanelEdges,
  builder: FlowBuilder,
): Steps {
  const scope = codeScope(room)
  if (block.title) addTitle(block, { ...scope, tag: room.tag }, frame, builder)
  yield* addLines(block, scope, frame, builder)
}

function addTitle(
  { title = '', place }: CodeBlock,
  scope: Scope,
  frame: PanelEdges,
  builder: FlowBuilder,
): void {
  const { body } = scope.context.styles
  const text: TextLook = {
    ...scope.text,
    font: { ...body.font, size: scope.text.font.size, weight: 600 },
    color: mixColors(scope.text.color, scope.backdrop, 0.2),
  }
  const inner = { ...scope, text, tag: childTag(scope.tag, 'P') }
  addText([{ type: 'text', text: title, marks: {}, place }], inner, builder, { unbroken: true })
  const rule = { x: frame.x, y: 0, width: frame.width, height: text.font.size / 16 }
  builder.space(frame.padding * 0.7)
  builder.restrictBreak('never')
  builder.add({
    height: rule.height,
    parts: [{ kind: 'fill', ...rule, color: { ...text.color, alpha: 0.18 } }],
  })
  builder.space(frame.padding * 0.8)
  builder.restrictBreak('never')
}

function* addLines(block: CodeBlock, outer: Scope, frame: PanelEdges, builder: FlowBuilder): Steps {
  const { shaper, styles, design } = outer.context
  const { scope, lines } = yield* fitLines(block, outer)
  const style = { font: scope.text.font, code: true }
  const cell = shapeLabel('0', style, shaper).width
  const faint = mixColors(scope.text.color, scope.backdrop, 0.5)
  const firstNumber = block.lineNumbers ?? (design.codeHighlighting.lineNumbers && 1)
  const digits = firstNumber === false ? 0 : String(firstNumber + lines.length - 1).length
  const gutter = digits > 0 && (digits + 2) * cell < scope.width / 3 ? (digits + 2) * cell : 0
  const room = inset(scope, 'ltr', gutter)

  function addRow(line: SetLine, index: number, markEnd: number | undefined): void {
    const slice = lineSlice(line, room)
    const parts: Part[] = []
    if (block.highlightedLines?.has(index + 1)) {
      const color = styles.colors.codeLineHighlight
      parts.push({ kind: 'fill', x: frame.x, y: 0, width: frame.width, height: slice.height, color })
    }
    if (markEnd !== undefined) {
      const size = Math.min(cell * 1.3, markEnd)
      const x = room.x + Math.max(0, markEnd - 1.85 * cell)
      const icon = { name: 'continuation', color: faint } as const
      parts.push({ kind: 'icon', x, y: line.ascent - size, width: size, height: size, icon })
    } else if (gutter > 0 && firstNumber !== false) {
      const label = shapeLabel(String(firstNumber + index), style, shaper)
      parts.push({ kind: 'label', x: room.x - 2 * cell - label.width, y: line.ascent, label, color: faint })
    }
    builder.add(parts.length > 0 ? { ...slice, parts: [...parts, ...slice.parts!] } : slice)
  }

  let row = 0
  for (const [index, { prepare, indentation }] of lines.entries()) {
    const hangingIndent = Math.min((indentation + 2) * cell, room.width / 2)
    const wrapped = prepare().breakLines({ width: room.width, align: 'left', hangingIndent })
    // Later lines are not broken yet, and count as one row each.
    const rowCount = row + wrapped.length + lines.length - index - 1
    for (let wrap = 0; wrap < wrapped.length; wrap++, row++) {
      if (row > 0) builder.restrictBreak(ruleBeforeLine(row, rowCount, ORPHANS, WIDOWS))
      // A line that wraps only once reads better whole.
      if (wrap === 1) builder.restrictBreak('avoid')
      addRow(wrapped[wrap]!, index, wrap > 0 ? hangingIndent : undefined)
    }
    yield
  }
}

function* fitLines(block: CodeBlock, scope: Scope): Steps<{ scope: Scope; lines: CodeLine[] }> {
  const lines = prepareCodeLines(block, scope)
  if (!mayShrink(block.text, scope.context.design)) return { scope, lines }
  const isArt = CHARACTER_ART.test(block.text)
  const needed = Math.min(1, (scope.width - 0.1) / (yield* widestLine(lines)))
  const look = scaleLook(scope.text, needed >= SMALLEST_ART ? needed : 1)
  const lineHeight = Math.min(look.lineHeight, isArt ? look.font.size * ART_LEADING : Infinity)
  const art = { ...scope, text: { ...look, lineHeight } }
  return { scope: art, lines: prepareCodeLines(block, art) }
}

function mayShrink(text: string, { slides }: Design): boolean {
  // A slide holds few columns, and its sizes vary from one to the next anyway.
  return slides || CHARACTER_ART.test(text) || isTabular(text)
}

function isTabular(text: string): boolean {
  if (!text.includes('  ')) return false
  const lines = text.split('\n')
  const rows = lines.filter((line) => (line.match(COLUMN_GAP)?.length ?? 0) >= 2)
  return rows.length >= Math.max(2, lines.length / 2)
}
