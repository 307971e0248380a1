import type { Color } from '../../../graphics/color.ts'
import type { Drawing, Graphic } from '../../../graphics/graphic.ts'
import { type Rect, rectPath } from '../../../graphics/path.ts'
import { DASHES, drawConnector, type Point } from '../connector.ts'
import { type Lettering, SMALL_SIZE, type TextBlock } from '../lettering.ts'
import { flatten, type Palette, textColorOn, visibleOn } from '../palette.ts'
import type { Graph, GraphEdge } from './graph.ts'
import { type NodeFigure, nodeFigure, readLook, strokeOf } from './node-figure.ts'
import {
  GROUP_PADDING,
  LABEL_POSITIONS,
  type LabelPosition,
  placeGraph,
  type Placement,
} from './place-graph.ts'
import { meetOutline } from './shapes.ts'

const LABEL_PADDING = 3
const TITLE_INSET = 7

class GraphPainter {
  readonly #graph: Graph
  readonly #palette: Palette
  readonly #figures = new Map<string, NodeFigure>()
  readonly #titles = new Map<string, TextBlock>()
  readonly #labels = new Map<GraphEdge, Record<LabelPosition, TextBlock>>()
  /** The groups drawn so far, outer ones first. */
  readonly #grounds: { box: Rect; fill: Color }[] = []

  constructor(graph: Graph, lettering: Lettering, palette: Palette, wrap: number) {
    this.#graph = graph
    this.#palette = palette
    for (const [id, node] of graph.nodes) {
      if (graph.groups.has(id)) continue
      const flow = graph.groups.get(node.parent ?? '')?.flow ?? graph.flow
      this.#figures.set(id, nodeFigure(node, readLook(graph.styleOf(id)), { lettering, palette, flow, wrap }))
    }
    for (const [id, { label }] of graph.groups) {
      this.#titles.set(
        id,
        lettering(label, { size: SMALL_SIZE, bold: true, align: 'left', wrap: 1.5 * wrap }),
      )
    }
    for (const edge of graph.edges) {
      const set = (position: LabelPosition): TextBlock =>
        lettering(edge[position] ?? [], { size: SMALL_SIZE, wrap: 0.75 * wrap })
      this.#labels.set(edge, {
        label: set('label'),
        startLabel: set('startLabel'),
        endLabel: set('endLabel'),
      })
    }
  }

  async draw(): Promise<Drawing> {
    const placement = await placeGraph(this.#graph, {
      part: (id) => this.#figures.get(id)?.outline ?? this.#titles.get(id) ?? { width: 0, height: 0 },
      label: (edge, position) => {
        const { width = 0, height = 0 } = this.#labels.get(edge)?.[position] ?? {}
        return { width: width && width + 2 * LABEL_PADDING, height: height + LABEL_PADDING }
      },
    })
    const boxes = [...placement.boxes]
    const graphics = [
      boxes.flatMap(([id, box]) => this.#group(id, box)),
      this.#graph.edges.flatMap((edge, index) => this.#edge(edge, index, placement)),
      boxes.flatMap(([id, box]) => this.#node(id, box, placement)),
      this.#graph.edges.flatMap((edge, index) => this.#edgeLabels(edge, index, placement)),
    ].flat()
    return { width: placement.width, height: placement.height, graphics }
  }

  #groundAt([x, y]: Point): Color {
    const holds = ({ box }: { box: Rect }): boolean =>
      x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height
    return this.#grounds.findLast(holds)?.fill ?? this.#palette.paper
  }

  #group(id: string, box: Rect): Graphic[] {
    if (!this.#graph.groups.has(id)) return []
    const { groupFill, groupStroke, paper } = this.#palette
    const look = readLook(this.#graph.styleOf(id))
    const ground = this.#groundAt([box.x, box.y])
    const fill = look.fill ? flatten(look.fill, ground) : ground === groupFill ? paper : groupFill
    this.#grounds.push({ box, fill })
    return [{ kind: 'path', path: rectPath(box, 5), fill, stroke: strokeOf(look, groupStroke) }]
  }

  #node(id: string, box: Rect, placement: Placement): Graphic[] {
    const figure = this.#figures.get(id)
    if (figure) return [{ kind: 'group', transform: [1, 0, 0, 1, box.x, box.y], children: figure.graphics }]
    const title = this.#titles.get(id)
    if (!title?.width) return []
    const y = box.y + TITLE_INSET
    const left = box.x + GROUP_PADDING
    const right = box.x + box.width - GROUP_PADDING - title.width
    const x = [left, right].find((x) => !crosses(placement, { ...title, x, y })) ?? left
    return this.#onGround(title, x, y, readLook(this.#graph.styleOf(id)).text)
  }

  /** Text that hides the lines behind it. */
  #onGround(text: TextBlock, x: number, y: number, color: Color | undefined): Graphic[] {
    const fill = this.#groundAt([x + text.width / 2, y + text.height / 2])
    return [
      {
        kind: 'rect',
        x: x - LABEL_PADDING,
        y,
        width: text.width + 2 * LABEL_PADDING,
        height: text.height,
        fill,
      },
      ...text.draw(x, y, textColorOn(fill, this.#palette, color)),
    ]
  }

  #edge(edge: GraphEdge, index: number, { routes, boxes }: Placement): Graphic[] {
    const points = [...(routes.get(edge)?.points ?? [])]
    if (edge.line === 'invisible') return []
    for (const id of [edge.to, edge.from]) {
      const [from, tip] = points.slice(-2)
      const outline = this.#figures.get(id)?.outline
      const box = boxes.get(id)
      if (outline && box && from && tip)
        points[points.length - 1] = meetOutline(outline, [box.x, box.y], from, tip)
      points.reverse()
    }
    const { paper, line } = this.#palette
    const look = readLook(this.#graph.styleOfEdge(index))
    if (look.width === 0) return []
    return drawConnector(points, {
      start: edge.start,
      end: edge.end,
      color: look.stroke ?? visibleOn(paper, line, this.#palette.text),
      paper,
      width: look.width ?? (edge.line === 'thick' ? 2.5 : 1),
      dash: look.dash ?? (edge.line === 'dashed' ? DASHES : undefined),
    })
  }

  #edgeLabels(edge: GraphEdge, index: number, { routes }: Placement): Graphic[] {
    const { text: color } = readLook(this.#graph.styleOfEdge(index))
    return LABEL_POSITIONS.flatMap((position) => {
      const box = routes.get(edge)?.labels[position]
      const text = this.#labels.get(edge)?.[position]
      if (!box || !text) return []
      const [x, y] = [box.x + LABEL_PADDING, box.y + LABEL_PADDING / 2]
      if (position === 'label') return this.#onGround(text, x, y, color)
      return text.draw(x, y, textColorOn(this.#groundAt([x, y]), this.#palette, color))
    })
  }
}

/** Every stretch of a route is level or upright, so it is its own bounding box. */
function crosses({ routes }: Placement, { x, y, width, height }: Rect): boolean {
  return [...routes.values()].some(({ points }) =>
    points.some(([x1, y1], index) => {
      const [x2, y2] = points[index + 1] ?? [x1, y1]
      return (
        Math.max(x1, x2) > x &&
        Math.min(x1, x2) < x + width &&
        Math.max(y1, y2) > y &&
        Math.min(y1, y2) < y + height
      )
    }),
  )
}

/** `wrap` is the width at which a node's label takes a new line. */
export function drawGraph(
  graph: Graph,
  lettering: Lettering,
  palette: Palette,
  wrap: number,
): Promise<Drawing> {
  return new GraphPainter(graph, lettering, palette, wrap).draw()
}
