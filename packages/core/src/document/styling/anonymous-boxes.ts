import { isOutOfFlow, type Style } from '../../css/style.ts'
import { element, isBlank, type Element, type ElementCss, type TreeNode } from '../element-tree.ts'
import { BLOCK_TAGS } from '../html/element-kinds.ts'
import { holdsItems } from './element-css.ts'

/** Their children are rows, or lines of code, whatever `display` says. */
const RIGID_TAGS = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr', 'pre', 'FENCE', 'FORMULA'])

function anonymous(
  tag: string,
  host: Element,
  children: readonly TreeNode[],
  style: Style,
  kind?: string,
): Element {
  const css: ElementCss = {
    style,
    stated: new Set(),
    marks: {},
    text: host.css!.text,
    display: 'block',
    hasBox: !kind,
  }
  return { ...element(tag, host.place, children, kind ? { KIND: kind } : undefined), css }
}

const displayOf = (node: TreeNode): string | undefined =>
  node.kind === 'element' ? node.css?.display : undefined

/** The children of a styled element, inside the flex, grid or multi-column box that its style asks for. */
export function arrangedChildren(host: Element): readonly TreeNode[] {
  const { style, display } = host.css!
  const children = spaced(host.children)
  if (RIGID_TAGS.has(host.tag) || display === 'inline' || display === 'contents') return children
  if (holdsItems(display))
    return [anonymous('ARRANGEMENT', host, itemsOf(host, children), style, display.replace('inline-', ''))]
  // Cells made of other elements stand side by side, and share the width as a table's would.
  if (
    children.some(
      (child) => displayOf(child) === 'table-cell' && child.kind === 'element' && !/^t[dh]$/.test(child.tag),
    )
  )
    return [anonymous('ARRANGEMENT', host, itemsOf(host, children).map(asCell), {}, 'flex')]
  const hasColumns =
    (style['column-count'] ?? 'auto') !== 'auto' || (style['column-width'] ?? 'auto') !== 'auto'
  return hasColumns ? [anonymous('ARRANGEMENT', host, children, style, 'columns')] : children
}

/** Each run of text becomes an item of its own. */
function itemsOf(host: Element, children: readonly TreeNode[]): Element[] {
  const items: Element[] = []
  let run: TreeNode[] = []
  const endRun = (): void => {
    if (!run.every(isBlank)) items.push(anonymous('div', host, run, {}))
    run = []
  }
  const add = (child: TreeNode): void => {
    if (child.kind !== 'element' || !child.css || child.tag === 'br') return void run.push(child)
    if (child.css.display === 'contents') return child.children.forEach(add)
    if (child.css.display === 'none' || child.tag === 'STYLE' || child.tag === 'link') return
    endRun()
    items.push(child.tag === 'table' ? asTableItem(child, child.css) : child)
  }
  children.forEach(add)
  endRun()
  return items
}

/** A table sizes itself unless it has a `flex-basis`, which leaves its width to the box that arranges it. */
function asTableItem(table: Element, css: ElementCss): Element {
  return { ...table, css: { ...css, style: { 'flex-basis': 'auto', ...css.style } } }
}

function asCell(item: Element): Element {
  const css = item.css!
  const { width = 'auto', 'vertical-align': align } = css.style
  const place = align === 'middle' ? 'center' : align === 'bottom' ? 'end' : 'stretch'
  return {
    ...item,
    css: {
      ...css,
      hasBox: true,
      style: { ...css.style, 'flex-grow': width === 'auto' ? 1 : 0, 'align-self': place },
    },
  }
}

/** HTML made from Markdown has a line end between blocks, which is a space once they stand in a line. */
function spaced(children: readonly TreeNode[]): readonly TreeNode[] {
  const isInLine = (node: TreeNode | undefined): node is Element =>
    node?.kind === 'element' &&
    BLOCK_TAGS.has(node.tag) &&
    !!node.css?.display.startsWith('inline') &&
    !isOutOfFlow(node.css.style)
  if (!children.some(isInLine)) return children
  return children.flatMap((child, index): TreeNode[] => {
    const next = children[index + 1]
    const needsSpace = isInLine(child) && isInLine(next) && child.place.line !== next.place.line
    return needsSpace ? [child, { kind: 'text', value: ' ', place: child.place }] : [child]
  })
}
