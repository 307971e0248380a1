import { classesOf, type Element, isElement, textOf } from '../element-tree.ts'
import { HEADING_TAGS } from '../html/element-kinds.ts'
import type { Block, HeadingLevel, Inline } from '../model.ts'
import { toneOf } from '../callout-tones.ts'
import { anchorParagraph, splitInlines } from './flow.ts'
import { loneImage, placementOf } from './images.ts'
import { convertDefinitionList, convertList } from './lists.ts'
import { convertPreformatted } from './preformatted.ts'
import type { BlockHandler, Scope } from './scope.ts'
import { alignmentOf, backgroundOf, breakAt, definedParts, directionOf, extentOf } from './style.ts'
import { convertTable } from './tables.ts'

const HANDLERS = new Map<string, BlockHandler>([
  ...[...HEADING_TAGS].map((tag) => [tag, convertHeading] as const),
  ['p', convertParagraph],
  ['hr', ({ place }) => [{ type: 'rule', place }]],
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
  ['div', convertDivision],
])

/** The blocks of one block element, with its anchors, alignment, direction and box. */
export function convertBlock(element: Element, scope: Scope): readonly Block[] {
  const { style, conversion } = scope
  const names = HEADING_TAGS.has(element.tag) ? [] : conversion.chapter.anchors.take(element)
  let blocks = (HANDLERS.get(element.tag) ?? convertChildren)(element, scope)

  const isTable = element.tag === 'table'
  const inherited = definedParts({
    align: isTable ? undefined : alignmentOf(element, style),
    dir: directionOf(element, style),
  })
  if (inherited.align || inherited.dir) blocks = blocks.map((block) => ({ ...inherited, ...block }))

  const box = definedParts({
    background: isTable ? undefined : backgroundOf(element, style),
    width: isTable ? undefined : extentOf('width', element, style),
    keepTogether: breakAt('inside', style) === 'avoid' || undefined,
    keepWithNext: breakAt('after', style) === 'avoid' || undefined,
  })
  if (blocks.length > 0 && Object.keys(box).length > 0) {
    blocks = [{ type: 'group', ...box, children: blocks, place: element.place }]
  }
  return names.length > 0 ? [anchorParagraph(names), ...blocks] : blocks
}

function convertChildren({ children }: Element, { conversion, marks }: Scope): Block[] {
  return conversion.blocksOf(children, marks)
}

function convertDivision(element: Element, scope: Scope): readonly Block[] {
  const isDiagram = scope.conversion.flavor === 'extended' && classesOf(element).includes('mermaid')
  if (!isDiagram) return convertChildren(element, scope)
  return [{ type: 'diagram', source: textOf(element).trim(), place: element.place }]
}

function convertQuote(element: Element, scope: Scope): Block[] {
  return [{ type: 'quote', children: convertChildren(element, scope), place: element.place }]
}

function convertHeading(element: Element, scope: Scope): Block[] {
  const [id = ''] = scope.conversion.chapter.anchors.take(element)
  const { inlines, rest } = splitInlines(convertChildren(element, scope))
  // Anchors lead to the heading's top, wherever in its text they stand.
  const anchors = inlines.flatMap((inline) => (inline.type === 'anchor' ? inline.name : []))
  const children = inlines.filter(({ type }) => type !== 'anchor')
  if (children.length === 0) return [anchorParagraph([id, ...anchors]), ...rest]
  const level = Number(element.tag[1]) as HeadingLevel
  const classes = scope.conversion.flavor === 'extended' ? classesOf(element) : []
  const details = definedParts({
    anchors: anchors.length > 0 ? anchors : undefined,
    unnumbered: classes.includes('unnumbered') || undefined,
    unlisted: classes.includes('unlisted') || undefined,
  })
  return [{ type: 'heading', level, id, children, place: element.place, ...details }, ...rest]
}

function convertParagraph(element: Element, scope: Scope): Block[] {
  const blocks = convertChildren(element, scope)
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
): { label: Inline[] | undefined; blocks: Block[] } {
  const label = children.find((child) => isElement(child, labelTag))
  if (!label) return { label, blocks: conversion.blocksOf(children, marks) }
  const index = children.indexOf(label)
  const before = conversion.blocksOf(children.slice(0, index), marks)
  const { inlines, rest } = splitInlines(conversion.blocksOf([label], marks))
  return {
    label: inlines,
    blocks: [...before, ...rest, ...conversion.blocksOf(children.slice(index + 1), marks)],
  }
}

function convertFigure(element: Element, scope: Scope): Block[] {
  const { label, blocks } = withLabel('figcaption', element, scope)
  return [
    { type: 'figure', children: blocks, place: element.place, ...(label?.length && { caption: label }) },
  ]
}

function convertCallout(element: Element, scope: Scope): Block[] {
  const name = element.attributes.NAME ?? 'details'
  const { label, blocks } = withLabel('summary', element, scope)
  return [
    {
      type: 'callout',
      name,
      tone: toneOf(name),
      children: blocks,
      place: element.place,
      ...(label && { title: label }),
    },
  ]
}
