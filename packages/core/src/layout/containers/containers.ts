import type { Steps } from '../../diagnostics/steps.ts'
import type { Block, Callout, DefinitionList, Direction, Group, Inline, Quote } from '../../document/model.ts'
import { parseColor } from '../../graphics/color.ts'
import { fits } from '../../graphics/lengths.ts'
import type { Role } from '../../graphics/structure.ts'
import { LEAST_CONTRAST, readableOn, scaleLook } from '../../theme/styles.ts'
import { containerDirection } from '../block-direction.ts'
import { addStyled } from '../boxes/block-boxes.ts'
import { measureInlines } from '../measure.ts'
import type { FrameLook } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { resolveExtent } from '../pictures/image-size.ts'
import { iconSpan } from '../prose/inline-spans.ts'
import {
  affordableIndent,
  affordablePadding,
  alignedX,
  childTag,
  inset,
  onFill,
  spaceAbove,
  spaceBelow,
  startSide,
  type AddBlocks,
  type Scope,
} from '../scope.ts'
import { addText } from '../prose/text-block.ts'

export interface Panel extends Pick<FrameLook, 'fill' | 'radius' | 'border'> {
  readonly marginBottom: number
  readonly padding: number
  readonly start: number
  readonly end: number
  readonly bar?: Omit<NonNullable<FrameLook['bar']>, 'side'>
}

function nested(scope: Scope, direction: Direction, role: Role): Scope {
  const { paragraph, list } = scope.context.styles.blocks
  return {
    ...scope,
    tag: childTag(scope.tag, role),
    containerDir: direction,
    paragraphGap: Math.max(paragraph.marginBottom * 0.8, 2 * list.itemGap) * scope.scale,
    within: scope.within === 'main' ? 'container' : scope.within,
  }
}

function* addPanel(
  block: Block,
  panel: Panel,
  scope: Scope,
  builder: FlowBuilder,
  addContent: (inner: Scope) => Steps,
): Steps {
  const direction = containerDirection(block, scope)
  const share = affordableIndent(scope, panel.start + panel.end) / (panel.start + panel.end || 1)
  const padding = affordablePadding(scope, panel.padding)
  const { fill, radius, border } = panel
  const bar = panel.bar && { ...panel.bar, width: panel.bar.width * share, side: startSide(direction) }
  const frame = {
    x: scope.x,
    width: scope.width,
    padding,
    cutPadding: padding / 2,
    fill,
    radius,
    border,
    bar,
  }
  const inner = inset(
    onFill({ ...scope, containerDir: direction }, fill),
    direction,
    panel.start * share,
    panel.end * share,
  )
  const room = { ...inner, height: scope.height - 2 * padding }
  spaceAbove(scope, builder, panel.marginBottom)
  yield* builder.framed(frame, addPanelContent(addContent, room, builder))
  spaceBelow(scope, builder, panel.marginBottom)
}

function* addPanelContent(add: (inner: Scope) => Steps, room: Scope, builder: FlowBuilder): Steps {
  yield* add(room)
  builder.clearFloats()
}

export function quotePanel({ context, scale }: Scope): Panel {
  const { blocks, colors, body } = context.styles
  const padding = blocks.quote.padding * scale
  const barWidth = blocks.quote.barWidth * scale
  const isFilled = colors.quoteBackground.alpha > 0
  const side = padding + body.font.size * scale * 0.3
  return {
    marginBottom: blocks.quote.marginBottom,
    padding: isFilled ? padding * 0.8 : 0,
    start: barWidth + side,
    end: isFilled || barWidth === 0 ? side : 0,
    fill: colors.quoteBackground,
    bar: { color: colors.quoteBorder, width: barWidth },
  }
}

export function addQuote(block: Quote, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  return addPanel(block, quotePanel(scope), scope, builder, (inner) =>
    addQuoteContent(block, inner, builder, addBlocks),
  )
}

export function addQuoteContent(
  block: Quote,
  scope: Scope,
  builder: FlowBuilder,
  addBlocks: AddBlocks,
): Steps {
  const { blocks, colors } = scope.context.styles
  const isItalic = blocks.quote.italic && scope.css?.text.style['font-style'] === undefined
  const font = isItalic ? { ...scope.text.font, italic: true } : scope.text.font
  const least = scope.backdrop === colors.page ? undefined : LEAST_CONTRAST
  const color = scope.css?.marks.color
    ? scope.text.color
    : readableOn(scope.backdrop, colors.quoteText, least)
  const inner = nested(scope, containerDirection(block, scope), 'BlockQuote')
  return addBlocks(block.children, { ...inner, text: { ...scope.text, font, color } }, builder)
}

/** Of the text around it. */
export const CALLOUT_TITLE_SIZE = 0.96

export function calloutPanel({ tone }: Callout, { context, scale }: Scope): Panel {
  const { blocks, colors, body } = context.styles
  const padding = blocks.callout.padding * scale
  const side = padding * 1.2
  const { marginBottom, radius } = blocks.callout
  const common = { marginBottom, padding: padding * 0.9, end: side, radius } as const
  // Folded sections often hold pages of text, which a tint would weigh down.
  if (tone === 'neutral')
    return { ...common, start: side, border: { color: colors.subtleBorder, width: body.font.size / 14 } }
  const barWidth = blocks.callout.barWidth * scale
  const color = colors[tone]
  return {
    ...common,
    start: side + barWidth,
    fill: { ...color, alpha: blocks.callout.tint },
    bar: { color, width: barWidth },
  }
}

export function calloutTitle({ title, titleCss, name, place }: Callout, scope: Scope): readonly Inline[] {
  const { labels } = scope.context.design
  const text = Object.hasOwn(labels, name) ? labels[name]! : name.charAt(0).toUpperCase() + name.slice(1)
  return title ?? [{ type: 'text', text, marks: titleCss?.marks ?? {}, place }]
}

function emboldened(scope: Scope): Scope {
  return {
    ...scope,
    text: { ...scope.text, font: { ...scope.text.font, weight: 600 } },
    tag: childTag(scope.tag, 'P'),
  }
}

export function addCallout(block: Callout, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  return addPanel(block, calloutPanel(block, scope), scope, builder, (inner) =>
    addCalloutContent(block, inner, builder, addBlocks),
  )
}

export function* addCalloutContent(
  block: Callout,
  scope: Scope,
  builder: FlowBuilder,
  addBlocks: AddBlocks,
): Steps {
  const inner = nested(scope, containerDirection(block, scope), 'Div')
  const title = calloutTitle(block, scope)
  if (title.length > 0) {
    yield* addStyled(
      block.titleCss,
      inner,
      builder,
      (own) => addLabel(block, title, own, builder),
      (own) => measureInlines(title, own),
    )
    if (block.children.length > 0) builder.restrictBreak('never')
  }
  yield* addBlocks(block.children, inner, builder)
}

function addLabel(
  { tone, titleCss }: Callout,
  title: readonly Inline[],
  scope: Scope,
  builder: FlowBuilder,
): void {
  const bold = emboldened(scope)
  const color =
    tone === 'neutral' || titleCss?.marks.color
      ? scope.text.color
      : readableOn(scope.backdrop, scope.context.styles.colors[tone])
  const text = { ...scaleLook(bold.text, CALLOUT_TITLE_SIZE), color }
  const icon = iconSpan({ name: tone, color }, text.font.size, 0)
  const gap = {
    kind: 'text',
    text: '\u2002',
    style: { font: text.font },
    data: { kind: 'text', color },
  } as const
  const hangingIndent = Math.min(text.font.size * 1.44, scope.width / 4)
  addText(title, { ...bold, text, dir: scope.containerDir }, builder, {
    unbroken: true,
    prefix: [icon, gap],
    hangingIndent,
  })
  builder.space(scope.paragraphGap * 0.45)
}

export function* addGroup(block: Group, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  if (block.css) return yield* addBlocks(block.children, scope, builder)
  const asked = block.width ? resolveExtent(block.width, scope.width) : scope.width
  const width = Math.min(scope.width, Math.max(asked, 4 * scope.text.font.size))
  const x = alignedX(scope, width, scope.align ?? startSide(containerDirection(block, scope)))
  const room = { ...scope, x, width }
  const fill = block.background === undefined ? undefined : parseColor(block.background)
  const [start, top] = [builder.length, builder.y]
  if (fill) {
    const { padding, marginBottom } = scope.context.styles.blocks.callout
    const side = padding * scope.scale
    const panel = { marginBottom, padding: side * 0.8, start: side, end: side, fill } as const
    yield* addPanel(block, panel, room, builder, (inner) =>
      addBlocks(block.children, nested(inner, inner.containerDir!, 'Div'), builder),
    )
  } else yield* addBlocks(block.children, room, builder)
  if (block.keepTogether && fits(builder.y - top, scope.height)) builder.keepTogether(start)
  if (block.keepWithNext) builder.restrictBreak('never')
}

export function* addDefinitionList(
  block: DefinitionList,
  scope: Scope,
  builder: FlowBuilder,
  addBlocks: AddBlocks,
): Steps {
  const { definition, list } = scope.context.styles.blocks
  const direction = containerDirection(block, scope)
  const outer = nested(scope, direction, 'L')
  const indent = affordableIndent(scope, definition.indent * scope.scale)
  spaceAbove(scope, builder, definition.marginBottom)
  for (const { terms, descriptions } of block.items) {
    const itemTag = childTag(outer.tag, 'LI')
    const labelScope = { ...outer, tag: childTag(itemTag, 'Lbl') }
    for (const term of terms) {
      addText(term, emboldened(labelScope), builder, { unbroken: true })
      if (descriptions.length > 0) builder.restrictBreak('never')
    }
    builder.space((list.itemGap * scope.scale) / 2)
    const inner = { ...inset(outer, direction, indent), tag: childTag(itemTag, 'LBody') }
    for (const description of descriptions) yield* addBlocks(description, inner, builder)
    builder.space(outer.paragraphGap)
  }
  spaceBelow(scope, builder, definition.marginBottom)
}
