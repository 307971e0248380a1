import { fits } from '../graphics/lengths.ts'
import { resolveLevels } from './paragraph/bidi.ts'
import { findOpportunities } from './paragraph/break-opportunities.ts'
import { findBreakpoints, type LineWidths } from './paragraph/breakpoints.ts'
import { addEmergencyBreaks } from './paragraph/emergency-breaks.ts'
import { firstFit } from './paragraph/first-fit.ts'
import { addHyphenationPoints } from './paragraph/hyphenation-points.ts'
import { narrowestWidth, unwrappedWidth } from './paragraph/intrinsic-widths.ts'
import { joinSpans } from './paragraph/join-spans.ts'
import { stackLines } from './paragraph/line-heights.ts'
import { optimalFit } from './paragraph/optimal-fit.ts'
import { setLine } from './paragraph/set-line.ts'
import { shapeAtoms } from './paragraph/shape-atoms.ts'
import { Break, type Atom, type LineRange } from './paragraph/atom.ts'
import type { LineOptions, ParagraphOptions, PreparedParagraph, Span, TextLine } from './paragraph-model.ts'
import type { Shaper } from './shaper.ts'

/** Resolves direction, finds where lines may break, and shapes. */
export function prepareParagraph<Data>(
  spans: readonly Span<Data>[],
  options: ParagraphOptions,
  shaper: Shaper,
): PreparedParagraph<Data> {
  const preformatted = options.preformatted ?? false
  const joined = joinSpans(spans, preformatted)
  const flags = findOpportunities(joined, preformatted)
  const levels = resolveLevels(joined, options.direction)
  const { text, ends } = joined
  const atoms = shapeAtoms({ spans, text, ends, flags, levels }, options, shaper)
  return new Paragraph(text, atoms, levels !== undefined, options, shaper)
}

class Paragraph<Data> implements PreparedParagraph<Data> {
  readonly maxWidth: number
  readonly #text: string
  readonly #atoms: readonly Atom<Data>[]
  readonly #reorders: boolean
  readonly #options: ParagraphOptions
  readonly #shaper: Shaper
  #minWidth: number | undefined

  constructor(
    text: string,
    atoms: Atom<Data>[],
    reorders: boolean,
    options: ParagraphOptions,
    shaper: Shaper,
  ) {
    this.#text = text
    this.#atoms = atoms
    this.#reorders = reorders
    this.#options = options
    this.#shaper = shaper
    this.maxWidth = unwrappedWidth(atoms, options.preformatted ?? false)
  }

  get minWidth(): number {
    return (this.#minWidth ??= narrowestWidth(this.#atoms, this.#options.font.size))
  }

  breakLines(line: LineOptions): readonly TextLine<Data>[] {
    const options = this.#options
    const widths = {
      first: line.width - (line.firstIndent ?? 0),
      rest: line.width - (line.hangingIndent ?? 0),
    }
    const ranges = this.#chooseLines(widths, line.align === 'justify' && !options.preformatted)
    const pieces = ranges.map((range) => setLine(range, line, options, this.#reorders))
    return stackLines(ranges, pieces, this.#text, options, this.#shaper.metrics(options.font))
  }

  #chooseLines(widths: LineWidths, justified: boolean): LineRange<Data>[] {
    const { font, hyphenate } = this.#options
    let atoms = this.#atoms
    if (fits(this.maxWidth, widths.first) && !this.#text.includes('\n')) {
      return [{ atoms, from: 0, to: atoms.length, ending: Break.forced }]
    }
    if (justified && hyphenate) atoms = addHyphenationPoints(atoms, hyphenate)
    atoms = addEmergencyBreaks(atoms, Math.min(widths.first, widths.rest), hyphenate)
    const chosen = (justified ? optimalFit : firstFit)(findBreakpoints(atoms), widths, font.size)
    return chosen.map(({ index, kind }, n) => ({
      atoms,
      from: chosen[n - 1]?.index ?? 0,
      to: index,
      ending: kind,
    }))
  }
}
