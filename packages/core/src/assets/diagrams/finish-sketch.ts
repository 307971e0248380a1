import { hasSafeScheme } from '../../document/convert/links.ts'
import { isDark } from '../../graphics/color.ts'
import type { Graphic } from '../../graphics/graphic.ts'
import { rectPath, type Matrix } from '../../graphics/path.ts'
import type { DrawnDiagram } from '../assets.ts'
import { boundingBox, inflateRect, transformRect } from '../svg/geometry.ts'
import { DiagramError } from './diagram-error.ts'
import type { DiagramJob, Sketch } from './diagram-job.ts'
import { withLegibleText } from './legibility.ts'
import { colorsStatedIn } from './palette.ts'

// Room for strokes, which a bounding box leaves out.
const MARGIN = 2
const PANEL_PADDING = 14
const PANEL_RADIUS = 6

function safeLinks({ links }: Sketch, matrix: Matrix, { place, context }: DiagramJob): DrawnDiagram['links'] {
  return links.flatMap(({ address, label, ...box }) => {
    // Viewers pass over control characters, and take two slashes for a network share.
    const url = address
      .replace(/\p{Cc}/gu, '')
      .trim()
      .replace(/^[/\\]{2}/, 'https://')
    if (url.startsWith('#')) {
      const message = `the diagram's link on "${label}" is left out, for a diagram cannot link to a place in the document`
      if (url !== '#')
        context.warn({ ...place, code: 'missing-anchor', message, hint: 'link to it from the text' })
      return []
    }
    if (hasSafeScheme(url)) return [{ ...transformRect(matrix, box), url, label }]
    context.warn({
      ...place,
      code: 'unsafe-link',
      message: `the diagram's link on "${label}" is left out, for its address is not safe`,
      hint: 'use http, https, mailto, tel or a relative address',
    })
    return []
  })
}

/** Crops a sketch to what it shows, and brings it to the size of the text around it. */
export function finishSketch(sketch: Sketch, job: DiagramJob): DrawnDiagram {
  const { scale, ground, alt } = sketch
  const { palette, source } = job
  const content = boundingBox(sketch.graphics)
  if (!content) throw new DiagramError('it has nothing to draw')
  if (!Number.isFinite(content.width * content.height)) throw new DiagramError('it has no finite size')

  const needsPanel = ground !== undefined && isDark(ground) !== isDark(palette.paper)
  const box = inflateRect(content, needsPanel ? PANEL_PADDING : MARGIN)
  const panel: Graphic[] = needsPanel
    ? [{ kind: 'path', path: rectPath(box, PANEL_RADIUS), fill: ground }]
    : []
  const graphics = ground
    ? sketch.graphics
    : withLegibleText(sketch.graphics, palette, colorsStatedIn(source))
  const transform: Matrix = [scale, 0, 0, scale, -box.x * scale, -box.y * scale]
  return {
    width: box.width * scale,
    height: box.height * scale,
    graphics: [{ kind: 'group', transform, children: [...panel, ...graphics] }],
    alt,
    links: safeLinks(sketch, transform, job),
  }
}
