// As much of the DOM as Mermaid and D3 call. The nodes are domhandler's, which the SVG reader takes, so a label is
// measured by the very code that then draws it.
import { Element, isTag, Text, type ChildNode } from 'domhandler'
import type { Rect } from '../../../../graphics/path.ts'
import type { DomDocument } from './document.ts'
import { inlineStyleOf } from './inline-style.ts'
import { parseInto, serialize } from './markup.ts'

export const HTML = 'http://www.w3.org/1999/xhtml'

export class DomText extends Text {
  get textContent(): string {
    return this.data
  }
}

export type DomNode = DomText | DomElement

function detach(node: ChildNode): void {
  const { parent, prev, next } = node
  parent?.children.splice(parent.children.lastIndexOf(node), 1)
  if (prev) prev.next = next
  if (next) next.prev = prev
  node.parent = node.prev = node.next = null
}

function asDomRect(rect: Rect): Rect & Record<'left' | 'top' | 'right' | 'bottom', number> {
  return { ...rect, left: rect.x, top: rect.y, right: rect.x + rect.width, bottom: rect.y + rect.height }
}

export class DomElement extends Element {
  readonly ownerDocument: DomDocument
  readonly namespaceURI: string
  /** Counts the changes to its attributes, after each of which its style must be found again. */
  revision = 0
  /** Of an `img`. */
  readonly complete = true

  constructor(name: string, namespaceURI: string, ownerDocument: DomDocument) {
    super(name, {})
    this.namespaceURI = namespaceURI
    this.ownerDocument = ownerDocument
  }

  getAttribute(name: string): string | null {
    return this.hasAttribute(name) ? (this.attribs[name] ?? null) : null
  }

  hasAttribute(name: string): boolean {
    return Object.hasOwn(this.attribs, name)
  }

  setAttribute(name: string, value: unknown): void {
    this.attribs[name] = String(value)
    this.revision++
  }

  setAttributeNS(_namespace: string, name: string, value: unknown): void {
    this.setAttribute(name, value)
  }

  removeAttribute(name: string): void {
    Reflect.deleteProperty(this.attribs, name)
    this.revision++
  }

  removeAttributeNS(_namespace: string, name: string): void {
    this.removeAttribute(name)
  }

  get id(): string {
    return this.attribs.id ?? ''
  }

  set id(value: string) {
    this.setAttribute('id', value)
  }

  get style(): object {
    return inlineStyleOf(this)
  }

  get parentElement(): DomElement | null {
    return this.parent instanceof DomElement ? this.parent : null
  }

  get firstElementChild(): Element | null {
    return this.children.find(isTag) ?? null
  }

  insertBefore(node: DomNode, following: ChildNode | null): DomNode {
    if (node === following) return node
    detach(node)
    const index = following?.parent === this ? this.children.indexOf(following) : this.children.length
    node.parent = this
    node.prev = this.children[index - 1] ?? null
    node.next = this.children[index] ?? null
    if (node.prev) node.prev.next = node
    if (node.next) node.next.prev = node
    this.children.splice(index, 0, node)
    return node
  }

  appendChild(node: DomNode): DomNode {
    return this.insertBefore(node, null)
  }

  append(node: DomNode): void {
    this.appendChild(node)
  }

  removeChild(node: DomNode): DomNode {
    detach(node)
    return node
  }

  remove(): void {
    detach(this)
  }

  insertAdjacentElement(_atEnd: 'beforeend', element: DomElement): void {
    this.appendChild(element)
  }

  /** D3 asks only to skip moving a node that is in order already. */
  compareDocumentPosition(): number {
    return 0
  }

  override cloneNode<Clone>(this: Clone, deep = false): Clone {
    const { name, namespaceURI, ownerDocument, attribs, children } = this as DomElement
    const clone = ownerDocument.createElementNS(namespaceURI, name)
    clone.attribs = { ...attribs }
    for (const child of deep ? (children as DomNode[]) : []) {
      clone.appendChild(child instanceof DomText ? new DomText(child.data) : child.cloneNode(true))
    }
    return clone as Clone
  }

  get textContent(): string {
    return (this.children as DomNode[]).map((child) => child.textContent).join('')
  }

  set textContent(text: string | number | null) {
    for (const child of this.children.toReversed()) detach(child)
    if (text !== '' && text !== null) this.appendChild(this.ownerDocument.createTextNode(String(text)))
  }

  get innerHTML(): string {
    return serialize(this.children)
  }

  set innerHTML(markup: string) {
    this.textContent = this.name === 'style' ? markup : ''
    if (this.name !== 'style') parseInto(this, String(markup))
  }

  querySelector(selector: string): DomElement | null {
    return this.ownerDocument.select(selector, this, 1)[0] ?? null
  }

  querySelectorAll(selector: string): DomElement[] {
    return this.ownerDocument.select(selector, this, Infinity)
  }

  getElementsByTagName(name: string): DomElement[] {
    return this.querySelectorAll(name)
  }

  matches(selector: string): boolean {
    return this.ownerDocument.matcher(selector)(this)
  }

  addEventListener(): void {
    // Nothing ever happens to a printed page.
  }

  getBBox(): Rect {
    return this.ownerDocument.ruler.boundingBox(this)
  }

  getBoundingClientRect(): Rect {
    return asDomRect(this.ownerDocument.ruler.clientRect(this))
  }

  getComputedTextLength(): number {
    return this.ownerDocument.ruler.textLength(this)
  }

  getTotalLength(): number {
    return this.ownerDocument.ruler.pathLength(this)
  }

  get clientWidth(): number {
    return Math.round(this.getBoundingClientRect().width)
  }

  get clientHeight(): number {
    return Math.round(this.getBoundingClientRect().height)
  }
}
