import { toneOf } from '../callout-tones.ts'
import { classesOf, type Element, isElement, loneImage, textOf } from '../element-tree.ts'
import { BLOCK_TAGS, HEADING_TAGS } from '../html/element-kinds.ts'
import type { Arrangement, Block, BlockCss, HeadingLevel, Inline } from '../model.ts'
import { inlinesIn } from '../walk.ts'
import { anchorParagraph, splitInlines } from './flow.ts'
import { imageOf, placementOf } from './images.ts'
import { labelOf } from './label.ts'
import { convertDefinitionList, convertItem, convertList } from './lists.ts'
import { convertFence, convertPreformatted } from './preformatted.ts'
import type { BlockHandler, Scope } from './scope.ts'
import {
  alignmentOf,
  backgroundOf,
  blockCssOf,
  breakAt,
  definedParts,
  directionOf,
  extentOf,
  isHidden,
} from './style.ts'
import { convertTable } from './tables.ts'

const HANDLERS = new Map<string, BlockHandler>([
  ...[...HEADING_TAGS].map((tag) => [tag, convertHeading] as const),
  ['p', convertParagraph],
  ['hr', convertRule],
  ['blockquote', convertQuote],
  ['aside', convertQuote],
  ['pre', convertPreformatted],
  ['listing', convertPreformatted],
  ['xmp', convertPreformatted],
  ['ul', convertList],
  ['ol', convertList],
  ['menu', convertList],
  ['dl', convertDefinitionList],
  ['table', convertTable],
  ['figure', convertFigure],
  ['details', convertCallout],
  ['CALLOUT', convertCallout],
  ['FENCE', convertFence],
  ['ARRANGEMENT', convertArrangement],
  ['img', convertPicture],
  ['SVG', convertPicture],
])

/** The blocks of one block element, with its anchors, alignment, direction and box. */
export function convertBlock(element: Element, scope: Scope): readonly Block[] {
  const { tag, css } = element
  const names = HEADING_TAGS.has(tag) ? [] : scope.conversion.chapter.anchors.take(element)
  const handler = HANDLERS.get(tag) ?? (element.generated?.marker && convertItem)
  let blocks = (handler ?? convertContainer)(element, scope)

  const inherited = definedParts({
    align: tag === 'table' || tag === 'img' || css?.text ? undefined : alignmentOf(element),
    dir: directionOf(element),
  })
  if (inherited.align || inherited.dir) blocks = blocks.map((block) => ({ ...inherited, ...block }))
  blocks = css?.text
    ? withCss(element, blocks, scope, handler !== undefined)
    : withPlainBox(element, blocks, scope)
  return names.length > 0 ? [anchorParagraph(names), ...blocks] : blocks
}

/** The little that an element can ask for and still be left to the theme. */
function withPlainBox(element: Element, blocks: readonly Block[], { style }: Scope): readonly Block[] {
  const isTable = element.tag === 'table'
  const box = definedParts({
    background: isTable ? undefined : backgroundOf(element),
    width: isTable ? undefined : extentOf('width', element),
    keepTogether: style['break-inside'] === 'avoid' || undefined,
    keepWithNext: breakAt('after', style) === 'avoid' || undefined,
  })
  const isBoxed = blocks.length > 0 && Object.keys(box).length > 0
  return isBoxed ? [{ type: 'group', ...box, children: blocks, place: element.place }] : blocks
}

/** `isOwn` if a lone block stands for the element itself, and is not merely its content. */
function withCss(
  element: Element,
  blocks: readonly Block[],
  { marks }: Scope,
  isOwn: boolean,
): readonly Block[] {
  const css = blockCssOf(element, marks)!
  const [first] = blocks
  if (isOwn && blocks.length === 1 && !first!.css) return [{ ...first!, css }]
  if (element.tag === 'FENCE' && blocks.length === 1) return blocks
  if (css.box ?? css.strings) return [{ type: 'group', children: blocks, css, place: element.place }]
  return blocks.map((block) => (block.css ? block : { ...block, css }))
}

function convertContainer(element: Element, scope: Scope): readonly Block[] {
  const { tag, css } = element
  if (css?.text && tag === 'dt')
    return convertChildren(element, { ...scope, marks: { weight: 600, ...definedParts(scope.marks) } })
  if (tag === 'div') return convertDivision(element, scope)
  return BLOCK_TAGS.has(tag)
    ? convertChildren(element, scope)
    : scope.conversion.inlineAsBlocks(element, scope.marks)
}

function convertArrangement(element: Element, scope: Scope): Block[] {
  const kind = element.attributes.KIND as Arrangement['kind']
  return [
    {
      type: 'arrangement',
      kind,
      style: scope.style,
      children: convertChildren(element, scope),
      place: element.place,
    },
  ]
}

function convertPicture(element: Element, scope: Scope): Block[] {
  const image = imageOf(element, scope)
  return image ? [{ type: 'picture', image: { ...image, float: undefined }, place: element.place }] : []
}

/** CSS may put an ornament in it. */
function convertRule(element: Element, scope: Scope): Block[] {
  const ornament = convertChildren(element, scope)
  const hasOrnament = inlinesIn(ornament).length > 0
  return [
    hasOrnament
      ? { type: 'group', children: ornament, place: element.place }
      : { type: 'rule', place: element.place },
  ]
}

function convertChildren({ children }: Element, { conversion, marks }: Scope): Block[] {
  return conversion.blocksOf(children, marks)
}

function convertDivision(element: Element, scope: Scope): readonly Block[] {
  const isDiagram = scope.conversion.flavor === 'extended' && classesOf(element).includes('mermaid')
  if (!isDiagram) return convertChildren(element, scope)
  return [{ type: 'diagram', language: 'mermaid', source: textOf(element).trim(), place: element.place }]
}

function convertQuote(element: Element, scope: Scope): Block[] {
  return [{ type: 'quote', children: convertChildren(element, scope), place: element.place }]
}

function convertHeading(element: Element, scope: Scope): Block[] {
  const [id = ''] = scope.conversion.chapter.anchors.take(element)
  const blocks = convertChildren(element, scope)
  const hasBoxes = element.css?.text && blocks.some((block) => block.type !== 'paragraph' || block.css)
  const { inlines, rest } = hasBoxes ? { inlines: inlinesIn(blocks), rest: [] } : splitInlines(blocks)
  // Anchors lead to the heading's top, wherever in its text they stand.
  const anchors = inlines.flatMap((inline) => (inline.type === 'anchor' ? inline.name : []))
  const children = inlines.filter(({ type }) => type !== 'anchor')
  if (children.length === 0) return [anchorParagraph([id, ...anchors]), ...(hasBoxes ? blocks : rest)]
  const level = Number(element.tag[1]) as HeadingLevel
  const classes = scope.conversion.flavor === 'extended' ? classesOf(element) : []
  const details = definedParts({
    anchors: anchors.length > 0 ? anchors : undefined,
    content: hasBoxes ? blocks : undefined,
    fitsWidth: element.attributes.FIT !== undefined || undefined,
    unnumbered: classes.includes('unnumbered') || undefined,
    unlisted: classes.includes('unlisted') || undefined,
  })
  return [{ type: 'heading', level, id, children, place: element.place, ...details }, ...rest]
}

function convertParagraph(element: Element, scope: Scope): Block[] {
  const blocks = convertChildren(element, scope).map((block) =>
    block.type === 'paragraph' && block.bare && !block.css ? { ...block, bare: false } : block,
  )
  // With no text of its own, it still has the space of a paragraph below it.
  if (element.css?.text && blocks.length > 0 && !blocks.some(({ type }) => type === 'paragraph'))
    return [{ type: 'group', standsFor: 'paragraph', children: blocks, place: element.place }]
  const image = loneImage(element.children)
  const [paragraph] = blocks
  if (!image || paragraph?.type !== 'paragraph') return blocks

  const align = placementOf(image)
  const unfloated = (inline: Inline): Inline =>
    inline.type === 'image' ? { ...inline, float: undefined } : inline
  const placed = align ? { ...paragraph, align, children: paragraph.children.map(unfloated) } : paragraph
  const { title } = image.attributes
  if (!title?.trim() || scope.conversion.flavor !== 'extended') return [placed]
  const { place } = image
  const caption = splitInlines(
    scope.conversion.blocksOf([{ kind: 'text', value: title, place }], scope.marks),
  ).inlines
  return [{ type: 'figure', children: [placed], caption, place, ...(align && { align }) }]
}

/** Parts an element's content into the line that one child gives, such as a caption, and the blocks. */
function withLabel(
  labelTag: string,
  { children }: Element,
  { conversion, marks }: Scope,
): { label: Inline[] | undefined; css?: BlockCss; blocks: Block[] } {
  const label = children.find((child) => isElement(child, labelTag))
  if (!label) return { label, blocks: conversion.blocksOf(children, marks) }
  const index = children.indexOf(label)
  const before = conversion.blocksOf(children.slice(0, index), marks)
  const { inlines, rest, css } = labelOf(label, conversion, marks)
  return {
    label: label.attributes.DEFAULT === undefined || isHidden(label) ? inlines : undefined,
    css,
    blocks: [...before, ...rest, ...conversion.blocksOf(children.slice(index + 1), marks)],
  }
}

function convertFigure(element: Element, scope: Scope): Block[] {
  const { label, css, blocks } = withLabel('figcaption', element, scope)
  return [
    {
      type: 'figure',
      children: blocks,
      place: element.place,
      ...(label?.length && { caption: label }),
      ...(css && { captionCss: css }),
    },
  ]
}

function convertCallout(element: Element, scope: Scope): Block[] {
  const name = element.attributes.NAME ?? 'details'
  const { label, css, blocks } = withLabel('summary', element, scope)
  return [
    {
      type: 'callout',
      name,
      tone: toneOf(name),
      children: blocks,
      place: element.place,
      ...(label && { title: label }),
      ...(css && { titleCss: css }),
    },
  ]
}
