import { runAtOnce, type Steps } from '../diagnostics/steps.ts'
import type { Image, MarkdownDocument } from '../document/model.ts'
import { plainText } from '../document/walk.ts'
import { fits } from '../graphics/lengths.ts'
import type { Tag } from '../graphics/structure.ts'
import type { Metadata } from '../theme/design.ts'
import { addBlockAt, addBlocks } from './blocks.ts'
import { divide, hasTitlePage, type Division } from './divisions.ts'
import { flowHeight } from './flow.ts'
import { buildFlow, FlowBuilder } from './flow-builder.ts'
import type { PageGeometry } from './page-geometry.ts'
import { rootScope } from './root-scope.ts'
import type { LayoutContext, Scope } from './scope.ts'
import type { Section } from './section.ts'
import { layoutSlide, type SlideFitting } from './slides.ts'
import { addTitleBlock, addTitlePage } from './title.ts'

export interface LayoutInput extends SlideFitting {
  readonly document: MarkdownDocument
  /** With the title that falls back on the first heading. */
  readonly metadata: Metadata
  readonly logo: Image | undefined
  readonly geometry: PageGeometry
}

const TITLE_PAGE_SINK = 0.36
// In lines of text, between a title across the columns and their tops.
const BANNER_GAP = 1.3

export function* layoutSections(input: LayoutInput, context: LayoutContext): Steps<Section[]> {
  const { geometry } = input
  const root: Tag = { role: 'Document' }
  const full = rootScope(context, root, geometry.contentWidth, geometry.contentHeight)
  const column = rootScope(context, root, geometry.columnWidth, geometry.contentHeight)
  const sections: Section[] = []

  if (hasTitlePage(context)) {
    const flow = buildFlow((builder) => addTitlePage(input.metadata, input.logo, full, builder))
    sections.push({ matter: 'title', flow, columns: 1, scale: 1, sink: TITLE_PAGE_SINK })
  }
  for (const division of divide(input.document.children, context)) {
    if (context.design.slides && !context.design.singlePage) {
      const layoutAt = (scale: number, pictureShare: number): Section => {
        const [width, height] = [
          geometry.contentWidth / scale,
          (geometry.contentHeight / scale) * pictureShare,
        ]
        const columnWidth = geometry.columnWidth / scale
        const scopes = [
          rootScope(context, root, width, height),
          rootScope(context, root, columnWidth, height),
        ] as const
        return { ...runAtOnce(layoutDivision(division, geometry.columns, ...scopes)), scale }
      }
      sections.push(layoutSlide(division, layoutAt, input))
      yield
    } else if (division.matter === 'front') sections.push(yield* layoutDivision(division, 1, full, full))
    else sections.push(yield* layoutDivision(division, geometry.columns, full, column))
  }
  return sections
}

function* layoutDivision(division: Division, columns: number, full: Scope, column: Scope): Steps<Section> {
  // The notes of a title go to the foot of the first column.
  const across = { ...full, notesFor: column.notesFor }
  const banner = columns > 1 ? buildFlow((builder) => addOpening(division, across, builder)) : []
  const isAcross = flowHeight(banner) > 0 && fits(flowHeight(banner), full.height / 2)

  const builder = new FlowBuilder()
  if (!isAcross) addOpening(division, column, builder)
  for (let index = 0; index < division.blocks.length; index++) {
    addBlockAt(index, division.blocks, column, builder)
    yield
  }
  return {
    matter: division.matter,
    banner: isAcross ? { flow: banner, gap: full.text.lineHeight * BANNER_GAP } : undefined,
    flow: builder.finish(),
    columns,
    scale: 1,
    sink: 0,
  }
}

function addOpening({ heading, hasTitleBlock, anchors }: Division, scope: Scope, builder: FlowBuilder): void {
  const { metadata } = scope.context.design
  anchors.forEach((name) => builder.anchor(name))
  const headingIsTitle =
    heading !== undefined && [undefined, plainText(heading.children)].includes(metadata.title)
  if (hasTitleBlock && !headingIsTitle) addTitleBlock(metadata, scope, builder)
  if (heading) addBlocks([heading], scope, builder)
  if (hasTitleBlock && headingIsTitle) addTitleBlock({ ...metadata, title: undefined }, scope, builder)
}
