// Hugo's own shortcodes, and those that most themes share, become ordinary Markdown and HTML.
import { escapeXml } from '../../../graphics/escape-xml.ts'
import { htmlTag } from '../../project/components.ts'
import type { Page } from '../../project/project.ts'
import {
  applyEdits,
  continuationPrefix,
  placeFinder,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { codeBlock, link, onOwnLine, type Span } from '../../project/template-tags.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

export interface ShortcodeSite {
  /** The address of the page that `ref` names, if there is one. */
  refer(name: string, page: Page): Promise<string | undefined>
  parameter(name: string, page: Page): string | undefined
}

/** By name, and by position from `0`. */
type Values = Readonly<Record<string, string | undefined>>

interface Shortcode extends Span {
  readonly name: string
  readonly written: string
  closer?: Span
}

const SHORTCODE = /\{\{[<%]\s*(\/?)\s*(\w[\w./-]*?)((?:\s(?:(?!\{\{[<%])[^]){0,2000}?)??)\s*(\/?)[>%]\}\}/g
const ESCAPED = /(\{\{[<%])\/\*((?:(?!\{\{[<%]\/\*)[^]){0,2000}?)\*\/([>%]\}\})/g
const VALUE = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|`([^`]*)`|(\S+))/g
const CALLOUT =
  /^(?:hint|alert|notice|callout|admonition|pageinfo|(note|tip|info|important|warning|caution|danger))$/
/** They only arrange their content, which follows in order on paper. */
const WRAPPER = /^(?:tabs|tabpane|columns|column|steps|cards|cardpane|rawhtml)$/

function valuesOf(written: string): Values {
  let position = 0
  return Object.fromEntries(
    Array.from(written.matchAll(VALUE), ([, name, quoted, raw, bare]) => [
      name ?? String(position++),
      quoted?.replaceAll('\\"', '"') ?? raw ?? bare,
    ]),
  )
}

function findShortcodes(text: string): Shortcode[] {
  const found: Shortcode[] = []
  const open = new Map<string, Shortcode[]>()
  for (const { 0: typed, 1: closes, 2: name = '', 3: written = '', 4: isEmpty, index } of text.matchAll(
    SHORTCODE,
  )) {
    const shortcode = { name, written, start: index, end: index + typed.length }
    const opener = closes ? open.get(name)?.pop() : undefined
    if (opener) opener.closer = shortcode
    else found.push(shortcode)
    if (!closes && !isEmpty && !open.get(name)?.push(shortcode)) open.set(name, [shortcode])
  }
  return found
}

/** A player cannot print, so it becomes a link. */
function addressOf(name: string, values: Values): string | undefined {
  const id = values.id ?? values[0]
  if (name === 'youtube') return id && `https://www.youtube.com/watch?v=${id}`
  if (name === 'vimeo') return id && `https://vimeo.com/${id}`
  if (name === 'instagram') return id && `https://www.instagram.com/p/${id}/`
  if (name === 'gist') return values[1] && `https://gist.github.com/${id}/${values[1]}`
  return /^(?:x|tweet|twitter)$/.test(name)
    ? id && `https://x.com/${values.user ?? 'i'}/status/${id}`
    : undefined
}

/** Blank lines around the caption let its Markdown be read. */
function figure(values: Values): string[] {
  const { src = values[0], title, caption, attr, attrlink, alt = caption, width, height } = values
  const image = htmlTag('img', { src, alt, width, height })
  const words = [
    title && `<b>${escapeXml(title)}</b>`,
    caption,
    attr && (attrlink ? link(attrlink, attr) : attr),
  ].filter(Boolean)
  const picture = values.link ? `${htmlTag('a', { href: values.link })}${image}</a>` : image
  const below =
    words.length > 0 ? ['<figcaption>', '', words.join(' ').replace(/\s+/g, ' '), '', '</figcaption>'] : []
  return [`<figure>${picture}`, ...below, '</figure>', '']
}

/** The line that opens a shortcode's content, and the one that closes it. */
function linesAround(name: string, values: Values): readonly [string, string] | undefined {
  const callout = CALLOUT.exec(name)
  if (callout) {
    const kind = callout[1] ?? values.type ?? values.color ?? values.style ?? values[0] ?? ''
    const tone = /^(?:tip|info|important|warning|caution|danger|error|success)$/.test(kind) ? kind : 'note'
    return [`::: ${tone} ${values.title ?? values[1] ?? ''}`, ':::']
  }
  if (/^(?:details|expand|tab)$/.test(name)) {
    const { summary, title, header, name: label, tabName } = values
    return [`::: details ${summary ?? title ?? header ?? label ?? tabName ?? values[0] ?? ''}`, ':::']
  }
  return WRAPPER.test(name) ? ['', ''] : undefined
}

/** What stands for a shortcode and all of its content, where that is not Markdown. */
function asWhole(
  { name, start, end }: Shortcode,
  values: Values,
  closer: Span,
  source: SourceText,
): Edit['replacement'] | undefined {
  if (name === 'comment') return ''
  if (!/^(?:highlight|mermaid|katex|math)$/.test(name)) return undefined
  const { text } = source
  const cuts = [
    { start: 0, end },
    { start: closer.start, end: text.length },
  ]
  const content = applyEdits(
    source,
    cuts.map((cut) => ({ ...cut, replacement: '' })),
  )
  const options = values[1] ?? ''
  const isInline = !content.text.includes('\n') && !('display' in values) && values[0] !== 'display'
  if (name === 'highlight' && /hl_inline=true/i.test(options)) return `\`\` ${content.text.trim()} \`\``
  if (isInline && (name === 'katex' || name === 'math'))
    return `$${content.text.trim().replace(/^\$+|\$+$/g, '')}$`
  const language = name === 'highlight' ? (values[0] ?? 'text') : name === 'mermaid' ? name : 'math'
  const info =
    name === 'highlight'
      ? ` ${options.replace(/hl_lines=([\d -]+)/, 'hl_lines="$1"').replaceAll(',', ' ')}`
      : ''
  return codeBlock(content, language + info, text, { start, end: closer.end })
}

function unescaped(source: SourceText): SourceText {
  return { ...source, text: source.text.replace(ESCAPED, '$1$2$3') }
}

/** Shortcodes are often indented to show their nesting, which Markdown alone would take for code. */
function outdented(source: SourceText): SourceText {
  const { text } = source
  const edits: Edit[] = []
  const isVerbatim = verbatimFinder(text)
  for (const { name, start, end, closer } of findShortcodes(text)) {
    if (!closer || !WRAPPER.test(name) || start < (edits.at(-1)?.end ?? 0) || isVerbatim(start)) continue
    const inner = text.slice(end, closer.start)
    const own = continuationPrefix(text, start).length
    const step = (/\n( *)\{\{[<%]/.exec(inner)?.[1]?.length ?? 0) - own
    if (step <= 0) continue
    for (const { 1: indent = '', index } of inner.matchAll(/\n( +)/g)) {
      const from = end + index + 1
      if (indent.length >= own + step) edits.push({ start: from, end: from + step, replacement: '' })
    }
  }
  return applyEdits(source, edits)
}

export async function expandShortcodes(
  typed: SourceText,
  site: ShortcodeSite,
  page: Page,
): Promise<SourceText> {
  const source = outdented(typed)
  const { text } = source
  const isVerbatim = verbatimFinder(text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  let resumeAt = 0
  for (const shortcode of findShortcodes(text)) {
    const { name, written, start, end, closer } = shortcode
    if (start < resumeAt) continue
    const values = valuesOf(written)
    const replace = (replacement: Edit['replacement'], span: Span = shortcode): unknown =>
      edits.push({ start: span.start, end: span.end, replacement })
    const setLine = (line: string, span: Span): unknown =>
      replace(line && onOwnLine(line, text, span.start, span.end), span)
    const parameter = name === 'param' ? site.parameter(values[0] ?? '', page) : undefined
    // Hugo fills in a parameter in code too. Anything else there is taken for an example.
    if (parameter !== undefined) replace(parameter)
    if (parameter !== undefined || isVerbatim(start)) continue

    const whole = closer && asWhole(shortcode, values, closer, source)
    const lines = closer && linesAround(name, values)
    const address = addressOf(name, values)
    if (closer && whole !== undefined) {
      replace(whole, { start, end: (resumeAt = closer.end) })
    } else if (closer && lines) {
      setLine(lines[0].replace(/\s+/g, ' '), shortcode)
      setLine(lines[1], closer)
      if (name === 'columns')
        for (const { index } of text.slice(end, closer.start).matchAll(/^<--->/gm))
          replace('', { start: end + index, end: end + index + '<--->'.length })
    } else if (name === 'ref' || name === 'relref') {
      const target = values.path ?? values[0] ?? ''
      const found = await site.refer(target, page)
      const message = `${name} "${target}" names no page`
      if (found === undefined)
        page.warn({ code: 'missing-page', message, hint: 'check the path', ...placeAt(start) })
      replace(found ?? target)
    } else if (/^(?:figure|image|img)$/.test(name) && (values.src ?? values[0])) {
      setLine(figure(values).join(`\n${continuationPrefix(text, start)}`), shortcode)
      if (closer) replace('', closer)
    } else if (name === 'button' && closer) {
      replace(htmlTag('a', { href: values.href ?? values.relref }))
      replace('</a>', closer)
    } else if (name === 'katex' && written === '') {
      // Alone, it only loads the script that draws the page's formulas.
      replace('')
    } else if (address) {
      replace(link(address, values.title))
    } else {
      replace(page.unsupported.replace(`the shortcode {{< ${name} >}}`, `${name}${written}`, placeAt(start)))
      if (closer) replace('', closer)
    }
  }
  return unescaped(applyEdits(source, edits))
}
