import type { Element } from 'domhandler'
import { enterDefinition, type Frame } from '../../svg/frame.ts'
import { boundingBox } from '../../svg/geometry.ts'
import { childElements, type SvgDocument } from '../../svg/parse-svg.ts'
import { parseTransform, parseViewBox } from '../../svg/values.ts'
import type { DiagramJob } from '../diagram-job.ts'
import { drawAlone } from '../diagram-svg.ts'
import type { DomElement } from './dom/nodes.ts'
import { dayOf } from './today.ts'

const DATE_GAP = 6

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

/** A Gantt chart has as many dates in a column as on a screen. One that would touch the one before is left out. */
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
  let end = -Infinity
  labels.forEach((label, index) => {
    const [middle = 0, width = 0] = [places[index], widths[index]]
    if (middle - width / 2 < end + DATE_GAP) label?.remove()
    else end = middle + width / 2
  })
}

/** Mends in the finished tree what suits a screen and not a page. */
export function touchUp(frame: Frame, job: DiagramJob): void {
  const { document } = frame.svg
  dropStrayToday(document, job)
  raiseLabels(document)
  for (const element of document.elements) if (hasClass(element, 'grid')) thinDates(element, frame)
}
