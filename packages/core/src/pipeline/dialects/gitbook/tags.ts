// GitBook's `{% hint %}` and its kin become containers, links and titled fences.
import type { Place } from '../../../diagnostics/warning.ts'
import { escapeXml } from '../../../graphics/escape-xml.ts'
import { isRefusal } from '../../project/includes.ts'
import { textAt, type PageData } from '../../project/page-data.ts'
import { folderOf, join, nameOf } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import {
  applyEdits,
  continuationPrefix,
  continuedWith,
  placeFinder,
  splitFrontMatter,
  withoutLastLineEnd,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { link, onOwnLine } from '../../project/template-tags.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

interface TagContext {
  readonly page: Page
  readonly sourceDir: string
  /** By the path that a page calls them by: `book.version`, `space.vars.version`. */
  readonly variables: PageData
}

type Attributes = Readonly<Record<string, string | undefined>>

const TAG =
  /(?<!\\)\{%-?\s*([a-z][\w-]*)((?:(?!\{%|%\})[^]){0,2000}?)-?%\}|\{\{\s*((?:book|page)\.[\w.]+)\s*\}\}|<code class="expression">([^<]{1,200})<\/code>/g
const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const NEXT_FENCE = /\s*?^[ \t>]*(?:`{3,}|~{3,})(.*)$/my
const HINTS: Attributes = {
  success: 'tip',
  tip: 'tip',
  warning: 'warning',
  working: 'warning',
  danger: 'danger',
}
/** They only arrange their content, which follows in order on paper. */
const WRAPPERS = /^(?:tabs|stepper|step|columns|column|content-ref|updates)$/

/** The line that opens the description of an HTTP request, or of a parameter or response in it. */
function apiLine(name: string, attributes: Attributes): string | undefined {
  const { method = '', baseUrl = '', path = '', summary, status, description, type, required } = attributes
  const bold = (text = ''): string => text && `<b>${escapeXml(text)}</b>`
  const code = (text = ''): string => text && `\`${text.replaceAll('`', '')}\``
  const notes = [type, attributes.in, required === 'true' && 'required'].filter(Boolean).join(', ')
  if (name === 'swagger' || name === 'openapi') {
    // With `src`, all but this line is in a specification that is not read.
    return attributes.src
      ? undefined
      : `${bold(method.toUpperCase())} ${code(baseUrl + path)} ${escapeXml(summary ?? '')}`
  }
  if (name === 'swagger-parameter') return `${code(attributes.name)}${notes && ` (${notes})`}:`
  if (name === 'swagger-response') return `${bold(status)} ${escapeXml(description ?? '')}`
  return name === 'swagger-description' ? '' : undefined
}

/** The line that a known tag becomes. */
function lineFor(
  name: string,
  { style = '', title, label, date, url, src = '', caption }: Attributes,
): string | undefined {
  if (name === 'hint') return `::: ${Object.hasOwn(HINTS, style) ? HINTS[style] : 'info'}`
  if (name === 'tab' || name === 'update') return `::: details ${title ?? label ?? date ?? ''}`
  if (/^end(?:hint|tab|update)$/.test(name)) return ':::'
  if (name === 'embed') return link(url, caption || url)
  if (name === 'file') return link(src, caption ?? nameOf(src))
  return WRAPPERS.test(name) || name === 'code' || name.startsWith('end') ? '' : undefined
}

function fenceOptions(text: string, from: number, { title, lineNumbers }: Attributes): Edit[] {
  NEXT_FENCE.lastIndex = from
  const fence = NEXT_FENCE.exec(text)
  if (!fence) return []
  const options = [
    fence[1]?.trim() ? '' : 'text',
    title ? ` title="${title.replace(/["`]/g, "'")}"` : '',
    lineNumbers === 'true' ? ' lineNumbers' : '',
  ]
  return [{ start: NEXT_FENCE.lastIndex, end: NEXT_FENCE.lastIndex, replacement: options.join('') }]
}

async function include(
  path: string,
  place: Place,
  context: TagContext,
  chain: readonly string[],
): Promise<SourceText | string> {
  const { page, sourceDir } = context
  const file = join(path.startsWith('/') ? sourceDir : folderOf(chain.at(-1) ?? page.file), path)
  const read = await page.includes.read(file, chain)
  if (isRefusal(read)) return page.includes.refuse(path, read, place)
  return expandTags(withoutLastLineEnd(splitFrontMatter(read).body), context, [...chain, file])
}

/** `chain` is the files that led here, ending with the one that holds `source`. */
export async function expandTags(
  source: SourceText,
  context: TagContext,
  chain: readonly string[],
): Promise<SourceText> {
  const { text } = source
  const { unsupported } = context.page
  const isVerbatim = verbatimFinder(text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  let resumeAt = 0
  for (const {
    0: typed,
    1: name = '',
    2: written = '',
    3: braced,
    4: variable = braced,
    index: start,
  } of text.matchAll(TAG)) {
    if (start < resumeAt || isVerbatim(start)) continue
    const end = start + typed.length
    const place = placeAt(start)
    const replace = (replacement: Edit['replacement'], upTo = end): unknown =>
      edits.push({ start, end: upTo, replacement })
    const attributes: Attributes = Object.fromEntries(
      [...written.matchAll(ATTRIBUTE)].map(([, key, one, other]) => [key, one ?? other]),
    )
    const quoted = /^\s*["']([^"']+)["']/.exec(written)?.[1]
    if (name === 'raw' || name === 'comment') {
      const closer = new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}|$`, 'g')
      closer.lastIndex = end
      const { index = text.length } = closer.exec(text) ?? {}
      resumeAt = closer.lastIndex
      replace('', name === 'raw' ? end : index)
      edits.push({ start: index, end: resumeAt, replacement: '' })
    } else if (variable !== undefined) {
      replace(
        textAt(context.variables, ...variable.trim().split('.')) ??
          unsupported.replace('an expression', variable, place),
      )
    } else if (name === 'include' && quoted) {
      const part = await include(quoted, place, context, chain)
      replace(typeof part === 'string' ? part : continuedWith(continuationPrefix(text, start), part))
    } else if (name === 'page-ref' && attributes.page) {
      replace(`[${nameOf(attributes.page)}](<${attributes.page}>)`)
    } else {
      const line = lineFor(name, attributes) ?? apiLine(name, attributes)
      if (line === undefined)
        replace(unsupported.replace(`the tag {% ${name} %}`, `${name}${written}`, place))
      else replace(line && onOwnLine(line, text, start, end))
      if (name === 'code') edits.push(...fenceOptions(text, end, attributes))
    }
  }
  return applyEdits(source, edits)
}
