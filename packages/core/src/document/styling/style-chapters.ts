import { CssWarnings } from '../../css/css-warnings.ts'
import { appendMatchable, type Matchable } from '../../css/matching/matchable.ts'
import { shows, type Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Place } from '../../diagnostics/warning.ts'
import {
  element,
  isElement,
  type Attributes,
  type Chapter,
  type Element,
  type TreeNode,
} from '../element-tree.ts'
import type { DocumentCss } from '../model.ts'
import type { Reading } from '../source.ts'
import { arrangedChildren } from './anonymous-boxes.ts'
import { HtmlView, type Shown } from './as-html.ts'
import { Cascade } from './cascade.ts'
import type { StyleBasis } from './element-defaults.ts'
import { TreeStyler, type Parent, type Sheets } from './style-tree.ts'

export interface Styling {
  readonly basis: StyleBasis
  readonly sheets?: Sheets
  readonly warnings?: CssWarnings
  /** Further classes of `body`. */
  readonly bodyClasses?: readonly string[]
  readonly lang?: string
  /** Is told where each font family is first named. */
  readonly familyPlaces?: Map<string, Place>
}

export interface StyledChapters {
  readonly chapters: readonly Chapter[]
  readonly needs: Pick<DocumentCss, 'backgrounds' | 'families' | 'hyphenates'>
  /** Under a style sheet. The children of `body` are only what CSS puts before and after the text. */
  readonly roots?: {
    readonly html: Element
    readonly body: Element
    readonly contents: Element
    readonly canvas?: Style
  }
}

/** A browser's own, for a document that is read with no theme. */
export const PLAIN_BASIS: StyleBasis = {
  root: {},
  families: ['sans-serif'],
  codeFamilies: ['monospace'],
  sizes: {},
}

/** Gives every element its style. All chapters stand in one `body`, so counters run on through a book. */
export function* styleChapters(
  chapters: readonly Chapter[],
  styling: Styling,
  reading: Reading,
): Steps<StyledChapters> {
  const { basis, sheets, warnings = new CssWarnings(reading.warn) } = styling
  const cascade = new Cascade(basis, sheets !== undefined, warnings, reading.limits)
  const styler = new TreeStyler(cascade, basis, sheets, warnings)
  const view = new HtmlView(reading.flavor, sheets?.classes)

  const written = chapters[0]?.body.flatMap((node) => (isElement(node, 'html') ? node.children : node))
  const ownClass = written?.find((node) => isElement(node, 'body'))?.attributes.class
  const html = emptyShown('html', undefined, {
    ...(styling.lang && { lang: styling.lang }),
    ...(basis.root.rtl && { dir: 'rtl' }),
  })
  const body = emptyShown('body', html.node, {
    class: ['markdown-body', ownClass, ...(styling.bodyClasses ?? [])].join(' '),
  })
  const bodies = chapters.map((chapter) => {
    view.startChapter()
    return view.show(chapter.body, body.node)
  })
  yield

  const top = {
    element: undefined,
    styled: cascade.root,
    around: { setting: 'text', inTable: false } as const,
  }
  const inHtml = styler.open(html, { ...top, indexes: sheets ? [sheets.everywhere] : [] })
  const { computed } = inHtml.styled
  const withRem = { ...computed, context: { ...computed.context, rem: computed.context.em } }
  const inBody = styler.open(body, { ...inHtml, styled: { ...inHtml.styled, computed: withRem } })

  const styled: Chapter[] = []
  for (const [index, chapter] of chapters.entries()) {
    const owners = [chapter, ...chapter.body.filter((node) => node.kind === 'element')]
    // What a page's own sheets say of `html` and `body` holds for a box around that page.
    const own = chapter.isBookPage ? sheets?.scoped.get(chapter) : undefined
    const boxes: ReturnType<TreeStyler['open']>[] = []
    for (const { node } of [html, body]) {
      if (!own?.matches(node).length) continue
      const box = { element: element('div', { file: chapter.path }), node, children: [] }
      boxes.unshift(styler.open(box, { ...(boxes[0] ?? inBody), indexes: [own] }))
    }
    const parent = {
      ...(boxes[0] ?? inBody),
      indexes: [...inBody.indexes, ...owners.flatMap((owner) => sheets?.scoped.get(owner) ?? [])],
    }
    let nodes: TreeNode[] = []
    for (const shown of bodies[index]!) {
      nodes.push(...styler.styleNode(shown, parent))
      yield
    }
    for (const box of boxes) nodes = [box.close(nodes)]
    const { css } = inBody.styled
    const arranged = css.text ? arrangedChildren({ ...body.element, css, children: nodes }) : nodes
    styled.push({
      ...chapter,
      body: arranged,
      notes: styleNotes(chapter, view, styler, parent, aside(body.node)),
    })
  }

  const [contents] = view
    .show([contentsSample()], aside(body.node))
    .flatMap((shown) => styler.styleNode(shown, inBody))
  const roots = { body: inBody.close([]), html: inHtml.close([]), contents: contents as Element }
  for (const [family, place] of cascade.familyPlaces) styling.familyPlaces?.set(family, place)
  return {
    chapters: styled,
    needs: cascade.needs,
    roots: sheets && { ...roots, canvas: canvasOf(roots.html, roots.body) },
  }
}

function emptyShown(tag: string, parent: Matchable | undefined, attributes: Attributes): Shown {
  return {
    element: element(tag, {}, [], attributes),
    node: appendMatchable(parent, tag, attributes),
    children: [],
  }
}

/** A stand-in for `body`, to hold what is printed elsewhere than in the text, and so is no sibling of it. */
function aside(body: Matchable): Matchable {
  return { ...body, children: [], counts: undefined }
}

/** As GitHub has them: `section.footnotes > ol > li`. */
function styleNotes(
  { notes }: Chapter,
  view: HtmlView,
  styler: TreeStyler,
  parent: Parent,
  body: Matchable,
): Chapter['notes'] {
  if (notes.size === 0) return notes
  const items = Array.from(notes.values(), (nodes) => element('li', {}, nodes, { class: 'footnote' }))
  const section = element('section', {}, [element('ol', {}, items)], { class: 'footnotes', AS: 'footnote' })
  const [shown] = view.show([section], body) as [Shown]
  const inSection = styler.open(shown, parent)
  const list = shown.children[0] as Shown
  const inList = styler.open(list, inSection)
  const styled = list.children.map((item) => styler.styleNode(item, inList)[0] as Element)
  inList.close([])
  inSection.close([])
  // Only the look of their text carries over to the foot of a page, and no style sheet can take them away.
  const asNote = (item: Element, written: readonly TreeNode[]): readonly TreeNode[] => {
    if ([inSection.styled.css, inList.styled.css, item.css!].some(({ display }) => display === 'none'))
      return written
    const marks = { ...inSection.styled.css.marks, ...inList.styled.css.marks, ...item.css!.marks }
    // The note has a number of its own, so the item's marker goes.
    const generated = item.generated && { ...item.generated, marker: undefined }
    return [{ ...item, tag: 'div', generated, css: { ...item.css!, marks, display: 'block', hasBox: false } }]
  }
  return new Map(Array.from(notes, ([label, written], index) => [label, asNote(styled[index]!, written)]))
}

/** Layout makes the contents, so their style is taken from a sample with one entry of each level. */
function contentsSample(): Element {
  const levelsFrom = (level: number): Element[] => {
    const link = element('a', {}, [], { href: '#' })
    const entry = (): Element =>
      element('li', {}, [link, ...levelsFrom(level + 1)], { class: `toc-level-${level}` })
    return level > 6 ? [] : [element('ul', {}, [entry()])]
  }
  return element('nav', {}, [element('p', {}, [], { class: 'toc-title', AS: 'h2' }), ...levelsFrom(1)], {
    class: 'toc',
  })
}

/** The background of `html`, or else that of `body`, is the page's. */
function canvasOf(html: Element, body: Element): Style | undefined {
  return [html, body]
    .map(({ css }) => css!.style)
    .find((style) =>
      (['background-color', 'background-image'] as const).some((name) => name in style && shows(name, style)),
    )
}
