import { element, type Chapter, type Element, type TreeNode } from '../../../document/element-tree.ts'
import { mapElements } from '../../project/trees.ts'

/** A slide fills its page, so the notes that it refers to are listed in it, and numbered from 1. */
export function withOwnNotes(content: readonly TreeNode[], notes: Chapter['notes']): TreeNode[] {
  const numbers = new Map<string, number>()
  const numbered = (body: readonly TreeNode[]): readonly TreeNode[] =>
    mapElements({ path: undefined, body, notes: new Map() }, (node) => {
      if (node.tag !== 'NOTE') return node
      const {
        attributes: { LABEL: label = '' },
        place,
      } = node
      if (!numbers.has(label)) numbers.set(label, numbers.size + 1)
      return element('sup', place, [{ kind: 'text', value: String(numbers.get(label)), place }], {
        class: 'footnote-ref',
      })
    }).body
  const text = [...numbered(content)]
  const items: Element[] = []
  // A note may refer to another, which the loop then reaches too.
  for (const label of numbers.keys()) items.push(element('li', {}, numbered(notes.get(label) ?? [])))
  if (items.length === 0) return text
  const last = text.at(-1)
  const end = last?.kind === 'element' && last.tag === 'footer' ? -1 : text.length
  return text.toSpliced(end, 0, element('ol', {}, items, { class: 'footnotes', SPACING: 'tight' }))
}
