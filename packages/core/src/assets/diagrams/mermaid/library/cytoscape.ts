// Mermaid uses Cytoscape only to place nodes, but gives it a canvas. Here it runs without one.
import realCytoscape from 'real:cytoscape'
import { $host } from './host.ts'

interface Graph {
  readonly _private: { renderer: unknown }
  window(): unknown
  layout(options: object): unknown
  nodes(): { length: number }
  edges(): { length: number }
}

interface Renderer {
  init(options: object): void
}

interface Styled {
  pstyle(name: string): { pfValue: number }
}

const cytoscape = realCytoscape as {
  (options: object): Graph
  (type: 'renderer', name: 'base'): { prototype: Renderer }
  use(extension: unknown): void
}

const ignore = (): void => undefined

/** The canvas renderer's base, which finds the ends of edges and the room for labels, less all that paints. */
function geometryOf(cy: Graph): Renderer {
  const renderer = Object.assign(Object.create(cytoscape('renderer', 'base').prototype) as Renderer, {
    binder: (target: unknown) => target,
    load: ignore,
    redraw: ignore,
    redrawHint: ignore,
    startRenderLoop: ignore,
    matchCanvasSize: ignore,
    calculateLabelDimensions(element: Styled, text: string): object {
      const size = element.pstyle('font-size').pfValue
      return { width: Math.ceil($host.textWidth(text, size)), height: size, labelActualDescent: 0 }
    },
  })
  cy.window = () => undefined
  renderer.init({ cy })
  return renderer
}

function headless(options: object): Graph {
  const graph = cytoscape({ ...options, container: undefined, headless: true, styleEnabled: true })
  graph._private.renderer = geometryOf(graph)
  const layout = graph.layout.bind(graph)
  graph.layout = (settings) => {
    $host.checkGraph(graph.nodes().length, graph.edges().length)
    return layout(settings)
  }
  return graph
}

const extensions = new Set<unknown>()

/** Each new Mermaid brings the same extensions again. */
function use(extension: unknown): void {
  if (!extensions.has(extension)) cytoscape.use(extension)
  extensions.add(extension)
}

export default Object.assign(headless, { use })
