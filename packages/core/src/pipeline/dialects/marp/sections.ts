import {
  element,
  isBlank,
  isElement,
  type Chapter,
  type Element,
  type TreeNode,
} from '../../../document/element-tree.ts'
import { HEADING_TAGS } from '../../../document/html/element-kinds.ts'
import { mapElements, withAttributes } from '../../project/trees.ts'
import type { Directives } from './directives.ts'
import { withOwnNotes } from './footnotes.ts'
import { backgroundBoxes, inlinePicture, readKeywords, styleText, type Background } from './pictures.ts'
import { SLIDE_INDEX, type Deck } from './slides.ts'

/** The class of the box that holds a slide's layers. No selector of a deck can reach it. */
export const FRAME = 'marp-slide'
/** On the empty copy of a `section` that lies under background pictures. */
export const GROUND = 'data-marpit-advanced-background'

type OpenAttributes = Record<string, string>

/** Gives each slide's `section` its classes, styles and backgrounds, and a page of its own. */
export class Sections {
  private readonly deck: Deck
  /** The attributes of the slides that show a number. Their total grows with each file. */
  private readonly numbered: OpenAttributes[] = []

  constructor(deck: Deck) {
    this.deck = deck
  }

  build(chapter: Chapter): Chapter {
    const sections: Element[] = []
    const before: TreeNode[] = []
    for (const node of chapter.body) {
      const last = sections.at(-1)
      if (isElement(node, 'section') && this.deck.slides[Number(node.attributes[SLIDE_INDEX])])
        sections.push(node)
      // A stray end tag has closed the slide early.
      else if (last) sections[sections.length - 1] = { ...last, children: [...last.children, node] }
      else before.push(node)
    }
    const body = sections.flatMap((section, index): TreeNode[] => [
      ...(index > 0 ? [{ kind: 'block', block: { type: 'pageBreak', place: section.place } } as const] : []),
      this.frameOf({ ...section, children: withOwnNotes(section.children, chapter.notes) }),
    ])
    for (const attributes of this.numbered)
      attributes['data-marpit-pagination-total'] = String(this.deck.lastNumber)
    return { ...chapter, body: [...before, ...body], notes: new Map() }
  }

  private frameOf(section: Element): Element {
    const { place } = section
    const slide = this.deck.slides[Number(section.attributes[SLIDE_INDEX])]!
    const directives = { ...this.deck.globals, ...slide.directives }
    const { content, backgrounds, sheets } = takeApart(section)
    const split = backgrounds.findLast((background) => background.split)?.split
    const own = attributesOf(directives)
    const layer = (style: Record<string, string | false | undefined>): OpenAttributes => ({
      ...own,
      style: styleText({
        ...colorsOf(directives),
        'box-sizing': 'border-box',
        margin: '0',
        height: '100vh',
        ...style,
      }),
    })
    const attributes = layer({
      position: 'relative',
      width: `${100 - (split?.share ?? 0)}vw`,
      left: split?.side === 'left' && `${split.share}vw`,
      'margin-right': 'auto',
      ...(backgrounds.length > 0 && { background: 'none !important' }),
    })
    if (split) attributes['data-marpit-advanced-background-split'] = split.side
    if (slide.number !== undefined)
      this.numbered.push(Object.assign(attributes, { 'data-marpit-pagination': String(slide.number) }))
    const ground = {
      ...layer({ position: 'absolute', left: '0', top: '0', width: '100vw' }),
      [GROUND]: 'background',
    }
    const beneath =
      backgrounds.length > 0
        ? [element('section', place, [], ground), ...backgroundBoxes(backgrounds, split)]
        : []
    return element('div', place, [...sheets, ...beneath, { ...section, attributes, children: content }], {
      class: FRAME,
    })
  }
}

/** Themes select on these, as in `section[data-footer]`. */
function attributesOf(directives: Directives): OpenAttributes {
  const attributes: OpenAttributes = {}
  for (const { name, value } of Object.values(directives)) {
    if (value === '' || name === 'style') continue
    attributes[`data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`] = value
    if (name === 'class' || name === 'lang') attributes[name] = value
  }
  return attributes
}

function colorsOf(directives: Directives): Record<string, string | undefined> {
  const valueOf = (name: keyof Directives): string | undefined => directives[name]?.value.trim() || undefined
  const [color, image] = [valueOf('backgroundColor'), valueOf('backgroundImage')]
  return {
    color: valueOf('color'),
    'background-color': color,
    'background-image': image ?? (color && 'none'),
    'background-position': image && (valueOf('backgroundPosition') ?? 'center'),
    'background-repeat': image && (valueOf('backgroundRepeat') ?? 'no-repeat'),
    'background-size': image && (valueOf('backgroundSize') ?? 'cover'),
  }
}

/** Style sheets are taken out too, so that a scoped one reaches the whole slide wherever it is written. */
function takeApart(section: Element): {
  content: readonly TreeNode[]
  backgrounds: Background[]
  sheets: Element[]
} {
  const backgrounds: Background[] = []
  const sheets: Element[] = []
  const { body } = mapElements({ path: undefined, body: section.children, notes: new Map() }, (node) => {
    if (node.tag === 'STYLE') sheets.push(node)
    else if (node.tag === 'img' && node.attributes.MARKDOWN !== undefined) {
      const keywords = readKeywords(node.attributes.alt ?? '')
      if (!keywords.isBackground) return inlinePicture(node, keywords)
      backgrounds.push({ ...keywords, image: node })
    } else if (node.tag === 'p') return trimmed(node)
    else if (HEADING_TAGS.has(node.tag) && node.attributes['data-fit'] !== undefined)
      return withAttributes(node, { FIT: '' })
    else return node
    return []
  })
  return { content: body, backgrounds, sheets }
}

/** Without the line ends that stood beside a comment or a background. Nothing if no more is left. */
function trimmed(paragraph: Element): Element | [] {
  const { children, attributes } = paragraph
  const isFilled = (node: TreeNode): boolean =>
    !isBlank(node) && !(isElement(node, 'br') && node.attributes['data-line-end'] !== undefined)
  const kept = children.slice(Math.max(0, children.findIndex(isFilled)), children.findLastIndex(isFilled) + 1)
  return kept.length > 0 || Object.keys(attributes).length > 0 ? { ...paragraph, children: kept } : []
}
