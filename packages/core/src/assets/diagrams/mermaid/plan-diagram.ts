import type { Config } from '#mermaid'
import { BLACK, formatColor, mixColors, parseColor, type Color } from '../../../graphics/color.ts'
import type { DiagramJob } from '../diagram-job.ts'
import { colorsStatedIn, type Palette } from '../palette.ts'
import { layoutFor } from './layouts.ts'
import type { Plan } from './run-mermaid.ts'
import { themeCss } from './theme-css.ts'
import { themeVariables } from './theme-variables.ts'

export interface DiagramPlan extends Plan {
  /** From Mermaid's px to the page's. */
  readonly scale: number
  readonly hasOwnTheme: boolean
  /** Whether a further attempt would lay it out more tightly. */
  readonly canTighten: boolean
}

const THEMES = /^(?:default|base|dark|forest|neutral|(?:neo|redux)(?:-dark)?(?:-color)?)$/
/** The fonts that Mermaid names of its own accord. */
const STOCK_FONT = /^["']?(?:trebuchet|open.sans|arial|sans-serif|helvetica|verdana|recursive|inherit|var\()/i

/** Leaves the text to inherit its font: the document's, unless the diagram names one. */
export function dropStockFont(values: Map<string, string>): void {
  if (STOCK_FONT.test(values.get('font-family')?.trim() ?? '')) values.delete('font-family')
}

/** Tableau's ten colours, which a Sankey diagram takes in turn. */
const STOCK_SERIES = '#4e79a7 #f28e2c #e15759 #76b7b2 #59a14f #edc949 #af7aa1 #ff9da7 #9c755f #bab0ab'.split(
  ' ',
)
/** The blues of C4 and of the architecture icons, each with how much darker than the first series it becomes. */
const STOCK_BLUES = {
  '#08427b': 0.4,
  '#073b6f': 0.5,
  '#1168bd': 0.25,
  '#3c7fc0': 0.35,
  '#438dd5': 0.1,
  '#087ebf': 0.1,
}
/** These draw white on colours of their own, which suit any page. */
const WHITE_ON_COLOR = /^(?:architecture|C4)/

/** For the colours that no theme variable reaches. Greys, black and white become mixtures of text and paper. */
function colorAdapter(
  { text, paper, series }: Palette,
  stated: ReadonlySet<string>,
  themed: ReadonlySet<string>,
): Plan['restyle'] {
  const replacements = new Map([
    ...STOCK_SERIES.map((name, index) => [name, series[index]] as const),
    ...Object.entries(STOCK_BLUES).map(
      ([name, share]) => [name, mixColors(series[0] ?? text, BLACK, share)] as const,
    ),
  ])
  const known = new Map<string, string>()
  const adapt = (value: string): string => {
    const color = parseColor(value)
    const name = color && formatColor({ ...color, alpha: 1 })
    if (!name || stated.has(name)) return value
    // A theme may have greys too. Those come back in full, or as `hsl()` where Mermaid has shaded them.
    if (value.startsWith('hsl') || (themed.has(name) && !/^(?:[a-z]+|#\w{3})$/i.test(value))) return value
    const isGrey = color.r === color.g && color.g === color.b
    const adapted = isGrey ? mixColors(text, paper, color.r) : replacements.get(name)
    return adapted ? formatColor({ ...adapted, alpha: color.alpha }) : value
  }
  return (values) => {
    for (const name of ['fill', 'stroke', 'stop-color']) {
      const value = values.get(name)
      if (value === undefined) continue
      if (!known.has(value)) known.set(value, adapt(value))
      values.set(name, known.get(value) ?? value)
    }
  }
}

/** Mermaid applies a diagram's variables last, when the colours that follow from these four are settled. */
function withOwnColors(palette: Palette, variables: unknown): Palette {
  const own = (name: string): Color | undefined => {
    const value: unknown = Reflect.get(Object(variables) as object, name)
    return typeof value === 'string' ? parseColor(value) : undefined
  }
  return {
    ...palette,
    nodeFill: own('primaryColor') ?? palette.nodeFill,
    nodeStroke: own('primaryBorderColor') ?? palette.nodeStroke,
    text: own('primaryTextColor') ?? palette.text,
    line: own('lineColor') ?? palette.line,
  }
}

/** Chooses the settings for one attempt at a diagram, from 0 on. */
export function planDiagram(job: DiagramJob, keyword: string, own: Config, attempt: number): DiagramPlan {
  const { config, scale, canTighten } = layoutFor(job, keyword, attempt)
  const hasOwnTheme = THEMES.test(String(own.theme))
  if (hasOwnTheme) return { config, scale, canTighten, hasOwnTheme, restyle: dropStockFont }

  const palette = withOwnColors(job.palette, own.themeVariables)
  const variables = themeVariables(palette, keyword)
  const themeCSS = themeCss(palette, keyword)
  const stated = colorsStatedIn(job.source)
  if (WHITE_ON_COLOR.test(keyword)) stated.add('#ffffff')
  const adaptColors = colorAdapter(job.palette, stated, colorsStatedIn(JSON.stringify(variables) + themeCSS))
  return {
    config: { ...config, theme: 'base', themeVariables: variables, themeCSS },
    scale,
    canTighten,
    hasOwnTheme,
    restyle(values) {
      dropStockFont(values)
      adaptColors(values)
    },
  }
}
