import { DomHandler, isTag, isText, isCDATA, type AnyNode, type Element } from 'domhandler'
import { Parser } from 'htmlparser2'
import { MarksetError } from '../../diagnostics/markset-error.ts'

export interface SvgDocument {
  readonly root: Element
  /** In document order. */
  readonly elements: readonly Element[]
  readonly byId: ReadonlyMap<string, Element>
}

export const MAX_NESTING = 256
const MAX_ELEMENTS = 500_000
const MAX_ENTITY_GROWTH = 1_000_000
const MAX_ENTITY_DEPTH = 8

export function tooComplex(excess: string): MarksetError {
  return new MarksetError('invalid-input', `the SVG is too complex: ${excess}`, {
    hint: 'simplify it, or export it as PNG',
  })
}

export function parseSvg(markup: string): SvgDocument {
  const elements: Element[] = []
  const builder = new TreeBuilder(elements)
  new Parser(builder, { xmlMode: true }).end(expandEntities(markup))
  const [root] = elements
  if (root?.name !== 'svg') {
    throw new MarksetError('invalid-input', 'it is not an image in any known format', {
      hint: 'an SVG must have <svg> as its outermost element',
    })
  }
  if (!/<\/(?:\w+:)?svg\s*>/.test(markup) && (root.children.length > 0 || !markup.trimEnd().endsWith('/>'))) {
    throw new MarksetError('invalid-input', 'the SVG file is damaged: it ends too early', {
      hint: 'save or download the image again',
    })
  }
  return indexTree(root, elements)
}

export function indexTree(root: Element, elements: readonly Element[]): SvgDocument {
  // Of two elements with one id, the first counts.
  const byId = new Map(elements.toReversed().map((element) => [element.attribs.id ?? '', element]))
  byId.delete('')
  return { root, elements, byId }
}

class TreeBuilder extends DomHandler {
  readonly #elements: Element[]

  constructor(elements: Element[]) {
    super(undefined, { xmlMode: true })
    this.#elements = elements
  }

  override onopentag(name: string, attributes: Record<string, string>): void {
    if (this.tagStack.length > MAX_NESTING) throw tooComplex(`elements are nested over ${MAX_NESTING} deep`)
    if (this.#elements.length >= MAX_ELEMENTS) throw tooComplex(`it has over ${MAX_ELEMENTS} elements`)
    super.onopentag(name.replace(/^(?:svg|xhtml|html|ns\d):/, ''), attributes)
    this.#elements.push(this.tagStack.at(-1) as Element)
  }
}

/** Illustrator keeps namespaces and styles in entities. Those that name a file are never read. */
function expandEntities(markup: string): string {
  // Markup that was inline in HTML may have this one without declaring it.
  const entities = new Map([['nbsp', '\u00a0']])
  let body = markup
  const doctype = /<!DOCTYPE[^[<>]*\[/.exec(markup)
  const end = doctype ? markup.slice(doctype.index).search(/\]\s*>/) : -1
  if (doctype && end >= 0) {
    const subset = markup.slice(doctype.index, doctype.index + end)
    for (const [, name = '', double, single] of subset.matchAll(
      /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g,
    )) {
      entities.set(name, double ?? single ?? '')
    }
    body = markup.slice(markup.indexOf('>', doctype.index + end) + 1)
  }
  let growth = 0
  const expand = (text: string, depth: number): string =>
    text.replace(/&([\w.:-]+);/g, (reference, name: string) => {
      const value = entities.get(name)
      if (value === undefined) return reference
      growth += value.length + 1
      if (growth > MAX_ENTITY_GROWTH + markup.length || depth > MAX_ENTITY_DEPTH) {
        throw tooComplex('its entities expand too far')
      }
      return expand(value, depth + 1)
    })
  return expand(body, 0)
}

export function childElements(element: Element): Element[] {
  return element.children.filter(isTag)
}

export function hrefOf({ attribs }: Element): string | undefined {
  const prefixed = Object.keys(attribs).find((name) => name.endsWith(':href'))
  return (attribs.href ?? (prefixed && attribs[prefixed]))?.trim()
}

/** The characters of a text or CDATA node. */
export function characterData(node: AnyNode): string {
  if (isText(node)) return node.data
  return isCDATA(node) ? node.children.map(characterData).join('') : ''
}

/** All the characters within a node. */
export function textOf(node: AnyNode): string {
  return isTag(node) ? node.children.map(textOf).join('') : characterData(node)
}
