// PyMdown's inline syntax becomes HTML. It is read in the text, where a backslash can still be seen.
import type { Place } from '../../../diagnostics/warning.ts'
import { parseAttributes } from '../../../document/markdown/refine/attributes.ts'
import { htmlTag } from '../../project/components.ts'
import { tableAt } from '../../project/page-data.ts'
import type { Page } from '../../project/project.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import { emojiFor, isKnownSet, standInFor, type Icons } from './icons.ts'
import { keysHtml } from './keys.ts'
import { REFERENCE_SCHEME } from './references.ts'
import type { Site } from './site.ts'

/** Addresses, tags and escapes, in which nothing is syntax. */
const OPAQUE =
  /\\[^\s]|\]\([^()\s]*|<\/?[a-z][^<>]*>|\bhttps?:\/\/[^\s<>)\]]+|\[\^[^\]\s]*\]|^ *\[[^\]\n]+\]: *\S+/gim
const KEY = String.raw`(?:[\w-]+|"[^"\n]+"|'[^'\n]+')`
const KEYS = new RegExp(String.raw`(?<![\w+])\+\+(${KEY}(?:\+${KEY})*)\+\+`, 'g')
const INSERTED = /(?<![\p{L}\p{N}^])\^\^(?![\s^])((?:(?!\n\n|\^\^)[^]){1,1000}?)(?<!\s)\^\^(?!\^)/gu
const SUPERSCRIPT = /(?<![\^[])\^((?:\\ |[^\s^]){1,100})\^(?!\^)/g
const SUBSCRIPT = /(?<!~)~((?:\\ |[^\s~]){1,100})~(?!~)/g
const ICON = /(?<![A-Za-z\d]):([a-z]+-[a-z\d_-]+):(?:\{:?([^{}\n]*)\})?( ?)/g
const EMOJI = /(?<![A-Za-z\d]):([a-z\d]+_[a-z\d_]+):(?:\{:?[^{}\n]*\})?/g
const PROGRESS =
  /\[=+ *(\d+(?:\.\d+)?%|\d+ *\/ *\d+)(?: +(?:"([^"\n]*)"|'([^'\n]*)'))? *\](?:\{:?[^{}\n]*\})?/g
const REFERENCE = /(?<![\w\]!\\])\[((?:`[^`\n]*`|[^[\]`]){1,200})\]\[([^[\]\n]{0,200})\]/g
const SPACED_REFERENCE = /(?<!\])\[([^[\]]{1,200})\](?: |\n *)\[([^[\]\n]{1,200})\](?![:([])/g
const STYLE = /<style\b[^<>]*>[^]*?(?:<\/style>|$)/g
const BARE_HEADING = /^#{1,6}(?=[\p{L}`*])|^# *$/gmu

export interface InlineContext {
  readonly site: Site
  readonly page: Page
  readonly icons: Icons
  readonly onMissingIcon: (code: string, place: Place) => void
}

/** Tells whether an offset is in ordinary text. */
function proseFinder(text: string): (offset: number) => boolean {
  const isVerbatim = verbatimFinder(text)
  const opaque = new Uint8Array(text.length)
  for (const { 0: typed, index } of text.matchAll(OPAQUE)) opaque.fill(1, index + 1, index + typed.length)
  return (offset) => !opaque[offset] && !isVerbatim(offset)
}

export async function readInlines(source: SourceText, context: InlineContext): Promise<SourceText> {
  const { site, page, icons } = context
  const { text } = source
  const isProse = proseFinder(text)
  const edits: Edit[] = []
  const found = (pattern: RegExp, isOn: unknown): RegExpExecArray[] =>
    isOn ? [...text.matchAll(pattern)].filter(({ index }) => isProse(index)) : []
  const replace = ({ 0: typed, index }: RegExpExecArray, replacement: string): unknown =>
    edits.push({ start: index, end: index + typed.length, replacement })
  const wrap = (pattern: RegExp, tag: string, isOn: unknown): void => {
    for (const { 0: typed, 1: inner = '', index: start } of found(pattern, isOn)) {
      const width = (typed.length - inner.length) / 2
      const end = start + typed.length
      if (!isProse(end - 1)) continue
      edits.push({ start, end: start + width, replacement: `<${tag}>` })
      for (const { index } of inner.matchAll(/\\ /g))
        edits.push({ start: start + width + index, end: start + width + index + 1, replacement: '' })
      edits.push({ start: end - width, end, replacement: `</${tag}>` })
    }
  }
  const has = (name: string, part: string): boolean => {
    const options = site.extension(name)
    return options !== undefined && options[part] !== false
  }

  // A page's style sheet is written for the site's layout, and in a book it would reach every other page.
  for (const style of found(STYLE, true))
    if (style[0].endsWith('</style>') && (page.inBook || style[0].includes('.md-'))) replace(style, '')
  for (const heading of found(BARE_HEADING, true)) {
    const isEmpty = !/\S/.test(text[heading.index + heading[0].length] ?? '')
    if (isEmpty) replace(heading, '')
    else if (!site.extension('saneheaders')) replace(heading, `${heading[0]} `)
  }
  const keys = site.extension('keys')
  for (const match of found(KEYS, keys)) replace(match, keysHtml(match[1] ?? '', tableAt(keys)))
  wrap(INSERTED, 'ins', has('caret', 'insert'))
  wrap(SUPERSCRIPT, 'sup', has('caret', 'superscript'))
  wrap(SUBSCRIPT, 'sub', has('tilde', 'subscript'))
  for (const match of found(PROGRESS, site.extension('progressbar')))
    replace(match, `<kbd>${match[2] || match[3] || match[1]}</kbd>`)

  const hasReferences = site.plugin('autorefs') ?? site.plugin('mkdocstrings')
  const defined = new Set([...text.matchAll(/^ *\[([^\]\n]+)\]:/gm)].map(([, label = '']) => labelKey(label)))
  for (const { 0: typed, 1: label = '', 2: name = '', index } of found(SPACED_REFERENCE, true)) {
    if (defined.has(labelKey(name)) && !defined.has(labelKey(label)) && !/^[ xX]$/.test(label))
      edits.push({
        start: index + label.length + 2,
        end: index + typed.length - name.length - 2,
        replacement: '',
      })
  }
  for (const { 0: typed, 1: label = '', 2: written = '', index } of found(REFERENCE, hasReferences)) {
    if (defined.has(labelKey(written || label))) continue
    const target = encodeURIComponent(written || label.replaceAll('`', '')).replace(/[()]/g, '\\$&')
    const end = index + typed.length
    edits.push({ start: end - written.length - 2, end, replacement: `(${REFERENCE_SCHEME}${target})` })
  }

  for (const match of found(EMOJI, site.extension('emoji'))) {
    const emoji = await emojiFor(match[1] ?? '')
    if (emoji) replace(match, emoji)
  }

  const placeAt = placeFinder(source)
  for (const match of found(ICON, true)) {
    const [, code = '', list = '', space = ''] = match
    const markup = await icons.markupOf(code, page)
    if (!markup && !isKnownSet(code)) continue
    const { title, style } = parseAttributes(list) ?? {}
    const shown = markup ?? standInFor(code)
    if (!shown) context.onMissingIcon(code, placeAt(match.index))
    // The empty span keeps a list item or a link from being empty.
    const tag = htmlTag('span', { class: 'twemoji', style, title })
    const startsText = /(?:^|[\s[*_])$/.test(text[match.index - 1] ?? '')
    replace(match, `${tag}${shown ?? ''}</span>${shown || !startsText ? space : ''}`)
  }
  return applyEdits(source, edits)
}

const labelKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase()
