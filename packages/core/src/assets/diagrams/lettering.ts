import type { Graphic } from '../../graphics/graphic.ts'
import { RIGHT_TO_LEFT } from '../../text/direction.ts'
import type { Shaper } from '../../text/shaper.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { withoutReports } from '../math/quiet-shaper.ts'
import { readLabel, withoutStyles } from './label.ts'

/** beautiful-mermaid's sizes, in px, for the names in boxes and for the labels on lines. */
export const MAIN_SIZE = 13
export const SMALL_SIZE = 11
export const LEADING = 1.3

// A line may break after a space, and between ideographs unless punctuation follows.
const WORD = /[^ \p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+ *|[^][\p{P}\p{M}ー]* */gu

function textsIn(graphics: readonly Graphic[]): string[] {
  return graphics.flatMap((graphic) => {
    if (graphic.kind === 'group') return textsIn(graphic.children)
    return graphic.kind === 'text' ? graphic.run.glyphs.map(({ text }) => text) : []
  })
}

/** The library styles each line by itself, so a style that is open at a line's end must be opened again. */
function reopenStyles(lines: readonly string[]): string[] {
  const open = new Set<string>()
  return lines.map((line) => {
    const reopened = [...open].map((name) => `<${name}>`).join('') + line
    for (const [, closing, name = ''] of line.matchAll(/<(\/?)([bi])>/g)) {
      if (closing) open.delete(name)
      else open.add(name)
    }
    return reopened
  })
}

/** Measures and wraps the labels of one diagram in the document's fonts, and remembers them all. */
export class Lettering {
  readonly #font: FontSpec
  readonly #shaper: Shaper
  readonly #widths = new Map<string, number>()
  readonly #expected = new Set<string>()

  constructor(font: FontSpec, shaper: Shaper) {
    this.#font = { ...font, italic: false, smallCaps: false }
    // Missing glyphs are reported when they are drawn, with the diagram's place.
    this.#shaper = withoutReports(shaper)
  }

  /** Of the longest line. */
  width(label: string, size: number, weight = 400, mono = false): number {
    const key = `${size} ${weight} ${mono} ${label}`
    let width = this.#widths.get(key)
    if (width === undefined) {
      const families = mono ? ['monospace'] : this.#font.families
      const font = {
        ...this.#font,
        families,
        size,
        weight: weight >= 600 || label.includes('<b>') ? 700 : 400,
      }
      const lines = withoutStyles(label).split('\n')
      width = Math.max(...lines.map((line) => shapeLabel(line, { font }, this.#shaper).width))
      this.#widths.set(key, width)
    }
    return width
  }

  /** Reads a label as written, and breaks its lines at `measure`. No word is cut. */
  wrapped(written: string, size: number, measure: number): string {
    const lines = readLabel(written).split('\n')
    return this.expect(reopenStyles(lines.flatMap((line) => this.#wrap(line, size, measure))).join('\n'))
  }

  /** For a place that has room for one line only. */
  oneLine(written: string): string {
    return this.expect(readLabel(written).replaceAll('\n', ' '))
  }

  /** Notes that the drawing must show `label`, and returns it. */
  expect(label: string): string {
    this.#expected.add(withoutStyles(label).replace(/\s/g, ''))
    return label
  }

  /** A label that the graphics do not show. Right-to-left text is drawn in another order, and is not looked for. */
  missingFrom(graphics: readonly Graphic[]): string | undefined {
    const plain = (text: string): string => text.normalize().replace(/[\s\p{C}\p{DI}]/gu, '')
    const shown = plain(withoutStyles(textsIn(graphics).join('')))
    return [...this.#expected].find((label) => !RIGHT_TO_LEFT.test(label) && !shown.includes(plain(label)))
  }

  #wrap(line: string, size: number, measure: number): string[] {
    const lines = ['']
    let used = 0
    for (const word of line.match(WORD) ?? []) {
      if (used > 0 && used + this.width(word.trimEnd(), size) > measure) {
        lines.push('')
        used = 0
      }
      lines[lines.length - 1] += word
      used += this.width(word, size)
    }
    return lines.map((text) => text.trim())
  }
}

export function heightOf(label: string, size: number): number {
  return label.split('\n').length * size * LEADING
}
