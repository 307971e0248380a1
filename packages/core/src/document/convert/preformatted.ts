import { diagramLanguage } from '../diagram-languages.ts'
import { classesOf, type Element, isElement, type TreeNode } from '../element-tree.ts'
import { BLOCK_TAGS } from '../html/element-kinds.ts'
import type { Block, Inline, Marks } from '../model.ts'
import { splitInlines, withAnchors } from './flow.ts'
import type { Scope } from './scope.ts'
import { blockCssOf, isHidden, marksInside } from './style.ts'

/** A finished block under CSS. The text of a listing is that of `code`, and its box that of `pre`. */
export function convertFence(fence: Element, { conversion, marks }: Scope): Block[] {
  const code = fence.children.find((child) => isElement(child, 'code'))
  const children = fence.children.flatMap((child) =>
    child === code ? code.children.filter(({ kind }) => kind === 'block') : child,
  )
  const blocks = conversion.blocksOf(children, marks)
  const css = code && blockCssOf(code, marksInside(code, marks, true), code.css?.display !== 'inline')
  const own = blockCssOf(fence, marks)
  if (!css || !own) return blocks
  const box = (own.box ?? css.box) && { ...css.box, ...own.box }
  const listing = { ...own, text: css.text, marks: css.marks, box: blocks.length === 1 ? box : undefined }
  return blocks.map((block) => (block.type === 'code' ? { ...block, css: listing } : block))
}

/** A `<pre>`: plain code where it holds only text, and otherwise lines that keep their links and styles. */
export function convertPreformatted(pre: Element, scope: Scope): Block[] {
  const { conversion } = scope
  const { place } = pre
  const anchors = conversion.chapter.anchors.takeAll(pre)
  const lines: Inline[][] = [[]]
  addLines(pre.children, {}, scope, lines)
  if (lines[0]?.length === 0) lines.shift()
  if (lines.at(-1)?.length === 0) lines.pop()

  const text = lines
    .map((line) => line.map((piece) => (piece.type === 'text' ? piece.text : '')).join(''))
    .join('\n')
  const language = languageOf(pre)
  const drawnIn = classesOf(pre).includes('mermaid') ? 'mermaid' : diagramLanguage(language)
  if (conversion.flavor === 'extended' && drawnIn) {
    return [withAnchors({ type: 'diagram', language: drawnIn, source: text, place }, anchors)]
  }
  const isStyled = lines.some((line) =>
    line.some((piece) => piece.type !== 'text' || Object.keys(piece.marks).length > 0),
  )
  return [
    withAnchors(
      { type: 'code', text, place, ...(language && { language }), ...(isStyled && { styledLines: lines }) },
      anchors,
    ),
  ]
}

function languageOf(pre: Element): string | undefined {
  const code = pre.children.find((child) => isElement(child, 'code'))
  const classes = [...classesOf(pre), ...(code ? classesOf(code) : [])]
  return classes.map((name) => /^lang(?:uage)?-(.+)/.exec(name)?.[1]).find(Boolean) ?? pre.attributes.lang
}

function addLines(nodes: readonly TreeNode[], marks: Marks, scope: Scope, lines: Inline[][]): void {
  const { conversion } = scope
  const endLine = (): void => {
    if (lines.at(-1)?.length) lines.push([])
  }
  for (const node of nodes) {
    if (node.kind === 'text') {
      node.value
        .normalize('NFC')
        .split('\n')
        .forEach((text, index) => {
          if (index > 0) lines.push([])
          if (text) lines.at(-1)?.push({ type: 'text', text, marks, place: node.place })
        })
    } else if (node.kind === 'block') {
      // A blank line inside the element let Markdown take what followed for a block of its own.
      const { block } = node
      const value = block.type === 'code' ? block.text : block.type === 'diagram' ? block.source : ''
      endLine()
      addLines([{ kind: 'text', value: `${value}\n`, place: block.place }], marks, scope, lines)
    } else if (node.kind !== 'element' || isHidden(node)) {
      continue
    } else if (node.tag === 'br') {
      lines.push([])
    } else if (node.children.length === 0 && !BLOCK_TAGS.has(node.tag)) {
      lines.at(-1)?.push(...splitInlines(conversion.blocksOf([node], marks)).inlines)
    } else {
      if (BLOCK_TAGS.has(node.tag)) endLine()
      addLines(node.children, marksWithin(node, marks, scope), scope, lines)
      if (BLOCK_TAGS.has(node.tag)) endLine()
    }
  }
}

function marksWithin(element: Element, outer: Marks, { conversion }: Scope): Marks {
  if (element.tag === 'code' || element.tag === 'samp') return outer
  const marks = marksInside(element, outer, false)
  const href = element.tag === 'a' ? element.attributes.href : undefined
  const target = href && conversion.links.resolve(href, conversion.chapter, element.place)
  return target ? { ...marks, link: { target } } : marks
}
