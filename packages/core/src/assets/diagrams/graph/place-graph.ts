import Elk, { type ELK, type ElkExtendedEdge, type ElkLabel, type ElkNode } from 'elkjs/lib/elk.bundled.js'
import type { Rect } from '../../../graphics/path.ts'
import type { Point } from '../connector.ts'
import type { Flow, Graph, GraphEdge } from './graph.ts'
import type { Size } from './shapes.ts'

export const LABEL_POSITIONS = ['label', 'startLabel', 'endLabel'] as const
export type LabelPosition = (typeof LABEL_POSITIONS)[number]

export interface Sizes {
  /** Of a node, or of a group's title. */
  part(id: string): Size
  label(edge: GraphEdge, position: LabelPosition): Size
}

export interface Route {
  readonly points: readonly Point[]
  readonly labels: Partial<Record<LabelPosition, Rect>>
}

export interface Placement extends Size {
  /** Of nodes and groups, each group before what it holds. */
  readonly boxes: ReadonlyMap<string, Rect>
  readonly routes: ReadonlyMap<GraphEdge, Route>
}

export const GROUP_PADDING = 12
const ELK_PLACEMENTS = { label: 'CENTER', startLabel: 'TAIL', endLabel: 'HEAD' }

let elk: ELK | undefined

const isVertical = (flow: Flow): boolean => flow === 'DOWN' || flow === 'UP'

/** ELK does not hand these down, so every group repeats them. */
function spacingOptions(graph: Graph): Record<string, string> {
  // Diamonds, triangles and crow's feet need a longer straight stretch than an arrowhead does.
  const roomy = [...graph.nodes.values()].some(({ shape }) => shape === 'table')
  // A label takes a layer of its own, with this spacing on either side.
  const labelled = graph.edges.some(({ label }) => label?.length)
  return {
    'elk.spacing.nodeNode': '22',
    'elk.spacing.edgeNode': '14',
    'elk.spacing.edgeEdge': roomy ? '16' : '10',
    'elk.spacing.edgeLabel': '4',
    'elk.spacing.nodeSelfLoop': '22',
    'elk.layered.spacing.nodeNodeBetweenLayers': String((labelled ? 20 : 32) + (roomy ? 8 : 0)),
    'elk.layered.spacing.edgeNodeBetweenLayers': roomy ? '24' : '16',
    'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
    'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
  }
}

function ancestorsOf(graph: Graph, id: string): string[] {
  const ancestors: string[] = []
  let parent = (graph.groups.get(id) ?? graph.nodes.get(id))?.parent
  for (; parent !== undefined; parent = graph.groups.get(parent)?.parent) ancestors.push(parent)
  return ancestors
}

/** The groups whose border an edge crosses. As in Mermaid, these cannot have a direction of their own. */
function crossedGroups(graph: Graph): Set<string> {
  const crossed = new Set<string>()
  for (const { from, to } of graph.edges) {
    const one = new Set(ancestorsOf(graph, from))
    for (const id of ancestorsOf(graph, to)) if (!one.delete(id)) crossed.add(id)
    for (const id of one) crossed.add(id)
  }
  return crossed
}

function toElk(graph: Graph, sizes: Sizes, extraOptions: Record<string, string>): ElkNode {
  const spacing = spacingOptions(graph)
  const crossed = crossedGroups(graph)
  const members = new Map<string | undefined, string[]>()
  for (const id of new Set([...graph.nodes.keys(), ...graph.groups.keys()])) {
    const parent = (graph.groups.get(id) ?? graph.nodes.get(id))?.parent
    const siblings = members.get(parent) ?? []
    members.set(parent, siblings)
    siblings.push(id)
  }

  function part(id: string, outerFlow: Flow): ElkNode {
    const { width, height } = sizes.part(id)
    const group = graph.groups.get(id)
    if (!group) return { id: `n${id}`, width, height }
    const least = { width: width + 2 * GROUP_PADDING, height: height + 2 * GROUP_PADDING }
    if (!members.has(id)) return { id: `n${id}`, ...least }
    const separate = !crossed.has(id)
    const flow = (separate && group.flow) || outerFlow
    // ELK turns a nested layout upright only after it has applied the least size.
    const minimum = isVertical(flow) && !separate ? `(0,${least.width})` : `(${least.width},0)`
    return {
      id: `n${id}`,
      children: members.get(id)?.map((member) => part(member, flow)),
      layoutOptions: {
        ...spacing,
        ...(separate && levelOptions(id, flow)),
        'elk.padding': `[top=${least.height - (height ? 4 : GROUP_PADDING)},left=${GROUP_PADDING},bottom=${GROUP_PADDING},right=${GROUP_PADDING}]`,
        'elk.nodeSize.constraints': 'MINIMUM_SIZE',
        'elk.nodeSize.minimum': minimum,
        'elk.contentAlignment': 'H_CENTER V_CENTER',
      },
    }
  }

  /** For a graph that is laid out by itself, with those of its groups that edges enter. */
  function levelOptions(id: string | undefined, flow: Flow): Record<string, string> {
    const entered = members.get(id)?.some((member) => crossed.has(member))
    return {
      'elk.algorithm': 'layered',
      'elk.direction': flow,
      'elk.hierarchyHandling': entered ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN',
      'elk.separateConnectedComponents': String(id === undefined),
      ...extraOptions,
    }
  }

  const edges = graph.edges.map((edge, index): ElkExtendedEdge => {
    const labels = LABEL_POSITIONS.map((position): ElkLabel => {
      const { width, height } = sizes.label(edge, position)
      const inline = String(position === 'label' && edge.from !== edge.to)
      const layoutOptions = {
        'elk.edgeLabels.placement': ELK_PLACEMENTS[position],
        'elk.edgeLabels.inline': inline,
      }
      return { text: position, width, height, layoutOptions }
    })
    return {
      id: `e${index}`,
      sources: [`n${edge.from}`],
      targets: [`n${edge.to}`],
      labels: labels.filter(({ width }) => width),
    }
  })
  return {
    id: 'root',
    children: members.get(undefined)?.map((id) => part(id, graph.flow)),
    edges,
    layoutOptions: {
      ...spacing,
      ...levelOptions(undefined, graph.flow),
      'elk.padding': '[top=2,left=2,bottom=2,right=2]',
      'elk.json.shapeCoords': 'ROOT',
      'elk.json.edgeCoords': 'ROOT',
    },
  }
}

const rectOf = ({ x = 0, y = 0, width = 0, height = 0 }: ElkNode | ElkLabel): Rect => ({
  x,
  y,
  width,
  height,
})

function fromElk(graph: Graph, root: ElkNode): Placement {
  const boxes = new Map<string, Rect>()
  function collect({ children = [] }: ElkNode): void {
    for (const child of children) {
      boxes.set(child.id.slice(1), rectOf(child))
      collect(child)
    }
  }
  collect(root)
  const routes = new Map<GraphEdge, Route>()
  for (const [index, edge] of graph.edges.entries()) {
    const { sections = [], labels = [] } = root.edges?.[index] ?? {}
    const corners = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ])
    if (corners.length === 0) throw new Error('an edge could not be routed')
    routes.set(edge, {
      points: corners.map(({ x, y }) => [x, y]),
      labels: Object.fromEntries(labels.map((label) => [label.text ?? '', rectOf(label)])),
    })
  }
  return { width: root.width ?? 0, height: root.height ?? 0, boxes, routes }
}

export async function placeGraph(graph: Graph, sizes: Sizes): Promise<Placement> {
  elk ??= new Elk()
  try {
    const sourceOrder = { 'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES' }
    return fromElk(graph, await elk.layout(toElk(graph, sizes, sourceOrder)))
  } catch {
    // ELK fails on some nested graphs when asked to keep the source's order.
    return fromElk(graph, await elk.layout(toElk(graph, sizes, {})))
  }
}
