// Admonitions that are written without `!!!`.
import { classesOf, isBlank, isElement, type Element } from '../../../document/element-tree.ts'
import { withAttributes } from '../../project/trees.ts'

const LABEL = /^([A-Z]{3,}):\s+/

/** The HTML that Python-Markdown writes for an admonition, which authors write by hand too. */
export function fromAdmonitionHtml(node: Element): Element {
  const classes = classesOf(node)
  if (node.tag !== 'div' || !classes.includes('admonition')) return node
  const children = node.children.map((child) =>
    child.kind === 'element' && classesOf(child).includes('admonition-title')
      ? { ...child, tag: 'summary' }
      : child,
  )
  const NAME = classes.find((name) => name !== 'admonition') ?? 'note'
  return withAttributes({ ...node, tag: 'CALLOUT', children }, { NAME })
}

/** The callouts extension's `NOTE: text`, alone or opening a quote. It expects a quote's paragraphs to be read first. */
export function fromLabel(node: Element): Element {
  const [first, ...rest] = node.children.slice(
    Math.max(
      0,
      node.children.findIndex((child) => !isBlank(child)),
    ),
  )
  if (node.tag === 'blockquote' && first && isElement(first, 'CALLOUT'))
    return { ...first, children: [...first.children, ...rest] }
  const [label, name] = (node.tag === 'p' && first?.kind === 'text' && LABEL.exec(first.value)) || []
  if (!label || !name || first?.kind !== 'text') return node
  const paragraph = { ...node, children: [{ ...first, value: first.value.slice(label.length) }, ...rest] }
  return { ...node, tag: 'CALLOUT', attributes: { NAME: name.toLowerCase() }, children: [paragraph] }
}
