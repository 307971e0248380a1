import { isOutOfFlow } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Element, TreeNode } from '../element-tree.ts'
import { BLOCK_TAGS } from '../html/element-kinds.ts'
import { noteNestingError } from '../markdown/nesting.ts'
import type { Block, Footnote, FootnoteReference, MarkdownDocument, Marks, Text } from '../model.ts'
import type { Reading } from '../source.ts'
import type { StyledChapters } from '../styling/style-chapters.ts'
import { convertBlock } from './blocks.ts'
import { anchorParagraph, Flow, settleAnchors } from './flow.ts'
import { findDarkTwins, hasOwnBox } from './images.ts'
import { addInline } from './inlines.ts'
import { type LinkedChapter, Links } from './links.ts'
import { PARTABLE_TAGS, settleBreaks, sideAt } from './page-breaks.ts'
import { rootCss, rootMarks, withBodyContent } from './roots.ts'
import type { Conversion, Replacements } from './scope.ts'
import { breakAt, hasBreakClass, isHidden, marksInside, styleOf } from './style.ts'
import { addText } from './text.ts'

/** Blocks that are nothing without their own box. In a line they stand whole, as a word does. */
const WHOLE_TAGS = /^(?:h[1-6]|table|pre|hr|figure|details|CALLOUT|FENCE)$/

/** What the chapters of one document share. */
interface Book {
  readonly reading: Reading
  readonly links: Links
  readonly replacements: Replacements
  /** Those of `body`. */
  readonly marks: Marks
  noteCount: number
}

export function* convertDocument(
  { chapters, needs, roots }: Pick<StyledChapters, 'chapters'> & Partial<StyledChapters>,
  reading: Reading,
  replacements: Replacements,
): Steps<MarkdownDocument> {
  const links = new Links(roots ? withBodyContent(chapters, roots.body) : chapters, reading.warn)
  const book: Book = { reading, links, replacements, marks: rootMarks(roots), noteCount: 0 }
  const bodies: Block[][] = []
  for (const linked of book.links.chapters) bodies.push(yield* new ChapterConversion(book, linked).body())

  const blocks: Block[] = []
  let hasContent = false
  book.links.chapters.forEach(({ chapter, anchors, top }, index) => {
    const body = bodies[index] ?? []
    if (hasContent && body.length > 0 && !chapter.runsOn)
      blocks.push({ type: 'pageBreak', chapter: true, place: { file: chapter.path } })
    hasContent ||= body.length > 0
    blocks.push(anchorParagraph([...(top === undefined ? [] : [top]), ...anchors.leftOver()]))
    for (const block of body) blocks.push(block)
  })
  const paged = settleBreaks(
    settleAnchors(blocks),
    roots && (pageNameOf(roots.body) ?? pageNameOf(roots.html)),
  )
  return { type: 'document', ...paged, ...(needs && { css: { ...needs, ...rootCss(roots) } }) }
}

function pageNameOf(element: Element): string | undefined {
  const { page } = styleOf(element)
  return page?.toLowerCase() === 'auto' ? undefined : page
}

class ChapterConversion implements Conversion {
  readonly flavor
  readonly limits
  readonly warn
  readonly links
  readonly replacements
  readonly chapter: LinkedChapter
  readonly darkTwins
  private readonly book: Book
  private readonly notes = new Map<string, Footnote>()
  /** The numbers of the notes that are being converted, by label. */
  private readonly openNotes = new Map<string, number>()
  /** The name of the pages here, and whether all that is around can be parted to change it. */
  private pages: { readonly name?: string; readonly canChange: boolean } = { canChange: true }

  constructor(book: Book, chapter: LinkedChapter) {
    this.flavor = book.reading.flavor
    this.limits = book.reading.limits
    this.warn = book.reading.warn
    this.links = book.links
    this.replacements = book.replacements
    this.chapter = chapter
    this.book = book
    this.darkTwins = findDarkTwins(chapter.chapter.body)
  }

  *body(): Steps<Block[]> {
    const flow = this.flowFor(this.book.marks)
    for (const node of this.chapter.chapter.body) {
      this.addNodes([node], this.book.marks, flow)
      yield
    }
    return flow.finish()
  }

  blocksOf(nodes: readonly TreeNode[], marks: Marks): Block[] {
    const flow = this.flowFor(marks)
    this.addNodes(nodes, marks, flow)
    return flow.finish()
  }

  inlineAsBlocks(element: Element, marks: Marks): Block[] {
    const flow = this.flowFor(marks)
    addInline(element, { conversion: this, style: styleOf(element), marks }, flow)
    return flow.finish()
  }

  private flowFor({ css }: Marks): Flow {
    return new Flow(this.replacements.punctuate, css !== undefined)
  }

  addNodes(nodes: readonly TreeNode[], marks: Marks, flow: Flow): void {
    for (const node of nodes) {
      if (node.kind === 'text') addText(node, marks, this, flow)
      else if (node.kind === 'block') flow.addBlock(node.block)
      else if (node.kind === 'element' && !isHidden(node)) this.addElement(node, marks, flow)
    }
  }

  referToNote({ attributes, place }: Element, marks: Marks): FootnoteReference | Text {
    const label = attributes.LABEL ?? ''
    const known = this.notes.get(label)
    if (known) return { type: 'footnoteReference', note: known, marks }
    // A note that refers back to itself shows the number alone, so that the model has no cycle.
    const open = this.openNotes.get(label)
    if (open) return { type: 'text', text: String(open), marks: { ...marks, script: 'super' }, place }
    if (this.openNotes.size >= this.limits.nestingDepth) throw noteNestingError(this.limits, place)
    const number = ++this.book.noteCount
    this.openNotes.set(label, number)
    const { pages } = this
    this.pages = { ...pages, canChange: false }
    const note = {
      number,
      children: this.blocksOf(this.chapter.chapter.notes.get(label) ?? [], this.book.marks),
    }
    this.pages = pages
    this.openNotes.delete(label)
    this.notes.set(label, note)
    return { type: 'footnoteReference', note, marks }
  }

  private addElement(element: Element, outer: Marks, flow: Flow): void {
    const { tag, place } = element
    const style = styleOf(element)
    const level = levelOf(element)
    const isImage = tag === 'img' || tag === 'SVG'
    const marks = marksInside(element, outer, level !== 'inline' || (isImage && !!element.css?.text))
    const scope = { conversion: this, style, marks }
    const breaksBefore = breakAt('before', style) === 'force'
    const breaksAfter = breakAt('after', style) === 'force' || hasBreakClass(element)
    const around = this.pages
    const page = level === 'block' ? pageNameOf(element) : undefined
    const namesPages = page !== undefined && around.canChange
    const [before, after] = [sideAt('before', style), sideAt('after', style)]
    if (!around.canChange && ((page ?? around.name) !== around.name || (before.side ?? after.side))) {
      this.warn({
        code: 'page-geometry',
        message:
          'the name or side of a page cannot be chosen inside a list, quote, table, note or row of boxes',
        hint: 'move this out of the block around it',
        ...place,
      })
    }
    if (breaksBefore) flow.addBlock({ type: 'pageBreak', place, ...before })
    if (namesPages) flow.addBlock({ type: 'pageBreak', edge: 'start', page, place })
    const canChange = around.canChange && level === 'block' && PARTABLE_TAGS.test(tag)
    if (namesPages || canChange !== around.canChange) this.pages = { name: page ?? around.name, canChange }
    if (level === 'inline') {
      addInline(element, scope, flow)
    } else if (level !== 'block') {
      for (const block of settleAnchors(convertBlock(element, scope))) {
        if (level === 'aside') flow.addAside(block, outer, BLOCK_TAGS.has(tag))
        else flow.add({ type: 'block', block, marks: outer }, place)
      }
    } else if (tag !== 'hr' || !(breaksBefore || breaksAfter)) {
      flow.endParagraph()
      for (const block of convertBlock(element, scope)) flow.addBlock(block)
    }
    this.pages = around
    if (namesPages) flow.addBlock({ type: 'pageBreak', edge: 'end', page: around.name, place })
    if (breaksAfter) flow.addBlock({ type: 'pageBreak', place, ...after })
  }
}

/** A `whole` block stands in a line, and an `aside` floats or is positioned. */
function levelOf(element: Element): 'block' | 'inline' | 'whole' | 'aside' {
  const { tag, css } = element
  const isImage = tag === 'img' || tag === 'SVG'
  if (!css?.text) return BLOCK_TAGS.has(tag) ? 'block' : 'inline'
  if (tag === 'br' || (isImage && !hasOwnBox(element))) return 'inline'
  if (isOutOfFlow(css.style)) return 'aside'
  if (css.display === 'inline' || css.display === 'contents')
    return isImage || WHOLE_TAGS.test(tag) ? 'whole' : 'inline'
  return css.display.startsWith('inline') ? 'whole' : 'block'
}
