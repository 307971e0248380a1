import { fits } from '../graphics/lengths.ts'
import { resolveLevels } from './paragraph/bidi.ts'
import { findOpportunities } from './paragraph/break-opportunities.ts'
import { findBreakpoints, PARAGRAPH_START, type LineWidths } from './paragraph/breakpoints.ts'
import { addEmergencyBreaks } from './paragraph/emergency-breaks.ts'
import { firstFit, lastOnLine } from './paragraph/first-fit.ts'
import { addHyphenationPoints } from './paragraph/hyphenation-points.ts'
import { narrowestWidth, unwrappedWidth } from './paragraph/intrinsic-widths.ts'
import { joinSpans } from './paragraph/join-spans.ts'
import { stackLines } from './paragraph/line-heights.ts'
import { optimalFit } from './paragraph/optimal-fit.ts'
import { setLine } from './paragraph/set-line.ts'
import { shapeAtoms } from './paragraph/shape-atoms.ts'
import { Break, type Atom, type LineRange } from './paragraph/atom.ts'
import type {
  LineOptions,
  LineTaker,
  ParagraphOptions,
  PreparedParagraph,
  Span,
  TextLine,
} from './paragraph-model.ts'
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
    const atoms = this.#atoms
    const isOneLine = fits(this.maxWidth, widthsOf(line).first) && !this.#text.includes('\n')
    const ranges = isOneLine
      ? [{ atoms, from: 0, to: atoms.length, ending: Break.forced }]
      : this.#chooseLines(this.#withAllBreaks(line), line)
    return this.#set(ranges, line)
  }

  lineByLine(line: LineOptions): LineTaker<Data> {
    const atoms = this.#withAllBreaks(line)
    const points = findBreakpoints(atoms)
    let next = 0
    return {
      offer: (width) => {
        if (next >= points.length) return undefined
        const { index: from, start } = points[next - 1] ?? PARAGRAPH_START
        const widths = widthsOf({ ...line, width })
        const room = from === 0 ? widths.first : widths.rest
        const last = lastOnLine(points, next, start, room, this.#options.font.size)
        const { index: to, kind: ending, end } = points[last]!
        const [offered] = this.#set([{ atoms, from, to, ending }], { ...line, width })
        return { line: offered!, fits: fits(end - start, room), take: () => void (next = last + 1) }
      },
      rest: () => {
        if (next >= points.length) return []
        const later = next === 0 ? line : { ...line, firstIndent: line.hangingIndent }
        return this.#set(this.#chooseLines(atoms.slice(points[next - 1]?.index), later), later)
      },
    }
  }

  #withAllBreaks(line: LineOptions): readonly Atom<Data>[] {
    const { hyphenate } = this.#options
    const { first, rest } = widthsOf(line)
    const atoms = hyphenate ? addHyphenationPoints(this.#atoms, hyphenate) : this.#atoms
    return addEmergencyBreaks(atoms, Math.min(first, rest), hyphenate)
  }

  #chooseLines(atoms: readonly Atom<Data>[], line: LineOptions): LineRange<Data>[] {
    const { font, preformatted } = this.#options
    const fit = line.align === 'justify' && !preformatted ? optimalFit : firstFit
    const chosen = fit(findBreakpoints(atoms), widthsOf(line), font.size)
    return chosen.map(({ index, kind }, n) => ({
      atoms,
      from: chosen[n - 1]?.index ?? 0,
      to: index,
      ending: kind,
    }))
  }

  #set(ranges: readonly LineRange<Data>[], line: LineOptions): TextLine<Data>[] {
    const options = this.#options
    const pieces = ranges.map((range) => setLine(range, line, options, this.#reorders))
    return stackLines(ranges, pieces, this.#text, options, this.#shaper.metrics(options.font))
  }
}

function widthsOf({ width, firstIndent = 0, hangingIndent = 0 }: LineOptions): LineWidths {
  return { first: width - firstIndent, rest: width - hangingIndent }
}
