import type { Nodes, Parent } from 'mdast'
import type { Chapter, Element, TreeNode } from '../../document/element-tree.ts'

/** Calls `visit` for each node below `parent`, before those inside it. It may replace `parent.children[index]`. */
export function visitNodes(
  parent: Parent,
  visit: (node: Nodes, parent: Parent, index: number) => void,
): void {
  parent.children.forEach((child, index) => {
    visit(child, parent, index)
    const node = parent.children[index]
    if (node?.type === 'callout' && node.title) visitNodes({ type: 'term', children: node.title }, visit)
    if (node && 'children' in node) visitNodes(node, visit)
  })
}

/** A chapter with each element of its text and its notes changed, innermost first. */
export function mapElements(chapter: Chapter, change: (element: Element) => TreeNode | TreeNode[]): Chapter {
  const mapAll = (nodes: readonly TreeNode[]): TreeNode[] =>
    nodes.flatMap((node) =>
      node.kind === 'element' ? change({ ...node, children: mapAll(node.children) }) : node,
    )
  const body = mapAll(chapter.body)
  return {
    ...chapter,
    body,
    notes: new Map([...chapter.notes].map(([label, nodes]) => [label, mapAll(nodes)])),
  }
}

export function withAttributes(element: Element, attributes: Element['attributes']): Element {
  return { ...element, attributes: { ...element.attributes, ...attributes } }
}
