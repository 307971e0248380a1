import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js'
import type { DOMAdaptor } from '@mathjax/src/js/core/DOMAdaptor.js'
import { HTMLDocument } from '@mathjax/src/js/handlers/html/HTMLDocument.js'
import { HTMLMathItem } from '@mathjax/src/js/handlers/html/HTMLMathItem.js'
import type { Formula } from '../../document/model.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { FormulaPart } from '../assets.ts'
import { PX_PER_EM, PX_PER_EX, X_HEIGHT, CAP_HEIGHT } from './math-units.ts'
import { FallbackText } from './fallback-text.ts'
import { PartMaker } from './formula-parts.ts'
import { MathFont } from './math-font.ts'
import { type FormulaSvg, SvgOutput } from './svg-output.ts'
import { TexReader } from './tex-reader.ts'

type MathItem = HTMLMathItem<LiteElement, LiteText, LiteDocument>

export interface EngineOptions {
  readonly widthInEm: number
  readonly font: FontSpec
  readonly shaper: Shaper
  readonly expansions: number
  readonly numbered: boolean
  readonly chemistry: boolean
}

/** A formula that has been read, with the macros and equation numbers of its place in the document. */
export interface ParsedFormula {
  /** Whether it refers to a label that no formula read so far has. */
  readonly unresolved: boolean
  /** Reads it again, for the labels that have come since. */
  reread(): ParsedFormula
  typeset(): Promise<FormulaPart[]>
}

// A display that is only this much too wide looks better shrunk than broken.
const TOLERATED_OVERFLOW = 1.1
const UNBOUNDED = 100_000

/** Matching lower case alone would make capitals and digits tower over the text, so meet half way. */
function scaleFor(font: FontSpec, shaper: Shaper): number {
  const { xHeight, capHeight } = shaper.metrics(font)
  return Math.min(1.25, Math.max(0.9, (xHeight / X_HEIGHT + capHeight / CAP_HEIGHT) / 2))
}

/** MathJax makes a reference a link to its label's id, which is empty if there is no such label. */
function hasUnknownLabel({ root }: MathItem): boolean {
  let found = false
  root.walkTree((node) => {
    found ||= node.attributes?.getExplicit('href') === '#'
  })
  return found
}

/** MathJax for one document. Nothing in it is shared with another. */
export async function openMathEngine(options: EngineOptions): Promise<(formula: Formula) => ParsedFormula> {
  const { widthInEm, shaper, expansions, numbered } = options
  const scale = scaleFor(options.font, shaper)
  const column = widthInEm / scale
  const font = new MathFont()
  const extraPackages = options.chemistry ? [(await import('./chemistry.ts')).addChemistry(font)] : []
  const text = new FallbackText(options.font, scale, shaper)
  const partMaker = new PartMaker(scale, column, text)
  const input = new TexReader<LiteElement, LiteText, LiteDocument>({ extraPackages, numbered, expansions })
  const output = new SvgOutput(font, text)
  const adaptor = liteAdaptor() as DOMAdaptor<LiteElement, LiteText, LiteDocument>
  const document = new HTMLDocument<LiteElement, LiteText, LiteDocument>(adaptor.parse(''), adaptor, {
    InputJax: input,
    OutputJax: output,
  })

  async function setAt(item: MathItem, width: number): Promise<FormulaSvg> {
    output.options.displayOverflow = width === UNBOUNDED ? 'overflow' : 'linebreak'
    item.setMetrics(PX_PER_EM, PX_PER_EX, width * PX_PER_EM, 1)
    return font.withRanges(() => output.measure(item, document))
  }

  async function typeset(item: MathItem, { display, place }: Formula): Promise<FormulaPart[]> {
    // Even when it may not break lines, MathJax squeezes a table's columns into the width that it is given.
    const natural = await setAt(item, UNBOUNDED)
    const needsColumn = natural.spread || (display && natural.width > column * TOLERATED_OVERFLOW)
    return partMaker.partsOf(needsColumn ? await setAt(item, column) : natural, place)
  }

  function read(formula: Formula, earlier?: MathItem): ParsedFormula {
    const item: MathItem = new HTMLMathItem(formula.tex, input, formula.display)
    if (earlier) item.inputData = earlier.inputData
    item.root = input.compile(item, document)
    // MathJax turns this on to read a formula again, and never turns it off.
    input.parseOptions.tags.refUpdate = false
    return {
      unresolved: hasUnknownLabel(item),
      reread: () => read(formula, item),
      typeset: () => typeset(item, formula),
    }
  }

  return (formula) => read(formula)
}
