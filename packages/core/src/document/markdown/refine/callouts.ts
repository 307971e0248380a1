import type { Blockquote, Node, Parent, PhrasingContent, RootContent } from 'mdast'
import { toneOf } from '../../callout-tones.ts'
import { parseAttributes, setAttributes } from './attributes.ts'
import type { CalloutNode, IndentedBlock, Snippet } from '../extended-nodes.ts'
import { lineOf, type MarkdownParser } from '../markdown-parser.ts'
import { nestingError } from '../nesting.ts'

const ALERT = /^\[!(\p{L}[\p{L}\d_-]*)(?:\|[^\]\n]*)?\][+-]?[ \t]*/u
const BOLD_ALERT = /^(?:Note|Warning|Important)$/
/** Containers that only group or arrange their content, and have no label. */
const PLAIN_CONTAINERS = new Set(
  'code-group code-tabs raw v-pre tabs div landscape columns column center left right'.split(' '),
)
const ALIGNMENTS = new Set(['center', 'left', 'right'])
/** Words after these names are attributes, and no title. */
const LAYOUT_OPENER = /^(landscape|columns?)[ \t]+([^{\s].*)$|^\{(landscape|columns?)\}$/i
/** Pandoc names a callout by a class, and MyST by a word in braces. */
const CALLOUT_CLASS = /(?:^| )(?:callout-)?(note|tip|important|warning|caution|danger|info)(?: |$)/

/** `> [!NOTE]`, with Obsidian's title on the same line. */
export function readAlert(quote: Blockquote): CalloutNode | undefined {
  const [paragraph, ...blocks] = quote.children
  const [first, ...inlines] = paragraph?.type === 'paragraph' ? paragraph.children : []
  if (first?.type === 'strong') return readBoldAlert(quote, first.children, inlines)
  const match = first?.type === 'text' ? ALERT.exec(first.value) : null
  if (!match || first?.type !== 'text') return undefined

  const { line, rest } = splitFirstLine([{ ...first, value: first.value.slice(match[0].length) }, ...inlines])
  // With nothing below it, the line is the message and not a title.
  const [title, opening] = rest.length + blocks.length > 0 ? [line, rest] : [[], line]
  const children: RootContent[] =
    opening.length > 0 ? [{ type: 'paragraph', children: opening }, ...blocks] : blocks
  const name = match[1]?.toLowerCase() ?? ''
  return { type: 'callout', name, children, position: quote.position, ...(title.length > 0 && { title }) }
}

/** GitHub's first form of alert, which many files still have: `> **Note**` on a line of its own. */
function readBoldAlert(
  quote: Blockquote,
  title: PhrasingContent[],
  inlines: readonly PhrasingContent[],
): CalloutNode | undefined {
  const [word] = title
  if (title.length > 1 || word?.type !== 'text' || !BOLD_ALERT.test(word.value)) return undefined
  const { line, rest } = splitFirstLine(inlines)
  const children: RootContent[] = quote.children.slice(1)
  if (rest.length > 0) children.unshift({ type: 'paragraph', children: rest })
  if (line.length > 0 || children.length === 0) return undefined
  return { type: 'callout', name: word.value.toLowerCase(), title, children, position: quote.position }
}

function splitFirstLine(nodes: readonly PhrasingContent[]): {
  line: PhrasingContent[]
  rest: PhrasingContent[]
} {
  const isBreak = (node: PhrasingContent): boolean =>
    node.type === 'break' || (node.type === 'html' && /^<br ?\/?>$/i.test(node.value))
  const index = nodes.findIndex(
    (node) => isBreak(node) || (node.type === 'text' && node.value.includes('\n')),
  )
  const [line, rest] = index < 0 ? [[...nodes], []] : [nodes.slice(0, index), nodes.slice(index + 1)]
  const divided = nodes[index]
  if (divided?.type === 'text') {
    const end = divided.value.indexOf('\n')
    line.push({ ...divided, value: divided.value.slice(0, end) })
    // The line end stays, so that the text after it keeps its line number.
    rest.unshift({ ...divided, value: divided.value.slice(end) })
  }
  const hasContent = (node: PhrasingContent): boolean => node.type !== 'text' || node.value.trim() !== ''
  return { line: line.some(hasContent) ? line : [], rest: rest.some(hasContent) ? rest : [] }
}

/** MkDocs's `!!! note "Title"`, its folded `???` and its `=== "Tab"`. */
export function readAdmonition(block: IndentedBlock, parser: MarkdownParser): CalloutNode {
  const { opener, children, position } = block
  const [, word = 'details', rest = opener.replace(/^=+[!+]*/, '')] =
    /^[!?]+\+? ?([\w-]+)(.*)/.exec(opener) ?? []
  const name = word.toLowerCase()
  const quoted = /^(?: +[a-z-]+){0,3} +["“'](.*)["”']\s*$/.exec(rest)?.[1]
  const title = quoted ?? (rest.replace(/^(?: inline(?: end)?\s*$|:)/, '').trim() || undefined)
  return {
    type: 'callout',
    name,
    children,
    position,
    ...(title !== undefined && { title: parser.parseInlines(title, lineOf(block)) }),
  }
}

/** An admonition whose author forgot to indent takes the paragraph straight below it. */
export function adoptUnindented(nodes: readonly RootContent[]): RootContent[] {
  return nodes.filter((node, index) => {
    const above = nodes[index - 1]
    const isEmpty = above?.type === 'admonition' && above.children.length === 0
    if (!isEmpty || node.type !== 'paragraph' || lineOf(node) !== lineOf(above) + 1) return true
    above.children.push(node)
    return false
  })
}

interface OpenContainer {
  readonly node: Parent
  readonly fence: Snippet
}

const colonsOf = ({ value }: Snippet): number => /^:*/.exec(value)?.[0].length ?? 0
const isCloser = ({ value }: Snippet): boolean => /^:+\s*$/.test(value)

/** Gathers the blocks between `:::` fences into containers. */
export function groupContainers(nodes: RootContent[], parser: MarkdownParser): RootContent[] {
  if (!nodes.some(({ type }) => type === 'containerFence')) return nodes
  const { limits, warn } = parser.reading
  const grouped: RootContent[] = []
  const open: OpenContainer[] = []
  const close = (fence: Snippet): void => {
    const index = open.findLastIndex((container) => colonsOf(container.fence) === colonsOf(fence))
    open.length = index < 0 ? open.length - 1 : index
  }

  for (const node of nodes) {
    const siblings = open.at(-1)?.node.children ?? grouped
    if (node.type !== 'containerFence') {
      siblings.push(node)
      const closer = open.length > 0 ? takeIndentedCloser(node) : undefined
      if (closer) close(closer)
    } else if (!isCloser(node)) {
      const container = openContainer(node, parser)
      siblings.push(container)
      if (open.push({ node: container, fence: node }) > limits.nestingDepth)
        throw nestingError(limits, parser.placeOf(node))
    } else if (open.length > 0) {
      close(node)
    } else {
      siblings.push({
        type: 'paragraph',
        children: [{ type: 'text', value: node.value }],
        position: node.position,
      })
    }
  }
  for (const { fence } of open) {
    const message = `the container "${fence.value.trim()}" is never closed, so it holds all that follows`
    warn({
      code: 'unclosed-container',
      message,
      hint: 'end it with a line of three colons',
      ...parser.placeOf(fence),
    })
  }
  return grouped
}

/** Formatters indent a closing fence that follows a list, which puts it into the last item. */
function takeIndentedCloser(node: RootContent): Snippet | undefined {
  const blocks: RootContent[] | undefined = node.type === 'list' ? node.children.at(-1)?.children : undefined
  const last = blocks?.at(-1)
  if (!blocks || !last) return undefined
  const fences = blocks.filter(({ type }: Node) => type === 'containerFence').length
  if (last.type !== 'containerFence') return fences === 0 ? takeIndentedCloser(last) : undefined
  if (!isCloser(last) || fences % 2 === 0) return undefined
  blocks.pop()
  return last
}

/** Reads `::: tip Title`, Docusaurus's `:::tip[Title]` and Pandoc's `::: {.callout-tip title="Title"}`. */
function openContainer(fence: Snippet, parser: MarkdownParser): Parent & RootContent {
  const info = fence.value
    .slice(colonsOf(fence))
    .replace(/ :{3,}\s*$/, '')
    .trim()
    .replace(LAYOUT_OPENER, withBraces)
  const braces = /\{([^{}]*)\}$/.exec(info)
  // Bare words in braces belong to the title, as in `::: tip Use {name}`, but for the flags that are known.
  const isList = /^\{|\{\s*(?:[#.]|[\w-]+=|(?:open|no-title)\b)/.test(info)
  const attributes = braces && isList ? parseAttributes(braces[1] ?? '') : undefined
  const [, word, label = ''] = /^([^\s[{]+)(.*)/.exec(attributes ? info.slice(0, braces?.index) : info) ?? []
  const name = word?.toLowerCase() ?? CALLOUT_CLASS.exec(attributes?.class ?? braces?.[1] ?? '')?.[1]
  const text = label.trim().replace(/^\[(.*)\]$|^"(.*)"$/, '$1$2') || attributes?.title
  const title = text
    ? parser.parseInlines(text, lineOf(fence))
    : attributes && 'no-title' in attributes
      ? []
      : undefined

  const { position } = fence
  const isPlain = !title?.length && (name === undefined || PLAIN_CONTAINERS.has(name))
  const node: Parent & RootContent = isPlain
    ? { type: 'division', children: [], position }
    : { type: 'callout', name: name ?? 'details', children: [], position, ...(title && { title }) }
  if (word && toneOf(word.toLowerCase()) === 'neutral')
    setAttributes(node, { class: isPlain ? word.toLowerCase() : word })
  setAttributes(node, { ...(isPlain && name && ALIGNMENTS.has(name) && { align: name }), ...attributes })
  return node
}

/** `column 30%`, `column width=30%` and MyST's `{column}`, in the usual spelling. */
function withBraces(typed: string, name?: string, rest = '', braced?: string): string {
  if (braced) return braced
  if (/^[\d.]+(?:%|[a-z]{2})$/.test(rest)) return `${name} {width=${rest}}`
  return /^(?:[#.]|[\w-]+=)/.test(rest) && parseAttributes(rest) ? `${name} {${rest}}` : typed
}
