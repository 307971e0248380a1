import { type Element, isElement, type TreeNode } from '../element-tree.ts'
import type { Extent } from '../model.ts'
import { asExtent, isHidden, parseExtent, styleOf } from './style.ts'

/** In px. Anything narrower is an indent or a swatch, and says nothing of its column. */
const NARROWEST_STATEMENT = 32
const SOURCE_ATTRIBUTES = ['src', 'srcset', 'data-src', 'MARKUP']

/**
 * Markdown has no column widths, so people put a sized `<div>`, or an `<img width>` with no source, in a head cell.
 * Gives that width, and the cell's content without such images.
 */
export function takeWidthStatement(
  nodes: readonly TreeNode[],
  isHeader: boolean,
): { content: readonly TreeNode[]; width: Extent | undefined } {
  let widest = 0
  const search = (siblings: readonly TreeNode[]): TreeNode[] =>
    siblings.flatMap((node): TreeNode[] => {
      if (node.kind !== 'element' || node.tag === 'table' || node.tag === 'picture' || isHidden(node))
        return [node]
      const isSpacer = node.tag === 'img' && !SOURCE_ATTRIBUTES.some((name) => node.attributes[name]?.trim())
      const width = isSpacer || (isHeader && isElement(node, 'div')) ? widthOf(node) : undefined
      // A percentage here is of the cell.
      if (width?.unit === 'px') widest = Math.max(widest, width.value)
      return isSpacer && width ? [] : [{ ...node, children: search(node.children) }]
    })
  const content = search(nodes)
  return { content, width: widest >= NARROWEST_STATEMENT ? { value: widest, unit: 'px' } : undefined }
}

function widthOf(element: Element): Extent | undefined {
  const style = styleOf(element)
  // In `<img width=300/>` the slash is part of the value.
  const attribute = element.attributes.width?.replace(/\/$/, '')
  return asExtent(style.width) ?? asExtent(style['min-width']) ?? parseExtent(attribute)
}
