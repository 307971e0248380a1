import { classesOf, type Chapter, type Element, type TreeNode } from '../element-tree.ts'

/** A `<style>`, or a `<link>` to a style sheet. */
export interface SheetElement {
  readonly element: Element
  /** What it applies within, if not the whole document: itself, for its parent, or its chapter. */
  readonly owner?: Element | Chapter
}

export interface FoundStyles {
  readonly sheets: readonly SheetElement[]
  /** Whether any element is styled by its own attributes. */
  readonly isStyled: boolean
}

const BUILT_IN_CLASSES = /\b(?:columns?|landscape)\b/

/**
 * A book's first file speaks for all of it, as its front matter does. The others style only themselves. So does every
 * page of a project, whose own sheets are marked with `data-project`.
 */
export function findStyles(chapters: readonly Chapter[]): FoundStyles {
  const sheets: SheetElement[] = []
  let isStyled = false
  const search = (nodes: readonly TreeNode[], chapter: Chapter | undefined): void => {
    for (const node of nodes) {
      if (node.kind === 'block') isStyled ||= node.attributes !== undefined
      if (node.kind !== 'element') continue
      const { tag, attributes } = node
      if (tag === 'STYLE' || (tag === 'link' && /^\s*stylesheet\s*$/i.test(attributes.rel ?? ''))) {
        const owner = 'data-project' in attributes ? undefined : chapter
        sheets.push({ element: node, owner: attributes.scoped === undefined ? owner : node })
      }
      isStyled ||= tag === 'font' || !!attributes.style || BUILT_IN_CLASSES.test(attributes.class ?? '')
      search(node.children, chapter)
    }
  }
  chapters.forEach((chapter, index) => {
    for (const nodes of [chapter.body, ...chapter.notes.values()])
      search(nodes, index > 0 || chapter.isBookPage ? chapter : undefined)
  })
  return { sheets, isStyled }
}

export function hasClass(node: TreeNode, name: string): boolean {
  return node.kind === 'element' && classesOf(node).includes(name)
}
