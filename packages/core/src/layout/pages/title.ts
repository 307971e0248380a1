import type { Alignment, Image } from '../../document/model.ts'
import type { Role } from '../../graphics/structure.ts'
import type { Metadata } from '../../settings/design.ts'
import { scaleLook, type TextLook } from '../../theme/styles.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { shrinkToFit } from '../pictures/image-size.ts'
import { imagePart } from '../pictures/pictures.ts'
import { alignedX, childTag, startSide, type Scope } from '../scope.ts'
import { addText } from '../prose/text-block.ts'

function addLine(
  text: string | undefined,
  look: TextLook,
  scope: Scope,
  builder: FlowBuilder,
  role: Role = 'P',
): void {
  if (!text) return
  const inner = { ...scope, text: look, tag: childTag(scope.tag, role) }
  addText([{ type: 'text', text, marks: {}, place: {} }], inner, builder, { unbroken: true })
}

function alignmentOf({ context }: Scope): Alignment {
  return context.styles.blocks.titlePage.align === 'center' ? 'center' : startSide(context.direction)
}

export function addTitlePage(
  metadata: Metadata,
  logo: Image | undefined,
  column: Scope,
  builder: FlowBuilder,
): void {
  const { styles, assets } = column.context
  const { logoHeight, rule, spacing } = styles.blocks.titlePage
  const align = alignmentOf(column)
  const scope = { ...column, align }
  const unit = styles.body.lineHeight * spacing

  const drawing = logo && assets.images.get(logo)
  if (logo && drawing) {
    const size = shrinkToFit(
      { width: (logoHeight * drawing.width) / drawing.height, height: logoHeight },
      scope,
    )
    const part = imagePart(logo, drawing, { x: alignedX(scope, size.width, align), y: 0, ...size }, scope)
    builder.add({ height: size.height, parts: [part] })
  } else if (logo) addText([logo], { ...scope, tag: childTag(scope.tag, 'P') }, builder)
  builder.space(2 * unit)
  // Where the sections start at the second level, the title is the first, as PDF/UA asks.
  const [firstHeading] = column.context.outline.entries.keys()
  addLine(metadata.title, styles.title, scope, builder, firstHeading && firstHeading.level > 1 ? 'H1' : 'P')
  builder.skip(0.6 * unit)
  addLine(metadata.subtitle, styles.subtitle, scope, builder)
  builder.space(1.4 * unit)
  if (rule > 0) {
    const width = Math.min(3 * styles.body.lineHeight, scope.width)
    const x = alignedX(scope, width, align)
    builder.add({
      height: rule,
      parts: [{ kind: 'fill', x, y: 0, width, height: rule, color: styles.colors.link }],
    })
  }
  builder.space((rule > 0 ? 1.4 : 2.4) * unit)
  for (const author of metadata.authors) addLine(author, scaleLook(styles.body, 1.12), scope, builder)
  builder.space(0.4 * unit)
  addLine(metadata.date, { ...styles.body, color: styles.colors.mutedText }, scope, builder)
}

/** The title above the first page of text. `title` is left out where the document's own heading gives it. */
export function addTitleBlock(metadata: Metadata, column: Scope, builder: FlowBuilder): void {
  const { styles } = column.context
  const scope = { ...column, align: alignmentOf(column) }
  const unit = styles.body.lineHeight
  const start = builder.length
  addLine(metadata.title, styles.headings[1], scope, builder, 'H1')
  builder.space(0.3 * unit)
  addLine(metadata.subtitle, scaleLook(styles.subtitle, 0.88), scope, builder)
  builder.space(0.7 * unit)
  addLine(metadata.authors.join(', '), styles.body, scope, builder)
  addLine(metadata.date, { ...styles.body, color: styles.colors.mutedText }, scope, builder)
  if (builder.length > start) builder.space(1.4 * unit)
}
