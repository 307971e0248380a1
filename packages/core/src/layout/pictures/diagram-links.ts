import type { DrawnDiagram } from '../../assets/assets.ts'
import type { Rect } from '../../graphics/path.ts'
import type { Tag } from '../../graphics/structure.ts'
import type { DrawingPart } from '../flow/parts.ts'
import { childTag } from '../scope.ts'

/** Blank parts that lie over the links of a diagram drawn at `rect`. */
export function diagramLinks(diagram: DrawnDiagram, rect: Rect, parent: Tag): DrawingPart[] {
  const scale = rect.width / diagram.width
  return diagram.links.map(({ x, y, width, height, url, label }) => {
    const tag = childTag(parent, 'Link')
    return {
      kind: 'drawing',
      x: rect.x + x * scale,
      y: rect.y + y * scale,
      width: width * scale,
      height: height * scale,
      drawing: { width, height, graphics: [] },
      tag,
      link: { target: { kind: 'external', url }, description: label || url, tag },
    }
  })
}
