import type { PageFurniture } from '../document/furniture/furniture-model.ts'
import type { Field } from '../document/furniture/template.ts'
import type { OverlayPart } from '../layout/flow/parts.ts'
import type { LayoutContext } from '../layout/scope.ts'
import type { Page } from '../paginate/page.ts'
import { eachPart } from '../paginate/page-parts.ts'
import type { Metadata } from '../settings/design.ts'
import { paintBackground } from './background.ts'
import { paintWatermark, type Sheet } from './furniture.ts'
import { bookmarksOf, formatFolio, locateAnchors, runningHeadings } from './navigation.ts'
import { PageValues } from './page-values.ts'
import { paintMargins } from './paint-margins.ts'
import { paintOverlay } from './paint-overlay.ts'
import type { PaintedDocument, PaintPage } from './paint-page.ts'
import { paintSlices } from './paint-slices.ts'
import { Surface } from './surface.ts'

export interface PaintOptions {
  readonly furniture: PageFurniture
  readonly metadata: Metadata
  readonly lang: string
  /** Asked only if `{date}` is printed and the metadata has none. */
  readonly today: () => string
  /** The pages are a caller's, so they get content only: no background and no furniture. */
  readonly isHosted: boolean
}

export function paintDocument(
  pages: readonly Page[],
  context: LayoutContext,
  options: PaintOptions,
): PaintedDocument {
  const { design, styles, shaper, outline, direction } = context
  const { furniture, metadata, lang, isHosted } = options
  const values = new PageValues(pages, design, furniture.styles)
  const { folios } = values
  const located = locateAnchors(pages)
  const sections = runningHeadings(outline, located, pages.length)
  const folioAt = (anchor: string): string => formatFolio(folios[located.get(anchor) ?? 0]!)
  const fixed = new Map<OverlayPart, number>()
  if (context.css)
    pages.forEach((page, index) =>
      eachPart(page, (part) => part.kind === 'overlay' && part.isFixed && fixed.set(part, index)),
    )
  const author = metadata.authors.join(', ')

  function paintPage(index: number): PaintPage {
    const page = pages[index]!
    const folio = folios[index]!
    const sheet = sheetOf(page, design.singlePage && !isHosted)
    const surface = new Surface({ styles, shaper, folioAt })
    if (!isHosted) paintBackground(page, sheet, furniture, context, surface)
    const { margin, width, height } = sheet
    const area = {
      x: margin.left,
      y: margin.top,
      width: width - margin.left - margin.right,
      height: height - margin.top - margin.bottom,
    }
    surface.page = { area, sheet: { x: 0, y: 0, width, height } }
    paintContent(page, sheet, surface)
    for (const [part, home] of fixed)
      if (home !== index && page.matter !== 'title')
        surface.repeated(() => paintOverlay(part, area.x, area.y, surface))
    surface.page = undefined

    if (!isHosted && page.matter !== 'title' && !(design.bareFirstPage && index === 0)) {
      const fields = {
        page: formatFolio(folio),
        pages: String(values.total),
        title: metadata.title ?? '',
        author,
        get date(): string {
          return metadata.date ?? options.today()
        },
        section: sections[index]!,
      }
      const valueOf = (field: Field): string => {
        if (field.kind === 'slot') return fields[field.name]
        if (field.kind === 'counter') return values.counterAt(index, field)
        return values.stringAt(index, field.name, field.which) ?? ''
      }
      const isMirrored = design.twoSided && index % 2 === 1
      paintMargins({ page, sheet, furniture, isMirrored, fields, valueOf }, context, surface)
    }
    const { watermark } = design
    if (!isHosted && watermark)
      surface.furniture('watermark', () => paintWatermark(watermark, sheet, surface))
    return { index, ...sheet, folio, items: surface.items }
  }

  function paintContent({ regions, noteRules, geometry }: Page, { margin }: Sheet, surface: Surface): void {
    for (const { x, y, scale, placed } of regions) {
      const origin = [margin.left + x, margin.top + y] as const
      surface.scaled(scale, origin, () => paintSlices(placed, ...origin, surface))
    }
    const width = Math.min(styles.blocks.footnote.ruleLength, geometry.columnWidth)
    const start = margin.left + (direction === 'rtl' ? geometry.columnWidth - width : 0)
    const height = styles.blocks.rule.thickness * 0.7
    for (const { x, y } of noteRules)
      surface.fill({ x: start + x, y: margin.top + y, width, height }, styles.colors.border)
  }

  const { title, subject, keywords } = metadata
  return {
    info: { title, author: author || undefined, subject, keywords, lang, rtl: direction === 'rtl' },
    bookmarks: bookmarksOf(outline),
    pageCount: pages.length,
    page: paintPage,
  }
}

function sheetOf({ geometry, contentHeight }: Page, endsWithContent: boolean): Sheet {
  const { width, height, margin } = geometry
  const needed = Math.ceil(margin.top + contentHeight + margin.bottom)
  return { width, height: endsWithContent ? Math.max(1, Math.min(height, needed)) : height, margin }
}
