import { formatCounters, formatNumber, SYMBOLS } from '../../css/counter-styles.ts'
import type { CssWarnings } from '../../css/css-warnings.ts'
import type { ContentPart, Reference, Style } from '../../css/style.ts'
import { element, isElement, textOf, type Attributes, type Element, type TreeNode } from '../element-tree.ts'
import type { Counters } from './counters.ts'

const QUOTES = ['“', '”', '‘', '’']
const LIST_TYPES = new Map(
  Object.entries({ a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' }),
)

/** Makes the nodes that `content` asks for, in the order of the document. */
export class ContentMaker {
  private readonly counters: Counters
  private readonly warnings: CssWarnings
  private quoteDepth = 0

  constructor(counters: Counters, warnings: CssWarnings) {
    this.counters = counters
    this.warnings = warnings
  }

  /** `attributes` are those that selectors see on `host`. */
  nodesOf(
    parts: readonly ContentPart[],
    style: Style,
    host: Element,
    attributes: Readonly<Partial<Attributes>>,
  ): TreeNode[] {
    const { place } = host
    const text = (value: string): TreeNode => ({ kind: 'text', value, place })
    const attribute = (name: string, fallback = ''): string =>
      Object.hasOwn(attributes, name) ? attributes[name]! : fallback
    const hrefOf = (target: Reference): string => ('url' in target ? target.url : attribute(target.attribute))
    return parts.map((part) => {
      switch (part.kind) {
        case 'text':
          return text(part.text)
        case 'attr':
          return text(attribute(part.name, part.fallback))
        case 'counter':
          if (/^pages?$/.test(part.name) && this.counters.valuesOf(part.name).join() === '0')
            this.warnings.unsupported(`counter(${part.name}) outside a margin box of @page`, place)
          return text(formatCounters(this.counters.valuesOf(part.name), part.style, part.joiner))
        case 'quote':
          return text(this.quote(part.opens, part.prints, style))
        case 'url':
          return element('img', part.place, [], { src: part.url, alt: '' })
        case 'leader':
          return element('LEADER', place, [], { TEXT: part.text })
        case 'target-text':
          return element('TARGET', place, [], { href: hrefOf(part.target) })
        case 'target-counter': {
          const joiner = part.joiner !== undefined && { JOINER: part.joiner }
          return element('TARGET', place, [], {
            href: hrefOf(part.target),
            COUNTER: part.name,
            STYLE: part.style,
            ...joiner,
          })
        }
        case 'own-text': {
          const pseudo = host.children.find(
            (child) => isElement(child, 'PSEUDO') && child.attributes.AS === part.of,
          )
          return text(
            part.of === 'text'
              ? textOf(host)
              : pseudo?.kind === 'element'
                ? pseudo.children.map(textOf).join('')
                : '',
          )
        }
        case 'string':
          this.warnings.unsupported('string() outside a margin box of @page', place)
          return text('')
      }
    })
  }

  /** What `list-style` puts before an item of `list`. */
  markerOf(style: Style, item: Element, list: Element | undefined): TreeNode[] {
    const { place } = item
    const { 'list-style-image': image = 'none' } = style
    const usual = list?.tag === 'ol' ? (LIST_TYPES.get(list.attributes.type ?? '') ?? 'decimal') : 'disc'
    const type = style['list-style-type'] ?? usual
    const space = { kind: 'text', value: ' ', literal: true, place } as const
    if (image !== 'none') return [element('img', image.place, [], { src: image.url, alt: '' }), space]
    if (typeof type === 'object') return [{ ...space, value: type.text }]
    if (type === 'none' || (item.attributes.TASK && list?.tag !== 'ol')) return []
    const number = formatNumber(this.counters.valuesOf('list-item').at(-1)!, type)
    const { PUNCTUATION: signs = '.' } = list?.attributes ?? {}
    const marker = SYMBOLS.has(type)
      ? `${number}\u2002`
      : signs === '()'
        ? `(${number}) `
        : `${number}${signs} `
    return [{ ...space, value: marker }]
  }

  private quote(opens: boolean, prints: boolean, { quotes = 'auto' }: Style): string {
    if (!opens && this.quoteDepth === 0) return ''
    const depth = opens ? this.quoteDepth++ : --this.quoteDepth
    const pairs = quotes === 'auto' ? QUOTES : quotes
    return prints ? (pairs[Math.min(2 * depth, pairs.length - 2) + (opens ? 0 : 1)] ?? '') : ''
  }
}

/** How a list and its items count, where no style says otherwise. */
export function listCounting(
  { tag, attributes, children }: Element,
  isItem: boolean,
  parent: Element | undefined,
): Style {
  const integerOf = (value = ''): number | undefined =>
    /^\s*-?\d{1,9}\s*$/.test(value) ? Number(value) : undefined
  const stepIn = (list: Attributes | undefined): number => (list?.reversed === undefined ? 1 : -1)
  if (tag === 'ol' || tag === 'ul') {
    const step = stepIn(attributes)
    const start =
      integerOf(attributes.start) ??
      (step > 0 ? 1 : children.filter((child) => isElement(child, 'li')).length)
    return { 'counter-reset': [['list-item', start - step]] }
  }
  const value = integerOf(attributes.value)
  if (!isItem) return {}
  return value === undefined
    ? { 'counter-increment': [['list-item', stepIn(parent?.attributes)]] }
    : { 'counter-set': [['list-item', value]] }
}
