// What kramdown and the common themes add. Attribute lists and `{:toc}` are read in every document.
import {
  classesOf,
  element,
  isBlank,
  isElement,
  type Chapter,
  type Element,
} from '../../../document/element-tree.ts'
import { tableAt, textAt, type PageData } from '../../project/page-data.ts'
import { applyEdits, type Edit, type SourceText } from '../../project/source-text.ts'
import { withAttributes } from '../../project/trees.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

const EXTENSION =
  /\{::(comment|options|nomarkdown)\b[^{}]{0,500}\}|\{:\/(?:nomarkdown)?\}|(?<=<\/[a-z]{1,9}>)\{: ?\.[^{}\n]{1,200}\}/g
/** Of Minimal Mistakes and Chirpy. */
const THEME_CALLOUT = /^(?:notice(?:--(\w+))?|prompt-(\w+))$/

const BLOCK_EDGE =
  /^(?:<\/(?:div|details|figure|table|section|blockquote|ul|ol|dl|p)>|<\w+ [^<>]*markdown=["'](?:1|block)["'][^<>]*>) *$/
const INLINE_OPENING = /^<(?:span|a|b|i|em|strong|small)(?: [^<>]*)?>$/

/**
 * In kramdown, HTML ends at its closing tag, and a lone `<span>` opens a paragraph. In CommonMark both would take in
 * all up to a blank line, fences too, which is why those are followed here and not by the parser.
 */
export function withHtmlEnded(source: SourceText): SourceText {
  const edits: Edit[] = []
  const lines = source.text.split('\n')
  let closer: string | undefined
  let end = -1
  lines.forEach((line, index) => {
    end += line.length + 1
    const next = lines[index + 1] ?? ''
    if (closer) {
      if (closer.startsWith('end') ? line.includes(closer) : line.trimStart().startsWith(closer))
        closer = undefined
      return
    }
    closer = /\{%-? *highlight (?!.*endhighlight)/.test(line)
      ? 'endhighlight'
      : /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1]
    if (!/^[^\s<]/.test(next)) return
    if (BLOCK_EDGE.test(line)) edits.push({ start: end, end, replacement: '\n' })
    else if (INLINE_OPENING.test(line)) edits.push({ start: end, end: end + 1, replacement: '' })
  })
  return applyEdits(source, edits)
}

/** `no_toc` speaks of the page's own contents. A book has none of those, nor their heading, and lists every title. */
export function withoutOwnContents(chapter: Chapter): Chapter {
  const nodes = chapter.body.filter((node) => !isBlank(node))
  const title = nodes.find((node) => isElement(node, 'h1'))
  const contents = nodes.findIndex((node) => node.kind === 'block' && node.block.type === 'contents')
  const above = nodes[contents - 1]
  const label =
    above && isElement(above, 'h2', 'h3', 'h4') && classesOf(above).includes('no_toc') ? above : undefined
  const listed = (heading: Element): Element =>
    withAttributes(heading, {
      class: classesOf(heading)
        .filter((name) => name !== 'unlisted')
        .join(' '),
    })
  return {
    ...chapter,
    body: chapter.body.flatMap((node) =>
      node === label ? [] : title && node === title ? listed(title) : node,
    ),
  }
}

export function withoutExtensions(source: SourceText): SourceText {
  const { text } = source
  const isVerbatim = verbatimFinder(text)
  const edits: Edit[] = []
  for (const { 0: typed, 1: name, index: start } of text.matchAll(EXTENSION)) {
    if (start < (edits.at(-1)?.end ?? 0) || isVerbatim(start)) continue
    const closer = /\{:\/(?:comment)?\}|$/g
    closer.lastIndex = start + typed.length
    if (name === 'comment' && !typed.endsWith('/}')) closer.test(text)
    edits.push({ start, end: closer.lastIndex, replacement: '' })
  }
  return applyEdits(source, edits)
}

/** A paragraph or quote with a theme's class for a callout. Just the Docs names its own in `callouts`. */
export function asCallout(node: Element, callouts: PageData): Element {
  if (!/^(?:p|blockquote|div)$/.test(node.tag)) return node
  const { place } = node
  for (const written of classesOf(node)) {
    const name = written.replace(/-title$/, '')
    const themed = THEME_CALLOUT.exec(name)
    if (!themed && !Object.hasOwn(callouts, name)) continue
    const content = node.tag === 'p' ? [element('p', place, node.children)] : node.children
    const own = name === written ? undefined : content.find((child) => child.kind === 'element')
    const stated = textAt(tableAt(callouts, name), 'title')
    const title = own?.children ?? (stated ? [{ kind: 'text', value: stated, place } as const] : undefined)
    const children = [
      ...(title ? [element('summary', place, title)] : []),
      ...content.filter((child) => child !== own),
    ]
    const { id } = node.attributes
    return element('CALLOUT', place, children, {
      NAME: themed ? (themed[1] ?? themed[2] ?? 'note') : name,
      ...(id && { id }),
    })
  }
  return node
}
