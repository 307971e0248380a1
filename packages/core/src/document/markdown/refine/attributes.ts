import type { Node, Text } from 'mdast'
import type { MarkdownParser } from '../markdown-parser.ts'

export type AttributeList = Record<string, string>

const ATTRIBUTE =
  /[\s,]*(?:([#.])([^\s,#{}"'=]+)|([A-Za-z][\w:-]*)(?:=(?:"([^"]*)"|'([^']*)'|“([^”]*)”|([^\s,"'{}]+)))?|(-)(?=\s|$))/y
const QUOTED = /"[^"]*"|'[^']*'|“[^”]*”/g
const NAME = /^[#.](?:[\p{L}_]|-\p{L})[\p{L}\p{N}_:.-]*$/u
const STYLING_KEY = /^(?:style|class|lang|dir|align|data-[\w-]+)=/

/** Reads `#id .class key=value flag`, as Pandoc and kramdown write it between braces. Nothing if it is not that. */
export function parseAttributes(list: string): AttributeList | undefined {
  const attributes = new Map<string, string>()
  const text = list.trim()
  for (let offset = 0; offset < text.length; offset = ATTRIBUTE.lastIndex) {
    ATTRIBUTE.lastIndex = offset
    const match = ATTRIBUTE.exec(text)
    if (!match) return undefined
    const [, sign, name = '', key = '', double, single, curly, bare, dash] = match
    const value = sign ? name : (double ?? single ?? curly ?? bare ?? '')
    const attribute = sign === '#' ? 'id' : sign || dash ? 'class' : key.toLowerCase()
    const classes = dash ? 'unnumbered' : sign ? value.replaceAll('.', ' ') : value
    attributes.set(attribute, attribute === 'class' ? joinClasses(attributes.get('class'), classes) : value)
  }
  return Object.fromEntries(attributes)
}

function joinClasses(earlier: unknown, later: string): string {
  return typeof earlier === 'string' && earlier ? `${earlier} ${later}` : later
}

/**
 * The attributes of a list that was found, braces and all, in a text. Words in braces, as in `GET /users/{id}`, are
 * text: a list must give some attribute a value.
 */
export function readList(typed: string, text: Text, parser: MarkdownParser): AttributeList | undefined {
  const attributes = parseAttributes(typed.slice(typed[1] === ':' ? 2 : 1, -1))
  if (!attributes || !Object.values(attributes).some(Boolean)) return undefined
  return parser.sourceOf(text)?.includes(`\\${typed.slice(0, -1)}`) ? undefined : attributes
}

/** Whether braces that touch nothing are still surely a list, and not a set, a template tag or a shell pattern. */
export function isSurelyList(typed: string): boolean {
  if (typed[1] === ':') return true
  const parts = typed.slice(1, -1).replace(QUOTED, '""').trim().split(/\s+/)
  return (
    parts.every((part) => NAME.test(part) || /^[\w:-]+=[^,]+$/.test(part)) &&
    parts.some((part) => NAME.test(part) || STYLING_KEY.test(part))
  )
}

/** Classes add up. Any other attribute replaces the one that was there. */
export function setAttributes(node: Node, attributes: AttributeList): void {
  const earlier = node.data?.hProperties
  const classes = attributes.class && { class: joinClasses(earlier?.class, attributes.class) }
  node.data = { ...node.data, hProperties: { ...earlier, ...attributes, ...classes } }
}
