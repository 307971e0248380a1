import type { PageGeometry } from '../layout/pages/page-geometry.ts'
import type { LayoutContext } from '../layout/scope.ts'
import type { Page } from '../paginate/page.ts'
import type { Metadata } from '../settings/design.ts'
import type { Slots } from '../theme/overrides.ts'
import { paintBackground } from './background.ts'
import { paintRunningLine, paintWatermark, type Sheet } from './furniture.ts'
import { bookmarksOf, formatFolio, locateAnchors, numberPages, runningHeadings } from './navigation.ts'
import type { PaintedDocument, PaintPage } from './paint-page.ts'
import { paintSlices } from './paint-slices.ts'
import { Surface } from './surface.ts'

export interface PaintOptions {
  readonly geometry: PageGeometry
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
  const { geometry, metadata, lang, isHosted } = options
  const folios = numberPages(pages, design.romanFolios)
  const located = locateAnchors(pages)
  const sections = runningHeadings(outline, located, pages.length)
  const folioAt = (anchor: string): string => formatFolio(folios[located.get(anchor) ?? 0]!)
  const author = metadata.authors.join(', ')

  function paintPage(index: number): PaintPage {
    const page = pages[index]!
    const folio = folios[index]!
    const isMirrored = design.twoSided && !isHosted && index % 2 === 1
    const sheet = sheetOf(page, isMirrored, design.singlePage && !isHosted, geometry)
    const surface = new Surface({ styles, shaper, folioAt })
    if (!isHosted) paintBackground(sheet.width, sheet.height, design.theme.colors.backgroundGradient, surface)
    paintContent(page, sheet, surface)

    if (!isHosted && page.matter !== 'title') {
      const fields = {
        page: formatFolio(folio),
        pages: String(folios.at(-1)!.number),
        title: metadata.title ?? '',
        author,
        get date(): string {
          return metadata.date ?? options.today()
        },
        section: sections[index]!,
      }
      for (const edge of ['header', 'footer'] as const) {
        const slots = isMirrored ? mirrored(design[edge]) : design[edge]
        surface.furniture(edge, () => paintRunningLine({ edge, slots, fields, direction }, sheet, surface))
      }
    }
    const { watermark } = design
    if (!isHosted && watermark)
      surface.furniture('watermark', () => paintWatermark(watermark, sheet, surface))
    return { index, ...sheet, folio, items: surface.items }
  }

  function paintContent({ regions, noteRules }: Page, { margin }: Sheet, surface: Surface): void {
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

function sheetOf(
  page: Page,
  isMirrored: boolean,
  endsWithContent: boolean,
  { width, height, margin }: PageGeometry,
): Sheet {
  return {
    width,
    height: endsWithContent
      ? Math.max(1, Math.min(height, Math.ceil(margin.top + page.contentHeight + margin.bottom)))
      : height,
    margin: isMirrored ? { ...margin, left: margin.right, right: margin.left } : margin,
  }
}

function mirrored({ left, center, right }: Slots): Slots {
  return { left: right, center, right: left }
}
