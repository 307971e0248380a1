// What the theme's style sheet and scripts make of a page: cards, buttons, annotations and terminals.
import { decodeHTML } from 'entities'
import {
  classesOf,
  element,
  isBlank,
  isElement,
  textOf,
  type Element,
  type TreeNode,
} from '../../../document/element-tree.ts'
import { withAttributes } from '../../project/trees.ts'

const GRID = 'display: grid; grid-template-columns: 1fr 1fr; gap: 0.8em; margin: 0 0 1em'
const CARD = 'border: 0.5pt solid #c4c8cc; border-radius: 3pt; padding: 0.7em 0.9em; break-inside: avoid'

/** A number in brackets, in a comment. */
const ANNOTATION = /((?:#|\/\/|\/\*|<!--|--|;|%|')[^\n]{0,200}?\(\d+\))(!?)/g
const TERMINAL_TAG = /<\/?(?:font|span|b|u|i)\b[^<>\n]*>/g

const withStyle = (node: Element, style: string): Element =>
  withAttributes(node, { style: `${style}; ${node.attributes.style ?? ''}` })

function card(item: Element): Element {
  // The rule below a card's title is as much space again as the card's text.
  const children = item.children.filter((child) => !isElement(child, 'hr'))
  const hasBlocks = children.some((child) => isElement(child, 'p'))
  const content = hasBlocks ? children : [element('p', item.place, children)]
  return withStyle({ ...item, tag: 'div', children: content }, CARD)
}

const hasListing = (node: TreeNode): boolean =>
  node.kind === 'block' || (node.kind === 'element' && node.children.some(hasListing))

/** A grid with a listing in it stays one column, since code needs the page's width. */
function grid(node: Element): Element {
  const isCards = classesOf(node).includes('cards')

  const children = node.children.flatMap((child): TreeNode[] => {
    if (child.kind !== 'element') return isBlank(child) ? [] : [child]
    const items = isCards && (child.tag === 'ul' || child.tag === 'ol') ? child.children : undefined
    const cards =
      items?.filter((item) => isElement(item, 'li')) ?? (classesOf(child).includes('card') ? [child] : [])

    return cards.length > 0 ? cards.map(card) : [child]
  })
  return children.length > 1 && !children.some(hasListing)
    ? withStyle({ ...node, children }, GRID)
    : { ...node, children }
}

function mapCode(node: TreeNode, change: (text: string) => string): TreeNode {
  if (node.kind !== 'block' || node.block.type !== 'code') return node
  return { ...node, block: { ...node.block, text: change(node.block.text) } }
}

/** Termynal shows a listing's HTML as colours, which are chosen for a dark screen. */
function terminalText(text: string): string {
  const plain = text.replace(TERMINAL_TAG, '')
  return (plain === text ? text : decodeHTML(plain)).replace(/^\n+/, '')
}

const asAnnotations = (list: Element): Element =>
  withAttributes(list, { type: '1', PUNCTUATION: '()', start: '1' })

function hasAnnotations(node: TreeNode): boolean {
  if (node.kind === 'block') return textOf(node).search(ANNOTATION) >= 0
  if (node.kind !== 'element') return false
  const isMarked = classesOf(node).includes('annotate') || node.tag === 'CALLOUT'
  return isMarked && /\(1\)/.test(textOf(node))
}

/** The list of annotations stays below what it explains, and is numbered `(1)` like the marks. */
export function withAnnotations(nodes: readonly TreeNode[]): TreeNode[] {
  const blocks = nodes.filter((node) => !isBlank(node))
  const changed = new Map<TreeNode, TreeNode>()
  blocks.forEach((node, index) => {
    const above = blocks[index - 1]
    if (!above || !isElement(node, 'ol') || !hasAnnotations(above)) return
    changed.set(
      above,
      mapCode(above, (text) => text.replace(ANNOTATION, '$1')),
    )
    changed.set(node, asAnnotations(node))
  })
  return nodes.map((node) => changed.get(node) ?? node)
}

export function withButtonLook(link: Element): Element {
  return classesOf(link).includes('md-button') ? withStyle(link, 'font-weight: bold') : link
}

export function withThemeClasses(node: Element): TreeNode | TreeNode[] {
  const classes = classesOf(node)
  const { title } = node.attributes
  const [first] = node.children
  if (node.tag === 'code' && first?.kind === 'text' && first.literal)
    return {
      ...node,
      children: [{ ...first, value: first.value.replace(/^(?:#!|:::)[\w#.+-]+ +(?=\S)/, '') }],
    }
  // An icon that could not be drawn is replaced by its tooltip.
  if (classes.includes('twemoji') && !first)
    return title ? { kind: 'text', value: `${title} `, place: node.place } : []
  if (node.tag === 'li' && classes.includes('annotate'))
    return {
      ...node,
      children: node.children.map((child) => (isElement(child, 'ol') ? asAnnotations(child) : child)),
    }
  if (node.tag !== 'div') return node
  if (classes.includes('grid')) return grid(node)
  if (classes.includes('termy'))
    return { ...node, children: node.children.map((child) => mapCode(child, terminalText)) }
  return node
}
