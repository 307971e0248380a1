import GithubSlugger from 'github-slugger'
import { appendMatchable, type Matchable } from '../../css/matching/matchable.ts'
import { toneOf } from '../callout-tones.ts'
import {
  element,
  isElement,
  loneImage,
  textOf,
  type Attributes,
  type Element,
  type TreeNode,
} from '../element-tree.ts'
import { HEADING_TAGS } from '../html/element-kinds.ts'
import type { Flavor } from '../source.ts'

// Style sheets are written for the HTML that GitHub makes of Markdown, so selectors are shown that.

export interface Shown {
  readonly element: Element
  readonly node: Matchable
  readonly children: readonly (Shown | Exclude<TreeNode, Element>)[]
}

export class HtmlView {
  private readonly flavor: Flavor
  /** Without a sheet nothing is matched, and Markdown keeps its own shape. */
  private readonly isMatched: boolean
  private readonly classes: ReadonlySet<string> | undefined
  private slugger = new GithubSlugger()

  constructor(flavor: Flavor, classes: ReadonlySet<string> | undefined) {
    this.flavor = flavor
    this.classes = classes
    this.isMatched = classes !== undefined
  }

  startChapter(): void {
    this.slugger = new GithubSlugger()
  }

  show(nodes: readonly TreeNode[], parent: Matchable, within?: Element): Shown['children'] {
    return nodes.map((written) => {
      const own = within?.attributes.FENCED === undefined ? this.reshaped(written) : written
      if (own.kind === 'text') parent.text += own.value
      if (own.kind !== 'element') return own
      const [name, attributes] = this.nameOf(own, within)
      // As a browser moves them to the head, they count as nobody's first child.
      const node = appendMatchable(
        own.tag === 'STYLE' || own.tag === 'link' ? undefined : parent,
        name,
        attributes,
      )
      return { element: own, node, children: this.show(own.children, node, own) }
    })
  }

  private reshaped(node: TreeNode): TreeNode {
    if (node.kind === 'block') return node.block.type === 'pageBreak' ? node : fenceOf(node)
    if (node.kind !== 'element' || !this.isMatched) return node
    const { tag, attributes, children, place } = node
    if (attributes.SPACING === 'tight') return { ...node, children: children.map(withoutParagraphs) }
    if (this.isStyledDivision(node)) {
      const { NAME: name, class: others = '', ...rest } = attributes
      return { ...node, tag: 'div', attributes: { ...rest, class: `${name} ${others}`.trim() } }
    }
    if ((tag === 'CALLOUT' || tag === 'details') && !children.some((child) => isElement(child, 'summary')))
      return { ...node, children: [element('summary', place, [], { DEFAULT: '' }), ...children] }
    const title =
      tag === 'p' && this.flavor === 'extended' ? loneImage(children)?.attributes.title : undefined
    if (!title?.trim()) return node
    const caption = element('figcaption', place, [{ kind: 'text', value: title, place }])
    return { ...node, tag: 'figure', children: [...children, caption] }
  }

  /** `::: sidebar` needs no panel and no label where a style sheet knows that name. */
  private isStyledDivision({ tag, attributes: { NAME: name = '' }, children }: Element): boolean {
    if (tag !== 'CALLOUT' || name === 'details' || toneOf(name) !== 'neutral') return false
    return this.classes!.has(name) && !children.some((child) => isElement(child, 'summary'))
  }

  private nameOf(own: Element, within: Element | undefined): [string, Attributes] {
    const { tag, attributes } = own
    const classed = (...names: string[]): Attributes => ({
      ...attributes,
      class: [attributes.class ?? attributes.classname, ...names].join(' ').trim(),
    })
    if (HEADING_TAGS.has(tag) && this.isMatched && !attributes.id)
      return [tag, { ...attributes, id: this.slugger.slug(textOf(own).replaceAll('\n', '')) }]
    switch (tag) {
      case 'CALLOUT': {
        const name = attributes.NAME ?? ''
        if (name === 'details') return ['details', classed('callout')]
        return [
          'div',
          classed('callout', `callout-${name}`, name, 'markdown-alert', `markdown-alert-${toneOf(name)}`),
        ]
      }
      case 'summary': {
        const isAlert = within?.tag === 'CALLOUT' && within.attributes.NAME !== 'details'
        return isAlert
          ? ['p', classed('callout-title', 'markdown-alert-title')]
          : [tag, classed('callout-title')]
      }
      case 'FENCE':
        return [attributes.AS!, attributes]
      case 'FORMULA':
        return ['span', classed('math', attributes.DISPLAY === undefined ? 'inline' : 'display')]
      case 'NOTE':
        return ['sup', classed('footnote-ref')]
      case 'SVG':
        return ['svg', attributes]
      case 'li':
        return [tag, attributes.TASK ? classed('task-list-item') : attributes]
      case 'ul':
      case 'ol': {
        const hasTasks = own.children.some((item) => isElement(item, 'li') && item.attributes.TASK)
        return [tag, hasTasks ? classed('contains-task-list') : attributes]
      }
      // The document has these two already.
      case 'html':
      case 'body':
        return ['div', attributes]
      default:
        return [tag, attributes.classname ? classed() : attributes]
    }
  }
}

function withoutParagraphs(item: TreeNode): TreeNode {
  if (item.kind !== 'element') return item
  const isPlain = (child: TreeNode): child is Element =>
    isElement(child, 'p') && Object.keys(child.attributes).length === 0
  return { ...item, children: item.children.flatMap((child) => (isPlain(child) ? child.children : child)) }
}

/** `FENCED` marks the element that holds the finished block. */
function fenceOf(node: Extract<TreeNode, { kind: 'block' }>): Element {
  const { block, attributes = {} } = node
  const { place } = block
  if (block.type !== 'code') {
    const [name, own] =
      block.type === 'contents' ? ['nav', 'toc'] : ['div', block.type === 'diagram' ? block.language : '']
    return element('FENCE', place, [node], {
      ...attributes,
      class: `${attributes.class ?? ''} ${own}`,
      AS: name,
      FENCED: '',
    })
  }
  const language: Attributes = block.language ? { class: `language-${block.language}` } : {}
  const code = element('code', place, [node], { ...language, FENCED: '' })
  return element('FENCE', place, [code], {
    ...(block.language && { 'data-lang': block.language }),
    ...attributes,
    AS: 'pre',
  })
}
