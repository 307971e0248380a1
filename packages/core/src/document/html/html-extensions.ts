import { classesOf, type Element, formula, isBlank, type TextNode, type TreeNode } from '../element-tree.ts'
import { matchBracketsInHtml } from '../markdown/bracket-math.ts'
import { readFormula } from '../markdown/math-syntax.ts'
import { countLineEnds } from '../source.ts'

const VERBATIM_TAGS = new Set(['pre', 'listing', 'xmp', 'code', 'kbd', 'samp', 'tt', 'math', 'textarea'])

/** What the default flavor reads into raw HTML: an empty `div.page`, and formulas between LaTeX's brackets. */
export function readHtmlExtensions(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node): TreeNode | TreeNode[] => {
    if (node.kind === 'text') return node.fromHtml && /\\[([]/.test(node.value) ? splitFormulas(node) : node
    if (node.kind !== 'element' || VERBATIM_TAGS.has(node.tag) || classesOf(node).includes('mermaid'))
      return node
    if (isPageBreak(node)) return { kind: 'block', block: { type: 'pageBreak', place: node.place } }
    return node.children.length > 0 ? { ...node, children: readHtmlExtensions(node.children) } : node
  })
}

/** As VS Code's Markdown PDF has it. With content, it is a page that a style sheet designs. */
function isPageBreak(node: Element): boolean {
  return (
    node.tag === 'div' &&
    !node.attributes.id &&
    classesOf(node).includes('page') &&
    node.children.every(isBlank)
  )
}

function splitFormulas(text: TextNode): TreeNode[] {
  const { value } = text
  const nodes: TreeNode[] = []
  let { place } = text
  let done = 0
  for (let start = value.indexOf('\\'); start >= 0;) {
    const end = matchBracketsInHtml(value, start, false)
    if (end !== undefined) {
      const { tex, display } = readFormula(value.slice(start, end))
      nodes.push({ ...text, value: value.slice(done, start), place })
      if (place.line !== undefined)
        place = { file: place.file, line: place.line + countLineEnds(value, done, end) }
      nodes.push(formula(tex, display, place))
      done = end
    }
    start = value.indexOf('\\', end ?? start + 2)
  }
  return [...nodes, { ...text, value: value.slice(done), place }]
}
