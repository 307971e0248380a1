import type { Warn } from '../../../diagnostics/warning.ts'
import { decodeHTMLAttribute } from 'entities/decode'
import type { PageData } from '../../project/page-data.ts'
import { componentTags, htmlTag, type Attributes } from '../../project/components.ts'
import { evaluate, expressionText } from '../../project/expressions.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import type { Unsupported } from '../../project/unsupported.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

const TAG =
  /(?<!\\)<(\/?)([A-Za-z][\w.-]*)((?:\s+[^\s"'<>=/]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>/]+))?)*)\s*(\/?)>/g
const ATTRIBUTE = /([^\s"'<>=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>/]+)))?/g
const DIRECTIVE = /^(?:[:@#]|v-)/
const INTERPOLATION = /\{\{((?:(?!\{\{)[^]){1,2000}?)\}\}/g

/** Tags in capitals are old HTML. */
const isComponent = (name: string): boolean => /^[A-Z].*[a-z]|-|^(?:template|component|slot)$/.test(name)

function readAttributes(written: string, data: PageData): { known: Attributes; hasDirective: boolean } {
  const known: Record<string, string | undefined> = {}
  let hasDirective = false
  for (const [, name = '', ...spellings] of written.matchAll(ATTRIBUTE)) {
    const value = spellings.join('')
    const bound = /^(?:v-bind)?:([\w-]+)$/.exec(name)?.[1]
    if (DIRECTIVE.test(name)) hasDirective = true
    else known[name] = decodeHTMLAttribute(value)
    if (bound) known[bound] = evaluate(value.replace(/^\s*withBase\((.*)\)\s*$/, '$1'), data)
  }
  return { known, hasDirective }
}

function isAloneOnLine(text: string, start: number, end: number): boolean {
  const lineEnd = text.indexOf('\n', end)
  const after = text.slice(end, lineEnd < 0 ? undefined : lineEnd)
  return /^\s*$/.test(after) && /^[\s>]*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start))
}

/**
 * Turns components into plain HTML around their text, and takes Vue's directives off HTML tags.
 * With `unsupported`, a component that has no text leaves a placeholder.
 */
export function replaceComponents(source: SourceText, data: PageData, unsupported?: Unsupported): SourceText {
  const { text } = source
  const isVerbatim = verbatimFinder(text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  // An opening tag changes only once it is closed, so that `List<String>` in prose is left alone.
  const unclosed = new Map<string, { readonly opening: Edit; readonly close: string }[]>()

  for (const match of text.matchAll(TAG)) {
    const { 0: tag, 1: closes, 2: name = '', 3: written = '', 4: closesItself, index: start } = match
    const end = start + tag.length
    const { known, hasDirective } = readAttributes(written, data)
    if ((!isComponent(name) && !hasDirective) || isVerbatim(start)) continue
    if (!isComponent(name)) {
      const ending = closesItself && !/^(?:br|hr|img|input)$/.test(name) ? `</${name}>` : ''
      edits.push({ start, end, replacement: htmlTag(name, known) + ending })
    } else if (closes) {
      const element = unclosed.get(name)?.pop()
      if (element) edits.push(element.opening, { start, end, replacement: element.close })
    } else {
      const { open, close } = componentTags(name, known, isAloneOnLine(text, start, end))
      const isEmpty = closesItself && /^<\w+>$/.test(open)
      const mark = isEmpty ? unsupported?.replace(`the component <${name}>`, name, placeAt(start)) : undefined
      if (closesItself) edits.push({ start, end, replacement: mark ?? open + close })
      else if (unclosed.has(name))
        unclosed.get(name)?.push({ opening: { start, end, replacement: open }, close })
      else unclosed.set(name, [{ opening: { start, end, replacement: open }, close }])
    }
  }
  return applyEdits(source, edits)
}

/** Fills in `{{ $frontmatter.title }}`, and drops what needs a running page. */
export function replaceInterpolations(
  source: SourceText,
  data: PageData,
  warn: Warn,
  unsupported?: Unsupported,
): SourceText {
  const isVerbatim = verbatimFinder(source.text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  for (const { 0: whole, 1: expression = '', index: start } of source.text.matchAll(INTERPOLATION)) {
    if (isVerbatim(start)) continue
    const place = placeAt(start)
    const replacement =
      unsupported && evaluate(expression, data) === undefined
        ? unsupported.replace('a Vue expression', expression, place)
        : expressionText(expression, data, place, warn)
    edits.push({ start, end: start + whole.length, replacement })
  }
  return applyEdits(source, edits)
}

/** A page's styles are written for the site's theme, and in a book would reach the other pages too. */
export function withoutStyles(source: SourceText): SourceText {
  const isVerbatim = verbatimFinder(source.text)
  const edits: Edit[] = []
  for (const { index: start } of source.text.matchAll(/^<style\b/gm)) {
    if (start < (edits.at(-1)?.end ?? 0) || isVerbatim(start)) continue
    const end = source.text.indexOf('</style>', start)
    if (end < 0) break
    edits.push({ start, end: end + '</style>'.length, replacement: '' })
  }
  return applyEdits(source, edits)
}
