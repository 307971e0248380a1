import type { LineEnd } from '../connector.ts'
import { DiagramSizeError } from '../diagram-source.ts'
import type { Label } from '../label.ts'

export type Flow = 'DOWN' | 'UP' | 'RIGHT' | 'LEFT'

export type Shape =
  | 'rectangle'
  | 'rounded'
  | 'stadium'
  | 'subroutine'
  | 'cylinder'
  | 'circle'
  | 'double-circle'
  | 'diamond'
  | 'hexagon'
  | 'flag'
  | 'lean-right'
  | 'lean-left'
  | 'trapezoid'
  | 'inverted-trapezoid'
  | 'document'
  | 'note'
  | 'text'
  | 'start'
  | 'stop'
  | 'bar'
  | 'table'

/** A part of a class or entity below its name: rows of cells, which line up in columns. */
export type Compartment = (readonly Label[])[]

export interface GraphNode {
  readonly id: string
  label: Label
  shape: Shape
  /** The id of the group that it is in. */
  parent?: string
  compartments?: Compartment[]
}

export interface GraphGroup {
  readonly id: string
  label: Label
  parent?: string
  flow?: Flow
}

export interface GraphEdge {
  /** Ids of nodes or groups. */
  readonly from: string
  readonly to: string
  readonly line: 'solid' | 'dashed' | 'thick' | 'invisible'
  readonly start: LineEnd
  readonly end: LineEnd
  readonly label?: Label
  readonly startLabel?: Label
  readonly endLabel?: Label
}

const FLOWS: Readonly<Record<string, Flow>> = {
  TB: 'DOWN',
  TD: 'DOWN',
  V: 'DOWN',
  BT: 'UP',
  '^': 'UP',
  LR: 'RIGHT',
  '>': 'RIGHT',
  RL: 'LEFT',
  '<': 'LEFT',
}

export function readFlow(word: string): Flow | undefined {
  return FLOWS[word.toUpperCase()]
}

/** What flowcharts and state, class and ER diagrams all come to: boxes, in nested groups, joined by lines. */
export class Graph {
  flow: Flow = 'DOWN'
  title: Label | undefined
  /** An id that is also a group's stands for that group. */
  readonly nodes = new Map<string, GraphNode>()

  readonly groups = new Map<string, GraphGroup>()
  readonly edges: GraphEdge[] = []
  readonly #maxParts: number
  readonly #classes = new Map<string, string[]>()
  readonly #classStyles = new Map<string, string>()
  readonly #ownStyles = new Map<string, string>()
  readonly #edgeStyles = new Map<string, string>()
  #unnamed = 0

  /** `maxParts` bounds the nodes and the edges, each. */
  constructor(maxParts: number) {
    this.#maxParts = maxParts
  }

  /** The node with this id, which its first mention makes. */
  node(id: string, initial: Omit<GraphNode, 'id'>): GraphNode {
    const node = this.nodes.get(id) ?? { id, ...initial }
    this.nodes.set(id, node)
    if (this.nodes.size + this.groups.size > this.#maxParts) throw new DiagramSizeError()
    return node
  }

  /** An id that no source can hold. */
  freshId(): string {
    return `\n${this.#unnamed++}`
  }

  addGroup(group: GraphGroup): GraphGroup {
    if (!this.groups.has(group.id)) this.groups.set(group.id, group)
    if (this.nodes.size + this.groups.size > this.#maxParts) throw new DiagramSizeError()
    return this.groups.get(group.id) ?? group
  }

  connect(edge: GraphEdge): void {
    if (this.edges.push(edge) > this.#maxParts) throw new DiagramSizeError()
  }

  addNote(label: Label, parent: string | undefined, about?: { id: string; before: boolean }): void {
    const { id } = this.node(this.freshId(), { label, shape: 'note', parent })
    if (!about) return
    const [from, to] = about.before ? [id, about.id] : [about.id, id]
    this.connect({ from, to, line: 'dashed', start: 'none', end: 'none' })
  }

  addClasses(id: string, names: string | undefined): void {
    if (names) this.#classes.set(id, [...(this.#classes.get(id) ?? []), ...names.split(',')])
  }

  /** Takes a statement about looks or clicks, which all four kinds write alike, and says whether it was one. */
  readStyling(text: string): boolean {
    const [, keyword, names = '', rest = ''] =
      /^(classDef|style|linkStyle|class|cssClass) "?([^ ,"]+(?: ?, ?[^ ,"]+)*)"? (.+)$/.exec(text) ?? []
    const styles = { classDef: this.#classStyles, style: this.#ownStyles, linkStyle: this.#edgeStyles }
    for (const name of names.split(/ ?, ?/)) {
      if (keyword === 'class' || keyword === 'cssClass') this.addClasses(name, rest)
      else if (keyword === 'classDef' || keyword === 'style' || keyword === 'linkStyle') {
        styles[keyword].set(name, `${styles[keyword].get(name) ?? ''},${rest}`)
      }
    }
    return keyword !== undefined || /^(?:click|link|callback) [^ ]+ [\w"]/.test(text)
  }

  /** CSS declarations, weakest first, with commas between them. */
  styleOf(id: string): string {
    const classes = [...(this.groups.has(id) ? [] : ['default']), ...(this.#classes.get(id) ?? [])]
    return [...classes.map((name) => this.#classStyles.get(name)), this.#ownStyles.get(id)].join(',')
  }

  styleOfEdge(index: number): string {
    return [this.#edgeStyles.get('default'), this.#edgeStyles.get(String(index))].join(',')
  }
}
