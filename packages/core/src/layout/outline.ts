import type { Heading, MarkdownDocument } from '../document/model.ts'
import { plainText, walk } from '../document/walk.ts'
import type { Design } from '../settings/design.ts'

export interface OutlineEntry {
  readonly heading: Heading
  /** From 0, with no gaps where the source skips a level. */
  readonly depth: number
  /** `2.1`, when headings are numbered. */
  readonly number: string | undefined
  /** Without the emoji that decorate it, as the document's title when nothing else gives one. */
  readonly text: string
  /** All its text, after its number. */
  readonly label: string
}

export interface Outline {
  /** The document's only h1, if no other heading comes before it. It has no number and no contents entry. */
  readonly title: Heading | undefined
  readonly entries: ReadonlyMap<Heading, OutlineEntry>
}

// Title bars seldom have a font for them, and poppler writes them into its HTML as invalid UTF-8.
const EMOJI =
  /(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}(?:\uFE0F|(?<=[\u{10000}-\u{10FFFF}])))(?:\uFE0F|\u200D|[\u{E0020}-\u{E007F}])*/gu

/** Whether a heading is the title over again, perhaps with a word more or less. */
export function namesTitle(heading: string, title: string): boolean {
  const wordsOf = (text: string): string =>
    ` ${text
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(' ')} `
  const [one, other] = [wordsOf(heading), wordsOf(title)]
  return one.includes(other) || other.includes(one)
}

export function buildOutline(document: MarkdownDocument, design: Design): Outline {
  const { numberHeadings: numbered, titleBlock, metadata } = design
  const headings: Heading[] = []
  walk(document.children, { block: (block) => block.type === 'heading' && headings.push(block) })
  const isTitled = headings.length > 1 && headings.findLastIndex((heading) => heading.level === 1) === 0
  const isUnderTitle = (heading: Heading): boolean =>
    titleBlock && metadata.title !== undefined && !namesTitle(plainText(heading.children), metadata.title)
  const title = isTitled && !isUnderTitle(headings[0]!) ? headings[0] : undefined

  const entries = new Map<Heading, OutlineEntry>()
  const openLevels: number[] = []
  const numbers = numbered ? numberHeadings(headings.filter((heading) => heading !== title)) : undefined
  for (const heading of headings) {
    const written = plainText(heading.children)
    const text = written.replace(EMOJI, '').replace(/ {2,}/g, ' ').trim() || written
    if (heading === title) {
      entries.set(heading, { heading, depth: 0, number: undefined, text, label: written })
      continue
    }
    while ((openLevels.at(-1) ?? 0) >= heading.level) openLevels.pop()
    const depth = openLevels.push(heading.level) - 1
    const number = numbers?.get(heading)
    entries.set(heading, { heading, depth, number, text, label: number ? `${number} ${written}` : written })
  }
  return { title, entries }
}

/**
 * The sections of an unnumbered preface have no number to extend, so they go without. But a level that is never
 * numbered, such as the parts of a book, is only passed over.
 */
function numberHeadings(headings: readonly Heading[]): Map<Heading, string> {
  const numberedLevels = new Set(headings.filter(({ unnumbered }) => !unnumbered).map(({ level }) => level))
  const numbers = new Map<Heading, string>()
  const open: Heading[] = []
  const counters: number[] = []
  for (const heading of headings) {
    while ((open.at(-1)?.level ?? 0) >= heading.level) open.pop()
    if (!numberedLevels.has(heading.level)) continue
    const depth = open.push(heading) - 1
    if (open.some(({ unnumbered }) => unnumbered)) continue
    counters.length = depth + 1
    counters[depth] = (counters[depth] ?? 0) + 1
    numbers.set(heading, counters.join('.'))
  }
  return numbers
}
