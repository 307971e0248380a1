import { type DiagramColors as LibraryColors, setTextMeasurer } from 'beautiful-mermaid'
import type { Place } from '../../diagnostics/warning.ts'
import { formatColor, mixColors } from '../../graphics/color.ts'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { boundingBox } from '../svg/geometry.ts'
import { svgToDrawing } from '../svg/svg-to-drawing.ts'
import { sketchClasses } from './classes.ts'
import { DiagramError, type DiagramKind, type DiagramSource } from './diagram-source.ts'
import { sketchEntities } from './entities.ts'
import { sketchFlowchart } from './flowchart.ts'
import { escapeText } from './label.ts'
import { LEADING, Lettering, MAIN_SIZE } from './lettering.ts'
import { type DiagramColors, type Palette, paletteOf } from './palette.ts'
import { sketchSequence } from './sequence.ts'
import type { Sketch, Sketcher, Tools } from './sketch.ts'
import { sketchStates } from './states.ts'
import { sketchXyChart } from './xy-chart.ts'

export interface DrawingOptions {
  readonly colors: DiagramColors
  readonly font: FontSpec
  readonly width: number
  readonly shaper: Shaper
  readonly place: Place
  /** Of nodes, and of edges. */
  readonly maxParts: number
}

interface Recipe {
  readonly sketch: Sketcher
  /** The widths at which labels wrap. A diagram too wide for its column tries the next before it is shrunk. */
  readonly wraps: readonly number[]
  /** The size in the library's drawing that is scaled to the body text's. */
  readonly bodySize: number
}

const RECIPES: Readonly<Record<DiagramKind, Recipe>> = {
  flowchart: { sketch: sketchFlowchart, wraps: [190, 110], bodySize: 13.5 },
  state: { sketch: sketchStates, wraps: [190, 110], bodySize: 13.5 },
  class: { sketch: sketchClasses, wraps: [190], bodySize: 13 },
  er: { sketch: sketchEntities, wraps: [190], bodySize: 13 },
  sequence: { sketch: sketchSequence, wraps: [260, 200, 150, 115, 90], bodySize: 13 },
  xy: { sketch: sketchXyChart, wraps: [190], bodySize: 17 },
}

// Narrower labels make a taller diagram, which is not worth a small gain.
const TOLERATED_OVERFLOW = 1.1
// A diagram this many times too wide is slow to place, and will be tiny whatever its labels do.
const HOPELESS_OVERFLOW = 5
// Room for strokes, which a bounding box leaves out.
const MARGIN = 2
const TITLE_GAP = 8

function libraryColors({ paper, text, line, accent, nodeFill, nodeStroke }: Palette): LibraryColors {
  return {
    bg: formatColor(paper),
    fg: formatColor(text),
    line: formatColor(line),
    accent: formatColor({ ...accent, alpha: 1 }),
    // The library sets every small label in this colour.
    muted: formatColor(mixColors(text, line, 0.3)),
    surface: formatColor(nodeFill),
    border: formatColor(nodeStroke),
  }
}

/** The library measures with the document's fonts meanwhile. Nothing here waits, so no other render can intrude. */
function sketchWith(sketch: Sketcher, { lines }: DiagramSource, tools: Tools): Sketch {
  setTextMeasurer((text, size, weight, mono) => tools.lettering.width(text, size, weight, mono))
  try {
    return sketch(lines, tools)
  } finally {
    setTextMeasurer()
  }
}

/** In the document's fonts, and cropped to what it shows. */
async function convert(svg: string, { shaper, font, place }: DrawingOptions): Promise<Drawing> {
  const markup = svg
    .replace('<svg ', '<svg overflow="visible" ')
    .replace(/text \{ font-family[^}]*\}/, '')
    .replace(/\.mono \{[^}]*\}/, '.mono { font-family: monospace }')
    .replaceAll('font-weight="500"', 'font-weight="400"')
    .replaceAll('font-weight="600"', 'font-weight="700"')
  const plainFont = { ...font, weight: 400, italic: false, smallCaps: false }
  const { graphics } = await svgToDrawing(markup, { shaper, place, font: plainFont })
  const { x = 0, y = 0, width = 0, height = 0 } = boundingBox(graphics) ?? {}
  return {
    width: width + 2 * MARGIN,
    height: height + 2 * MARGIN,
    graphics: [moved(graphics, MARGIN - x, MARGIN - y)],
  }
}

function moved(children: readonly Graphic[], x: number, y: number): Graphic {
  return { kind: 'group', transform: [1, 0, 0, 1, x, y], children }
}

async function withTitle(drawing: Drawing, title: string, options: DrawingOptions): Promise<Drawing> {
  const lines = title
    .split('\n')
    .map((line, index) => `<text y="${index * MAIN_SIZE * LEADING}">${escapeText(line)}</text>`)
  const style = `font-size="${MAIN_SIZE}" font-weight="700" text-anchor="middle" fill="${formatColor(options.colors.text)}"`
  const heading = await convert(
    `<svg xmlns="http://www.w3.org/2000/svg" ${style}>${lines.join('')}</svg>`,
    options,
  )
  const width = Math.max(drawing.width, heading.width)
  const top = heading.height + TITLE_GAP
  const graphics = [
    moved(heading.graphics, (width - heading.width) / 2, 0),
    moved(drawing.graphics, (width - drawing.width) / 2, top),
  ]
  return { width, height: top + drawing.height, graphics }
}

export async function drawDiagram(
  kind: DiagramKind,
  source: DiagramSource,
  options: DrawingOptions,
): Promise<Drawing> {
  const { sketch, wraps, bodySize } = RECIPES[kind]
  const scale = options.font.size / bodySize
  const column = options.width / scale
  const palette = paletteOf(options.colors)
  const lettering = new Lettering(options.font, options.shaper)

  async function drawAt(wrap: number): Promise<Drawing> {
    const tools = { lettering, palette, colors: libraryColors(palette), wrap, maxParts: options.maxParts }
    const { svg, title = source.title } = sketchWith(sketch, source, tools)
    const drawing = await convert(svg, options)
    const heading = lettering.wrapped(title ?? '', MAIN_SIZE, 0.9 * Math.max(column, drawing.width))
    return heading ? withTitle(drawing, heading, options) : drawing
  }

  const [widest = Infinity, ...narrower] = wraps
  let best = await drawAt(widest)
  for (const wrap of narrower) {
    if (best.width <= column * TOLERATED_OVERFLOW || best.width > column * HOPELESS_OVERFLOW) break
    const drawing = await drawAt(wrap)
    if (drawing.width < best.width * 0.95) best = drawing
  }
  const lost = lettering.missingFrom(best.graphics)
  if (lost !== undefined) throw new DiagramError(`its drawing would lack the text "${lost}"`)
  return {
    width: best.width * scale,
    height: best.height * scale,
    graphics: [{ kind: 'group', transform: [scale, 0, 0, scale, 0, 0], children: best.graphics }],
  }
}
