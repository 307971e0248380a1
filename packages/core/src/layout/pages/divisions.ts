import { liftBreaks } from '../../document/convert/page-breaks.ts'
import type { Block, Heading, MarkdownDocument, PageStart } from '../../document/model.ts'
import { walk } from '../../document/walk.ts'
import { contentsEntries } from './contents.ts'
import type { LayoutContext } from '../scope.ts'

/** Blocks that start on a new page. */
export interface Division {
  readonly matter: 'front' | 'body'
  readonly start: PageStart
  /** It is the first of the document, or the last. */
  readonly isStart: boolean
  readonly isEnd: boolean
  /** Of the page break before it. */
  readonly anchors: readonly string[]
  /** Whether the metadata's title, authors and date stand above it. */
  readonly hasTitleBlock: boolean
  /** An h1 that opens it, and so goes across the columns. It is not among `blocks`. */
  readonly heading: Heading | undefined
  readonly blocks: readonly Block[]
}

// Contents with no more entries than this share their page with the start of the text.
const SHORT_CONTENTS = 12
const CONTENTS: Block = { type: 'contents', place: {} }

export function hasTitlePage({ design }: LayoutContext): boolean {
  return design.titlePage.enabled && !design.singlePage
}

/**
 * Cuts a document at its page breaks, and gives the contents and the title block their places. `cutsGroups` also cuts
 * at the breaks inside groups, for a document whose pages are not all of one width.
 */
export function divide(document: MarkdownDocument, context: LayoutContext, cutsGroups: boolean): Division[] {
  const { design } = context
  const outermost = new Set(document.children)
  const chaptered = withChapterBreaks(document.children, context)
  const isLifted = (block: Block): boolean => block.type === 'pageBreak' && (cutsGroups || !!block.edge)
  const blocks = chaptered === document.children && !cutsGroups ? chaptered : liftBreaks(chaptered, isLifted)
  const [front, body] = placeContents(blocks, context)
  const parts: (Pick<Division, 'matter' | 'start' | 'anchors'> & { blocks: Block[] })[] = []
  const recto = context.direction === 'rtl' ? 'left' : 'right'
  if (front.length > 0) parts.push({ matter: 'front', start: {}, anchors: [], blocks: [...front] })
  parts.push({ matter: 'body', start: document.start ?? {}, anchors: [], blocks: [] })
  for (const block of body) {
    const last = parts.at(-1)!
    const isDivider =
      !design.singlePage && (block.type === 'pageBreak' || (design.slides && block.type === 'rule'))
    if (!isDivider) last.blocks.push(block)
    else if (block.type === 'pageBreak' && block.edge) {
      // Before a chapter's heading, which may be at the top of a page already.
      const side = design.chapterStart === 'right' ? recto : undefined
      const start = last.blocks.length === 0 ? parts.pop()!.start : { page: last.start.page, opensRun: true }
      const anchors = last.blocks.length === 0 ? last.anchors : []
      parts.push({ matter: 'body', start: { ...start, side: start.side ?? side }, anchors, blocks: [] })
    } else {
      // Only a break outside all groups can change the name of the pages.
      const start = block.type === 'pageBreak' && outermost.has(block) ? block : { page: last.start.page }
      parts.push({ matter: 'body', start, anchors: block.anchors ?? [], blocks: [] })
    }
  }
  // A single page has no room for a title page, so it gets the title block.
  const wantsTitleBlock = !hasTitlePage(context) && (design.titleBlock || design.titlePage.enabled)
  return parts.map((part, index) => {
    const [first] = part.blocks
    const heading = first?.type === 'heading' && first.level === 1 ? first : undefined
    return {
      ...part,
      isStart: index === 0,
      isEnd: index === parts.length - 1,
      hasTitleBlock: wantsTitleBlock && index === 0,
      heading,
      blocks: part.blocks.slice(heading ? 1 : 0),
    }
  })
}

/** Marks the start of each `#` heading but the document's title, if the design gives it a new page. */
function withChapterBreaks(blocks: readonly Block[], context: LayoutContext): readonly Block[] {
  const { design, outline } = context
  if (design.chapterStart === 'continue' || design.singlePage) return blocks
  return blocks.flatMap((block): Block[] => {
    if (block.type === 'group') return [{ ...block, children: withChapterBreaks(block.children, context) }]
    const isChapter = block.type === 'heading' && block.level === 1 && block !== outline.title
    return isChapter ? [{ type: 'pageBreak', edge: 'start', place: block.place }, block] : [block]
  })
}

/** The blocks of the pages before the body, and those of the body. */
function placeContents(
  blocks: readonly Block[],
  context: LayoutContext,
): [readonly Block[], readonly Block[]] {
  const { design, outline } = context
  const entryCount = design.toc.enabled && !hasContentsMarker(blocks) ? contentsEntries(context).length : 0
  if (entryCount === 0) return [[], blocks]
  // The contents go under the document's title, but before the title of a first chapter.
  const isUnderTitle = blocks[0] === outline.title && !hasTitlePage(context) && !design.slides
  const opening = [...blocks.slice(0, isUnderTitle ? 1 : 0), CONTENTS]
  const rest = blocks.slice(isUnderTitle ? 1 : 0)
  const isBook = blocks.some((block) => block.type === 'pageBreak' && (block.chapter ?? block.edge))
  const isFormal = hasTitlePage(context) || design.romanFolios || design.slides || isBook
  const hasOwnPages = !design.singlePage && (isFormal || entryCount > SHORT_CONTENTS)
  return hasOwnPages ? [opening, rest] : [[], [...opening, ...rest]]
}

function hasContentsMarker(blocks: readonly Block[]): boolean {
  let isFound = false
  walk(blocks, { block: (block) => (isFound ||= block.type === 'contents') })
  return isFound
}
