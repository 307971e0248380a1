import type { Block, Heading } from '../../document/model.ts'
import { walk } from '../../document/walk.ts'
import { contentsEntries } from './contents.ts'
import type { LayoutContext } from '../scope.ts'

/** Blocks that start on a new page. */
export interface Division {
  readonly matter: 'front' | 'body'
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

/** Cuts a document at its page breaks, and gives the contents and the title block their places. */
export function divide(blocks: readonly Block[], context: LayoutContext): Division[] {
  const { design } = context
  const [front, body] = placeContents(blocks, context)
  const parts: { matter: Division['matter']; anchors: readonly string[]; blocks: Block[] }[] = []
  if (front.length > 0) parts.push({ matter: 'front', anchors: [], blocks: [...front] })
  parts.push({ matter: 'body', anchors: [], blocks: [] })
  for (const block of body) {
    const isDivider =
      !design.singlePage && (block.type === 'pageBreak' || (design.slides && block.type === 'rule'))
    if (isDivider) parts.push({ matter: 'body', anchors: block.anchors ?? [], blocks: [] })
    else parts.at(-1)!.blocks.push(block)
  }
  // A single page has no room for a title page, so it gets the title block.
  const wantsTitleBlock = !hasTitlePage(context) && (design.titleBlock || design.titlePage.enabled)
  return parts.map((part, index) => {
    const [first] = part.blocks
    const heading = first?.type === 'heading' && first.level === 1 ? first : undefined
    return {
      ...part,
      hasTitleBlock: wantsTitleBlock && index === 0,
      heading,
      blocks: part.blocks.slice(heading ? 1 : 0),
    }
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
  const isBook = blocks.some((block) => block.type === 'pageBreak' && block.chapter)
  const isFormal = hasTitlePage(context) || design.romanFolios || design.slides || isBook
  const hasOwnPages = !design.singlePage && (isFormal || entryCount > SHORT_CONTENTS)
  return hasOwnPages ? [opening, rest] : [[], [...opening, ...rest]]
}

function hasContentsMarker(blocks: readonly Block[]): boolean {
  let isFound = false
  walk(blocks, { block: (block) => (isFound ||= block.type === 'contents') })
  return isFound
}
