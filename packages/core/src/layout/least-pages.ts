import { withoutFrontMatter } from '../document/front-matter.ts'
import type { Design } from '../theme/design.ts'
import { resolveStyles } from '../theme/styles.ts'
import { pageGeometry } from './page-geometry.ts'

/** What does not print, or prints side by side. */
const UNCOUNTED = /<!--[^]*?(?:-->|$)|<(script|style|template|svg|table)\b[^]*?(?:<\/\1>|$)/gi
/** Only a parser can tell where such an element ends. */
const HIDDEN = /<[a-z][^<>]{0,500}(?:display\s*:\s*none|no-print|\shidden)/i
const FENCE = /^\s*(`{3,}|~{3,})\s*(\S*)/
const DRAWN_FENCE = /^(?:mermaid|math)/i
const PAGE_BREAK = /^\\(?:newpage|pagebreak)\s*$/
/** A list item or a heading that starts with a word. */
const OWN_LINE = /^\s{0,3}(?:[-*+]|#{1,6}) +[\p{L}\p{N}]/u
const PROSE = /^[\p{L}\p{N}]/u
const MARKUP = /[[<&$:{\\]/
/** Slides, tables and code may shrink to this share of their size. */
const SMALLEST_SCALE = 0.6
/** In em. Ordinary text is more than twice as wide. */
const NARROWEST_LETTER = 0.2

/**
 * A number of pages that the text is sure to reach, from the look of its lines. It is far below the real number,
 * but takes no parsing, so a document that is far past the limit is refused at once.
 */
export function leastPages(markdown: string, design: Design): number {
  if (HIDDEN.test(markdown)) return 1
  const styles = resolveStyles(design.theme)
  const { contentHeight, columnWidth, columns } = pageGeometry(design, styles)
  const looks = [styles.body, styles.code, styles.table, styles.footnote, ...Object.values(styles.headings)]
  const lineHeight = Math.min(...looks.map((look) => look.lineHeight)) * SMALLEST_SCALE
  const letterWidth = Math.min(...looks.map(({ font }) => font.size)) * SMALLEST_SCALE * NARROWEST_LETTER
  const { lines, breaks } = countLines(
    withoutFrontMatter(markdown).replace(UNCOUNTED, ''),
    columnWidth / letterWidth,
  )
  const byHeight = Math.floor((lines * lineHeight) / (contentHeight * columns))
  return Math.max(1, byHeight, design.flavor === 'extended' && !design.singlePage ? breaks : 0)
}

function countLines(markdown: string, lettersPerLine: number): { lines: number; breaks: number } {
  let [lines, breaks, linesAtBreak] = [0, 0, 0]
  let fence: { marker: string; isPrinted: boolean } | undefined
  let isAfterBlank = true
  for (const [line] of markdown.matchAll(/^.*$/gm)) {
    const [, marker, language = ''] = FENCE.exec(line) ?? []
    if (fence) {
      if (marker?.startsWith(fence.marker) && !language) fence = undefined
      else if (fence.isPrinted && line.trim() !== '') lines++
    } else if (marker) fence = { marker, isPrinted: !DRAWN_FENCE.test(language) }
    else if (isAfterBlank && PAGE_BREAK.test(line)) {
      if (lines > linesAtBreak) breaks++
      linesAtBreak = lines
    } else {
      const wrapped = MARKUP.test(line) ? 0 : line.replace(/[^a-z]+/gi, '').length / lettersPerLine
      if (OWN_LINE.test(line) || (isAfterBlank && PROSE.test(line))) lines += Math.max(1, wrapped)
      else if (PROSE.test(line)) lines += wrapped
    }
    isAfterBlank = line === ''
  }
  return { lines, breaks }
}
