import { runAtOnce, type Steps } from '../../diagnostics/steps.ts'
import type { Image, MarkdownDocument } from '../../document/model.ts'
import { plainText } from '../../document/walk.ts'
import { fits } from '../../graphics/lengths.ts'
import type { Tag } from '../../graphics/structure.ts'
import type { Metadata } from '../../settings/design.ts'
import { addBlocks } from '../blocks.ts'
import { divide, hasTitlePage, type Division } from './divisions.ts'
import { flowHeight } from '../flow/flow.ts'
import { buildFlow, FlowBuilder } from '../flow/flow-builder.ts'
import type { PageGeometry } from './page-geometry.ts'
import { rootScope } from './root-scope.ts'
import type { LayoutContext, Scope } from '../scope.ts'
import type { Section } from './section.ts'
import { layoutSlide, type SlideFitting } from './slides.ts'
import { addTitleBlock, addTitlePage } from './title.ts'

/** `pagesTall` is a rough count of the pages so far, from heights alone. */
export interface LengthWatch {
  isDue(pagesTall: number): boolean
  /** Throws if these sections are already too long. */
  check(sections: readonly Section[], pagesTall: number): Steps<unknown>
}

export interface LayoutInput extends SlideFitting {
  readonly lengthWatch: LengthWatch
  readonly document: MarkdownDocument
  /** With the title that falls back on the first heading. */
  readonly metadata: Metadata
  readonly logo: Image | undefined
  readonly geometry: PageGeometry
}

// In lines of text, between a title across the columns and their tops.
const BANNER_GAP = 1.3

export function* layoutSections(input: LayoutInput, context: LayoutContext): Steps<Section[]> {
  const { geometry, lengthWatch } = input
  const root: Tag = { role: 'Document' }
  const full = rootScope(context, root, geometry.contentWidth, geometry.contentHeight)
  const column = rootScope(context, root, geometry.columnWidth, geometry.contentHeight)
  const sections: Section[] = []

  if (hasTitlePage(context)) {
    const flow = buildFlow((builder) => addTitlePage(input.metadata, input.logo, full, builder))
    sections.push({
      matter: 'title',
      flow,
      columns: 1,
      scale: 1,
      sink: context.styles.blocks.titlePage.position,
    })
  }
  let pagesBefore = 0
  for (const division of divide(input.document.children, context)) {
    if (context.design.slides && !context.design.singlePage) {
      sections.push(yield* layoutSlide(division, slideSetter(division, geometry, full), input))
      if (lengthWatch.isDue(++pagesBefore)) yield* lengthWatch.check(sections, pagesBefore)
      yield
      continue
    }
    const [columns, scope] = division.matter === 'front' ? [1, full] : [geometry.columns, column]
    const { section, builder } = openDivision(division, columns, full, scope)
    const pagesTall = (): number => pagesBefore + Math.ceil(builder.y / (geometry.contentHeight * columns))
    for (const steps = addBlocks(division.blocks, scope, builder); !steps.next().done; yield) {
      if (lengthWatch.isDue(pagesTall())) yield* lengthWatch.check([...sections, section], pagesTall())
    }
    pagesBefore = pagesTall()
    sections.push({ ...section, flow: builder.finish() })
  }
  return sections
}

function slideSetter(
  slide: Division,
  { contentWidth, contentHeight, columnWidth, columns }: PageGeometry,
  { context, tag }: Scope,
): (scale: number, pictureShare: number) => Steps<Section> {
  return function* (scale, pictureShare) {
    const height = (contentHeight / scale) * pictureShare
    const full = rootScope(context, tag, contentWidth / scale, height)
    const column = rootScope(context, tag, columnWidth / scale, height)
    const { section, builder } = openDivision(slide, columns, full, column)
    yield* addBlocks(slide.blocks, column, builder)
    return { ...section, flow: builder.finish(), scale }
  }
}

/** Sets a division's title. The section's flow grows as blocks are added to the builder. */
function openDivision(
  division: Division,
  columns: number,
  full: Scope,
  column: Scope,
): { section: Section; builder: FlowBuilder } {
  // The notes of a title go to the foot of the first column.
  const across = { ...full, notesFor: column.notesFor }
  const banner = columns > 1 ? buildFlow((builder) => addOpening(division, across, builder)) : []
  const isAcross = flowHeight(banner) > 0 && fits(flowHeight(banner), full.height / 2)

  const builder = new FlowBuilder()
  if (!isAcross) addOpening(division, column, builder)
  const section = {
    matter: division.matter,
    banner: isAcross ? { flow: banner, gap: full.text.lineHeight * BANNER_GAP } : undefined,
    flow: builder.flow,
    columns,
    scale: 1,
    sink: 0,
  }
  return { section, builder }
}

function addOpening({ heading, hasTitleBlock, anchors }: Division, scope: Scope, builder: FlowBuilder): void {
  const { metadata } = scope.context.design
  anchors.forEach((name) => builder.anchor(name))
  const headingIsTitle =
    heading !== undefined && [undefined, plainText(heading.children)].includes(metadata.title)
  if (hasTitleBlock && !headingIsTitle) addTitleBlock(metadata, scope, builder)
  if (heading) runAtOnce(addBlocks([heading], scope, builder))
  if (hasTitleBlock && headingIsTitle) addTitleBlock({ ...metadata, title: undefined }, scope, builder)
}
