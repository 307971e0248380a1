import { isOutOfFlow } from '../../css/style.ts'
import { type Element, isBlank, isElement, type TreeNode } from '../element-tree.ts'
import type { Block, Inline, ListItem, Numbering } from '../model.ts'
import { anchorParagraph, settleAnchors, splitInlines } from './flow.ts'
import type { Scope } from './scope.ts'
import { blockCssOf, definedParts, directionOf, isHidden, marksInside } from './style.ts'

const NUMBERINGS = new Map<string | undefined, Numbering>([
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
  ['lower-alpha', 'lower-alpha'],
  ['lower-latin', 'lower-alpha'],
  ['upper-alpha', 'upper-alpha'],
  ['upper-latin', 'upper-alpha'],
  ['lower-roman', 'lower-roman'],
  ['upper-roman', 'upper-roman'],
])
const PUNCTUATIONS = [')', '()'] as const

interface Part {
  readonly head: Element
  readonly nodes: TreeNode[]
}

/** Gives each of the named children the stray content after it, such as a list put straight into a list. */
function partsOf(nodes: readonly TreeNode[], ...tags: string[]): { leading: TreeNode[]; parts: Part[] } {
  const leading: TreeNode[] = []
  const parts: Part[] = []
  for (const node of nodes) {
    if (!isElement(node, ...tags)) (parts.at(-1)?.nodes ?? leading).push(node)
    else if (!isHidden(node)) parts.push({ head: node, nodes: [node] })
  }
  return { leading, parts }
}

function integerOf(value = ''): number | undefined {
  return /^\s*-?\d{1,9}\s*$/.test(value) ? Number(value) : undefined
}

export function convertList(list: Element, scope: Scope): Block[] {
  const { conversion, marks, style } = scope
  const { attributes, place } = list
  if (list.children.some(isSetApart))
    return [{ type: 'group', standsFor: 'list', children: conversion.blocksOf(list.children, marks), place }]
  const { leading, parts } = partsOf(list.children, 'li')
  const before = conversion.blocksOf(leading, marks)
  if (parts.length === 0) return before

  const ordered = list.tag === 'ol'
  const step = attributes.reversed === undefined ? 1 : -1
  let number = (integerOf(attributes.start) ?? (step > 0 ? 1 : parts.length)) - step
  const items = parts.map(({ head, nodes }): ListItem => {
    number = integerOf(head.attributes.value) ?? number + step
    const item = head.css?.text
      ? styledItem(head, nodes.slice(1), { ...scope, marks: marksInside(head, marks, true) }, head.css.hasBox)
      : asTask(conversion.blocksOf(nodes, marks))
    return { ...item, ...taskOf(head), ...(ordered && { number }) }
  })
  const tight = attributes.SPACING
    ? attributes.SPACING === 'tight'
    : !parts.some(({ head }) => head.children.some((child) => isElement(child, 'p')))
  const type = style['list-style-type'] ?? attributes.type
  const numbering = typeof type === 'string' ? NUMBERINGS.get(type) : undefined
  const punctuation = PUNCTUATIONS.find((known) => known === attributes.PUNCTUATION)
  const markers = ordered && { numbering: numbering ?? 'decimal', ...(punctuation && { punctuation }) }
  return [...before, { type: 'list', tight, items, place, ...markers }]
}

/** Whether CSS takes a list's items out of their stack. */
function isSetApart(child: TreeNode): boolean {
  if (child.kind !== 'element' || !child.css?.text) return false
  const { display, style } = child.css
  return (
    child.tag === 'ARRANGEMENT' ||
    (child.tag === 'li' && (display.startsWith('inline') || isOutOfFlow(style)))
  )
}

function taskOf({ attributes }: Element): Pick<ListItem, 'checked'> {
  return attributes.TASK ? { checked: attributes.TASK === 'done' } : {}
}

/** `strays` follow the item inside its list. The scope is the item's own. */
function styledItem(
  head: Element,
  strays: readonly TreeNode[],
  { conversion, marks }: Scope,
  hasBox: boolean,
): ListItem {
  const { marker, isMarkerStyled } = head.generated ?? {}
  const isInside = marker && head.css!.style['list-style-position'] === 'inside'
  const [first, ...rest] = head.children.filter((child, index) => index > 0 || !isBlank(child))
  // A marker that stands inside goes into the first paragraph, not above it.
  const opened = isElement(first ?? head, 'p')
    ? [{ ...(first as Element), children: [marker!, ...(first as Element).children] }, ...rest]
    : [marker!, ...head.children]
  const anchors = anchorParagraph(conversion.chapter.anchors.take(head))
  const blocks = conversion.blocksOf([...(isInside ? opened : head.children), ...strays], marks)
  const dir = directionOf(head)
  const children = settleAnchors([anchors, ...(dir ? blocks.map((block) => ({ dir, ...block })) : blocks)])
  const own =
    !marker || isInside
      ? []
      : isMarkerStyled
        ? splitInlines(conversion.blocksOf([marker], marks)).inlines
        : undefined
  return { ...asTask(children), ...definedParts({ marker: own, css: blockCssOf(head, marks, hasBox) }) }
}

/** An item on its own: of a list that CSS has set apart, or any element with `display: list-item`. */
export function convertItem(head: Element, scope: Scope): Block[] {
  const generated = { ...head.generated, isMarkerStyled: true, strings: undefined }
  const item = { ...styledItem({ ...head, generated }, [], scope, false), ...taskOf(head) }
  return [{ type: 'list', tight: true, isPart: true, items: [item], place: head.place }]
}

/** In HTML, a task is an item that opens with a checkbox. */
function asTask(children: Block[]): ListItem {
  const [first] = children
  if (first?.type !== 'paragraph' || first.children[0]?.type !== 'checkbox') return { children }
  const [box, ...inlines] = first.children
  if (inlines[0]?.type === 'text') inlines[0] = { ...inlines[0], text: inlines[0].text.trimStart() }
  const text = inlines.filter((inline) => inline.type !== 'text' || inline.text !== '')
  return { checked: box.checked, children: children.with(0, { ...first, children: text }) }
}

export function convertDefinitionList({ children, place }: Element, { conversion, marks }: Scope): Block[] {
  // Its terms and descriptions are then boxes like any others.
  if (
    children.some((child) => child.kind === 'element' && (child.css?.hasBox || child.tag === 'ARRANGEMENT'))
  )
    return [
      {
        type: 'group',
        standsFor: 'paragraph',
        children: conversion.blocksOf(children.map(withIndent), marks),
        place,
      },
    ]
  const unwrapped = children.flatMap((child) =>
    isElement(child, 'div') && !isHidden(child) ? child.children : child,
  )
  const { leading, parts } = partsOf(
    unwrapped.filter((node) => !isBlank(node)),
    'dt',
    'dd',
  )
  const before = conversion.blocksOf(leading, marks)
  const items: { terms: Inline[][]; descriptions: Block[][] }[] = []
  for (const { head, nodes } of parts) {
    const blocks = conversion.blocksOf(nodes, marks)
    let item = items.at(-1)
    if (!item || (head.tag === 'dt' && item.descriptions.length > 0)) {
      item = { terms: [], descriptions: [] }
      items.push(item)
    }
    if (head.tag === 'dd') {
      item.descriptions.push(blocks)
      continue
    }
    const { inlines, rest } = splitInlines(blocks)
    item.terms.push(inlines)
    if (rest.length > 0) item.descriptions.push(rest)
  }
  return items.length > 0 ? [...before, { type: 'definitionList', items, place }] : before
}

/** In em. */
const DESCRIPTION_INDENT = 1.6

/** A description is indented from its term, unless its style says otherwise. */
function withIndent(node: TreeNode): TreeNode {
  if (node.kind !== 'element' || !node.css?.text) return node
  if (node.tag === 'ARRANGEMENT') return { ...node, children: node.children.map(withIndent) }
  if (node.tag !== 'dd') return node
  const style = { 'margin-left': DESCRIPTION_INDENT * node.css.text.em, ...node.css.style }
  return { ...node, css: { ...node.css, style, hasBox: true } }
}
