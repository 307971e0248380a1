import type { Config } from '#mermaid'
import { shapeLabel } from '../../../text/shape-label.ts'
import type { DiagramJob } from '../diagram-job.ts'

interface Layout {
  /** The size in Mermaid's drawing that becomes that of the body text. */
  readonly bodySize: number
  /** Settings for a column `room` wide. A diagram that is still too wide tries the next before it is shrunk. */
  readonly attempts: (room: number, job: DiagramJob) => readonly Config[]
}

/** Labels of 16 px come out a little smaller than the text around them. */
const USUAL_SIZE = 18

const chart = (room: number, widest: number, shape: number): Config => {
  const width = Math.round(Math.min(room, widest))
  return { width, height: Math.round(width * shape) }
}

const GRAPH: Layout = {
  bodySize: USUAL_SIZE,
  attempts(_room, { source }) {
    // A subgraph's title stands in the space between nodes.
    const spacing = /\bsubgraph\b/.test(source) ? {} : { nodeSpacing: 24, rankSpacing: 28 }
    return [{}, { flowchart: { ...spacing, padding: 8, wrappingWidth: 120 } }]
  },
}

const SEQUENCE: Layout = {
  bodySize: USUAL_SIZE,
  attempts(_room, { source }) {
    // A figure needs the usual height, and a plain box does not.
    const height = /\bactor\b|@\{/.test(source) ? {} : { height: 44 }
    return [
      { sequence: { ...height, width: 120, actorMargin: 40 } },
      { sequence: { ...height, width: 170, actorMargin: 24, wrap: true } },
      { sequence: { ...height, width: 120, actorMargin: 16, wrap: true } },
    ]
  },
}

const GANTT: Layout = {
  bodySize: 14,
  attempts(room, { source, font, context }) {
    const lines = [...source.matchAll(/^\s*section\s+(.+)/gm)].flatMap(([, name = '']) =>
      name.split(/<br\s*\/?>/),
    )
    const style = { font: { ...font, size: 11 } }
    const widest = Math.max(0, ...lines.map((line) => shapeLabel(line, style, context.shaper).width))
    return [
      {
        gantt: {
          useWidth: room,
          leftPadding: Math.min(Math.max(widest + 20, 30), room / 3),
          rightPadding: 30,
        },
      },
    ]
  },
}

/** By the start of a diagram's first word. */
const LAYOUTS: Readonly<Record<string, Layout>> = {
  flowchart: GRAPH,
  graph: GRAPH,
  sequence: SEQUENCE,
  gantt: GANTT,
  xychart: { bodySize: 17, attempts: (room) => [{ xyChart: chart(room, 700, 0.6) }] },
  sankey: { bodySize: 16, attempts: (room) => [{ sankey: chart(room, 800, 0.66) }] },
  quadrant: { bodySize: 16, attempts: () => [{}] },
  packet: { bodySize: 14, attempts: () => [{ packet: { bitWidth: 29, paddingX: 2 } }] },
  gitGraph: { bodySize: 14, attempts: () => [{}] },
  journey: {
    bodySize: 16,
    attempts: () => [{}, { journey: { width: 104, taskMargin: 10, diagramMarginX: 10 } }],
  },
  C4: { bodySize: 16, attempts: () => [{}] },
  timeline: { bodySize: USUAL_SIZE, attempts: () => [{ timeline: { leftMargin: 30 } }] },
  kanban: {
    bodySize: USUAL_SIZE,
    // A card's ticket and assignee share a line, which needs the full width.
    attempts: (_room, { source }) =>
      /\bticket:/.test(source) ? [{}] : [{}, { kanban: { sectionWidth: 150 } }],
  },
  wardley: { bodySize: 13, attempts: (room) => [{ 'wardley-beta': chart(Math.max(room, 700), 900, 0.7) }] },
  radar: { bodySize: 15, attempts: () => [{ radar: { width: 400, height: 400 } }] },
  treemap: {
    bodySize: 14,
    attempts: (room) => [{ treemap: { nodeWidth: room / 10, nodeHeight: room / 18 } }],
  },
}

const PLAIN: Layout = { bodySize: USUAL_SIZE, attempts: () => [{}] }

export function layoutFor(
  job: DiagramJob,
  keyword: string,
  attempt: number,
): { config: Config; scale: number; canTighten: boolean } {
  const { bodySize, attempts } =
    Object.entries(LAYOUTS).find(([start]) => keyword.startsWith(start))?.[1] ?? PLAIN
  const { font, width } = job
  const scale = font.size / bodySize
  const configs = attempts(width / scale, job)
  return { config: configs[attempt] ?? {}, scale, canTighten: attempt + 1 < configs.length }
}
