import { isElement, type Chapter, type Element } from '../element-tree.ts'
import type { BlockCss, DocumentCss, Marks } from '../model.ts'
import type { StyledChapters } from '../styling/style-chapters.ts'
import { blockCssOf, marksInside } from './style.ts'

// What a style sheet says of `html`, `body` and the contents, none of which the Markdown has.

type Roots = StyledChapters['roots']

export function rootMarks(roots: Roots): Marks {
  return roots
    ? marksInside(roots.body, marksInside(roots.html, { css: roots.html.css!.text }, true), true)
    : {}
}

/** With `body::before` and `body::after` at the two ends. */
export function withBodyContent(chapters: readonly Chapter[], body: Element): Chapter[] {
  const generated = body.children.flatMap((child) =>
    isElement(child, 'ARRANGEMENT') ? child.children : child,
  )
  const at = (side: string): Element[] =>
    generated.filter((child) => isElement(child, 'PSEUDO') && child.attributes.AS === side) as Element[]
  return chapters.map((chapter, index) => ({
    ...chapter,
    body: [
      ...(index === 0 ? at('before') : []),
      ...chapter.body,
      ...(index === chapters.length - 1 ? at('after') : []),
    ],
  }))
}

export function rootCss(roots: Roots): Pick<DocumentCss, 'roots' | 'canvas' | 'contents'> {
  if (!roots) return { roots: [] }
  const marks = rootMarks(roots)
  const { html, body, contents, canvas } = roots
  const withoutCanvas = (root: Element): BlockCss => {
    const css = blockCssOf(root, marks)!
    return css.box === canvas && canvas
      ? { ...css, box: { ...canvas, 'background-color': undefined, 'background-image': undefined } }
      : css
  }
  return { roots: [html, body].map(withoutCanvas), canvas, contents: contentsCss(contents, marks) }
}

function contentsCss(sample: Element, outer: Marks): DocumentCss['contents'] {
  let title: BlockCss | undefined
  const levels: BlockCss[] = []
  const search = (node: Element, around: Marks, entry?: Element): void => {
    const marks = marksInside(node, around, true)
    if (node.tag === 'p') title = blockCssOf(node, marks)
    if (node.tag === 'a') levels.push({ ...blockCssOf(entry!, marks)!, text: node.css!.text! })
    for (const child of node.children)
      if (child.kind === 'element') search(child, marks, node.tag === 'li' ? node : entry)
  }
  search(sample, outer)
  return { list: blockCssOf(sample, marksInside(sample, outer, true))!, title, levels }
}
