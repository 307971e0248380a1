import { isTag, isText, type ChildNode, type Element } from 'domhandler'
import { escapeAttribute, escapeText } from 'entities/escape'
import { Parser, parseDocument } from 'htmlparser2'
import type { DomElement } from './nodes.ts'

const VOID = /^(?:br|hr|img|wbr)$/
/** What a label may hold, besides an SVG. Of any other element only the content stays. */
const ALLOWED =
  /^(?:a|abbr|b|big|blockquote|br|center|cite|code|d[dlt]|del|div|em|font|h[1-6r]|i|img|ins|kbd|li|mark|[ou]l|p|pre|q|s|samp|small|span|strike|strong|su[bp]|t[dhrt]|table|tbody|tfoot|thead|u|var|wbr)$/
const UNSEEN = /^(?:script|style|iframe|noscript|template|title)$/

/** Icons are SVG, whose names keep their case. */
function optionsFor(markup: string): { xmlMode: boolean } {
  return { xmlMode: /^\s*<(?:svg|g)[\s>]/.test(markup) }
}

export function parseInto(root: DomElement, markup: string): void {
  const { ownerDocument } = root
  let parent = root
  const handler = {
    onopentag(name: string, attributes: Record<string, string>): void {
      const element = ownerDocument.createElementNS(parent.namespaceURI, name)
      element.attribs = attributes
      parent.appendChild(element)
      parent = element
    },
    onclosetag(): void {
      parent = parent.parentElement ?? root
    },
    ontext(text: string): void {
      const last = parent.lastChild
      if (last && isText(last)) last.data += text
      else parent.appendChild(ownerDocument.createTextNode(text))
    },
  }
  new Parser(handler, optionsFor(markup)).end(markup)
}

function withTags({ name, attribs }: Element, content: string): string {
  const attributes = Object.entries(attribs).map(([key, value]) => ` ${key}="${escapeAttribute(value)}"`)
  return `<${name}${attributes.join('')}>${VOID.test(name) ? '' : `${content}</${name}>`}`
}

export function serialize(nodes: readonly ChildNode[]): string {
  const write = (node: ChildNode): string =>
    isTag(node) ? withTags(node, serialize(node.children)) : isText(node) ? escapeText(node.data) : ''
  return nodes.map(write).join('')
}

/** Leaves of a label what it shows in a browser, where Mermaid gives it to DOMPurify. */
export function sanitize(markup: string): string {
  const write = (node: ChildNode): string => {
    if (!isTag(node) || node.name === 'svg') return serialize([node])
    const content = UNSEEN.test(node.name) ? '' : node.children.map(write).join('')
    return ALLOWED.test(node.name) ? withTags(node, content) : content
  }
  return markup.includes('<')
    ? parseDocument(markup, optionsFor(markup)).children.map(write).join('')
    : markup
}
