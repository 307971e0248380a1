import type { Heading, MarkdownDocument } from '../document/model.ts'
import { plainText, walk } from '../document/walk.ts'

export interface OutlineEntry {
  readonly heading: Heading
  /** From 0, with no gaps where the source skips a level. */
  readonly depth: number
  /** `2.1`, when headings are numbered. */
  readonly number: string | undefined
  readonly text: string
  /** The text after its number. */
  readonly label: string
}

export interface Outline {
  /** The document's only h1, if no other heading comes before it. It has no number and no contents entry. */
  readonly title: Heading | undefined
  readonly entries: ReadonlyMap<Heading, OutlineEntry>
}

export function buildOutline(document: MarkdownDocument, numbered: boolean): Outline {
  const headings: Heading[] = []
  walk(document.children, { block: (block) => block.type === 'heading' && headings.push(block) })
  const isTitled = headings.length > 1 && headings.findLastIndex((heading) => heading.level === 1) === 0
  const title = isTitled ? headings[0] : undefined

  const entries = new Map<Heading, OutlineEntry>()
  const openLevels: number[] = []
  const counters: number[] = []
  for (const heading of headings) {
    const text = plainText(heading.children)
    if (heading === title) {
      entries.set(heading, { heading, depth: 0, number: undefined, text, label: text })
      continue
    }
    while ((openLevels.at(-1) ?? 0) >= heading.level) openLevels.pop()
    const depth = openLevels.push(heading.level) - 1
    counters.length = depth + 1
    counters[depth] = (counters[depth] ?? 0) + 1
    const number = numbered ? counters.join('.') : undefined
    entries.set(heading, { heading, depth, number, text, label: number ? `${number} ${text}` : text })
  }
  return { title, entries }
}
