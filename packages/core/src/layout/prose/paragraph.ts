import { isOutOfFlow } from '../../css/style.ts'
import { runAtOnce } from '../../diagnostics/steps.ts'
import type { Block, Image, Inline, Paragraph } from '../../document/model.ts'
import { plainText } from '../../document/walk.ts'
import { addBox } from '../boxes/add-box.ts'
import { boxOf } from '../boxes/block-boxes.ts'
import { contentRange } from '../boxes/box.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { besideFloats, floatImages } from '../pictures/floats.ts'
import { addPictureRows, isBlank, partPictures } from '../pictures/picture-rows.ts'
import { addImageBlock, pictureAlignment } from '../pictures/pictures.ts'
import { alignmentShare, childTag, spaceAbove, spaceBelow, type Scope } from '../scope.ts'
import { addText } from './text-block.ts'

export interface Neighbours {
  readonly previous: Block | undefined
  readonly next: Block | undefined
}

export function addParagraph(
  block: Paragraph,
  scope: Scope,
  builder: FlowBuilder,
  { previous, next }: Neighbours,
): void {
  const inlines = floatImages(block.children, scope, builder)
  if (inlines.length === 0) return
  // A box and its bare text have no margin below them, and a paragraph has none above.
  if (!block.bare && previous && endsClose(previous)) builder.space(scope.paragraphGap)
  const hasPictures = inlines.some(({ type }) => type === 'image')
  const room = hasPictures ? besideFloats(scope, builder) : scope
  const image = loneImage(inlines)
  // In a styled box, a picture that is no paragraph of its own stands in its line.
  if (block.bare && scope.within !== 'main')
    return addProse(inlines, previous, scope, builder, { isBare: true })
  if (image && addImageBlock(image, room, builder)) return
  if (!block.bare && addLonePicture(inlines, scope, builder)) return
  let above = previous
  partPictures(inlines, room).forEach((stretch, index) => {
    const lone = loneImage(stretch.inlines)
    if (stretch.kind === 'text') {
      addProse(stretch.inlines, above, scope, builder, { opensParagraph: index === 0, isBare: block.bare })
    } else {
      if (index > 0) builder.restrictBreak('avoid')
      if (!(lone && addImageBlock(lone, room, builder))) addPictureRows(stretch.inlines, room, builder)
    }
    above = { ...block, children: stretch.inlines }
  })
  if (next && next.type !== 'heading' && (introduces(inlines) || labels(inlines, next, scope)))
    builder.restrictBreak('avoid')
}

function addProse(
  inlines: readonly Inline[],
  above: Block | undefined,
  scope: Scope,
  builder: FlowBuilder,
  { opensParagraph = true, isBare = false },
): void {
  const inner = { ...scope, tag: scope.isInText && isBare ? scope.tag : childTag(scope.tag, 'P') }
  if (above && isCaptionOf(above, inlines)) {
    builder.restrictBreak('never')
    if (above.type !== 'code' && !scope.css?.text.style['text-align'])
      inner.align ??= above.align ?? pictureAlignment(scope)
  }
  const { indent } = scope.context.styles.blocks.paragraph
  const followsText = opensParagraph && above?.type === 'paragraph' && !loneImage(above.children)
  const stated = scope.css?.text.style['text-indent']
  const isSetOff = indent > 0 && stated === undefined && !isBare && scope.within === 'main' && followsText
  // Bold words at the start are a run-in heading, which space sets off better than an indent.
  const hasHeading = isBold(inlines[0])
  if (isSetOff && hasHeading) builder.space(scope.text.lineHeight / 2)
  const isIndented = isSetOff && !hasHeading && !isBoldLine(above.children)
  addText(inlines, inner, builder, {
    prose: !scope.isInText,
    firstIndent: isIndented ? Math.min(indent, scope.width / 4) : opensParagraph ? undefined : 0,
  })
  if (!isBare) builder.space(scope.paragraphGap)
}

function endsClose(block: Block): boolean {
  if (block.type === 'paragraph') return block.bare === true
  return (
    block.css !== undefined &&
    (block.type === 'picture' || (block.type === 'group' && block.children.length > 0))
  )
}

/** A picture with a border or round corners is still the theme's to place, if it has a paragraph to itself. */
function addLonePicture(inlines: readonly Inline[], scope: Scope, builder: FlowBuilder): boolean {
  const [only, ...others] = inlines.filter((inline) => !isBlank(inline))
  const block = only?.type === 'block' && others.length === 0 ? only.block : undefined
  if (
    block?.type !== 'picture' ||
    isOutOfFlow(block.css?.box ?? {}) ||
    !scope.context.assets.images.has(block.image)
  )
    return false
  const { marginBottom } = scope.context.styles.blocks.image
  const box = boxOf(block, scope)
  if (contentRange(box).max < 4 * scope.text.lineHeight) return false
  block.anchors?.forEach((name) => builder.anchor(name))
  spaceAbove(scope, builder, marginBottom)
  runAtOnce(addBox(box, builder, { share: alignmentShare(scope.align ?? pictureAlignment(scope)) }))
  spaceBelow(scope, builder, marginBottom)
  return true
}

function isBold(inline: Inline | undefined): boolean {
  return inline?.type === 'text' && (inline.marks.weight ?? 0) >= 600
}

function isBoldLine(inlines: readonly Inline[]): boolean {
  return inlines.length === 1 && isBold(inlines[0])
}

function loneImage(inlines: readonly Inline[]): Image | undefined {
  if (inlines.length > 3) return undefined
  const [only, ...others] = inlines.filter((inline) => !isBlank(inline))
  return only?.type === 'image' && others.length === 0 ? only : undefined
}

// `Figure 4-1:`, `Listing 2.`, `図3：`: a word and a number.
const CAPTION_LABEL = /^\p{L}+\.?\s?\d+(?:[-.]\d+)*[:.：]/u
const LONGEST_CAPTION = 240

/** Markdown has no captions, so people write a numbered or italic paragraph under a picture or a listing. */
function isCaptionOf(block: Block, inlines: readonly Inline[]): boolean {
  const isPicture =
    block.type === 'diagram' || (block.type === 'paragraph' && loneImage(block.children) !== undefined)
  if (!isPicture && block.type !== 'code') return false
  const text = plainText(inlines)
  const isItalic = inlines.every((inline) => inline.type === 'text' && inline.marks.italic)
  return text.length <= LONGEST_CAPTION && (CAPTION_LABEL.test(text) || (isPicture && isItalic))
}

/** A step of a guide, above its screenshot. */
function labels(inlines: readonly Inline[], next: Block, scope: Scope): boolean {
  return (
    scope.listDepth > 0 &&
    !loneImage(inlines) &&
    next.type === 'paragraph' &&
    loneImage(next.children) !== undefined
  )
}

/** A lead-in that ends with a colon, or a bold line that serves as a heading, belongs with what follows. */
function introduces(inlines: readonly Inline[]): boolean {
  const last = inlines.at(-1)
  if (last?.type !== 'text') return false
  return /[:：]\s*$/.test(last.text) || isBoldLine(inlines)
}
