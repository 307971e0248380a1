import { runAtOnce, type Steps } from '../../diagnostics/steps.ts'
import type {
  Alignment,
  BlockCss,
  Diagram,
  DisplayMath,
  Figure,
  Image,
  Inline,
} from '../../document/model.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { scaleLook } from '../../theme/styles.ts'
import { surroundingDirection } from '../block-direction.ts'
import { addStyled } from '../boxes/block-boxes.ts'
import { restyled, statedAlignment } from '../css-scope.ts'
import { measureInlines } from '../measure.ts'
import { addCodeBlock } from '../code/code-block.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { drawFormula } from '../prose/formula-drawing.ts'
import { diagramLinks } from './diagram-links.ts'
import { imageSize, shrinkToFit, type Size } from './image-size.ts'
import { inlineLook } from '../prose/inline-look.ts'
import { imageTag, linkAreas } from '../prose/inline-spans.ts'
import type { DrawingPart } from '../flow/parts.ts'
import {
  alignedX,
  childTag,
  spaceAbove,
  spaceBelow,
  startSide,
  type AddBlocks,
  type Scope,
} from '../scope.ts'
import { addText } from '../prose/text-block.ts'

export function imagePart(image: Image, drawing: Drawing, rect: Rect, scope: Scope): DrawingPart {
  const [link] = linkAreas([image], scope.tag).values()
  return { kind: 'drawing', ...rect, drawing, tag: imageTag(image, drawing, link?.tag ?? scope.tag), link }
}

/** Sets an image that has a paragraph to itself. A badge, an icon or a placeholder is left to be set as text. */
export function addImageBlock(image: Image, scope: Scope, builder: FlowBuilder): boolean {
  const drawing = scope.context.assets.images.get(image)
  if (!drawing) return false
  const size = imageSize(image, drawing, scope)
  if (size.height <= 2 * scope.text.lineHeight && size.width < scope.width / 2) return false
  const align = scope.align ?? image.float ?? pictureAlignment(scope)
  const { marginBottom } = scope.context.styles.blocks.image
  spaceAbove(scope, builder, marginBottom)
  addPicture(size, align, scope, builder, (rect) => imagePart(image, drawing, rect, scope))
  spaceBelow(scope, builder, marginBottom)
  return true
}

export function pictureAlignment(scope: Scope): Alignment {
  const stated = statedAlignment(scope, surroundingDirection(scope))
  // Text that is only said to start at its usual side, or to be justified, leaves pictures to the theme.
  if (stated && stated !== 'justify' && stated !== startSide(surroundingDirection(scope))) return stated
  const isInText = scope.within !== 'cell' && scope.listDepth === 0 && scope.arrangementDepth === 0
  const isCentred = isInText && scope.context.styles.blocks.image.align === 'center'
  return isCentred ? 'center' : startSide(surroundingDirection(scope))
}

export function isElastic(height: number, scope: Scope): boolean {
  return height > scope.height / 5
}

function addPicture(
  size: Size,
  align: Alignment,
  scope: Scope,
  builder: FlowBuilder,
  partAt: (rect: Rect) => DrawingPart | DrawingPart[],
): void {
  const part = partAt({ x: alignedX(scope, size.width, align), y: 0, ...size })
  const elastic = isElastic(size.height, scope)
  builder.add({ height: size.height, parts: [part].flat(), pivot: alignedX(scope, 0, align), elastic })
}

export function* addFigure(block: Figure, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  const { marginBottom, captionGap } = scope.context.styles.blocks.image
  const inner = { ...scope, tag: childTag(scope.tag, 'Div') }
  const align = scope.align ?? pictureAlignment(scope)
  const hasOnlyPictures = block.children.every(
    (child) =>
      child.type === 'picture' ||
      (child.type === 'paragraph' && child.children.some((inline) => inline.type === 'image')),
  )
  spaceAbove(scope, builder, marginBottom)
  // The frame draws nothing. It swallows the picture's own margin, so that the caption sits close.
  yield* builder.framed(
    { x: scope.x, width: scope.width, padding: 0, cutPadding: 0 },
    addBlocks(block.children, hasOnlyPictures ? { ...inner, align } : inner, builder),
  )
  if (block.caption) {
    builder.space(captionGap * scope.scale)
    builder.restrictBreak('never')
    addCaption(block.caption, block.captionCss, { ...inner, align }, builder)
  }
  spaceBelow(scope, builder, marginBottom)
}

export function addCaption(
  caption: readonly Inline[],
  css: BlockCss | undefined,
  outer: Scope,
  builder: FlowBuilder,
): void {
  const inCaption = (scope: Scope): Scope => ({
    ...scope,
    text: restyled(scaleLook(scope.context.styles.caption, scope.scale), scope),
  })
  const add = (scope: Scope): void =>
    addText(caption, { ...inCaption(scope), tag: childTag(scope.tag, 'Caption') }, builder)
  runAtOnce(addStyled(css, outer, builder, add, (scope) => measureInlines(caption, inCaption(scope))))
}

export function* addDisplayMath({ formula, place }: DisplayMath, scope: Scope, builder: FlowBuilder): Steps {
  const [part] = scope.context.assets.formulas.get(formula) ?? []
  if (!part) return yield* addCodeBlock({ type: 'code', text: formula.tex, place }, scope, builder)
  const { marginBottom, padding } = scope.context.styles.blocks.math
  const { style, color } = inlineLook(formula.marks, scope)
  const natural = {
    width: part.width * style.font.size,
    height: (part.ascent + part.descent) * style.font.size,
  }
  const tag = childTag(scope.tag, 'Formula', { alt: formula.tex, place })
  const align = scope.align === undefined || scope.align === 'justify' ? 'center' : scope.align
  spaceAbove(scope, builder, marginBottom)
  // A displayed formula continues its sentence.
  builder.restrictBreak('avoid')
  builder.skip(padding * scope.scale)
  addPicture(shrinkToFit(natural, scope), align, scope, builder, (rect) => ({
    kind: 'drawing',
    ...rect,
    drawing: drawFormula([part], formula.tex, color, scope.context)[0]!,
    tag,
  }))
  builder.skip(padding * scope.scale)
  spaceBelow(scope, builder, marginBottom)
}

export function* addDiagram(block: Diagram, scope: Scope, builder: FlowBuilder): Steps {
  const { assets, styles, design } = scope.context
  const { source, language, place } = block
  const drawing = assets.diagrams.get(block)
  if (!drawing)
    return yield* addCodeBlock(
      block.listing ?? { type: 'code', text: source, language, place },
      scope,
      builder,
    )
  const tag = childTag(scope.tag, 'Figure', {
    alt: drawing.alt ?? `${design.labels.diagram ?? ''}: ${source}`,
    place,
  })
  const align = scope.align ?? pictureAlignment(scope)
  const { marginBottom } = styles.blocks.diagram
  spaceAbove(scope, builder, marginBottom)
  addPicture(shrinkToFit(drawing, scope), align, scope, builder, (rect) => [
    { kind: 'drawing', ...rect, drawing, tag },
    ...diagramLinks(drawing, rect, scope.tag),
  ])
  spaceBelow(scope, builder, marginBottom)
}
