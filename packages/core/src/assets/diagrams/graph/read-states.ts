import { neverClosed, notUnderstood, type Statement, withoutTails } from '../diagram-source.ts'
import { LINE_BREAK, readLabel } from '../label.ts'
import { type Graph, type GraphGroup, type GraphNode, readFlow } from './graph.ts'

const STATE = String.raw`(\[\*\]|(?:[^\s:{}-]|-(?!->))+)(?: ?::: ?([\w-]+))?`
const TRANSITION = new RegExp(`^${STATE} ?--> ?${STATE}(?: ?:(.*))?$`)
const DESCRIPTION = new RegExp(`^${STATE}(?: ?:(.*))?$`)
const DECLARATION =
  /^state (?:"([^"]*)" as )?([^\s{<["]+?)(?::::([\w-]+))?(?: as "([^"]*)")?(?: ?(?:<<|\[\[)(fork|join|choice)(?:>>|\]\]))?(?: ?: (.*?))? ?(\{)?$/
const NOTE = /^note (left|right) of ([^\s:]+)(?: ?:(.*))?$/i

interface Composite {
  readonly group: GraphGroup
  readonly statement: Statement
  /** The id of the concurrent region being read, or of the composite itself. */
  scope: string
}

class StateReader {
  readonly #graph: Graph
  readonly #open: Composite[] = []
  readonly #described = new Set<GraphNode>()

  constructor(graph: Graph) {
    this.#graph = graph
  }

  read(lines: readonly Statement[]): void {
    const pending = withoutTails(lines).reverse()
    for (let statement = pending.pop(); statement; statement = pending.pop()) {
      if (pending.at(-1)?.text === '{')
        statement = { ...statement, text: `${statement.text} ${pending.pop()?.text}` }
      const known =
        this.#structure(statement) ||
        this.#note(statement, pending) ||
        this.#graph.readStyling(statement.text) ||
        this.#declaration(statement) ||
        this.#transition(statement.text)
      if (!known) throw notUnderstood(statement)
    }
    if (this.#open[0]) throw neverClosed(this.#open[0].statement)
    for (const group of this.#graph.groups.values()) {
      group.label = this.#graph.nodes.get(group.id)?.label ?? group.label
    }
  }

  #state(name: string, classes?: string, terminal: 'start' | 'stop' = 'start'): GraphNode {
    const parent = this.#open.at(-1)?.scope
    if (name === '[*]')
      return this.#graph.node(`${terminal}\n${parent}`, { label: [], shape: terminal, parent })
    const node = this.#graph.node(name, { label: [{ text: name }], shape: 'rounded' })
    node.parent ??= parent
    this.#graph.addClasses(name, classes)
    return node
  }

  #describe(node: GraphNode, text: string | undefined): void {
    if (!text?.trim()) return
    node.label = this.#described.has(node) ? [...node.label, LINE_BREAK, ...readLabel(text)] : readLabel(text)
    node.shape = 'rounded'
    this.#described.add(node)
  }

  #structure({ text }: Statement): boolean {
    const inner = this.#open.at(-1)
    const flow = readFlow(/^direction (\w\w)$/.exec(text)?.[1] ?? '')
    const title = /^title ([^:-].*)/.exec(text)?.[1]
    if (flow) (inner?.group ?? this.#graph).flow = flow
    else if (title) this.#graph.title = readLabel(title)
    else if (text === '}' && inner) this.#open.pop()
    else if (text === '--' && inner) this.#startRegion(inner)
    else return /^(?:hide empty description|scale \d+ width)$/.test(text)
    return true
  }

  /** States in different regions are not joined, so they fall side by side; each region has its own `[*]`. */
  #startRegion(composite: Composite): void {
    const graph = this.#graph
    const parent = composite.group.id
    const addRegion = (): string => graph.addGroup({ id: graph.freshId(), label: [], parent }).id
    if (composite.scope === parent) {
      const members = [...graph.nodes.values(), ...graph.groups.values()].filter(
        (part) => part.parent === parent,
      )
      const first = addRegion()
      for (const member of members) member.parent = first
    }
    composite.scope = addRegion()
  }

  #note(statement: Statement, pending: Statement[]): boolean {
    const parent = this.#open.at(-1)?.scope
    const floating = /^note "([^"]*)" as \S+$/.exec(statement.text)?.[1]
    if (floating !== undefined) this.#graph.addNote(readLabel(floating), parent)
    const [, side, name, inline] = NOTE.exec(statement.text) ?? []
    if (name === undefined) return floating !== undefined
    let text = inline
    if (text === undefined) {
      const end = pending.findLastIndex((line) => /^end note$/i.test(line.text))
      if (end < 0) throw neverClosed(statement)
      text = pending
        .splice(end)
        .slice(1)
        .reverse()
        .map((line) => line.text)
        .join('\n')
    }
    const state = this.#state(name)
    this.#graph.addNote(readLabel(text), state.parent, { id: state.id, before: side === 'left' })
    return true
  }

  #declaration(statement: Statement): boolean {
    const [, before, name, classes, after, role, description, brace] = DECLARATION.exec(statement.text) ?? []
    if (name === undefined) return false
    const parent = this.#open.at(-1)?.scope
    const node = this.#state(name, classes)
    this.#describe(node, before ?? after)
    this.#describe(node, description)
    if (role) [node.shape, node.label] = [role === 'choice' ? 'diamond' : 'bar', []]
    if (brace)
      this.#open.push({
        group: this.#graph.addGroup({ id: name, label: [], parent }),
        statement,
        scope: name,
      })
    return true
  }

  #transition(text: string): boolean {
    const [, source, sourceClass, target, targetClass, label = ''] = TRANSITION.exec(text) ?? []
    if (source !== undefined && target !== undefined) {
      const from = this.#state(source, sourceClass).id
      const to = this.#state(target, targetClass, 'stop').id
      this.#graph.connect({ from, to, line: 'solid', start: 'none', end: 'arrow', label: readLabel(label) })
      return true
    }
    const [, name, classes, description] = DESCRIPTION.exec(text) ?? []
    if (name !== undefined) this.#describe(this.#state(name, classes), description)
    return name !== undefined
  }
}

export function readStates(lines: readonly Statement[], graph: Graph): void {
  new StateReader(graph).read(lines)
}
