import type * as Md from 'mdast'
import type { Place } from '../../diagnostics/warning.ts'
import { type Attributes, type Chapter, element, formula, type TreeNode } from '../element-tree.ts'
import { countLineEnds, type Reading } from '../source.ts'
import { diagramLanguage } from '../diagram-languages.ts'
import type { Block, CodeBlock } from '../model.ts'
import { withOnlyColorCodes, withoutTerminalCodes } from '../terminal-codes.ts'
import { fenceAttributes, readCodeFence } from './code-fence.ts'
import { isParent } from './extended-nodes.ts'

interface State extends Reading {
  readonly file: string | undefined
  readonly definitions: Map<string, Md.Definition>
  readonly noteDefinitions: Map<string, Md.FootnoteDefinition>
  readonly usedLabels: Set<string>
  readonly notes: Map<string, readonly TreeNode[]>
  /** The last place seen. Nodes that plugins make have none of their own. */
  place: Place
  /** Whether the nodes at hand stand within a line. */
  inline: boolean
}

type NodeOf<Type> = Md.RootContent extends infer Node
  ? Node extends { type: infer Own }
    ? Type extends Own
      ? Node
      : never
    : never
  : never
type Handler<Node> = (node: Node, place: Place, state: State) => TreeNode | TreeNode[]

const wrapIn =
  (tag: string): Handler<Md.Parent> =>
  (node, place, state) =>
    element(tag, place, convertChildren(node, state))

const HANDLERS: { readonly [Type in Md.RootContent['type']]?: Handler<NodeOf<Type>> } = {
  paragraph: wrapIn('p'),
  blockquote: wrapIn('blockquote'),
  emphasis: wrapIn('em'),
  strong: wrapIn('strong'),
  delete: wrapIn('del'),
  mark: wrapIn('mark'),
  span: wrapIn('span'),
  division: wrapIn('div'),
  definitionList: wrapIn('dl'),
  term: wrapIn('dt'),
  description: wrapIn('dd'),
  heading: (node, place, state) => element(`h${node.depth}`, place, convertChildren(node, state)),
  text: ({ value }, place) => ({ kind: 'text', value, place }),
  inlineCode: ({ value }, place) => element('code', place, [{ kind: 'text', value, literal: true, place }]),
  html: ({ value }, place, { inline }) => ({ kind: 'html', value, inline, place }),
  break: (_, place) => element('br', place),
  thematicBreak: (_, place) => element('hr', place),
  pageBreak: (_, place) => ({ kind: 'block', block: { type: 'pageBreak', place } }),
  contents: (_, place) => ({ kind: 'block', block: { type: 'contents', place } }),
  math: ({ value }, place) => formula(value, true, place),
  inlineMath: ({ value, display = false }, place) => formula(value, display, place),
  code: convertCode,
  list: convertList,
  listItem: (node, place, state) => {
    const task = typeof node.checked === 'boolean' ? { TASK: node.checked ? 'done' : 'open' } : undefined
    return element('li', place, convertChildren(node, state), task)
  },
  table: convertTable,
  link: (node, place, state) => link(node, node, place, state),
  linkReference: (node, place, state) => link(node, state.definitions.get(node.identifier), place, state),
  image: (node, place, state) => image(node, node, place, state),
  imageReference: (node, place, state) => image(node, state.definitions.get(node.identifier), place, state),
  definition: () => [],
  yaml: () => [],
  footnoteDefinition: convertNoteDefinition,
  footnoteReference: ({ identifier }, place, { noteDefinitions }) =>
    noteDefinitions.has(identifier)
      ? element('NOTE', place, [], { LABEL: identifier })
      : { kind: 'text', value: `[^${identifier}]`, place },
  inlineNote: (node, place, state) => {
    const content = convertChildren(node, state)
    // No label of an author's has a space in it.
    const label = `inline ${state.notes.size}`
    state.notes.set(label, content)
    return element('NOTE', place, [], { LABEL: label })
  },
  callout: (node, place, state) => {
    const title = node.title
      ? [element('summary', place, convertChildren({ type: 'term', children: node.title }, state))]
      : []
    return element('CALLOUT', place, [...title, ...convertChildren(node, state)], { NAME: node.name })
  },
}

const LINE_PARENTS = new Set(['paragraph', 'heading', 'tableCell', 'term', 'inlineNote'])

export function toElements(root: Md.Root, file: string | undefined, reading: Reading): Chapter {
  const state: State = {
    ...reading,
    file,
    definitions: new Map(),
    noteDefinitions: new Map(),
    usedLabels: new Set(),
    notes: new Map(),
    place: { file, line: 1 },
    inline: false,
  }
  collectLabels(root, state)
  return { path: file, body: convertChildren(root, state), notes: state.notes }
}

function collectLabels({ children }: Md.Parent, state: State, within?: string): void {
  for (const node of children) {
    if (node.type === 'footnoteReference' && node.identifier !== within) state.usedLabels.add(node.identifier)
    if (node.type === 'definition' && !state.definitions.has(node.identifier))
      state.definitions.set(node.identifier, node)
    if (node.type === 'footnoteDefinition' && !state.noteDefinitions.has(node.identifier)) {
      state.noteDefinitions.set(node.identifier, node)
    }
    if (node.type === 'callout' && node.title)
      collectLabels({ type: 'term', children: node.title }, state, within)
    if (isParent(node))
      collectLabels(node, state, node.type === 'footnoteDefinition' ? node.identifier : within)
  }
}

function convertChildren(parent: Md.Parent, state: State): TreeNode[] {
  const { inline } = state
  state.inline ||= LINE_PARENTS.has(parent.type)
  const nodes = parent.children.flatMap((child) => convertNode(child, state))
  state.inline = inline
  return nodes
}

function convertNode(node: Md.RootContent, state: State): TreeNode | TreeNode[] {
  const start = node.position?.start
  const place = start ? { file: state.file, line: start.line, column: start.column } : state.place
  state.place = place
  const handler = (
    Object.hasOwn(HANDLERS, node.type) ? HANDLERS[node.type] : keepText
  ) as Handler<Md.RootContent>
  const converted = handler(node, place, state)
  if (node.type === 'text' && place.line !== undefined && node.value.includes('\n')) {
    state.place = { file: state.file, line: place.line + countLineEnds(node.value) }
  }
  if (!node.data || Array.isArray(converted) || converted.kind !== 'element' || converted.tag === 'FORMULA')
    return converted
  const attributes = { ...converted.attributes, ...attributesOf(node.data) }
  return { ...converted, tag: node.data.hName?.toLowerCase() ?? converted.tag, attributes }
}

function attributesOf({ hProperties = {} }: Md.Data): Attributes {
  const given = Object.entries(hProperties).filter(
    ([, value]) => value !== undefined && value !== null && value !== false,
  )
  return Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), [value].flat().join(' ')]))
}

/** A node that a plugin made, and that has no handler. */
function keepText(node: Md.Node, place: Place, state: State): TreeNode {
  const tag = state.inline ? 'span' : 'div'
  if (isParent(node) && node.children.length > 0) {
    const { inline } = state
    state.inline ||= node.children.some(({ type }) => type === 'text')
    const children = convertChildren(node, state)
    state.inline = inline
    return element(tag, place, children)
  }
  const value = 'value' in node ? node.value : 'alt' in node ? node.alt : undefined
  return element(tag, place, typeof value === 'string' ? [{ kind: 'text', value, place }] : [])
}

function convertCode(node: Md.Code, place: Place, { flavor }: State): TreeNode {
  const plain = { text: node.value, ...(node.lang && { language: node.lang }) }
  if (flavor !== 'extended') return { kind: 'block', block: codeBlock(plain, place) }
  const details = readCodeFence(node)
  const language = node.value.trim() === '' ? undefined : details.language?.toLowerCase()
  if (language === 'math') return formula(node.value, true, place)
  const listing = codeBlock(details, place)
  const drawnIn = diagramLanguage(language)
  const block: Block = drawnIn
    ? { type: 'diagram', language: drawnIn, source: node.value, listing, place }
    : listing
  const attributes = fenceAttributes(node)
  return { kind: 'block', block, ...(attributes && { attributes }) }
}

function codeBlock(details: Omit<CodeBlock, 'type' | 'place'>, place: Place): CodeBlock {
  if (details.language?.toLowerCase() !== 'ansi') return { type: 'code', ...details, place }
  const terminalText = withOnlyColorCodes(details.text)
  return { type: 'code', ...details, text: withoutTerminalCodes(terminalText), terminalText, place }
}

function convertList(node: Md.List, place: Place, state: State): TreeNode {
  const isLoose = node.spread === true || node.children.some((item) => item.spread)
  const lettering = node.lettering && { type: node.lettering.type, PUNCTUATION: node.lettering.punctuation }
  const attributes = { SPACING: isLoose ? 'loose' : 'tight', start: String(node.start ?? 1), ...lettering }
  return element(node.ordered ? 'ol' : 'ul', place, convertChildren(node, state), attributes)
}

function convertTable({ align, children }: Md.Table, place: Place, state: State): TreeNode {
  const columns = (align ?? children[0]?.children.map(() => null) ?? []).map((side) =>
    side ? { align: side } : undefined,
  )
  const rows = children.map((row, index) => {
    const cells = row.children.slice(0, columns.length)
    const tag = index === 0 ? 'th' : 'td'
    return element(
      'tr',
      place,
      cells.map((cell, column) =>
        element(
          tag,
          place,
          convertChildren(cell, state),
          cell.data ? { ...columns[column], ...attributesOf(cell.data) } : columns[column],
        ),
      ),
    )
  })
  // GFM has no table without a header, so people leave its cells empty.
  const isHeadless = rows.length > 1 && children[0]?.children.every((cell) => cell.children.length === 0)
  const head = element('thead', place, isHeadless ? [] : rows.slice(0, 1))
  return element('table', place, [head, element('tbody', place, rows.slice(1))])
}

function link(
  node: Md.Link | Md.LinkReference,
  target: Md.Resource | undefined,
  place: Place,
  state: State,
): TreeNode {
  const { url = '', title } = target ?? {}
  const [first] = node.children
  const isAddress =
    node.children.length === 1 &&
    first?.type === 'text' &&
    /\w[:.@]/.test(first.value) &&
    url.endsWith(first.value)
  const children = isAddress
    ? [{ kind: 'text', value: first.value, literal: true, place } as const]
    : convertChildren(node, state)
  return element('a', place, children, title ? { href: url, title } : { href: url })
}

function image(
  node: Md.Alternative,
  target: Md.Resource | undefined,
  place: Place,
  { flavor }: State,
): TreeNode {
  const { url = '', title } = target ?? {}
  // Obsidian writes a size after the description: `![A cat|200x100](cat.png)`.
  const size = flavor === 'extended' ? /\|(\d+)(?:x(\d+))?$/.exec(node.alt ?? '') : null
  const [alt, width = '', height = ''] = [node.alt?.slice(0, size?.index) ?? '', size?.[1], size?.[2]]
  return element('img', place, [], { src: url, alt, width, height, title: title ?? '', MARKDOWN: '' })
}

function convertNoteDefinition(node: Md.FootnoteDefinition, place: Place, state: State): TreeNode[] {
  const { identifier, label = identifier } = node
  const content = convertChildren(node, state)
  const isFirst = state.noteDefinitions.get(identifier) === node
  if (isFirst && state.usedLabels.has(identifier)) {
    state.notes.set(identifier, content)
    return []
  }
  const fault = isFirst ? 'is never referred to' : 'is defined a second time'
  const hint = isFirst
    ? `write [^${label}] where the note belongs, or remove it`
    : 'give it a label of its own'
  state.warn({
    code: 'unused-footnote',
    message: `the footnote [^${label}] ${fault}, so it is printed where it stands`,
    hint,
    ...place,
  })
  const [first, ...rest] = content
  const marker = { kind: 'text', value: `[^${label}]: `, place } as const
  if (first?.kind === 'element' && first.tag === 'p')
    return [{ ...first, children: [marker, ...first.children] }, ...rest]
  return [element('p', place, [marker]), ...content]
}
