import type { Warn } from '../../../diagnostics/warning.ts'
import {
  applyEdits,
  continuationPrefix,
  placeFinder,
  type Edit,
  type SourceText,
} from '../../project/source-text.ts'
import { lineEnd, lineStart, scan, type Fence, type Span } from './scan.ts'

const ONLY_MARKERS = /^([ \t>]*)((?:[-+*]|\d{1,9}[.)])[ \t]+)?$/
const ADMONITION_OPTION = /^(?:title|collapse|icon|color):/
const DEEPEST_ADMONITION = 5

/** A comment that has its lines to itself takes them along, or it would split a paragraph, a list or a table. */
function removal(text: string, { start, end }: Span): Edit {
  const [first, last] = [lineStart(text, start), lineEnd(text, end)]
  const [before, indent = '', bullet] = ONLY_MARKERS.exec(text.slice(first, start)) ?? []
  const rest = text.slice(end, last)
  if (before === undefined) return { start, end, replacement: '' }
  if (rest.trim() !== '') return { start, end: last - rest.trimStart().length, replacement: '' }
  const nextIndent = text.slice(last + 1, lineEnd(text, last + 1)).search(/[^ \t>]/)
  if (bullet && nextIndent > indent.length) return { start, end, replacement: '&nbsp;' }
  // With the line end before it, so that the next line keeps its own origin.
  return { start: Math.max(0, first - 1), end: last, replacement: '' }
}

/** The Admonition plugin's fence holds Markdown, with comments of its own, and is a callout by another spelling. */
function asCallout(text: string, { start, end, info, content }: Fence): Edit[] {
  const prefix = continuationPrefix(text, start)
  const indent = new RegExp(`^[ \\t>]{0,${prefix.length}}`)
  const edits: Edit[] = []
  let [title, inOptions, offset] = ['', true, content.start]
  for (const line of text.slice(content.start, content.end).split('\n')) {
    const words = line.replace(indent, '')
    inOptions &&= ADMONITION_OPTION.test(words)
    if (inOptions && words.startsWith('title:')) title = words.slice('title:'.length)
    const width = inOptions ? line.length : line.length - words.length
    edits.push({ start: offset, end: offset + width, replacement: `${prefix}> ` })
    offset += line.length + 1
  }
  return [
    { start, end: lineEnd(text, start), replacement: `> [!${info.slice('ad-'.length)}] ${title.trim()}` },
    ...edits,
    { start: content.end, end, replacement: `\n${prefix}` },
  ]
}

/** A note as its readers see it. Every other step starts from this, so that none can bring a comment to light. */
export function withoutComments(source: SourceText, warn: Warn, depth = 0): SourceText {
  const { text } = source
  if (!/%%|(?:```|~~~) *ad-/.test(text)) return source
  const stretches = scan(text)
  const callouts = stretches.flatMap((stretch) =>
    stretch.kind === 'fence' && /^ad-[\w-]+$/.test(stretch.info) ? asCallout(text, stretch) : [],
  )
  if (callouts.length > 0 && depth < DEEPEST_ADMONITION)
    return withoutComments(applyEdits(source, callouts), warn, depth + 1)

  const comments = stretches.filter((stretch) => stretch.kind === 'comment')
  const last = comments.at(-1)
  if (last && !last.isClosed && text.slice(last.start + 2).trim() !== '') {
    warn({
      code: 'unclosed-comment',
      message: 'this comment is never closed, so the rest of the note is left out',
      hint: 'end it with %%, or write \\%\\% for the two signs themselves',
      ...placeFinder(source)(last.start),
    })
  }
  const joined: Span[] = []
  for (const { start, end } of comments) {
    const before = joined.at(-1)
    if (before && /^[ \t]*$/.test(text.slice(before.end, start)))
      joined[joined.length - 1] = { ...before, end }
    else joined.push({ start, end })
  }
  return applyEdits(
    source,
    joined.map((comment) => removal(text, comment)),
  )
}
