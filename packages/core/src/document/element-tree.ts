import type { Display, Property, Style } from '../css/style.ts'
import type { Place } from '../diagnostics/warning.ts'
import type { Block, Marks, TextCss } from './model.ts'

/**
 * The tree in which Markdown and raw HTML meet, so that one conversion serves both. What HTML has no word for
 * has a tag or an attribute in capitals. HTML's own names are always in lower case, so none can be forged.
 */
export type TreeNode = Element | TextNode | RawHtml | FinishedBlock

export type Attributes = Readonly<Record<string, string>>

export interface Element {
  readonly kind: 'element'
  readonly tag: string
  readonly attributes: Attributes
  readonly children: readonly TreeNode[]
  readonly place: Place
  readonly css?: ElementCss
  readonly generated?: Generated
}

/** What the cascade found. Elements that are styled alike share one object. */
export interface ElementCss {
  readonly style: Style
  /** What is set on the element itself. */
  readonly stated: ReadonlySet<Property>
  /** What it changes in the marks of its text. */
  readonly marks: Marks
  /**
   * Present where it is set as a browser would: under a style sheet, and within a `style` attribute that does more
   * than colour, stress or align. Elsewhere the theme keeps its spacing and its care for contrast.
   */
  readonly text?: TextCss
  /** As it is used: a floated `span` is a block. */
  readonly display: Display
  readonly hasBox: boolean
}

/** What depends on an element's place in the document. */
export interface Generated {
  /** A list item's, whether CSS has changed it or not. */
  readonly marker?: Element
  readonly isMarkerStyled?: boolean
  readonly strings?: Readonly<Record<string, string>>
  /** At a destination of links: the values of each counter, outermost first. */
  readonly counters?: ReadonlyMap<string, readonly number[]>
}

export interface TextNode {
  readonly kind: 'text'
  readonly value: string
  /** A code span, an address or a tag that prints as typed: nothing in it is replaced or collapsed. */
  readonly literal?: boolean
  /** From raw HTML, where Markdown has not looked for formulas. */
  readonly fromHtml?: boolean
  readonly place: Place
}

/** HTML that has not been parsed yet. */
export interface RawHtml {
  readonly kind: 'html'
  readonly value: string
  /** Whether it stands within a line of Markdown. */
  readonly inline: boolean
  readonly place: Place
}

/** A block that no surrounding style changes, such as a code fence. */
interface FinishedBlock {
  readonly kind: 'block'
  readonly block: Block
  /** The `class`, `id` and `style` that were written on it. */
  readonly attributes?: Attributes
}

export interface Chapter {
  readonly path: string | undefined
  readonly body: readonly TreeNode[]
  /** Footnotes by label. */
  readonly notes: ReadonlyMap<string, readonly TreeNode[]>
  /** The path of the chapter that each link's address leads to, without its fragment, where a project says so. */
  readonly destinations?: ReadonlyMap<string, string>
  /** It is one page of a project's book, and its style sheets were written for that page alone. */
  readonly isBookPage?: boolean
  /** It follows the file before it on the same page. */
  readonly runsOn?: boolean
}

const NO_ATTRIBUTES: Attributes = {}

export function element(
  tag: string,
  place: Place,
  children: readonly TreeNode[] = [],
  attributes = NO_ATTRIBUTES,
): Element {
  return { kind: 'element', tag, attributes, children, place }
}

export function formula(tex: string, display: boolean, place: Place): Element {
  return element(
    'FORMULA',
    place,
    [{ kind: 'text', value: tex, place }],
    display ? { DISPLAY: '' } : undefined,
  )
}

export function isElement(node: TreeNode, ...tags: readonly string[]): node is Element {
  return node.kind === 'element' && tags.includes(node.tag)
}

export function isBlank(node: TreeNode): boolean {
  return node.kind === 'text' && !/[^ \t\n]/.test(node.value)
}

export function classesOf({ attributes }: Element): string[] {
  return (attributes.class ?? attributes.classname)?.split(/\s+/) ?? []
}

export function textOf(node: TreeNode): string {
  switch (node.kind) {
    case 'text':
      return node.value
    case 'element':
      return node.tag === 'PSEUDO' || node.tag === 'STYLE' ? '' : node.children.map(textOf).join('')
    case 'block':
      return node.block.type === 'code' ? node.block.text : ''
    case 'html':
      return ''
  }
}

/** The image that is all of a paragraph's content, inside a link or not. */
export function loneImage(nodes: readonly TreeNode[]): Element | undefined {
  const first = nodes.find((node) => !isBlank(node))
  if (first?.kind !== 'element' || first !== nodes.findLast((node) => !isBlank(node))) return undefined
  return first.tag === 'img' ? first : first.tag === 'a' ? loneImage(first.children) : undefined
}
