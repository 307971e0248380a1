import type { Element } from 'domhandler'
import type { Rect } from '../../../graphics/path.ts'
import { enterDefinition, type Frame } from '../../svg/frame.ts'
import { boundingBox, measurePath, type Segment } from '../../svg/geometry.ts'
import { childElements, type SvgDocument } from '../../svg/parse-svg.ts'
import { parsePathData } from '../../svg/shapes.ts'
import { parseTransform, parseViewBox } from '../../svg/values.ts'
import type { DiagramJob } from '../diagram-job.ts'
import { drawAlone } from '../diagram-svg.ts'
import type { DomElement } from './dom/nodes.ts'
import { dayOf } from './today.ts'

const GAP = 8

const hasClass = ({ attribs }: Element, name: string): boolean =>
  attribs.class?.split(' ').includes(name) ?? false

/** A Gantt chart marks today only if the document has a date, and the chart reaches it. */
function dropStrayToday({ root, elements }: SvgDocument, { date }: DiagramJob): void {
  const width = parseViewBox(root.attribs.viewBox)?.width ?? 0
  for (const line of elements.filter((element) => element.name === 'line' && hasClass(element, 'today'))) {
    const x = Number(line.attribs.x1)
    if (dayOf(date) === undefined || !(x >= 0 && x <= width)) line.attribs.style = 'display: none'
  }
}

/** A Sankey diagram's flows lie over its labels, and rely on a blend mode to let them show. */
function raiseLabels({ elements }: SvgDocument): void {
  const labels = elements.find((element) => hasClass(element, 'node-labels')) as DomElement | undefined
  labels?.parentElement?.appendChild(labels)
}

/** A Gantt chart has as many dates in a column as on a screen. One that would touch or repeat the one before is left out. */
function thinDates(axis: Element, frame: Frame): void {
  const ticks = childElements(axis).filter((element) => hasClass(element, 'tick'))
  const labels = ticks.map(
    (tick) => childElements(tick).find(({ name }) => name === 'text') as DomElement | undefined,
  )
  const places = ticks.map(({ attribs }) => parseTransform(attribs.transform)[4])
  const widths = ticks.map((tick, index) => {
    const label = labels[index]
    return (label && boundingBox(drawAlone(label, enterDefinition(tick, frame)))?.width) ?? 0
  })
  let [end, shown] = [-Infinity, '']
  labels.forEach((label, index) => {
    const [middle = 0, width = 0] = [places[index], widths[index]]
    if (!label || middle - width / 2 < end + GAP || label.textContent === shown) label?.remove()
    else [end, shown] = [middle + width / 2, label.textContent]
  })
}

function crosses({ from, to }: Segment, { x, y, width, height }: Rect): boolean {
  const spans = (a: number, b: number, start: number, length: number): boolean =>
    Math.max(a, b) > start && Math.min(a, b) < start + length
  return spans(from[0], to[0], x, width) && spans(from[1], to[1], y, height)
}

/** An edge often enters a subgraph through the middle of its title, which then moves to a corner that is free. */
function clearTitles(clusters: Element): void {
  const childOf = (parent: Element, name: string): Element | undefined =>
    childElements(parent).find((child) => child.name === name || hasClass(child, name))
  const edges = childOf(clusters.parent as Element, 'edgePaths')
  const segments = (edges ? childElements(edges) : []).flatMap(
    ({ attribs }) => measurePath(parsePathData(attribs.d ?? '')).segments,
  )
  for (const cluster of childElements(clusters)) {
    const [panel, title] = [childOf(cluster, 'rect'), childOf(cluster, 'cluster-label')]
    const label = title && childOf(title, 'foreignObject')
    if (!panel || !label || !/^translate\([^)]*\)$/.test(title.attribs.transform ?? '')) continue
    const [, , , , middle, y] = parseTransform(title.attribs.transform)
    const [width, height] = [Number(label.attribs.width), Number(label.attribs.height)]
    const [left, room] = [Number(panel.attribs.x) + GAP, Number(panel.attribs.width) - 2 * GAP - width]
    const isFree = (x: number): boolean =>
      !segments.some((segment) => crosses(segment, { x, y, width, height }))
    const x = room > 0 ? [middle, left, left + room].find(isFree) : undefined
    if (x !== undefined) title.attribs.transform = `translate(${x}, ${y})`
  }
}

/** Mends in the finished tree what suits a screen and not a page. */
export function touchUp(frame: Frame, job: DiagramJob): void {
  const { document } = frame.svg
  dropStrayToday(document, job)
  raiseLabels(document)
  for (const element of document.elements) {
    if (hasClass(element, 'grid')) thinDates(element, frame)
    if (hasClass(element, 'clusters')) clearTitles(element)
  }
}
