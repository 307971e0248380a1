// The `///` blocks that need their neighbours or their content as a tree: captions and definitions.
import { element, isBlank, isElement, type Element, type TreeNode } from '../../../document/element-tree.ts'
import { withAttributes } from '../../project/trees.ts'

const PREFIXES = new Map([
  ['figure-caption', 'Figure'],
  ['table-caption', 'Table'],
])

function definitions(block: Element): Element {
  const children = block.children.flatMap((child): TreeNode[] => {
    if (child.kind !== 'element') return [child]
    if (child.tag !== 'ul' && child.tag !== 'ol') return [child.tag === 'p' ? { ...child, tag: 'dt' } : child]
    return child.children.map((item) => (isElement(item, 'li') ? { ...item, tag: 'dd' } : item))
  })
  return { ...block, tag: 'dl', children }
}

/** Makes a figure of each caption and the block before it. One reader counts the figures of one page. */
export function captionReader(): (nodes: readonly TreeNode[]) => TreeNode[] {
  const counts = new Map<string, number>()
  return (nodes) => {
    const read: TreeNode[] = []
    for (const node of nodes) {
      const kind = node.kind === 'element' ? node.attributes['data-block'] : undefined
      if (node.kind !== 'element' || !kind || !/^define$|caption$/.test(kind)) read.push(node)
      else if (kind === 'define') read.push(definitions(node))
      else {
        const { place, attributes } = node
        const number = attributes['data-number'] ?? String((counts.get(kind) ?? 0) + 1)
        counts.set(kind, Number.parseInt(number))
        const prefix = PREFIXES.get(kind)
        const label: TreeNode[] = prefix ? [{ kind: 'text', value: `${prefix} ${number}. `, place }] : []
        const words = node.children.flatMap((child) => (isElement(child, 'p') ? child.children : child))
        const subject = read.splice(
          Math.max(
            0,
            read.findLastIndex((earlier) => !isBlank(earlier)),
          ),
        )
        const caption = [...label, ...words]
        const [table] = subject
        if (table && isElement(table, 'table')) {
          const named = attributes.id ? withAttributes(table, { id: attributes.id }) : table
          read.push({ ...named, children: [element('caption', place, caption), ...table.children] })
          continue
        }
        const children =
          attributes['data-place'] === 'above'
            ? [
                element('p', place, [element('em', place, caption)], { style: 'break-after: avoid' }),
                ...subject,
              ]
            : [...subject, element('figcaption', place, caption)]
        read.push(element('figure', place, children, attributes.id ? { id: attributes.id } : undefined))
      }
    }
    return read
  }
}
