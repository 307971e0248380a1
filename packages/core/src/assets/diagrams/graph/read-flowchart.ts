import type { LineEnd } from '../connector.ts'
import { neverClosed, notUnderstood, type Statement, unquote } from '../diagram-source.ts'
import { readLabel } from '../label.ts'
import { type Graph, type GraphEdge, type GraphGroup, type GraphNode, readFlow, type Shape } from './graph.ts'

/** An opening comes before any that it starts with. */
const BRACKETS: readonly (readonly [open: string, close: string, shape: Shape])[] = [
  ['(((', ')))', 'double-circle'],
  ['((', '))', 'circle'],
  ['([', '])', 'stadium'],
  ['[[', ']]', 'subroutine'],
  ['[(', ')]', 'cylinder'],
  ['[/', '/]', 'lean-right'],
  ['[/', '\\]', 'trapezoid'],
  ['[\\', '\\]', 'lean-left'],
  ['[\\', '/]', 'inverted-trapezoid'],
  ['{{', '}}', 'hexagon'],
  ['[', ']', 'rectangle'],
  ['(', ')', 'rounded'],
  ['{', '}', 'diamond'],
  ['>', ']', 'flag'],
]

/** For `@{ shape: name }`. Any other name gives a rectangle. */
const NAMED_SHAPES: readonly (readonly [RegExp, Shape])[] = [
  [/^(?:rounded|event|delay)$/, 'rounded'],
  [/^(?:stadium|pill|terminal)$/, 'stadium'],
  [/^(?:fr-rect|subproc|subprocess|subroutine|framed-rectangle)$/, 'subroutine'],
  [/cyl|^(?:db|database|das|disk)$/, 'cylinder'],
  [/^(?:circle|circ)$/, 'circle'],
  [/^(?:dbl-circ|double-circle)$/, 'double-circle'],
  [/^(?:diam|diamond|decision|question)$/, 'diamond'],
  [/^(?:hex|hexagon|prepare)$/, 'hexagon'],
  [/^odd$/, 'flag'],
  [/^(?:lean-r|lean-right|in-out)$/, 'lean-right'],
  [/^(?:lean-l|lean-left|out-in)$/, 'lean-left'],
  [/^(?:trap-b|trapezoid|trapezoid-bottom|priority)$/, 'trapezoid'],
  [/^(?:trap-t|inv-trapezoid|trapezoid-top|manual)$/, 'inverted-trapezoid'],
  [/doc/, 'document'],
  [/^(?:text|comment|brace.*)$/, 'text'],
  [/^(?:sm-circ|small-circle|start|f-circ|filled-circle|junction)$/, 'start'],
  [/^(?:fr-circ|framed-circle|stop)$/, 'stop'],
  [/^(?:fork|join)$/, 'bar'],
]

const ID = /^(?:[^\s[\](){}<>|&;"@=~:.-]|-(?![-.>])|\.(?!-)|:(?!::)|@(?![-={.<]))+/
const EDGE_ID = /^([\w-]+)@(?=[-=<~.ox])/
const PLAIN_LINK = /^([<ox]?)(-{2,}[->ox]|={2,}[=>ox]|-?\.+-[>ox]?|~{3,})(?: ?\|( ?"[^"]*" ?|[^|]*)\|)?/
const LINKS_AROUND_TEXT = [
  /^([<ox]?)--( ?"[^"]*" ?|[^]+?)(-{2,}[->ox])/,
  /^([<ox]?)==( ?"[^"]*" ?|[^]+?)(={2,}[=>ox])/,
  /^([<ox]?)-\.( ?"[^"]*" ?|[^]+?)(-?\.-[>ox]?)/,
]
const ENDS: Readonly<Record<string, LineEnd>> = { '<': 'arrow', '>': 'arrow', o: 'dot', x: 'cross' }

type Link = Omit<GraphEdge, 'from' | 'to'>

/** A statement ends at a semicolon or a line's end, unless that is inside a label. */
function splitStatements(lines: readonly Statement[]): Statement[] {
  const statements: Statement[] = []
  let open: { text: string; line: number } | undefined
  let depth = 0
  let quoted = false
  const finish = (): void => {
    if (open?.text.trim()) statements.push({ text: open.text.trim(), line: open.line })
    open = undefined
  }
  for (const { text, line } of lines) {
    // A link may stand at the start of a line, and go on from the line before.
    if (!open && /^(?:--|==|-\.)/.test(text)) open = statements.pop()
    let piped = false
    const isStyle = /^(?:style|classDef|linkStyle) /.test(text)
    for (const [token] of text.matchAll(isStyle ? /%%|./gu : /[#&]\w+;|%%|./gu)) {
      const free = !quoted && !piped && depth === 0
      if (free && token === '%%') break
      if (free && token === ';' && !isStyle) {
        finish()
        continue
      }
      if (token === '"') quoted = !quoted
      else if (!quoted && depth === 0 && token === '|') piped = !piped
      else if (!quoted && !piped && '[({'.includes(token)) depth++
      else if (!quoted && !piped && '])}'.includes(token)) depth = Math.max(0, depth - 1)
      open ??= { text: '', line }
      open.text += token
    }
    if (open && (quoted || depth > 0)) open.text += '\n'
    else finish()
  }
  finish()
  return statements
}

function linkOf(start: string, stroke: string, text: string | undefined): Link {
  const line = /~/.test(stroke)
    ? 'invisible'
    : /=/.test(stroke)
      ? 'thick'
      : /\./.test(stroke)
        ? 'dashed'
        : 'solid'
  return {
    line,
    start: ENDS[start] ?? 'none',
    end: ENDS[stroke.slice(-1)] ?? 'none',
    label: readLabel(text ?? ''),
  }
}

/** Reads `A[text] & B -->|text| C --> D`. */
class ChainReader {
  readonly mentioned: GraphNode[] = []
  readonly #graph: Graph
  readonly #statement: Statement
  readonly #edgeIds: Set<string>
  #rest: string

  constructor(graph: Graph, statement: Statement, edgeIds: Set<string>) {
    this.#graph = graph
    this.#statement = statement
    this.#edgeIds = edgeIds
    this.#rest = statement.text
  }

  read(): void {
    let sources = this.#nodes()
    while (this.#rest) {
      const link = this.#link()
      const targets = this.#nodes()
      for (const from of sources) for (const to of targets) this.#graph.connect({ from, to, ...link })
      sources = targets
    }
  }

  #take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.#rest) ?? undefined
    if (match) this.#rest = this.#rest.slice(match[0].length).trimStart()
    return match
  }

  #nodes(): string[] {
    const ids = [this.#node()]
    while (this.#take(/^&/)) ids.push(this.#node())
    return ids
  }

  #node(): string {
    const id = this.#take(ID)?.[0] ?? this.#take(/^"([^"]+)"/)?.[1]
    if (id === undefined) throw notUnderstood(this.#statement)
    const node = this.#graph.node(id, { label: [{ text: id }], shape: 'rectangle' })
    this.mentioned.push(node)
    this.#brackets(node)
    this.#graph.addClasses(id, this.#take(/^:::(\w+(?:-\w+)*)/)?.[1])
    this.#properties(node)
    return id
  }

  #brackets(node: GraphNode): void {
    const rest = this.#rest
    let best: { open: string; close: string; shape: Shape; end: number } | undefined
    for (const [open, close, shape] of BRACKETS) {
      if (!rest.startsWith(open) || (best && best.open !== open)) continue
      const quoted = /^\s*"[^"]*"/.exec(rest.slice(open.length))?.[0].length ?? 0
      const end = rest.indexOf(close, open.length + quoted)
      if (end >= 0 && (!best || end < best.end)) best = { open, close, shape, end }
    }
    if (!best) return
    node.label = readLabel(rest.slice(best.open.length, best.end))
    node.shape = best.shape
    this.#rest = rest.slice(best.end + best.close.length).trimStart()
  }

  #properties(node: GraphNode): void {
    const body = this.#take(/^@\{((?:"[^"]*"|[^"}])*)\}/)?.[1] ?? ''
    let labelled = node.label[0]?.text !== node.id
    for (const [, key, value = ''] of body.matchAll(/\b(\w+) ?: ?("[^"]*"|'[^']*'|[^,\n]*)/g)) {
      const text = value.trim().replace(/^'(.*)'$/, '$1')
      if (key === 'shape')
        node.shape = NAMED_SHAPES.find(([name]) => name.test(unquote(text)))?.[1] ?? 'rectangle'
      if (key === 'label') [node.label, labelled] = [readLabel(text), true]
    }
    if (!['start', 'stop', 'bar'].includes(node.shape)) return
    // These shapes have no room for text.
    if (labelled && node.label.length > 0) node.shape = 'stadium'
    else node.label = []
  }

  #link(): Link {
    const edgeId = this.#take(EDGE_ID)?.[1]
    if (edgeId) this.#edgeIds.add(edgeId)
    const plain = this.#take(PLAIN_LINK)
    if (plain) return linkOf(plain[1] ?? '', plain[2] ?? '', plain[3])
    for (const pattern of LINKS_AROUND_TEXT) {
      const match = this.#take(pattern)
      if (match) return linkOf(match[1] ?? '', match[3] ?? '', match[2])
    }
    throw notUnderstood(this.#statement)
  }
}

export function readFlowchart(lines: readonly Statement[], graph: Graph): void {
  const [first, ...others] = lines
  const [written = '', word = ''] = /^(\w\w?|[<>^])(?: |;|$)/.exec(first?.text ?? '') ?? []
  const flow = readFlow(word)
  graph.flow = flow ?? 'DOWN'
  const body = first && flow ? [{ ...first, text: first.text.slice(written.length) }, ...others] : lines

  const open: { group: GraphGroup; statement: Statement; mentioned: GraphNode[] }[] = []
  const edgeIds = new Set<string>()
  for (const statement of splitStatements(body)) {
    const { text } = statement
    const inner = open.at(-1)
    const direction = readFlow(/^direction (\w\w)$/.exec(text)?.[1] ?? '')
    if (/^subgraph(?:[ "]|$)/.test(text)) {
      const heading = text.slice('subgraph'.length).trim()
      const [, name = heading, title = heading] = /^([^["]+)\[([^]*)\](?::::[\w-]+)?$/.exec(heading) ?? []
      const id = unquote(name) || graph.freshId()
      const group = graph.addGroup({ id, label: readLabel(title), parent: inner?.group.id })
      open.push({ group, statement, mentioned: [] })
    } else if (text === 'end' && inner) {
      // A node belongs to the first subgraph to end that mentions it, wherever it was first seen.
      for (const node of inner.mentioned) node.parent ??= inner.group.id
      open.pop()
    } else if (direction) {
      if (inner) inner.group.flow = direction
    } else if (!graph.readStyling(text.replace(/;$/, '')) && !edgeIds.has(text.split('@{')[0] ?? '')) {
      const chain = new ChainReader(graph, statement, edgeIds)
      chain.read()
      for (const node of chain.mentioned) inner?.mentioned.push(node)
    }
  }
  if (open[0]) throw neverClosed(open[0].statement)
}
