import { withMermaid, type Config } from '#mermaid'
import { isText } from 'domhandler'
import { decodeHTML } from 'entities/decode'
import { parseColor } from '../../../graphics/color.ts'
import { shapeLabel } from '../../../text/shape-label.ts'
import { withoutReports } from '../../math/quiet-shaper.ts'
import { createCascade } from '../../svg/cascade.ts'
import type { Frame } from '../../svg/frame.ts'
import { hrefOf, indexTree } from '../../svg/parse-svg.ts'
import { DiagramError, DiagramSizeError } from '../diagram-error.ts'
import type { DiagramJob } from '../diagram-job.ts'
import { outerFrame } from '../diagram-svg.ts'
import { checkGraph, maxParts } from '../graph-limit.ts'
import { descendants, DomDocument } from './dom/document.ts'
import { sanitize } from './dom/markup.ts'
import type { DomElement } from './dom/nodes.ts'
import { Ruler } from './dom/ruler.ts'
import type { LabelAssets } from './label-assets.ts'
import type { Host } from './library/host.ts'
import { explainFailure } from './mermaid-errors.ts'
import { todayFor } from './today.ts'

export interface Plan {
  /** The diagram's own settings are laid over these. */
  readonly config: Config
  /** Changes an element's properties, for what Mermaid has no setting for. */
  readonly restyle: (values: Map<string, string>) => void
}

export interface Rendering<Chosen> {
  readonly plan: Chosen
  /** Around the finished tree. */
  readonly frame: Frame
  /** The settings that were in force. */
  readonly config: Config
  /** What Mermaid logged. */
  readonly notices: readonly string[]
}

/** Measuring makes and drops many elements for each that stays. */
const ELEMENTS_PER_PART = 200
const KEPT_ELEMENTS_PER_PART = 40
const LOOP_TURNS_PER_PART = 1_000_000

/** Settings that a diagram cannot change. Its `themeCSS` is joined to ours beforehand. */
const SECURE = [
  ...['secure', 'securityLevel', 'startOnLoad', 'maxTextSize', 'maxEdges', 'suppressErrorRendering'],
  ...['logLevel', 'dompurifyConfig', 'arrowMarkerAbsolute', 'themeCSS'],
]

/** The same numbers for every diagram, by Park and Miller's generator. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1
  let state = 123_456_789
  return () => (state = (state * 48_271) % modulus) / modulus
}

/** Mermaid hides `#9829;` and `#amp;` from its parsers, and restores them only in the SVG's text. */
function restoreEntities(elements: readonly DomElement[]): void {
  for (const node of elements.flatMap(({ children }) => children).filter(isText)) {
    node.data = node.data.replace(/ﬂ°(°?)(\w+)¶ß/g, (_all, isNumber: string, name: string) =>
      decodeHTML(`&${isNumber && '#'}${name};`),
    )
  }
}

/** Draws a diagram into a tree. `choose` is given the diagram's first word and its own settings. */
export async function runMermaid<Chosen extends Plan>(
  job: DiagramJob,
  assets: LabelAssets,
  choose: (keyword: string, own: Config) => Chosen,
): Promise<Rendering<Chosen>> {
  const { source, font } = job
  const { limits, shaper } = job.context
  // Missing glyphs are reported when they are drawn.
  const quietShaper = withoutReports(shaper)
  const notices: string[] = []
  let plan: Chosen | undefined

  const parts = { images: assets.images, inlineBox: assets.inlineBox.bind(assets) }
  const ruler: Ruler = new Ruler({
    outerFrame(cascade) {
      const page = indexTree(document.documentElement, [])
      return outerFrame(job, { ...parts, document: page, cascade, shaper: quietShaper })
    },
    restyle: (values) => plan?.restyle(values),
  })
  const document = new DomDocument(ruler, maxParts(limits) * ELEMENTS_PER_PART)
  const host: Host = {
    document,
    now: todayFor(job),
    random: seededRandom(),
    computedStyle: (element: DomElement) => ruler.computedStyle(element),
    isColor: (text) => parseColor(text) !== undefined,
    sanitize,
    formula: (tex) => assets.formulaHtml(tex),
    imageSize: (address) => assets.imageSize(address),
    textWidth: (text, size) => shapeLabel(text, { font: { ...font, size } }, quietShaper).width,
    checkGraph: (nodes, edges) => checkGraph(nodes, edges, limits),
    allowance: maxParts(limits) * LOOP_TURNS_PER_PART,
    tooMuchWork: () => new DiagramSizeError('too much to lay out'),
    notice: (message) => void notices.push(message),
  }

  const config = await withMermaid(host, async (library) => {
    const mermaid = library.default
    let code: string | undefined
    try {
      library.addDiagrams()
      const read = library.preprocessDiagram(source)
      code = read.code
      plan = choose(/^[\w-]*/.exec(code)?.[0] ?? '', read.config)
      const variables = Object.entries((plan.config.themeVariables ?? {}) as Config)
      const isGroup = ([, value]: [string, unknown]): boolean => value instanceof Object
      mermaid.initialize({
        ...plan.config,
        themeVariables: Object.fromEntries(variables.filter((entry) => !isGroup(entry))),
        themeCSS: [plan.config.themeCSS, read.config.themeCSS]
          .filter((css) => typeof css === 'string')
          .join('\n'),
        secure: SECURE,
        securityLevel: 'strict',
        suppressErrorRendering: true,
        logLevel: 'warn',
        maxTextSize: Infinity,
        maxEdges: maxParts(limits),
      })
      // A theme drops what a group such as `radar` leaves out, so groups are laid over its finished values.
      mermaid.mermaidAPI.updateSiteConfig({ themeVariables: Object.fromEntries(variables.filter(isGroup)) })
      await mermaid.render('diagram', source)
      return mermaid.mermaidAPI.getConfig()
    } catch (error) {
      throw explainFailure(error, source, code)
    }
  })

  const root = document.picture
  if (!root || !plan) throw new DiagramError('it has nothing to draw')
  const elements = [root, ...descendants(root)]
  if (elements.length > maxParts(limits) * KEPT_ELEMENTS_PER_PART)
    throw new DiagramSizeError(`${elements.length} parts`)
  restoreEntities(elements)
  for (const element of elements) if (element.name === 'image') assets.image(hrefOf(element) ?? '')
  const tree = indexTree(root, elements)
  const frame = outerFrame(job, {
    ...parts,
    document: tree,
    cascade: createCascade(tree, ruler.resolve),
    shaper,
  })
  return { plan, frame, config, notices }
}
