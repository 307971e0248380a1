import type { TextNode } from '../element-tree.ts'
import type { Marks } from '../model.ts'
import { countLineEnds } from '../source.ts'
import type { Flow } from './flow.ts'
import type { Conversion } from './scope.ts'

/** Codes in a row, apart from words and numbers on both sides: `10:30:00` and `std::mem::swap` have none. */
const EMOJI_CODES = /(?<![A-Za-z\d]|[A-Za-z\d]:)(?::[a-z\d_+-]{1,60}:)+(?![A-Za-z\d])/g
const CROSS_REFERENCE = /\[\[([^[\]|]+)(?:\|([^[\]]+))?\]\]/g

export function mayHaveEmojiCodes(markdown: string): boolean {
  return markdown.search(EMOJI_CODES) >= 0
}

export function addText(
  { value, literal, place }: TextNode,
  marks: Marks,
  conversion: Conversion,
  flow: Flow,
): void {
  if (literal) return flow.addLiteral(value, marks, place)
  if (marks.code || marks.keyboard || conversion.flavor !== 'extended')
    return flow.addText(value, marks, place)
  const { emoji } = conversion.replacements
  const text = emoji ? withEmoji(value, emoji) : value
  if (marks.link || !text.includes('[[')) return flow.addText(text, marks, place)

  let done = 0
  let here = place
  for (const { 0: typed, 1: name = '', 2: label, index } of text.matchAll(CROSS_REFERENCE)) {
    const target = conversion.links.crossReference(name.trim(), conversion.chapter)
    if (!target) continue
    flow.addText(text.slice(done, index), marks, here)
    if (here.line !== undefined)
      here = { file: here.file, line: here.line + countLineEnds(text, done, index) }
    flow.addText((label ?? name.replace(/^#/, '')).trim(), { ...marks, link: { target } }, here)
    done = index + typed.length
  }
  flow.addText(text.slice(done), marks, here)
}

function withEmoji(text: string, emoji: Readonly<Record<string, string>>): string {
  return text.replace(EMOJI_CODES, (codes) =>
    codes.replace(/:([^:]+):/g, (code, name: string) => (Object.hasOwn(emoji, name) && emoji[name]) || code),
  )
}
