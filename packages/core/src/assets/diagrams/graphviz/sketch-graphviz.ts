import { instance, type RenderResult } from '@viz-js/viz'
import type { Element } from 'domhandler'
import type { Limits } from '../../../diagnostics/limits.ts'
import { messageOf } from '../../../diagnostics/markset-error.ts'
import { formatColor } from '../../../graphics/color.ts'
import type { Drawing } from '../../../graphics/graphic.ts'
import { shapeLabel } from '../../../text/shape-label.ts'
import { childElements, parseSvg, textOf } from '../../svg/parse-svg.ts'
import { DiagramError, DiagramSizeError } from '../diagram-error.ts'
import type { DiagramJob, Sketch } from '../diagram-job.ts'
import { drawTree, outerFrame } from '../diagram-svg.ts'
import { checkGraph, maxParts } from '../graph-limit.ts'
import { loadPictures } from '../load-pictures.ts'
import { colorsStatedIn } from '../palette.ts'
import { countGraph, type GraphCount } from './count-graph.ts'

/** Graphviz sets labels at 14, and they come out a little smaller than the text around them. */
const BODY_SIZE = 15
/** Graphviz knows the widths of a few fonts only. It measures in this one, and we draw in the document's. */
const MEASURED_FONT = { fontname: 'Helvetica' }
const MEASURED_ALPHABET = 12.73
/** It takes each byte of a character beyond ASCII to be as wide as a space. */
const MEASURED_BYTE = 0.278
/** Its warnings of widths and pictures, which are dealt with here. */
const SEEN_TO = /width of non-ASCII|hard-coded metrics|No or improper image|No such file/
/** Attributes that multiply the work, and how high they may go for each part that a graph may have. */
const MULTIPLIERS = {
  minlen: 0.2,
  peripheries: 0.2,
  sides: 1,
  samplepoints: 1,
  mclimit: 0.2,
  maxiter: 100,
  dim: 0.1,
}

function checkSize({ nodes, edges, largest }: GraphCount, limits: Limits): void {
  checkGraph(nodes, edges, limits)
  for (const [name, share] of Object.entries(MULTIPLIERS)) {
    const value = largest.get(name) ?? 0
    if (value > share * maxParts(limits)) throw new DiagramSizeError(`${name}=${value}`)
  }
}

/** Each graph has a Graphviz of its own, since one keeps its line count, random numbers and defaults. */
async function runGraphviz(
  source: string,
  pictures: ReadonlyMap<string, Drawing | undefined>,
): Promise<RenderResult> {
  // It is told only their sizes, and can read no file.
  const images = [...pictures].flatMap(([name, drawing]) =>
    drawing ? { name, width: drawing.width, height: drawing.height } : [],
  )
  try {
    const defaults = { nodeAttributes: MEASURED_FONT, edgeAttributes: MEASURED_FONT }
    const graphAttributes = { ...MEASURED_FONT, bgcolor: 'transparent' }
    return (await instance()).render(source, { format: 'svg', graphAttributes, images, ...defaults })
  } catch (error) {
    throw new DiagramError(`Graphviz could not lay it out (${messageOf(error)})`)
  }
}

function failureOf({ errors }: RenderResult): DiagramError {
  const message = errors.find(({ level }) => level === 'error')?.message.trim() ?? 'it has no graph'
  const line = /^syntax error.* in line (\d+)/.exec(message)?.[1]
  return new DiagramError(message.replace(/ in line \d+/, ''), { line: line ? Number(line) : undefined })
}

function partOf(element: Element): string | undefined {
  const parent = element.parent as Element | null
  return (
    /^(?:node|edge|cluster)\b/.exec(element.attribs.class ?? '')?.[0] ?? (parent?.attribs && partOf(parent))
  )
}

/** By how much a text must be set smaller to keep to the room that was measured for it. */
function narrowing(text: string, { font, context }: DiagramJob): number {
  const widthOf = (part: string): number =>
    shapeLabel(part, { font: { ...font, size: 1 } }, context.shaper).width
  const latin = Math.min(1, MEASURED_ALPHABET / widthOf('abcdefghijklmnopqrstuvwxyz'))
  const beyond = text.replace(/\p{ASCII}/gu, '')
  if (beyond === '') return latin
  const room =
    widthOf(text.replace(/\P{ASCII}/gu, '')) * latin + new TextEncoder().encode(beyond).length * MEASURED_BYTE
  return Math.min(latin, room / widthOf(text))
}

/** Puts the theme in place of Graphviz's black, grey and Helvetica. What the graph states itself stays. */
function applyTheme(elements: readonly Element[], job: DiagramJob): void {
  const { source, palette } = job
  const stated = colorsStatedIn(source)
  const isDefault = (value: string | undefined): boolean => value === 'black'
  const strokes = { node: palette.nodeStroke, cluster: palette.groupStroke }
  const fills = { node: palette.nodeFill, cluster: palette.groupFill }
  for (const element of elements) {
    const { name, attribs } = element
    if (name === 'text') {
      attribs.fill ??= formatColor(palette.text)
      if (!attribs['font-family']?.startsWith(MEASURED_FONT.fontname)) continue
      delete attribs['font-family']
      attribs['font-size'] = String(Number(attribs['font-size']) * narrowing(textOf(element), job))
    }
    if (!isDefault(attribs.stroke)) continue
    const part = partOf(element)
    const isShape = part === 'node' || part === 'cluster'
    const isFirst = childElements(element.parent as Element).find((one) => one.name !== 'title') === element
    if (isShape && isFirst && name !== 'polyline' && attribs.fill === 'none')
      attribs.fill = formatColor(fills[part])
    else if (attribs.fill === 'lightgrey' && !stated.has('#d3d3d3'))
      attribs.fill = formatColor(palette.nodeFill)
    else if (attribs.fill === 'black' && !(isShape && stated.has('#000000')))
      attribs.fill = formatColor(palette.line)
    attribs.stroke = formatColor(isShape ? strokes[part] : palette.line)
  }
}

export async function sketchGraphviz(job: DiagramJob): Promise<Sketch> {
  const count = countGraph(job.source)
  checkSize(count, job.context.limits)
  const images = await loadPictures([...count.pictures], job)
  const result = await runGraphviz(job.source, images)
  if (result.status !== 'success') throw failureOf(result)
  const document = parseSvg(result.output)
  applyTheme(document.elements, job)
  const cascade = ({ attribs }: Element): Map<string, string> => new Map(Object.entries(attribs))
  const messages = new Set(
    result.errors.map(({ message }) => message.trim()).filter((message) => !SEEN_TO.test(message)),
  )
  return {
    ...drawTree(outerFrame(job, { document, cascade, images, shaper: job.context.shaper })),
    scale: job.font.size / BODY_SIZE,
    omissions: [...messages].map((message) => ({
      message: `Graphviz says of the diagram: ${message}`,
      hint: 'correct the graph, or include it as an image',
    })),
  }
}
