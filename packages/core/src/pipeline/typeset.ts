import type { AssetContext } from '../assets/assets.ts'
import { loadAssets } from '../assets/load-assets.ts'
import { runWithPauses } from '../diagnostics/steps.ts'
import type { Warn } from '../diagnostics/warning.ts'
import type { PageFurniture } from '../document/furniture/furniture-model.ts'
import type { Image, MarkdownDocument } from '../document/model.ts'
import { walk } from '../document/walk.ts'
import { firstReferences } from '../layout/containers/footnotes.ts'
import { layoutSections } from '../layout/pages/layout-sections.ts'
import { buildOutline, type Outline } from '../layout/outline.ts'
import { MAX_SINGLE_PAGE_HEIGHT, pageGeometry, type HostFrame } from '../layout/pages/page-geometry.ts'
import { furnitureDepths } from '../layout/pages/margin-content.ts'
import { PagePlan } from '../layout/pages/page-plan.ts'
import type { LayoutContext } from '../layout/scope.ts'
import type { Section } from '../layout/pages/section.ts'
import type { Page } from '../paginate/page.ts'
import { paginateWithin, watchLength } from '../paginate/page-limit.ts'
import { fitsOnePage } from '../paginate/paginate.ts'
import { betterFolioGuess } from '../paint/folio-texts.ts'
import { locateAnchors } from '../paint/navigation.ts'
import { paintDocument } from '../paint/paint-document.ts'
import type { PaintedDocument } from '../paint/paint-page.ts'
import { documentDirection, RIGHT_TO_LEFT } from '../text/direction.ts'
import type { ParagraphOptions } from '../text/paragraph-model.ts'
import type { Design, Metadata } from '../settings/design.ts'
import { resolveStyles } from '../theme/styles.ts'
import { withNeeds } from './pages/read-furniture.ts'
import { selectPages } from './pages/select-pages.ts'
import { onPaper, ZoomedPlan } from './pages/zoom-pages.ts'

export interface TypesetOptions extends AssetContext {
  readonly design: Design
  readonly furniture?: PageFurniture
  /** The document's source, which its direction is judged by. */
  readonly sample: string
  readonly lang: string
  /** The first file, which a logo's path starts from. */
  readonly file: string | undefined
  readonly frame?: HostFrame
  readonly today: () => string
}

export interface Typeset {
  readonly document: PaintedDocument
  /** Where the content ends on the last page. */
  readonly endY: number
}

/** A page number in a line can move the text, and so change itself. */
const MOST_FOLIO_PASSES = 2

/** Takes a document through assets, layout and pagination, to pages that are ready to paint. */
export async function typeset(document: MarkdownDocument, options: TypesetOptions): Promise<Typeset> {
  const { design, shaper, warn, limits, sample, lang, frame, pause, furniture = {} } = options
  const themed = resolveStyles(design.theme)
  const geometry = pageGeometry(design, themed, frame)
  const outline = buildOutline(document, design)
  const metadata = withTitle(design.metadata, outline)
  const logo = logoOf(design, metadata, options.file)
  const assetOptions = {
    styles: themed,
    columnWidth: geometry.columnWidth / design.zoom,
    columnHeight: geometry.contentHeight / design.zoom,
    date: metadata.date,
    codeTheme: design.codeHighlighting.theme,
    logo,
  }
  const [{ assets, styles }, hyphenate] = await Promise.all([
    loadAssets(withNeeds(document, furniture.needs), assetOptions, options),
    hyphenatorFor(document, options),
  ])

  const direction = metadata.dir ?? documentDirection(sample)
  let context: LayoutContext = {
    design,
    css: document.css,
    styles,
    assets,
    shaper,
    hyphenate,
    outline,
    direction,
    bidirectional: RIGHT_TO_LEFT.test(sample + (metadata.title ?? '')),
    firstReferences: firstReferences(document.children),
  }
  const rtl = direction === 'rtl'
  const depths = furnitureDepths(furniture, geometry, context)
  const Plan = design.zoom === 1 ? PagePlan : ZoomedPlan
  const plan = new Plan({ design, styles, frame, pageStyles: furniture.styles, depths, rtl, warn })
  const pagination = {
    plan,
    noteSeparator: styles.blocks.footnote.marginTop,
    notesFollowText: design.singlePage || frame !== undefined,
    rtl,
  }
  const fits = (section: Section, isFirst = false): boolean => fitsOnePage(section, isFirst, pagination)
  const setPages = async (warn: Warn): Promise<Page[]> => {
    const lengthWatch = watchLength(limits, pagination)
    const input = { document, metadata, logo, plan, warn, fitsOnePage: fits, lengthWatch }
    const sections = await runWithPauses(layoutSections(input, { ...context, warn }), pause)
    return runWithPauses(paginateWithin(limits, sections, pagination), pause)
  }
  let pages = await setPages(warn)
  for (let pass = 0; document.css && pass < MOST_FOLIO_PASSES; pass++) {
    const folioGuess = betterFolioGuess(pages, context, furniture.styles)
    if (!folioGuess) break
    context = { ...context, folioGuess }
    pages = await setPages(() => {})
  }
  if (design.singlePage && !frame && pages.length > 1) {
    warn({
      code: 'single-page-overflow',
      message: `the content is taller than ${MAX_SINGLE_PAGE_HEIGHT} px, so it continues over ${pages.length} pages`,
      hint: 'use a wider page or a smaller font size, or divide the document',
    })
  }
  if (design.zoom !== 1) pages = pages.map((page) => onPaper(page, design.zoom))
  const paint = { furniture, metadata, lang, today: options.today, isHosted: frame !== undefined }
  const painted = paintDocument(pages, context, paint)
  return {
    document: design.pageRanges ? selectPages(painted, design.pageRanges, locateAnchors(pages)) : painted,
    endY: pages.at(-1)!.geometry.margin.top + pages.at(-1)!.contentHeight,
  }
}

function withTitle(metadata: Metadata, { entries }: Outline): Metadata {
  if (metadata.title) return metadata
  for (const { text } of entries.values()) if (text !== '') return { ...metadata, title: text }
  return metadata
}

function logoOf(
  { titlePage, labels }: Design,
  { title }: Metadata,
  file: string | undefined,
): Image | undefined {
  if (!titlePage.enabled || !titlePage.logo) return undefined
  const source = { kind: 'url', url: titlePage.logo } as const
  return { type: 'image', source, alt: title ?? labels.image ?? '', marks: {}, place: { file } }
}

async function hyphenatorFor(
  document: MarkdownDocument,
  { design, lang, warn }: TypesetOptions,
): Promise<ParagraphOptions['hyphenate']> {
  if (!design.hyphenate && !document.css?.hyphenates) return undefined
  const langs = new Set([lang])
  walk(document.children, {
    inline: (inline) => inline.type === 'text' && langs.add(inline.marks.lang ?? lang),
  })
  const { loadHyphenator } = await import('../text/hyphenation.ts')
  return loadHyphenator([...langs], warn)
}
