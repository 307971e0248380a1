// What kramdown and the common themes add. Attribute lists and `{:toc}` are read in every document.
import { classesOf, element, type Element } from '../../../document/element-tree.ts'
import { tableAt, textAt, type PageData } from '../../project/page-data.ts'
import { applyEdits, type Edit, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

const EXTENSION = /\{::(comment|options|nomarkdown)\b[^{}]{0,500}\}|\{:\/(?:nomarkdown)?\}/g
/** Of Minimal Mistakes and Chirpy. */
const THEME_CALLOUT = /^(?:notice(?:--(\w+))?|prompt-(\w+))$/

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
