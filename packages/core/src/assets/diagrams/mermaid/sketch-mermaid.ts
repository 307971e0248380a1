import { parseColor, WHITE } from '../../../graphics/color.ts'
import { boundingBox } from '../../svg/geometry.ts'
import { childElements, textOf, type SvgDocument } from '../../svg/parse-svg.ts'
import { DiagramError, DiagramSizeError } from '../diagram-error.ts'
import type { DiagramJob, Omission, Sketch } from '../diagram-job.ts'
import { drawTree } from '../diagram-svg.ts'
import { maxParts } from '../graph-limit.ts'
import { LabelAssets } from './label-assets.ts'
import { planDiagram, type DiagramPlan } from './plan-diagram.ts'
import { runMermaid, type Rendering } from './run-mermaid.ts'
import { touchUp } from './touch-up.ts'

// A tighter layout makes a taller diagram, which is not worth a small gain.
const TOLERATED_OVERFLOW = 1.2
const LEAST_GAIN = 0.95
// A diagram this many times too wide is slow to place, and will be tiny whatever its labels do.
const HOPELESS_OVERFLOW = 5

/** Aliases of aliases multiply, and Mermaid walks through every one. */
const MAX_YAML_ALIASES = 24

/** Refuses what would fill the memory before anything is drawn. A block diagram's `space:9` is nine nodes. */
function checkSource({ source, context }: DiagramJob): void {
  const aliases = /^\s*---[^]*?\n\s*---/.exec(source)?.[0].match(/[\s[,]\*[^\s*]/g)?.length ?? 0
  if (aliases > MAX_YAML_ALIASES)
    throw new DiagramError(`its front matter has over ${MAX_YAML_ALIASES} aliases`)
  const spaces = [...source.matchAll(/\bspace:(\d+)/g)].reduce((sum, [, count]) => sum + Number(count), 0)
  if (/^\s*block\b/m.test(source) && spaces > maxParts(context.limits))
    throw new DiagramSizeError(`${spaces} spaces`)
}

/** `accTitle` and `accDescr`. */
function alternativeText({ root }: SvgDocument): string | undefined {
  const texts = ['title', 'desc'].flatMap((name) => {
    const element = childElements(root).find((child) => child.name === name)
    return (element && textOf(element).replace(/\s+/g, ' ').trim()) || []
  })
  return (
    texts
      .map((text, index) => (index + 1 < texts.length ? text.replace(/(?<!\p{P})$/u, '.') : text))
      .join(' ') || undefined
  )
}

function omissionsOf({ notices, frame }: Rendering<DiagramPlan>, source: string): Omission[] {
  const found = (pattern: RegExp): string[] => notices.flatMap((notice) => pattern.exec(notice)?.[1] ?? [])
  const classes = frame.svg.document.elements.flatMap(
    ({ name, attribs }) => (name === 'i' && attribs.class) || [],
  )
  const icons = new Set([
    ...found(/Icon (?:set not found|not found|name must contain a prefix): (\S+)/),
    ...classes.filter((names) => /\bfa-/.test(names)).map((names) => names.replace(' ', ':')),
    // Of a mindmap's node.
    ...(source.match(/(?<=^\s*::icon\()[^)]+/gm) ?? []),
  ])
  const layouts = new Set(found(/Layout algorithm (\S+) is not registered/))
  const missingIcons = {
    message: `the diagram lacks icons that come from an icon pack: ${[...icons].join(', ')}`,
    hint: "use an emoji, an image, or one of Mermaid's own icons",
  }
  return [
    ...(icons.size > 0 ? [missingIcons] : []),
    ...[...layouts].map((name) => ({
      message: `the diagram has Mermaid's usual layout, because "${name}" needs a plugin`,
      hint: 'remove the setting, or include the diagram as an image',
    })),
  ]
}

function sketchOf(rendering: Rendering<DiagramPlan>, job: DiagramJob): Sketch {
  const { plan, frame, config } = rendering
  const { document } = frame.svg
  touchUp(frame, job)
  const { background } = config.themeVariables as { background?: unknown }
  return {
    ...drawTree(frame),
    scale: plan.scale,
    ground: plan.hasOwnTheme ? (parseColor(String(background)) ?? WHITE) : undefined,
    alt: alternativeText(document),
    omissions: omissionsOf(rendering, job.source),
  }
}

export async function sketchMermaid(job: DiagramJob): Promise<Sketch> {
  checkSource(job)
  const assets = new LabelAssets(job)
  const widthOf = ({ graphics, scale }: Sketch): number => (boundingBox(graphics)?.width ?? 0) * scale
  const render = (attempt: number): Promise<Rendering<DiagramPlan>> =>
    runMermaid(job, assets, (keyword, own) => planDiagram(job, keyword, own, attempt))

  let rendering = await render(0)
  if (await assets.loadWanted()) rendering = await render(0)
  let best = sketchOf(rendering, job)
  for (let attempt = 1; rendering.plan.canTighten; attempt++) {
    const overflow = widthOf(best) / job.width
    if (overflow <= TOLERATED_OVERFLOW || overflow > HOPELESS_OVERFLOW) break
    await job.context.pause?.()
    rendering = await render(attempt)
    const tighter = sketchOf(rendering, job)
    if (widthOf(tighter) < widthOf(best) * LEAST_GAIN) best = tighter
  }
  return best
}
