import { compile } from 'css-select'
import type { AnyNode, Element } from 'domhandler'
import { DiagramSizeError } from '../../diagram-error.ts'
import { DomElement, DomText, HTML } from './nodes.ts'
import type { Ruler } from './ruler.ts'

/** The page on which Mermaid draws one diagram. */
export class DomDocument {
  readonly ruler: Ruler
  readonly documentElement: DomElement
  readonly body: DomElement
  /** The first `svg` made, which is the diagram. Mermaid takes it off the page when it is done. */
  picture: DomElement | undefined
  readonly defaultView = {
    getComputedStyle: (element: DomElement): object => this.ruler.computedStyle(element),
  }
  readonly #matchers = new Map<string, (element: Element) => boolean>()
  readonly #maxElements: number
  #elements = 0

  constructor(ruler: Ruler, maxElements: number) {
    this.ruler = ruler
    this.#maxElements = maxElements
    this.documentElement = this.createElement('html')
    this.body = this.createElement('body')
    this.documentElement.appendChild(this.body)
  }

  createElementNS(namespace: string, name: string): DomElement {
    if (++this.#elements > this.#maxElements) throw new DiagramSizeError(`over ${this.#maxElements} parts`)
    const element = new DomElement(name, namespace, this)
    if (name === 'svg') this.picture ??= element
    if (name === 'style') this.ruler.addSheet(element)
    return element
  }

  createElement(name: string): DomElement {
    return this.createElementNS(HTML, name)
  }

  createTextNode(text: string): DomText {
    return new DomText(text)
  }

  getElementById(id: string): DomElement | null {
    return descendants(this.documentElement, (element) => element.attribs.id === id, 1)[0] ?? null
  }

  querySelector(selector: string): DomElement | null {
    return this.documentElement.querySelector(selector)
  }

  querySelectorAll(selector: string): DomElement[] {
    return this.documentElement.querySelectorAll(selector)
  }

  matcher(selector: string): (element: Element) => boolean {
    const matches =
      this.#matchers.get(selector) ??
      compile<AnyNode, Element>(selector, { xmlMode: true, cacheResults: false })
    this.#matchers.set(selector, matches)
    return matches
  }

  select(selector: string, within: DomElement, limit: number): DomElement[] {
    return descendants(within, this.matcher(selector), limit)
  }
}

/** In document order. */
export function descendants(
  root: DomElement,
  matches: (element: DomElement) => boolean = () => true,
  limit = Infinity,
  found: DomElement[] = [],
): DomElement[] {
  for (const child of root.children) {
    if (!(child instanceof DomElement)) continue
    if (found.length < limit && matches(child)) found.push(child)
    if (found.length >= limit) break
    descendants(child, matches, limit, found)
  }
  return found
}
