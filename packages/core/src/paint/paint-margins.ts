import { EDGES, SLOT_NAMES, type PageFurniture } from '../document/furniture/furniture-model.ts'
import { fillIn, type Field } from '../document/furniture/template.ts'
import { layoutMarginBoxes } from '../layout/pages/margin-boxes.ts'
import { bandOf, richSlot } from '../layout/pages/margin-content.ts'
import type { LayoutContext } from '../layout/scope.ts'
import type { Page } from '../paginate/page.ts'
import { paintCssBox, withoutEdges } from './background.ts'
import { paintFitted, paintRunningLine, type Fields, type Sheet } from './furniture.ts'
import type { Surface } from './surface.ts'

export interface Margins {
  readonly page: Page
  readonly sheet: Sheet
  readonly furniture: PageFurniture
  readonly isMirrored: boolean
  readonly fields: Fields
  readonly valueOf: (field: Field) => string
}

const SINKS = new Map<unknown, number>(Object.entries({ top: 0, 'text-top': 0, bottom: 1, 'text-bottom': 1 }))

/** Paints the header, the footer and the margin boxes of one page. */
export function paintMargins(margins: Margins, context: LayoutContext, surface: Surface): void {
  const { page, furniture, isMirrored, fields, valueOf } = margins
  const { design, direction } = context
  const sheet = withoutEdges(margins.sheet, page.geometry)
  paintMarginBoxes({ ...margins, sheet }, context, surface)
  if (page.kind.isBlank) return
  for (const edge of EDGES) {
    const depth = sheet.margin[edge === 'header' ? 'top' : 'bottom']
    if (depth === 0) continue
    const templates = furniture[edge] ?? {}
    const slots = (isMirrored ? SLOT_NAMES.toReversed() : SLOT_NAMES).map((name) => {
      const template = templates[name]
      return template ? richSlot(fillIn(template, valueOf), page.geometry, edge, context) : design[edge][name]
    })
    surface.furniture(edge, () => {
      if (templates.html) {
        const flow = bandOf(fillIn(templates.html, valueOf), page.geometry, context)
        const band = {
          x: 0,
          y: edge === 'header' ? 0 : sheet.height - depth,
          width: sheet.width,
          height: depth,
        }
        paintFitted(flow, band, [0.5, edge === 'header' ? 0 : 1], surface)
      }
      paintRunningLine({ edge, slots, fields, direction }, sheet, surface)
    })
  }
}

function paintMarginBoxes(
  { page, sheet, furniture, valueOf }: Margins,
  context: LayoutContext,
  surface: Surface,
): void {
  const { boxes } = furniture.styles?.of(page.kind) ?? {}
  if (!boxes?.size) return
  const filled = new Map(
    Array.from(boxes, ([name, box]) => [name, { ...box, blocks: fillIn(box.content, valueOf) }]),
  )
  for (const { name, box, border, content, flow } of layoutMarginBoxes(filled, sheet, context)) {
    const { 'text-align': align, 'vertical-align': down, visibility } = box.style
    if (visibility === 'hidden') continue
    surface.furniture(name.includes('bottom') ? 'footer' : 'header', () => {
      paintCssBox(box.style, box.text, border, context, surface)
      const across = align === 'center' ? 0.5 : Number(align === 'right')
      paintFitted(flow, content, [across, SINKS.get(down) ?? 0.5], surface)
    })
  }
}
