import { extend } from '../../diagnostics/extend.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Block, Direction, Inline, Marks } from '../../document/model.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import { scaleLook } from '../../theme/styles.ts'
import { surroundingDirection } from '../block-direction.ts'
import { addStyled } from '../boxes/block-boxes.ts'
import { restyled, withCss } from '../css-scope.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { headingInlines, NUMBER_GAP } from '../prose/heading.ts'
import type { OutlineEntry } from '../outline.ts'
import type { LeaderPart, LinkArea } from '../flow/parts.ts'
import { childTag, inset, type LayoutContext, type Scope } from '../scope.ts'
import { addText, lineSlice, setText, type SetLine } from '../prose/text-block.ts'

export function contentsEntries({ outline, design }: LayoutContext): OutlineEntry[] {
  const all = [...outline.entries.values()].filter(
    ({ heading, label }) => heading !== outline.title && !heading.unlisted && label !== '',
  )
  // A document whose headings all lie deeper than the depth still gets its top level.
  const top = all.reduce((level, { heading }) => Math.min(level, heading.level), 6)
  return all.filter(({ heading }) => heading.level <= Math.max(design.toc.depth, top))
}

/** `previous` is the block before a marker. If that is a heading, it serves as the title. */
export function addContents(scope: Scope, builder: FlowBuilder, previous?: Block): Steps {
  const add = (inner: Scope): Steps => addList(inner, builder, previous)
  return addStyled(scope.context.css?.contents?.list, scope, builder, add, anyWidth)
}

function anyWidth({ width }: Scope): WidthRange {
  return { min: 0, max: width }
}

function* addList(scope: Scope, builder: FlowBuilder, previous: Block | undefined): Steps {
  const { styles, outline } = scope.context
  const isTitled = previous?.type === 'heading' && previous !== outline.title && previous.level > 1
  const entries = contentsEntries(scope.context).filter(({ heading }) => !isTitled || heading !== previous)
  if (entries.length === 0) return
  const direction = surroundingDirection(scope)
  const inner: Scope = { ...scope, align: undefined, containerDir: direction }
  const { entryGap, marginBottom } = styles.blocks.contents
  const isNested = entries.some((entry) => entry.depth > 0)

  const css = scope.context.css?.contents
  if (!isTitled) yield* addStyled(css?.title, inner, builder, (own) => addTitle(own, builder), anyWidth)
  const listTag = childTag(scope.tag, 'TOC')
  for (const [index, entry] of entries.entries()) {
    const isMajor = isNested && entry.depth === 0
    if (index > 0) builder.space((entryGap + (isMajor ? scope.text.lineHeight * 0.3 : 0)) * scope.scale)
    const isFirstChild = entry.depth > (entries[index - 1]?.depth ?? Infinity)
    if (isFirstChild || (index > 0 && index >= entries.length - 2)) builder.restrictBreak('avoid')
    const own = withCss(inner, css?.levels[entry.depth])
    const weight = isMajor ? 600 : own.text.font.weight
    const font = extend(own.text.font, { weight, tabularFigures: entry.number !== undefined })
    addEntry(
      entry,
      { ...own, text: { ...own.text, font }, tag: childTag(listTag, 'TOCI') },
      direction,
      builder,
    )
    yield
  }
  builder.space(marginBottom * scope.scale)
}

function addTitle(scope: Scope, builder: FlowBuilder): void {
  const { styles, design } = scope.context
  const text = design.toc.title ?? design.labels.contents
  if (!text) return
  const look = styles.headings[2]
  builder.space(look.marginTop * scope.scale * 0.7)
  // Not tagged as a heading, which would upset the document's own sequence of levels.
  const inner = {
    ...scope,
    text: restyled(scaleLook(look, scope.scale), scope),
    tag: childTag(scope.tag, 'P'),
  }
  addText([{ type: 'text', text, marks: scope.css?.marks ?? {}, place: {} }], inner, builder, {
    unbroken: true,
  })
  builder.space(look.marginBottom * scope.scale * 1.4)
  builder.restrictBreak('never')
}

function addEntry(
  { heading, depth, number, label }: OutlineEntry,
  scope: Scope,
  direction: Direction,
  builder: FlowBuilder,
): void {
  const { styles, shaper } = scope.context
  const em = scope.text.font.size
  // Room for any page number is kept, so that the contents need no second layout.
  const numberWidth = Math.min(shapeLabel('0000', scope.text, shaper).width, scope.width / 4)
  const indent = Math.min(depth * styles.blocks.contents.indent * scope.scale, scope.width / 4)
  const room = inset(scope, direction, indent, numberWidth)
  const inlines = entryInlines(headingInlines(heading, scope), label, scope.css?.marks)
  const hangingIndent = Math.min(
    number ? shapeLabel(number + NUMBER_GAP, scope.text, shaper).width : em,
    room.width / 4,
  )
  const area: LinkArea = {
    target: { kind: 'internal', anchor: heading.id },
    description: label,
    tag: childTag(scope.tag, 'Link'),
  }
  const lines = setText(inlines, room, { hangingIndent, link: area })

  lines.forEach((line, index) => {
    const slice = lineSlice(line, room)
    if (index > 0) builder.restrictBreak('never')
    if (index < lines.length - 1) return builder.add(slice)
    const [left, right] = inkEdges(line, room)
    const rtl = direction === 'rtl'
    const x = rtl ? scope.x : right
    const width = rtl ? left - scope.x : scope.x + scope.width - right
    const leader: LeaderPart = {
      kind: 'leader',
      x,
      width,
      y: line.ascent,
      rtl,
      numberWidth,
      anchor: heading.id,
      look: scope.text,
      link: area,
    }
    builder.add({ ...slice, parts: [...slice.parts!, leader] })
  })
}

/** A heading's words, without what belongs to the place where it stands: anchors, notes, links and pictures. */
function entryInlines(inlines: readonly Inline[], label: string, own: Marks = {}): Inline[] {
  const kept = inlines.flatMap((inline): Inline[] => {
    if (inline.type === 'break') return [{ type: 'text', text: ' ', marks: {}, place: {} }]
    if (inline.type !== 'text' && inline.type !== 'formula') return []
    const { code, italic = own.italic, script, strike, lang, dir } = inline.marks
    // A formula is looked up by identity, so it cannot be copied.
    return [
      inline.type === 'text'
        ? { ...inline, marks: { ...own, code, italic, script, strike, lang, dir } }
        : inline,
    ]
  })
  const hasWords = kept.some((inline) => inline.type !== 'text' || inline.text.trim() !== '')
  return hasWords ? kept : [{ type: 'text', text: label, marks: {}, place: {} }]
}

function inkEdges({ pieces }: SetLine, room: Scope): [number, number] {
  const last = pieces.at(-1)
  return [room.x + (pieces[0]?.x ?? 0), room.x + (last ? last.x + last.width : 0)]
}
