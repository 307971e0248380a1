import type { Alignment, Direction, Heading, Inline } from '../../document/model.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import { scaleLook, type HeadingLook } from '../../theme/styles.ts'
import { textDirection } from '../block-direction.ts'
import { besideFloats, floatImages } from '../pictures/floats.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { childTag, readableIn, type Scope } from '../scope.ts'
import { addText } from './text-block.ts'

// An en space sets the number off from the words.
export const NUMBER_GAP = '\u2002'

/** The heading's text, after its number if it has one. */
export function headingInlines(block: Heading, scope: Scope, children = block.children): readonly Inline[] {
  const number = scope.context.outline.entries.get(block)?.number
  return number
    ? [{ type: 'text', text: number + NUMBER_GAP, marks: {}, place: block.place }, ...children]
    : children
}

export function headingScope(block: Heading, scope: Scope): Scope {
  const look = scaleLook(scope.context.styles.headings[block.level], scope.scale)
  const text = { ...look, color: readableIn(scope, look.color) }
  return { ...scope, text, tag: childTag(scope.tag, `H${block.level}`, { place: block.place }) }
}

// Of its usual margin, for a heading straight after another: there is no text between them to set apart.
const STACKED_MARGIN_SHARE = 0.45

export function addHeading(block: Heading, scope: Scope, builder: FlowBuilder): void {
  const { styles, outline, shaper } = scope.context
  const look = styles.headings[block.level]
  builder.space(look.marginTop * scope.scale * (builder.isHolding ? STACKED_MARGIN_SHARE : 1))
  builder.anchor(block.id)

  const inlines = headingInlines(block, scope, floatImages(block.children, scope, builder))
  const inner = headingScope(block, besideFloats(scope, builder))
  const number = outline.entries.get(block)?.number
  const numberWidth = number ? shapeLabel(number + NUMBER_GAP, inner.text, shaper).width : 0
  addText(inlines, inner, builder, {
    unbroken: true,
    align: headingAlignment(look, textDirection(inlines, scope)),
    hangingIndent: Math.min(numberWidth, inner.width / 4),
  })

  if (look.rule > 0) {
    builder.restrictBreak('never')
    builder.space(inner.text.font.size * 0.25)
    const rule = { x: inner.x, y: 0, width: inner.width, height: look.rule }
    builder.add({ height: look.rule, parts: [{ kind: 'fill', ...rule, color: styles.colors.border }] })
    builder.skip(inner.text.font.size * 0.15)
  }
  // Large type needs more air under it than the margin that suits the smaller headings.
  builder.skip(Math.max(0, inner.text.font.size - 1.5 * scope.text.font.size) * 0.8)
  builder.space(look.marginBottom * scope.scale)
  builder.restrictBreak('never')
}

export function headingAlignment({ align }: HeadingLook, direction: Direction): Alignment | undefined {
  if (align === 'end') return direction === 'rtl' ? 'left' : 'right'
  return align === 'center' ? align : undefined
}
