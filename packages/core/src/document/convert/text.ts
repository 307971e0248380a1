import type { Place } from '../../diagnostics/warning.ts'
import { element, formula, type TextNode } from '../element-tree.ts'
import { matchDollars, readFormula } from '../markdown/math-syntax.ts'
import type { Marks } from '../model.ts'
import { countLineEnds } from '../source.ts'
import type { Flow } from './flow.ts'
import type { Conversion } from './scope.ts'

/** Codes in a row, apart from words and numbers on both sides: `10:30:00` and `std::mem::swap` have none. */
const EMOJI_CODES = /(?<![A-Za-z\d]|[A-Za-z\d]:)(?::[a-z\d_+-]{1,60}:)+(?![A-Za-z\d])/g
const IMAGE_NAME = /\.(?:png|jpe?g|gif|webp|svg)$/i
const WIKI_LINK = /(!?)\[\[([^[\]|]+)(?:\|([^[\]]+))?\]\]/g

export function mayHaveEmojiCodes(markdown: string): boolean {
  return markdown.search(EMOJI_CODES) >= 0
}

/** Something in a text that stands for other content: where it is, and how to add that content. */
interface Find {
  readonly start: number
  readonly end: number
  readonly add: (place: Place) => void
}

export function addText(node: TextNode, marks: Marks, conversion: Conversion, flow: Flow): void {
  const { value } = node
  let { place } = node
  if (node.literal) return flow.addLiteral(value, marks, place)
  if (marks.code || marks.keyboard || conversion.flavor !== 'extended')
    return flow.addText(value, marks, place)

  const { emoji } = conversion.replacements
  const addPlain = (text: string): void => flow.addText(emoji ? withEmoji(text, emoji) : text, marks, place)
  const formulas = node.fromHtml ? findFormulas(value, marks, conversion, flow) : []
  const finds =
    formulas.length === 0 && value.includes('[[') ? findWikiLinks(value, marks, conversion, flow) : formulas
  let done = 0
  for (const { start, end, add } of finds) {
    addPlain(value.slice(done, start))
    if (place.line !== undefined)
      place = { file: place.file, line: place.line + countLineEnds(value, done, end) }
    add(place)
    done = end
  }
  addPlain(value.slice(done))
}

function findFormulas(text: string, marks: Marks, conversion: Conversion, flow: Flow): Find[] {
  const finds: Find[] = []
  for (let start = text.indexOf('$'); start >= 0;) {
    const end = text[start - 1] === '\\' ? undefined : matchDollars(text, start, false)
    if (end !== undefined) {
      const { tex, display } = readFormula(text.slice(start, end))
      finds.push({
        start,
        end,
        add: (place) => conversion.addNodes([formula(tex, display, place)], marks, flow),
      })
    }
    start = text.indexOf('$', end ?? start + 1)
  }
  return finds
}

/** `[[Heading|label]]` where there is such a heading, and Obsidian's `![[picture.png|200]]`. */
function findWikiLinks(text: string, marks: Marks, conversion: Conversion, flow: Flow): Find[] {
  return [...text.matchAll(WIKI_LINK)].flatMap(
    ({ 0: typed, 1: bang = '', 2: written = '', 3: label, index }): Find[] => {
      const name = written.trim()
      const end = index + typed.length
      if (bang && IMAGE_NAME.test(name)) {
        const [size, width = '', height = ''] = /^(\d+)(?:x(\d+))?$/.exec(label ?? '') ?? []
        const attributes = { src: name, alt: size ? '' : (label ?? ''), width, height }
        return [
          {
            start: index,
            end,
            add: (place) => conversion.addNodes([element('img', place, [], attributes)], marks, flow),
          },
        ]
      }
      const target = marks.link ? undefined : conversion.links.crossReference(name, conversion.chapter)
      if (!target) return []
      const shown = label?.trim() || name.replace(/^#/, '')
      return [
        {
          start: index + bang.length,
          end,
          add: (place) => flow.addText(shown, { ...marks, link: { target } }, place),
        },
      ]
    },
  )
}

function withEmoji(text: string, emoji: Readonly<Record<string, string>>): string {
  return text.replace(EMOJI_CODES, (codes) =>
    codes.replace(/:([^:]+):/g, (code, name: string) => (Object.hasOwn(emoji, name) && emoji[name]) || code),
  )
}
