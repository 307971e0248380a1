import type { Place } from '../../diagnostics/warning.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/font-spec.ts'
import { DiagramError, type DiagramSource, type Statement } from './diagram-source.ts'
import { Graph } from './graph/graph.ts'
import { readClasses } from './graph/read-classes.ts'
import { readEntities } from './graph/read-entities.ts'
import { readFlowchart } from './graph/read-flowchart.ts'
import { readStates } from './graph/read-states.ts'
import { type Label, readLabel } from './label.ts'
import { createLettering, DESIGN_SIZE, type Lettering } from './lettering.ts'
import { type DiagramColors, type Palette, paletteOf } from './palette.ts'
import { drawSequence } from './sequence/draw-sequence.ts'
import { readSequence } from './sequence/read-sequence.ts'

export interface DrawingOptions {
  readonly colors: DiagramColors
  readonly font: FontSpec
  readonly width: number
  readonly shaper: Shaper
  readonly place: Place
  /** Of nodes, and of edges. */
  readonly maxParts: number
}

interface Sketch {
  readonly title?: Label
  readonly drawing: Drawing
}

interface Tools extends DrawingOptions {
  readonly lettering: Lettering
  readonly palette: Palette
}

type Sketcher = (lines: readonly Statement[], tools: Tools) => Promise<Sketch>

// The widths at which labels wrap. A diagram too wide for its column tries the next before it is shrunk.
const GRAPH_WRAPS = [190, 110]
const SEQUENCE_WRAPS = [300, 220, 170, 130, 100]
// Narrower labels make a taller diagram, which is not worth a small gain.
const TOLERATED_OVERFLOW = 1.1
const TITLE_GAP = 10

async function fitted(
  wraps: readonly number[],
  width: number,
  draw: (wrap: number) => Drawing | Promise<Drawing>,
): Promise<Drawing> {
  const [widest = Infinity, ...narrower] = wraps
  let best = await draw(widest)
  for (const wrap of narrower) {
    if (best.width <= width * TOLERATED_OVERFLOW) break
    const drawing = await draw(wrap)
    if (drawing.width < best.width * 0.95) best = drawing
  }
  return best
}

function graphSketcher(read: (lines: readonly Statement[], graph: Graph) => void): Sketcher {
  return async (lines, { maxParts, width, lettering, palette }) => {
    const graph = new Graph(maxParts)
    read(lines, graph)
    if (graph.nodes.size + graph.groups.size === 0) throw new DiagramError('it is empty')
    const { drawGraph } = await import('./graph/draw-graph.ts')
    // A large graph is slow to place, and will be shrunk whatever its labels do.
    const wraps = graph.edges.length > 100 ? GRAPH_WRAPS.slice(-1) : GRAPH_WRAPS
    const drawing = await fitted(wraps, width, (wrap) => drawGraph(graph, lettering, palette, wrap))
    return { title: graph.title, drawing }
  }
}

const sketchSequence: Sketcher = async (lines, { width, lettering, palette }) => {
  const sequence = readSequence(lines)
  if (sequence.participants.length === 0) throw new DiagramError('it is empty')
  const drawing = await fitted(SEQUENCE_WRAPS, width, (wrap) =>
    drawSequence(sequence, lettering, palette, wrap),
  )
  return { title: sequence.title, drawing }
}

const sketchChart: Sketcher = async (lines, tools) => {
  const { drawXyChart } = await import('./xy-chart.ts')
  return { drawing: await drawXyChart(lines, tools) }
}

const SKETCHERS: readonly (readonly [kind: RegExp, sketch: Sketcher])[] = [
  [/^(?:graph|flowchart(?:-elk|-v2)?)$/i, graphSketcher(readFlowchart)],
  [/^stateDiagram(?:-v2)?$/i, graphSketcher(readStates)],
  [/^classDiagram(?:-v2)?$/i, graphSketcher(readClasses)],
  [/^erDiagram$/i, graphSketcher(readEntities)],
  [/^sequenceDiagram$/i, sketchSequence],
  [/^xychart(?:-beta)?$/i, sketchChart],
]

/** Gives nothing for a kind that is not drawn. */
export async function drawDiagram(
  source: DiagramSource,
  options: DrawingOptions,
): Promise<Drawing | undefined> {
  const sketcher = SKETCHERS.find(([kind]) => kind.test(source.kind))?.[1]
  if (!sketcher) return undefined
  const scale = options.font.size / DESIGN_SIZE
  const lettering = createLettering(options.font, options.shaper, options.place)
  const palette = paletteOf(options.colors)
  const column = options.width / scale
  const { title, drawing } = await sketcher(source.lines, { ...options, width: column, lettering, palette })

  const label = title ?? readLabel(source.title ?? '')
  const heading = lettering(label, { size: DESIGN_SIZE, bold: true, wrap: Math.max(column, drawing.width) })
  const width = Math.max(drawing.width, heading.width)
  const top = heading.height && heading.height + TITLE_GAP
  const children = heading.draw((width - heading.width) / 2, 0, palette.text)
  children.push({
    kind: 'group',
    transform: [1, 0, 0, 1, (width - drawing.width) / 2, top],
    children: drawing.graphics,
  })
  return {
    width: width * scale,
    height: (top + drawing.height) * scale,
    graphics: [{ kind: 'group', transform: [scale, 0, 0, scale, 0, 0], children }],
  }
}
