import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js'
import { TEXCLASS } from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import { SVG } from '@mathjax/src/js/output/svg.js'
import type { SvgWrapper } from '@mathjax/src/js/output/svg/Wrapper.js'
import type { FallbackText } from './fallback-text.ts'
import type { MathFont } from './math-font.ts'

type Wrapper = SvgWrapper<LiteElement, LiteText, LiteDocument>

/** What lies between two places where a line may break. Lengths are in em of the math font. */
export interface Stretch {
  /** The element that it starts with, unless it starts the formula. */
  readonly start?: LiteElement
  ascent: number
  descent: number
}

export interface FormulaSvg {
  readonly svg: LiteElement
  readonly ascent: number
  readonly descent: number
  /** The least that it needs, with its tag. */
  readonly width: number
  /** It has a tag, or for another reason is spread over the column. */
  readonly spread: boolean
  readonly display: boolean
  readonly stretches: readonly Stretch[]
}

/** The formula's outermost atoms. A change of style or colour does not hide those inside it. */
function atomsOf(wrapper: Wrapper): Wrapper[] {
  return wrapper.childNodes.flatMap((child) => {
    const { node } = child
    const isOpen =
      node.isInferred || (node.isKind('mstyle') && !node.attributes.hasExplicit('mathbackground'))
    return isOpen ? atomsOf(child) : child
  })
}

/** As in TeX, a line may break after an operator or a relation. Also after a comma or `\quad`, for long lists. */
function allowsBreak({ node }: Wrapper): boolean {
  if (node.isKind('mspace')) return parseFloat(String(node.attributes.get('width'))) >= 1
  return node.texClass === TEXCLASS.BIN || node.texClass === TEXCLASS.REL || node.texClass === TEXCLASS.PUNCT
}

// A short list such as (x, y) reads badly when parted, so commas count only after this many atoms with no break.
const ATOMS_BEFORE_COMMA = 10

// In em, above and below. It keeps tall formulas on neighbouring lines from touching.
const LINE_SKIP = 0.06

function stretchesOf(root: Wrapper): Stretch[] {
  let stretch: Stretch = { ascent: 0, descent: 0 }
  const stretches = [stretch]
  let atoms = 0
  let mayBreak = false
  for (const atom of atomsOf(root)) {
    const start = atom.dom?.[0]
    const isSpace = atom.node.isKind('mspace')
    if (mayBreak && start && !isSpace && !allowsBreak(atom)) {
      stretch = { start, ascent: 0, descent: 0 }
      stretches.push(stretch)
      atoms = 0
      mayBreak = false
    }
    const { h, d, scale } = atom.getOuterBBox()
    stretch.ascent = Math.max(stretch.ascent, h * scale + LINE_SKIP)
    stretch.descent = Math.max(stretch.descent, d * scale + LINE_SKIP)
    atoms++
    mayBreak ||= allowsBreak(atom) && atoms > (atom.node.texClass === TEXCLASS.PUNCT ? ATOMS_BEFORE_COMMA : 1)
  }
  return stretches
}

/** MathJax's SVG output, which also tells what it knows of a formula's geometry. */
export class SvgOutput extends SVG<LiteElement, LiteText, LiteDocument> {
  #last: FormulaSvg | undefined
  readonly #text: FallbackText

  constructor(font: MathFont, text: FallbackText) {
    // MathJax's own inline breaks come before an operator, and lose the spacing around it.
    super({ fontData: font, fontCache: 'none', linebreaks: { inline: false } })
    this.#text = text
  }

  measure(...parts: Parameters<SvgOutput['typeset']>): FormulaSvg {
    this.typeset(...parts)
    if (!this.#last) throw new Error('MathJax drew nothing')
    return this.#last
  }

  override measureTextNode(element: LiteElement): { w: number; h: number; d: number } {
    const { width, ascent, descent } = this.#text.shape(element)
    return { w: width, h: ascent, d: descent }
  }

  override processMath(root: Wrapper, container: LiteElement): void {
    super.processMath(root, container)
    const { h: ascent, d: descent, w, pwidth } = root.getOuterBBox()
    const isWhole =
      this.math.display || Boolean(pwidth) || atomsOf(root).some(({ breakCount }) => breakCount > 0)
    const svg = container.children.find((child) => 'children' in child)
    const stretches = isWhole ? [{ ascent, descent }] : stretchesOf(root)
    const width = Math.max(w, this.minwidth)
    this.#last = svg && {
      svg,
      ascent,
      descent,
      width,
      spread: Boolean(pwidth),
      display: this.math.display,
      stretches,
    }
  }
}
