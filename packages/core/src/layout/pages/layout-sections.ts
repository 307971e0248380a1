import { runAtOnce, type Steps } from '../../diagnostics/steps.ts'
import type { Image, MarkdownDocument } from '../../document/model.ts'
import { plainText } from '../../document/walk.ts'
import { fits } from '../../graphics/lengths.ts'
import type { Tag } from '../../graphics/structure.ts'
import type { Metadata } from '../../settings/design.ts'
import { addBlocks } from '../blocks.ts'
import { addInRoots, withRoots } from '../boxes/block-boxes.ts'
import { layoutNotes } from '../containers/footnotes.ts'
import { divide, hasTitlePage, type Division } from './divisions.ts'
import { flowHeight } from '../flow/flow.ts'
import { buildFlow, FlowBuilder } from '../flow/flow-builder.ts'
import { layoutOpening } from './opening-page.ts'
import type { PageGeometry } from './page-geometry.ts'
import { isSameWidth, type PagePlan } from './page-plan.ts'
import { rootScope } from './root-scope.ts'
import type { LayoutContext, Scope } from '../scope.ts'
import type { Section } from './section.ts'
import { layoutSlide, layoutStyledSlide, type SlideFitting, type SlideSetter } from './slides.ts'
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
  readonly plan: PagePlan
}

// In lines of text, between a title across the columns and their tops.
const BANNER_GAP = 1.3

export function* layoutSections(input: LayoutInput, context: LayoutContext): Steps<Section[]> {
  const { plan, document, lengthWatch } = input
  const { design } = context
  const root: Tag = { role: 'Document' }
  const sections = hasTitlePage(context) ? [titleSection(input, context, root)] : []
  const hasOwnFirstWidth = !isSameWidth(
    plan.roomOf(document.start ?? {}, { isFirst: true }).contentWidth,
    plan.roomOf(document.start ?? {}).contentWidth,
  )
  // A single page is never divided, so only this tells of the sizes that it cannot give.
  if (design.singlePage)
    for (const block of document.children) if (block.type === 'pageBreak') plan.roomOf(block)

  let pagesBefore = 0
  function* layout(division: Division, room: PageGeometry, isTrial = false): Steps<Section> {
    const full = rootScope(context, root, room.contentWidth, room.contentHeight)
    const column = rootScope(context, root, room.columnWidth, room.contentHeight)
    const [columns, scope] = division.matter === 'front' ? [1, full] : [room.columns, column]
    const { section, builder, steps } = openDivision(division, columns, full, scope)
    const pagesTall = (): number => pagesBefore + Math.ceil(builder.y / (room.contentHeight * columns))
    for (; !steps.next().done; yield) {
      if (lengthWatch.isDue(pagesTall())) yield* lengthWatch.check([...sections, section], pagesTall())
    }
    if (!isTrial) pagesBefore = pagesTall()
    return { ...section, flow: builder.finish() }
  }

  for (const division of divide(document, context, hasOwnFirstWidth)) {
    const isFirst = sections.length === 0
    const room = plan.roomOf(division.start)
    const opening = plan.roomOf(division.start, { isFirst })
    if (design.slides && !design.singlePage) {
      const scope = rootScope(context, root, opening.contentWidth, opening.contentHeight)
      const fitsOnePage = (slide: Section): boolean => input.fitsOnePage(slide, isFirst)
      const [setter, fitting] = [slideSetter(division, opening, scope), { ...input, fitsOnePage }]
      const { slideSize: size } = design
      const zoom = size && Math.min(scope.width / size.width, scope.height / size.height)
      sections.push(
        yield* zoom
          ? layoutStyledSlide(division, setter, zoom, fitting)
          : layoutSlide(division, setter, scope.height, fitting),
      )
      if (lengthWatch.isDue(++pagesBefore)) yield* lengthWatch.check(sections, pagesBefore)
      yield
      continue
    }
    let rest: Division | undefined = division
    const hasOwnWidth = !isSameWidth(opening.contentWidth, room.contentWidth)
    if (hasOwnWidth || opening.contentHeight > room.contentHeight) {
      const trial = (part: Division): Steps<Section> => layout(part, opening, true)
      const first = yield* layoutOpening(division, opening, trial, (one) => input.fitsOnePage(one, isFirst))
      // Where only the heights differ, the text runs on as it does between any two pages.
      if (first && (hasOwnWidth || !first.rest)) {
        sections.push(first.section)
        pagesBefore++
        rest = first.rest
      } else if (hasOwnWidth) {
        plan.warnOnce(
          'the text runs on from a first page of another width, so that page has the side margins of the next',
          'end the first page with a page break',
          (division.heading ?? division.blocks[0])?.place,
        )
      }
    }
    if (rest) sections.push(yield* layout(rest, room))
  }
  return sections
}

function titleSection({ plan, metadata, logo }: LayoutInput, context: LayoutContext, root: Tag): Section {
  const first = plan.roomOf({}, { isFirst: true })
  // A first page with no margins was meant for a cover of the author's own.
  const { contentWidth: width } = first.margin.left > 0 ? first : plan.roomOf({})
  const scope = withRoots(rootScope(context, root, width, first.contentHeight))
  const flow = buildFlow((builder) => addTitlePage(metadata, logo, scope, builder))
  const sink = context.styles.blocks.titlePage.position
  return { matter: 'title', start: {}, width, flow, columns: 1, scale: 1, sink }
}

function slideSetter(
  slide: Division,
  { contentWidth, contentHeight, columnWidth, columns }: PageGeometry,
  { context, tag }: Scope,
): SlideSetter {
  return function* (scale, pictureShare, drop) {
    const height = contentHeight / scale
    const tallestPicture = height * pictureShare
    const full = { ...rootScope(context, tag, contentWidth / scale, height), tallestPicture }
    const column = { ...rootScope(context, tag, columnWidth / scale, height), tallestPicture }
    const { section, builder, steps } = openDivision(slide, columns, full, column, drop)
    yield* steps
    return { ...section, flow: builder.finish(), width: contentWidth, scale }
  }
}

/** Sets a division's title, with `drop` more space under it. The section's flow grows as the steps are taken. */
function openDivision(
  division: Division,
  columns: number,
  full: Scope,
  column: Scope,
  drop = 0,
): { section: Section; builder: FlowBuilder; steps: Steps } {
  // The notes of a title go to the foot of the first column.
  const across = { ...withRoots(full), notesFor: column.notesFor }
  const banner = columns > 1 ? buildFlow((builder) => addOpening(division, across, builder)) : []
  const isAcross = flowHeight(banner) > 0 && fits(flowHeight(banner), full.height / 2)

  const builder = new FlowBuilder()
  let noteShift = 0
  const add = function* (inBody: Scope): Steps {
    // Notes keep to the text's own edges.
    const { x, width } = inBody
    noteShift = column.context.direction === 'rtl' ? x + width - column.width : x
    const scope: Scope =
      width === column.width
        ? inBody
        : {
            ...inBody,
            notesFor: (note) => layoutNotes(note, { ...column, x, width, notesFor: scope.notesFor }),
          }
    if (!isAcross) addOpening(division, scope, builder)
    const title = drop > 0 && !division.heading ? division.blocks.slice(0, 1) : []
    yield* addBlocks(title, scope, builder)
    builder.skip(drop)
    yield* addBlocks(division.blocks.slice(title.length), scope, builder)
  }
  const section = {
    matter: division.matter,
    start: division.start,
    width: full.width,
    banner: isAcross ? { flow: banner, gap: full.text.lineHeight * BANNER_GAP } : undefined,
    flow: builder.flow,
    columns,
    scale: 1,
    sink: 0,
    get noteShift(): number {
      return noteShift
    },
  }
  return { section, builder, steps: addInRoots({ ...division, add }, column, builder) }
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
