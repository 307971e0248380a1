import { limitHint } from '../../diagnostics/limits.ts'
import { MarksetError, throwIfAborted } from '../../diagnostics/markset-error.ts'
import type { Warning } from '../../diagnostics/warning.ts'
import type { Diagram } from '../../document/model.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { AssetContext, DrawnDiagram } from '../assets.ts'
import { withoutReports } from '../math/quiet-shaper.ts'
import { DiagramError, DiagramSizeError, UnsupportedDiagram } from './diagram-error.ts'
import type { DiagramJob, Sketch } from './diagram-job.ts'
import { finishSketch } from './finish-sketch.ts'
import { typicalTextSize } from './legibility.ts'
import { paletteOf, type DiagramColors } from './palette.ts'

export interface DiagramOptions extends Pick<DiagramJob, 'width' | 'date'> {
  readonly colors: DiagramColors
  /** Of the body text. */
  readonly font: FontSpec
  /** Of the room on a page, to which a taller diagram will be shrunk. */
  readonly height: number
}

const LEAST_READABLE_POINTS = 5
const POINTS_PER_PX = 0.75

async function sketchOf({ language }: Diagram, job: DiagramJob): Promise<Sketch> {
  if (language !== 'mermaid' && language !== 'dot') {
    throw new UnsupportedDiagram(`the language "${language}" is not supported`, {
      hint: 'write it in Mermaid or Graphviz, or include it as an image',
    })
  }
  const { length } = job.source
  if (length > job.context.limits.diagramSize) throw new DiagramSizeError(`${length} characters`)
  if (language === 'dot') return (await import('./graphviz/sketch-graphviz.ts')).sketchGraphviz(job)
  return (await import('./mermaid/sketch-mermaid.ts')).sketchMermaid(job)
}

function whyNotDrawn(error: unknown, { place }: Diagram, { limits }: AssetContext): Warning {
  const opening = 'the diagram is shown as source'
  if (error instanceof DiagramSizeError) {
    const message = `${opening}: it has ${error.message}; limits.diagramSize is ${limits.diagramSize}`
    return { ...place, code: 'limit-exceeded', message, hint: limitHint('diagramSize') }
  }
  if (!(error instanceof DiagramError)) throw error
  // The source starts on the line after the fence.
  const line = error.line !== undefined && place.line !== undefined ? place.line + error.line : undefined
  return {
    ...(line === undefined ? place : { ...place, line, column: undefined }),
    code: error instanceof UnsupportedDiagram ? 'unsupported-diagram' : 'invalid-diagram',
    message: `${opening}: ${error.message}`,
    hint: error.hint ?? 'correct the diagram, or include it as an image',
  }
}

function smallTextWarnings(drawing: DrawnDiagram, { width, height }: DiagramOptions): Warning[] {
  const shrink = Math.min(1, width / drawing.width, height / drawing.height)
  const points = (typicalTextSize(drawing.graphics) ?? Infinity) * shrink * POINTS_PER_PX
  if (points >= LEAST_READABLE_POINTS) return []
  return [
    {
      code: 'small-diagram',
      message: `the diagram's labels are only ${Math.floor(points * 10) / 10} pt once it fits the page`,
      hint: 'divide the diagram, change its direction, or use a larger or landscape page',
    },
  ]
}

export async function drawDiagrams(
  diagrams: readonly Diagram[],
  options: DiagramOptions,
  context: AssetContext,
): Promise<Map<Diagram, DrawnDiagram>> {
  const { warn, signal, pause } = context
  const palette = paletteOf(options.colors)
  const font = { ...options.font, weight: 400, italic: false, smallCaps: false }

  async function draw(diagram: Diagram): Promise<DrawnDiagram | undefined> {
    const { source, place } = diagram
    const { shaper } = context
    const placed: Shaper = {
      ...withoutReports(shaper),
      reportMissing: (cluster) => shaper.reportMissing(cluster, place),
    }
    const { width, date } = options
    const job = { source, place, palette, font, width, date, context: { ...context, shaper: placed } }
    try {
      const sketch = await sketchOf(diagram, job)
      const drawing = finishSketch(sketch, job)
      for (const omission of sketch.omissions) warn({ ...place, code: 'incomplete-diagram', ...omission })
      for (const warning of smallTextWarnings(drawing, options)) warn({ ...place, ...warning })
      return drawing
    } catch (error) {
      throwIfAborted(signal)
      // The SVG reader's bounds refuse this one diagram, and not the document.
      const isRefusal = error instanceof MarksetError && error.code === 'invalid-input'
      warn(whyNotDrawn(isRefusal ? new DiagramError(error.message) : error, diagram, context))
      return undefined
    }
  }

  const drawings = new Map<Diagram, DrawnDiagram>()
  const repeats = new Map<string, DrawnDiagram>()
  for (const diagram of diagrams) {
    await pause?.()
    throwIfAborted(signal)
    // A picture's address starts from the diagram's own file.
    const key = `${diagram.language} ${diagram.place.file} ${diagram.source}`
    const drawing = repeats.get(key) ?? (await draw(diagram))
    if (!drawing) continue
    drawings.set(diagram, drawing)
    repeats.set(key, drawing)
  }
  return drawings
}
