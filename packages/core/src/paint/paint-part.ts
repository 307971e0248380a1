import { extend } from '../diagnostics/extend.ts'
import type { LabelPart, LeaderPart, Part } from '../layout/flow/parts.ts'
import { shapeLabel } from '../text/shape-label.ts'
import { iconGraphic } from './icons.ts'
import { FLOATING } from './layers.ts'
import { paintLine } from './paint-line.ts'
import { paintOverlay } from './paint-overlay.ts'
import { paintFlow } from './paint-slices.ts'
import type { Surface } from './surface.ts'

/** `left` is the column's edge, and `top` the slice's. */
export function paintPart(part: Part, left: number, top: number, surface: Surface): void {
  switch (part.kind) {
    case 'line':
      return paintLine(part.line, left + part.x, top + (part.y ?? 0), surface)
    case 'label':
      return paintLabel(part, left + part.x, top + part.y, surface)
    case 'drawing': {
      const rect = { ...part, x: left + part.x, y: top + part.y }
      surface.drawing(part.drawing, rect, part.tag)
      return part.link && surface.link(part.link, rect)
    }
    case 'icon': {
      const { colors } = surface.context.styles
      return surface.draw(iconGraphic(part.icon, left + part.x, top + part.y, part.width, colors), part.tag)
    }
    case 'fill':
      return surface.fill({ ...part, x: left + part.x, y: top + part.y }, part.color)
    case 'anchor':
      surface.items.push({ kind: 'anchor', name: part.name, x: left, y: top })
      return
    case 'leader':
      return paintLeader(part, left, top + part.y, surface)
    case 'float':
      return surface.layers.within(part.isRaised ? [FLOATING] : [], false, () =>
        paintFlow(part.flow, left + part.x, top + part.y, surface),
      )
    case 'overlay':
      return paintOverlay(part, left, top, surface)
    case 'element':
      return void surface.items.push(part)
    case 'string':
      return
  }
}

function paintLabel({ label, color, tag, link }: LabelPart, x: number, y: number, surface: Surface): void {
  for (const { x: offset, run } of label.runs) {
    surface.draw({ kind: 'text', x: x + offset, y, run, color, decorative: !tag }, tag)
  }
  const size = label.runs[0]?.run.size ?? 0
  if (link) surface.link(link, { x, y: y - size, width: label.width, height: size * 1.25 })
}

// In em, between dots.
const LEADER_SPACING = 0.2

function paintLeader(part: LeaderPart, left: number, y: number, surface: Surface): void {
  const { shaper, styles } = surface.context
  const { look, link, rtl, width } = part
  const x = left + part.x
  const em = look.font.size
  const number = shapeLabel(
    surface.context.folioAt(part.anchor),
    { font: extend(look.font, { tabularFigures: true }) },
    shaper,
  )

  const style = {
    font: { ...look.font, weight: styles.body.font.weight },
    letterSpacing: LEADER_SPACING * em,
  }
  const { leader } = styles.blocks.contents
  const step = shapeLabel(leader + leader, style, shaper).width - shapeLabel(leader, style, shaper).width
  const clear = Math.max(part.numberWidth * 0.75, number.width + em * 0.3)
  const count = step > 0 ? Math.floor((width - clear - em * 0.4) / step) : 0
  if (count > 1) {
    // Counted from the number's side, so that the dots of all entries line up.
    const dots = shapeLabel(leader.repeat(count), style, shaper)
    surface.label(dots, rtl ? x + clear : x + width - clear - dots.width, y, styles.colors.imageAccent)
  }
  surface.label(number, rtl ? x : x + width - number.width, y, look.color, link.tag)
  surface.link(link, { x, y: y - em, width, height: em * 1.3 })
}
