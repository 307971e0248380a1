import type { Steps } from '../../diagnostics/steps.ts'
import type { Alignment, Block, Direction, Heading, Inline } from '../../document/model.ts'
import { inlinesIn } from '../../document/walk.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import { scaleLook, type HeadingLook } from '../../theme/styles.ts'
import { textDirection } from '../block-direction.ts'
import { addBlocks } from '../blocks.ts'
import { restyled } from '../css-scope.ts'
import { besideFloats, floatImages } from '../pictures/floats.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { childTag, readableIn, type Scope } from '../scope.ts'
import { fittingFactor } from './fitted-heading.ts'
import { addText } from './text-block.ts'

// An en space sets the number off from the words.
export const NUMBER_GAP = '\u2002'

/** The heading's text, after its number if it has one. */
export function headingInlines(block: Heading, scope: Scope, children = block.children): readonly Inline[] {
  const number = scope.context.outline.entries.get(block)?.number
  return number ? [numberText(number, block), ...children] : children
}

function numberText(number: string, { css, place }: Block): Inline {
  return { type: 'text', text: number + NUMBER_GAP, marks: css?.marks ?? {}, place }
}

/** With the number before the first words in them. */
function numbered(blocks: readonly Block[], number: string): readonly Block[] {
  const index = blocks.findIndex((block) => inlinesIn([block]).length > 0)
  const block = blocks[index]
  if (block?.type === 'paragraph')
    return blocks.with(index, { ...block, children: [numberText(number, block), ...block.children] })
  if (block?.type !== 'group' && block?.type !== 'arrangement') return blocks
  return blocks.with(index, { ...block, children: numbered(block.children, number) })
}

export function headingScope(block: Heading, scope: Scope): Scope {
  const look = scaleLook(scope.context.styles.headings[block.level], scope.scale)
  const text = restyled({ ...look, color: readableIn(scope, look.color) }, scope)
  return { ...scope, text, tag: childTag(scope.tag, `H${block.level}`, { place: block.place }) }
}

// Of its usual margin, for a heading straight after another: there is no text between them to set apart.
const STACKED_MARGIN_SHARE = 0.45

export function* addHeading(block: Heading, scope: Scope, builder: FlowBuilder): Steps {
  const { styles, outline, shaper } = scope.context
  const look = styles.headings[block.level]
  builder.space(look.marginTop * scope.scale * (builder.isHolding ? STACKED_MARGIN_SHARE : 1))
  builder.anchor(block.id)

  const box = block.css?.box ?? {}
  const usual = headingScope(block, scope)
  const inner = block.fitsWidth
    ? headingScope(block, { ...scope, scale: scope.scale * fittingFactor(block, usual) })
    : usual
  const number = outline.entries.get(block)?.number
  if (block.content) {
    const start = builder.length
    yield* addBlocks(
      number ? numbered(block.content, number) : block.content,
      { ...inner, isInText: true },
      builder,
    )
    for (let index = start + 1; index < builder.length; index++) builder.restrictBreakAt(index, 'never')
  } else {
    const inlines = headingInlines(block, scope, floatImages(block.children, scope, builder))
    const numberWidth = number ? shapeLabel(number + NUMBER_GAP, inner.text, shaper).width : 0
    addText(inlines, inner, builder, {
      unbroken: true,
      align: headingAlignment(look, textDirection(inlines, scope)),
      hangingIndent: Math.min(numberWidth, inner.width / 4),
    })
  }

  // The space that follows is the theme's margin, and would lie inside a box's background or border.
  const hasOwnEnd = Object.keys(box).some((name) =>
    /^(?:(?:margin|padding|border)-bottom|background|(?:min-)?height)/.test(name),
  )
  if (look.rule > 0 && box['border-bottom-style'] === undefined) {
    builder.restrictBreak('never')
    builder.space(inner.text.font.size * 0.25)
    const { x, width } = besideFloats(scope, builder)
    builder.add({
      height: look.rule,
      parts: [{ kind: 'fill', x, y: 0, width, height: look.rule, color: styles.colors.border }],
    })
    if (!hasOwnEnd) builder.skip(inner.text.font.size * 0.15)
  }
  // Large type needs more air under it than the margin that suits the smaller headings.
  if (!hasOwnEnd) builder.skip(Math.max(0, inner.text.font.size - 1.5 * scope.text.font.size) * 0.8)
  builder.space(look.marginBottom * scope.scale)
  builder.restrictBreak('never')
}

export function headingAlignment({ align }: HeadingLook, direction: Direction): Alignment | undefined {
  if (align === 'end') return direction === 'rtl' ? 'left' : 'right'
  return align === 'center' ? align : undefined
}
