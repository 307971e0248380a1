import { type Element, isBlank, isElement, type TreeNode } from '../element-tree.ts'
import type { Block, Inline, ListItem, Numbering } from '../model.ts'
import { splitInlines } from './flow.ts'
import type { Scope } from './scope.ts'
import { isHidden } from './style.ts'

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

export function convertList(list: Element, { conversion, marks, style }: Scope): Block[] {
  const { attributes, place } = list
  const { leading, parts } = partsOf(list.children, 'li')
  const before = conversion.blocksOf(leading, marks)
  if (parts.length === 0) return before

  const ordered = list.tag === 'ol'
  const step = attributes.reversed === undefined ? 1 : -1
  let number = (integerOf(attributes.start) ?? (step > 0 ? 1 : parts.length)) - step
  const items = parts.map(({ head, nodes }): ListItem => {
    number = integerOf(head.attributes.value) ?? number + step
    const item = asTask(conversion.blocksOf(nodes, marks))
    const checked = head.attributes.TASK && { checked: head.attributes.TASK === 'done' }
    return { ...item, ...checked, ...(ordered && { number }) }
  })
  const tight = attributes.SPACING
    ? attributes.SPACING === 'tight'
    : !parts.some(({ head }) => head.children.some((child) => isElement(child, 'p')))
  const numbering = NUMBERINGS.get(style.get('list-style-type') ?? style.get('list-style') ?? attributes.type)
  const punctuation = PUNCTUATIONS.find((known) => known === attributes.PUNCTUATION)
  const markers = ordered && { numbering: numbering ?? 'decimal', ...(punctuation && { punctuation }) }
  return [...before, { type: 'list', tight, items, place, ...markers }]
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
