import {
  layoutGraphSync,
  type MermaidGraph,
  parseMermaid,
  type PositionedGraph,
  renderSvg,
} from 'beautiful-mermaid'
import { formatColor } from '../../graphics/color.ts'
import { DiagramError, DiagramSizeError } from './diagram-source.ts'
import { decodeEntities, readLabel } from './label.ts'
import { MAIN_SIZE, SMALL_SIZE } from './lettering.ts'
import { type LineEnds, withLineEnds } from './line-ends.ts'
import { effortFor, HASTY_LAYOUT, Ids, type Tools } from './sketch.ts'
import { Styling } from './styling.ts'

type Subgraph = MermaidGraph['subgraphs'][number] & { elk?: Record<string, string> }
export type Shape = NonNullable<ReturnType<MermaidGraph['nodes']['get']>>['shape']

export interface DraftNode {
  /** As written. Without it, the node shows its name. */
  label?: string
  shape?: Shape
  isNote?: boolean
  /** ELK's, if the node is a subgraph with one of its own. */
  direction?: string
}

export interface DraftEdge extends LineEnds {
  readonly label: string
  readonly style: 'solid' | 'dotted' | 'thick' | 'invisible'
}

const EDGE = /<polyline class="edge"[^>]*>/g
const TITLE = /<text x="([^"]+)" y="([^"]+)" font-size="12"[^>]*>(.*?)<\/text>/g
const TITLE_SIZE = 12
const TITLE_PADDING = 12

/** Inner ones first. */
function allSubgraphs(subgraphs: readonly Subgraph[]): Subgraph[] {
  return subgraphs.flatMap((subgraph) => [...allSubgraphs(subgraph.children), subgraph])
}

/** A subgraph that is opened twice is one subgraph. */
function mergeRepeats(subgraphs: readonly Subgraph[], seen: Map<string, Subgraph>): Subgraph[] {
  return subgraphs.filter((subgraph) => {
    const first = seen.get(subgraph.id) ?? subgraph
    seen.set(subgraph.id, first)
    const { nodeIds, children } = subgraph
    if (first === subgraph) first.children = []
    else first.nodeIds = first.nodeIds.concat(nodeIds)
    const kept = mergeRepeats(children, seen)
    first.children = first.children.concat(kept)
    return first === subgraph
  })
}

/** As in Mermaid, a node belongs to the first subgraph to end that mentions it. Returns each part's parent. */
function assignParents(subgraphs: readonly Subgraph[]): Map<string, string> {
  const parents = new Map<string, string>()
  const groupIds = new Set(subgraphs.map(({ id }) => id))
  for (const subgraph of subgraphs) {
    subgraph.nodeIds = [...new Set(subgraph.nodeIds)].filter((id) => !parents.has(id) && !groupIds.has(id))
    for (const id of [...subgraph.nodeIds, ...subgraph.children.map((child) => child.id)])
      parents.set(id, subgraph.id)
  }
  return parents
}

/** The subgraphs whose border an edge crosses. As in Mermaid, these cannot have a direction of their own. */
function crossedSubgraphs({ edges }: MermaidGraph, parents: ReadonlyMap<string, string>): Set<string> {
  function* ancestorsOf(id: string): Generator<string> {
    for (let parent = parents.get(id); parent; parent = parents.get(parent)) yield parent
  }
  const crossed = new Set<string>()
  for (const { source, target } of edges) {
    const around = new Set(ancestorsOf(source))
    for (const id of ancestorsOf(target)) if (!around.delete(id)) crossed.add(id)
    for (const id of around) crossed.add(id)
  }
  return crossed
}

function place(graph: MermaidGraph, elk: Record<string, string>): PositionedGraph {
  // A label takes a layer of its own, with this spacing on either side.
  const layerSpacing = graph.edges.some(({ label }) => label) ? 22 : 34
  // Merged edges run through any node that lies in their way.
  const options = { mergeEdges: false, nodeSpacing: 24, layerSpacing }
  try {
    return layoutGraphSync(graph, { ...options, elk })
  } catch {
    // ELK fails on some nested graphs when asked to keep the source's order.
    return layoutGraphSync(graph, { ...options, elk: { ...elk, ...HASTY_LAYOUT } })
  }
}

/** A flowchart or state diagram in the library's own syntax, and what that syntax cannot say. */
export class GraphDraft {
  readonly lines: string[]
  readonly ids: Ids
  readonly styling = new Styling()
  /** ELK's. */
  direction = 'DOWN'
  readonly #tools: Tools
  readonly #nodes = new Map<string, DraftNode>()
  readonly #edges: DraftEdge[] = []

  constructor(header: string, tools: Tools) {
    this.lines = [header]
    this.ids = new Ids(tools.maxParts)
    this.#tools = tools
  }

  node(id: string): DraftNode {
    const node = this.#nodes.get(id) ?? {}
    this.#nodes.set(id, node)
    return node
  }

  /** Describes the next edge that the library will find in `lines`. */
  addEdge(edge: DraftEdge): void {
    if (this.#edges.push(edge) > this.#tools.maxParts) throw new DiagramSizeError('too many edges')
  }

  render(): string {
    const graph = parseMermaid(this.lines.join('\n'))
    if (graph.nodes.size + graph.subgraphs.length === 0) throw new DiagramError('it is empty')
    graph.subgraphs = mergeRepeats(graph.subgraphs, new Map())
    this.#describeNodes(graph)
    this.#describeEdges(graph)
    const placed = place(graph, this.#arrange(graph))
    if (placed.edges.filter(({ points }) => points.length > 1).length < this.#edges.length) {
      throw new DiagramError('one of its lines could not be routed')
    }
    const drafts = placed.edges.map(({ inlineStyle }) => this.#edges[Number(inlineStyle?.index)])
    // An invisible link only pulls nodes together. One with a label keeps it.
    for (const [index, edge] of placed.edges.entries()) {
      if (drafts[index]?.style === 'invisible') edge.inlineStyle = { stroke: 'none' }
    }
    const svg = this.#withTitlesOnTop(renderSvg(placed, this.#tools.colors, undefined, true))
    return withLineEnds(
      svg,
      EDGE,
      drafts.map((draft) => draft ?? {}),
    )
  }

  /** The library draws edges over the titles of subgraphs. */
  #withTitlesOnTop(svg: string): string {
    const titles = [...svg.matchAll(TITLE)].map(([title, x = '', y = '', markup = '']) => {
      const width = this.#tools.lettering.width(
        decodeEntities(markup.replace(/<[^>]*>/g, '')),
        TITLE_SIZE,
        700,
      )
      return `<rect x="${x}" y="${Number(y) - 8}" width="${width}" height="16" fill="var(--_group-hdr)"/>${title}`
    })
    return svg.replace(TITLE, '').replace('</svg>', () => `${titles.join('')}</svg>`)
  }

  #describeNodes(graph: MermaidGraph): void {
    const { lettering, palette, wrap } = this.#tools
    const subgraphs = allSubgraphs(graph.subgraphs)
    for (const subgraph of subgraphs) {
      subgraph.label = lettering.oneLine(this.node(subgraph.id).label ?? this.ids.nameOf(subgraph.id))
      graph.nodes.delete(subgraph.id)
    }
    for (const [id, node] of graph.nodes) {
      const name = this.ids.nameOf(id)
      const { label = name, shape = node.shape, isNote } = this.node(id)
      // Round and pointed shapes grow fast with the length of a line, but a diamond holds only three lines.
      const isRound = /diamond|circle/.test(shape)
      const measure = isRound
        ? Math.max(0.55 * wrap, lettering.width(readLabel(label), MAIN_SIZE) / 2.4)
        : wrap
      node.label = lettering.wrapped(label, MAIN_SIZE, measure)
      node.shape = shape === 'diamond' && node.label.split('\n').length > 4 ? 'hexagon' : shape
      const noteStyle = { fill: formatColor(palette.noteFill), stroke: formatColor(palette.noteStroke) }
      graph.nodeStyles.set(id, isNote ? noteStyle : this.styling.ofNode(name, palette))
    }
  }

  #describeEdges(graph: MermaidGraph): void {
    const { lettering, wrap } = this.#tools
    for (const [index, edge] of graph.edges.entries()) {
      const { label = '', style = 'solid' } = this.#edges[index] ?? {}
      edge.label = lettering.wrapped(label, SMALL_SIZE, 0.7 * wrap)
      edge.style = style === 'invisible' ? 'solid' : style
      // Edges come back in another order, each with its style.
      graph.linkStyles.set(index, { ...this.styling.ofEdge(index), index: String(index) })
    }
  }

  /** Gives each subgraph its direction and room for its title, and returns ELK's options for the whole. */
  #arrange(graph: MermaidGraph): Record<string, string> {
    const subgraphs = allSubgraphs(graph.subgraphs)
    const parents = assignParents(subgraphs)
    const crossed = crossedSubgraphs(graph, parents)
    const shared = {
      'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
      'elk.layered.spacing.edgeNodeBetweenLayers': '16',
      'elk.layered.compaction.postCompaction.strategy': 'NONE',
      'elk.spacing.nodeSelfLoop': '20',
      'elk.spacing.edgeLabel': '8',
      ...effortFor({ nodes: graph.nodes.size, edges: graph.edges.length }, this.#tools.maxParts),
    }
    const directions = new Map<string | undefined, string>()
    for (const subgraph of subgraphs.toReversed()) {
      const { id, label, nodeIds, children } = subgraph
      const isApart = !crossed.has(id)
      const direction =
        (isApart && this.node(id).direction) || (directions.get(parents.get(id)) ?? this.direction)
      directions.set(id, direction)
      const width = Math.max(40, this.#tools.lettering.width(label, TITLE_SIZE, 700) + 2 * TITLE_PADDING)
      // ELK turns a nested layout upright only after it has applied the least size.
      const isTurned =
        !isApart && nodeIds.length + children.length > 0 && (direction === 'DOWN' || direction === 'UP')
      const isEntered = children.some((child) => crossed.has(child.id))
      subgraph.elk = {
        ...shared,
        'elk.nodeSize.constraints': 'MINIMUM_SIZE',
        'elk.nodeSize.minimum': isTurned ? `(44,${width})` : `(${width},44)`,
        ...(isApart && {
          'elk.direction': direction,
          'elk.hierarchyHandling': isEntered ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN',
          'elk.separateConnectedComponents': 'false',
        }),
      }
    }
    const isEntered = graph.subgraphs.some(({ id }) => crossed.has(id))
    return {
      ...shared,
      'elk.direction': this.direction,
      'elk.hierarchyHandling': isEntered ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN',
    }
  }
}
