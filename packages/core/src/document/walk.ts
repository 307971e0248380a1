import type { Block, Footnote, Inline } from './model.ts'

export interface Visitor {
  readonly block?: (block: Block) => void
  readonly inline?: (inline: Inline) => void
}

/** Visits everything in reading order, and each footnote once, at its first reference. */
export function walk(blocks: readonly Block[], visitor: Visitor): void {
  const seenNotes = new Set<Footnote>()

  function visitInlines(inlines: readonly Inline[] = []): void {
    for (const inline of inlines) {
      visitor.inline?.(inline)
      if (inline.type === 'block') visitBlock(inline.block)
      if (inline.type !== 'footnoteReference' || seenNotes.has(inline.note)) continue
      seenNotes.add(inline.note)
      inline.note.children.forEach(visitBlock)
    }
  }

  function visitBlock(block: Block): void {
    visitor.block?.(block)
    switch (block.type) {
      case 'heading':
        return block.content ? block.content.forEach(visitBlock) : visitInlines(block.children)
      case 'picture':
        return visitInlines([block.image])
      case 'paragraph':
        return visitInlines(block.children)
      case 'code':
        return block.styledLines?.forEach((line) => visitInlines(line))
      case 'quote':
      case 'group':
      case 'arrangement':
        return block.children.forEach(visitBlock)
      case 'callout':
        visitInlines(block.title)
        return block.children.forEach(visitBlock)
      case 'list':
        return block.items.forEach(({ marker, children }) => {
          visitInlines(marker)
          children.forEach(visitBlock)
        })
      case 'definitionList':
        return block.items.forEach(({ terms, descriptions }) => {
          terms.forEach((term) => visitInlines(term))
          descriptions.flat().forEach(visitBlock)
        })
      case 'table':
        visitInlines(block.caption)
        return block.rows.flat().forEach((cell) => cell.children.forEach(visitBlock))
      case 'figure':
        block.children.forEach(visitBlock)
        return visitInlines(block.caption)
      case 'math':
        return visitInlines([block.formula])
      case 'diagram':
      case 'rule':
      case 'pageBreak':
      case 'contents':
        return
    }
  }

  blocks.forEach(visitBlock)
}

/** The words of inline content on one line, for bookmarks, titles and descriptions. */
export function plainText(inlines: readonly Inline[]): string {
  return inlines
    .map(wordsOf)
    .join('')
    .replace(/[ \n]+/g, ' ')
    .trim()
}

/** The words, formulas and pictures of some blocks as one line, with a space between blocks. */
export function inlinesIn(blocks: readonly Block[]): Inline[] {
  return blocks.flatMap((block): Inline[] => {
    const space = { type: 'text', text: ' ', marks: {}, place: block.place } as const
    if (block.type === 'picture') return [block.image]
    if (block.type === 'group' || block.type === 'arrangement') return inlinesIn(block.children)
    if (block.type !== 'paragraph' && block.type !== 'heading') return []
    return [
      ...block.children.flatMap((inline) => (inline.type === 'block' ? inlinesIn([inline.block]) : inline)),
      space,
    ]
  })
}

function wordsOf(inline: Inline): string {
  switch (inline.type) {
    case 'text':
      return inline.text
    case 'break':
      return ' '
    case 'image':
      return inline.alt
    case 'formula':
      return inline.tex
    case 'block':
      return ` ${plainText(inlinesIn([inline.block]))} `
    case 'pageNumber':
    case 'leader':
    case 'anchor':
    case 'footnoteReference':
    case 'checkbox':
      return ''
  }
}
