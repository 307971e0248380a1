import type { Node, Parent, RootContent, Text } from 'mdast'
import type { MarkdownParser } from '../markdown-parser.ts'

const ATTRIBUTE =
  /[\s,]*(?:([#.])([^\s,#{}"'=]+)|([A-Za-z][\w:-]*)(?:=(?:"([^"]*)"|'([^']*)'|“([^”]*)”|([^\s,"'{}]+)))?|-(?=\s|$))/y
const LEADING_LIST = /^ ?\{:?([^{}\n]{1,1000})\}/
const TRAILING_LIST = /\{:?([^{}\n]{1,1000})\}$/
const OWN_LINE_LIST = /^\{:([^{}\n]{1,1000})\}\n|(?:^|\n)\{:([^{}\n]{1,1000})\}$/

/** Reads `#id .class key=value flag`, as Pandoc and kramdown write it between braces. Nothing if it is not that. */
export function parseAttributes(list: string): Record<string, string> | undefined {
  const attributes = new Map<string, string>()
  const text = list.trim()
  for (let offset = 0; offset < text.length; offset = ATTRIBUTE.lastIndex) {
    ATTRIBUTE.lastIndex = offset
    const match = ATTRIBUTE.exec(text)
    if (!match) return undefined
    const [, sign, name = '', key, ...values] = match
    if (sign === '#') attributes.set('id', name)
    else if (sign)
      attributes.set('class', `${attributes.get('class') ?? ''} ${name.replaceAll('.', ' ')}`.trim())
    else if (key) attributes.set(key.toLowerCase(), values.find((value) => value !== undefined) ?? '')
  }
  return Object.fromEntries(attributes)
}

/** Words in braces, as in `GET /users/{id}`, are text: a list must give some attribute a value. */
function meaningful(list: string | undefined): Record<string, string> | undefined {
  const attributes = list === undefined ? undefined : parseAttributes(list)
  return attributes && (list === '-' || Object.values(attributes).some(Boolean)) ? attributes : undefined
}

export function setAttributes(node: Node, attributes: Record<string, string>): void {
  node.data = { ...node.data, hProperties: { ...node.data?.hProperties, ...attributes } }
}

/** Moves attribute lists out of the text of a node's children, onto the heading, image, link or paragraph. */
export function applyAttributes(parent: Parent, nodes: RootContent[], parser: MarkdownParser): RootContent[] {
  nodes.forEach((node, index) => {
    if (node.type !== 'text' || !node.value.includes('{')) return
    const previous = nodes[index - 1]
    if (previous && /^(?:image|link)/.test(previous.type)) takeLeading(previous, node)
    if (parent.type === 'heading' && index === nodes.length - 1) takeTrailing(parent, node, parser)
    if (parent.type === 'paragraph' && (index === 0 || index === nodes.length - 1)) takeOwnLine(parent, node)
  })
  return nodes
}

function takeLeading(owner: Node, text: Text): void {
  const match = LEADING_LIST.exec(text.value)
  const attributes = meaningful(match?.[1])
  if (!match || !attributes) return
  // After a space, only a size is surely meant for what stands before it, and not for a heading around both.
  if (match[0].startsWith(' ') && !attributes.width && !attributes.height) return
  setAttributes(owner, attributes)
  text.value = text.value.slice(match[0].length)
}

function takeTrailing(heading: Node, text: Text, parser: MarkdownParser): void {
  const match = TRAILING_LIST.exec(text.value)
  const attributes = meaningful(match?.[1])
  if (!match || !attributes || parser.sourceOf(text)?.endsWith(`\\${match[0]}`)) return
  // `{a=1}` at the end of a heading is more likely its subject than its attributes.
  if (!/^\{(?::|\s*[#.-])/.test(match[0])) return
  setAttributes(heading, attributes)
  text.value = text.value.slice(0, match.index).trimEnd()
}

/** kramdown's `{: .note}`, on a line above or below a paragraph. */
function takeOwnLine(paragraph: Node, text: Text): void {
  const match = OWN_LINE_LIST.exec(text.value)
  const attributes = meaningful(match?.[1] ?? match?.[2])
  if (!match || !attributes) return
  setAttributes(paragraph, attributes)
  text.value = text.value.replace(OWN_LINE_LIST, '\n')
}
