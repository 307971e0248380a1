import { renderMermaidSVG } from 'beautiful-mermaid'
import {
  DiagramError,
  DiagramSizeError,
  notUnderstood,
  type Statement,
  statementsOf,
} from './diagram-source.ts'
import { withoutStyles } from './label.ts'
import type { Sketcher, Tools } from './sketch.ts'

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`
const AXIS = new RegExp(
  String.raw`^([xy])-axis ?("[^"]*"|[^"[]*?) ?(?:\[(.+)\]|(${NUMBER}) ?--> ?(${NUMBER}))?$`,
)
const SERIES = /^(bar|line) ?("[^"]*"|[^"[]*?) ?\[(.+)\]$/
// Ticks are counted out by repeated addition, which never ends if a step is lost in the rounding.
const FINEST_SPAN = 1e-9
// What its plot, of a fixed size, has room for.
const CHARACTERS_ACROSS = 80
const ROWS_DOWN = 24

/** Quotes, commas and brackets are hidden from the library's parser as private-use characters. */
const HIDDEN = '",]&'
const hide = (text: string): string =>
  text.replace(/[",\]&]/g, (mark) => String.fromCharCode(0xf8f0 + HIDDEN.indexOf(mark)))
const reveal = (svg: string): string =>
  svg.replace(/[\uf8f0-\uf8f3]/g, (mark) => `&#${HIDDEN.charCodeAt(mark.charCodeAt(0) - 0xf8f0)};`)

function checkSpan(values: readonly number[], statement: Statement): void {
  const [least, most] = [Math.min(...values), Math.max(...values)]
  const magnitude = Math.max(-least, most)
  if (!(magnitude < 1e15) || (least < most && most - least < magnitude * FINEST_SPAN))
    throw notUnderstood(statement)
}

interface Series {
  readonly kind: string
  readonly name: string
}

interface Chart {
  readonly source: string[]
  readonly series: Series[]
}

function readChart(lines: readonly Statement[], { lettering, maxParts }: Tools): Chart {
  const plain = (written: string): string => hide(withoutStyles(lettering.oneLine(written)))
  const chart: Chart = { source: ['xychart-beta'], series: [] }
  const values: number[] = []
  let categoryCount = Infinity
  for (const statement of statementsOf(lines)) {
    const { text } = statement
    const [, axis, axisTitle = '', categories, from, to] = AXIS.exec(text) ?? []
    const [, kind, name = '', data = ''] = SERIES.exec(text) ?? []
    if (text === 'horizontal' || text === 'vertical') chart.source[0] += ` ${text}`
    else if (text.startsWith('title ')) chart.source.push(`title "${plain(text.slice('title '.length))}"`)
    else if (axis === 'x' && categories) {
      const names = categories.match(/ ?"[^"]*"|[^,]+/g)?.map(plain) ?? []
      categoryCount = names.length
      // Names that would run into each other along the bottom have room down the side.
      const longest = Math.max(...names.map(({ length }) => length))
      if (longest * names.length > CHARACTERS_ACROSS && names.length <= ROWS_DOWN)
        chart.source[0] += ' horizontal'
      chart.source.push(`x-axis "${plain(axisTitle)}" [${names.join(',')}]`)
    } else if (axis && from && to && Number(from) < Number(to)) {
      checkSpan([Number(from), Number(to)], statement)
      chart.source.push(
        `${axis}-axis "${plain(axisTitle)}" ${Number(from).toFixed(9)} --> ${Number(to).toFixed(9)}`,
      )
    } else if (axis === 'y' && !categories && !from) chart.source.push(`y-axis "${plain(axisTitle)}"`)
    else if (kind) {
      const points = data.split(',').map(Number)
      if (values.push(...points) > maxParts) throw new DiagramSizeError('too many values')
      if (points.length > categoryCount)
        throw new DiagramError('it has more values than categories', statement.line)
      checkSpan(values, statement)
      chart.source.push(`${kind} [${points.join(',')}]`)
      chart.series.push({ kind, name: plain(name) })
    } else throw notUnderstood(statement)
  }
  if (values.length === 0) throw new DiagramError('it has no data')
  return chart
}

const LEGEND = /^.*\n<text [^\n]*>(?:Bar|Line) \d+<\/text>$/gm
const LEGEND_ROW = 22

/** The library can only call its series "Bar 1", "Line 1" and so on. This lists their real names under the chart. */
function withLegend(svg: string, series: readonly Series[]): string {
  const named = series.flatMap(({ kind, name }, index) => (name ? [{ kind, name, index }] : []))
  const bare = svg.replace(LEGEND, '')
  const [size = '', width = '', height = ''] =
    /viewBox="0 0 (\S+) (\S+)" width="\S+" height="\S+"/.exec(svg) ?? []
  const rows = named.map(({ kind, name, index }, row) => {
    const y = Number(height) + row * LEGEND_ROW
    const swatch =
      kind === 'bar'
        ? `<rect x="100" y="${y - 12}" width="14" height="14" class="xychart-bar xychart-color-${index}"/>`
        : `<path d="M100 ${y - 5}h14" class="xychart-line xychart-color-${index}"/>`
    return `${swatch}<text x="122" y="${y}" font-size="14" class="xychart-label">${name.replaceAll('<', '&lt;')}</text>`
  })
  const total = Number(height) + rows.length * LEGEND_ROW
  return bare
    .replace(size, `viewBox="0 0 ${width} ${total}" width="${width}" height="${total}"`)
    .replace(/<\/svg>$/, (end) => rows.join('') + end)
}

export const sketchXyChart: Sketcher = (lines, tools) => {
  const { source, series } = readChart(lines, tools)
  const svg = renderMermaidSVG(source.join('\n'), { ...tools.colors, transparent: true })
  return { svg: reveal(withLegend(svg, series)) }
}
