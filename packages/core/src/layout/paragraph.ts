import type { Block, Image, Inline, Paragraph } from '../document/model.ts'
import { plainText } from '../document/walk.ts'
import type { FlowBuilder } from './flow-builder.ts'
import { besideFloats, floatImages } from './floats.ts'
import { addImageBlock } from './pictures.ts'
import { childTag, type Scope } from './scope.ts'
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
  const room = inlines === block.children ? scope : besideFloats(scope, builder)
  const image = loneImage(inlines)
  if (image && addImageBlock(image, room, builder)) return
  if (previous && isCaptionOf(previous, inlines)) builder.restrictBreak('never')
  const { indent } = scope.context.styles.blocks.paragraph
  const isIndented =
    scope.within === 'main' && previous?.type === 'paragraph' && !loneImage(previous.children)
  const firstIndent = isIndented ? Math.min(indent, room.width / 4) : 0
  addText(inlines, { ...room, tag: childTag(scope.tag, 'P') }, builder, { prose: true, firstIndent })
  builder.space(scope.paragraphGap)
  if (next && next.type !== 'heading' && introduces(inlines)) builder.restrictBreak('avoid')
}

function isBlank(inline: Inline): boolean {
  return inline.type === 'text' && inline.text.trim() === ''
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

/** A lead-in that ends with a colon, or a bold line that serves as a heading, belongs with what follows. */
function introduces(inlines: readonly Inline[]): boolean {
  const last = inlines.at(-1)
  if (last?.type !== 'text') return false
  return /[:：]\s*$/.test(last.text) || (inlines.length === 1 && (last.marks.weight ?? 0) >= 600)
}
