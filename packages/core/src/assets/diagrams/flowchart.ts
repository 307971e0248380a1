import { neverClosed, notUnderstood, type Statement, unquote } from './diagram-source.ts'
import { type DraftEdge, type DraftNode, GraphDraft, type Shape } from './graph-draft.ts'
import type { LineEnd } from './line-ends.ts'
import { readDirection, type Sketcher } from './sketch.ts'

/** An opening comes before any that it starts with. The library has no parallelograms. */
const BRACKETS: readonly (readonly [open: string, close: string, shape: Shape])[] = [
  ['(((', ')))', 'doublecircle'],
  ['((', '))', 'circle'],
  ['([', '])', 'stadium'],
  ['[[', ']]', 'subroutine'],
  ['[(', ')]', 'cylinder'],
  ['[/', '/]', 'rectangle'],
  ['[/', '\\]', 'trapezoid'],
  ['[\\', '\\]', 'rectangle'],
  ['[\\', '/]', 'trapezoid-alt'],
  ['{{', '}}', 'hexagon'],
  ['[', ']', 'rectangle'],
  ['(', ')', 'rounded'],
  ['{', '}', 'diamond'],
  ['>', ']', 'asymmetric'],
]

/** For `@{ shape: name }`. Any other name gives a rectangle. */
const NAMED_SHAPES: readonly (readonly [RegExp, Shape])[] = [
  [/^(?:rounded|event|delay)$/, 'rounded'],
  [/^(?:stadium|pill|terminal)$/, 'stadium'],
  [/^(?:fr-rect|subproc|subprocess|subroutine|framed-rectangle)$/, 'subroutine'],
  [/cyl|^(?:db|database|das|disk)$/, 'cylinder'],
  [/^(?:circle|circ)$/, 'circle'],
  [/^(?:dbl-circ|double-circle)$/, 'doublecircle'],
  [/^(?:diam|diamond|decision|question)$/, 'diamond'],
  [/^(?:hex|hexagon|prepare)$/, 'hexagon'],
  [/^odd$/, 'asymmetric'],
  [/^(?:trap-b|trapezoid|trapezoid-bottom|priority)$/, 'trapezoid'],
  [/^(?:trap-t|inv-trapezoid|trapezoid-top|manual)$/, 'trapezoid-alt'],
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

const ARROW_DIRECTIONS: Readonly<Record<string, string>> = { v: 'TB', '^': 'BT', '>': 'LR', '<': 'RL' }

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

function edgeOf(start: string, stroke: string, label = ''): DraftEdge {
  const style = /~/.test(stroke)
    ? 'invisible'
    : /=/.test(stroke)
      ? 'thick'
      : /\./.test(stroke)
        ? 'dotted'
        : 'solid'
  return { style, start: ENDS[start], end: ENDS[stroke.slice(-1)], label }
}

/** Rewrites `A(text) & B -- text --> C` as `n0[node] & n1[node] --> n2[node]`. */
class ChainRewriter {
  readonly #draft: GraphDraft
  readonly #statement: Statement
  readonly #edgeIds: Set<string>
  #rest: string

  constructor(draft: GraphDraft, statement: Statement, edgeIds: Set<string>) {
    this.#draft = draft
    this.#statement = statement
    this.#edgeIds = edgeIds
    this.#rest = statement.text
  }

  rewrite(): string {
    const chain = [this.#nodes()]
    while (this.#rest) {
      const edge = this.#link()
      const targets = this.#nodes()
      for (let count = (chain.at(-1)?.length ?? 0) * targets.length; count > 0; count--)
        this.#draft.addEdge(edge)
      chain.push(targets)
    }
    // The library counts a node as a subgraph's member only where it has brackets.
    return chain.map((ids) => ids.map((id) => `${id}[node]`).join(' & ')).join(' --> ')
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
    const name = this.#take(ID)?.[0] ?? this.#take(/^"([^"]+)"/)?.[1]
    if (name === undefined) throw notUnderstood(this.#statement)
    const id = this.#draft.ids.of(name)
    this.#brackets(this.#draft.node(id))
    this.#draft.styling.addClasses(name, this.#take(/^:::(\w+(?:-\w+)*)/)?.[1])
    this.#properties(this.#draft.node(id))
    return id
  }

  #brackets(node: DraftNode): void {
    const rest = this.#rest
    let best: { open: string; close: string; shape: Shape; end: number } | undefined
    for (const [open, close, shape] of BRACKETS) {
      if (!rest.startsWith(open) || (best && best.open !== open)) continue
      const quoted = /^\s*"[^"]*"/.exec(rest.slice(open.length))?.[0].length ?? 0
      const end = rest.indexOf(close, open.length + quoted)
      if (end >= 0 && (!best || end < best.end)) best = { open, close, shape, end }
    }
    if (!best) return
    node.label = rest.slice(best.open.length, best.end)
    node.shape = best.shape
    this.#rest = rest.slice(best.end + best.close.length).trimStart()
  }

  #properties(node: DraftNode): void {
    const body = this.#take(/^@\{((?:"[^"]*"|[^"}])*)\}/)?.[1] ?? ''
    for (const [, key, value = ''] of body.matchAll(/\b(\w+) ?: ?("[^"]*"|'[^']*'|[^,\n]*)/g)) {
      const text = value.trim().replace(/^'(.*)'$/, '$1')
      if (key === 'shape')
        node.shape = NAMED_SHAPES.find(([name]) => name.test(unquote(text)))?.[1] ?? 'rectangle'
      if (key === 'label') node.label = text
    }
  }

  #link(): DraftEdge {
    const edgeId = this.#take(EDGE_ID)?.[1]
    if (edgeId) this.#edgeIds.add(edgeId)
    const plain = this.#take(PLAIN_LINK)
    if (plain) return edgeOf(plain[1] ?? '', plain[2] ?? '', plain[3])
    for (const pattern of LINKS_AROUND_TEXT) {
      const match = this.#take(pattern)
      if (match) return edgeOf(match[1] ?? '', match[3] ?? '', match[2])
    }
    throw notUnderstood(this.#statement)
  }
}

export const sketchFlowchart: Sketcher = (lines, tools) => {
  const draft = new GraphDraft('graph TD', tools)
  const [first, ...others] = lines
  const [written = '', word = ''] = /^(\w\w|[v<>^])(?: |;|$)/.exec(first?.text ?? '') ?? []
  const overall = readDirection(`direction ${ARROW_DIRECTIONS[word] ?? word}`)
  draft.direction = overall ?? draft.direction
  const body = first && overall ? [{ ...first, text: first.text.slice(written.length) }, ...others] : lines

  const open: { id: string; statement: Statement }[] = []
  const edgeIds = new Set<string>()
  for (const statement of splitStatements(body)) {
    const { text } = statement
    const inner = open.at(-1)
    const direction = readDirection(text)
    if (/^subgraph(?:[ "]|$)/.test(text)) {
      const heading = text.slice('subgraph'.length).trim()
      const [, name = heading, title = heading] = /^([^["]+)\[([^]*)\](?::::[\w-]+)?$/.exec(heading) ?? []
      const id = unquote(name) ? draft.ids.of(unquote(name)) : draft.ids.fresh()
      draft.node(id).label = title
      draft.lines.push(`subgraph ${id}`)
      open.push({ id, statement })
    } else if (text === 'end' && open.pop()) draft.lines.push('end')
    else if (direction) {
      if (inner) draft.node(inner.id).direction = direction
    } else if (!draft.styling.read(text) && !edgeIds.has(text.split('@{')[0] ?? '')) {
      draft.lines.push(new ChainRewriter(draft, statement, edgeIds).rewrite())
    }
  }
  if (open[0]) throw neverClosed(open[0].statement)
  return { svg: draft.render() }
}
