import type { Warn } from '../../../diagnostics/warning.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import { unwrap } from './markdown-fences.ts'
import { lineEnd, lineStart, scan, type Span } from './scan.ts'

const ONLY_MARKERS = /^([ \t>]*)((?:[-+*]|\d{1,9}[.)])[ \t]+)?$/
const DEEPEST_FENCE = 5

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

/** A note as its readers see it. Every other step starts from this, so that none can bring a comment to light. */
export function withoutComments(source: SourceText, warn: Warn, depth = 0): SourceText {
  const { text } = source
  if (!/%%|(?:```|~~~) *(?:ad-|tabs|col)/.test(text)) return source
  const stretches = scan(text)
  const unwrapped = stretches.flatMap((stretch) => (stretch.kind === 'fence' ? unwrap(text, stretch) : []))
  if (unwrapped.length > 0 && depth < DEEPEST_FENCE)
    return withoutComments(applyEdits(source, unwrapped), warn, depth + 1)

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
