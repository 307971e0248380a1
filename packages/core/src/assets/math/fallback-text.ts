import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import type { Place } from '../../diagnostics/warning.ts'
import type { GlyphRun } from '../../graphics/glyph-run.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { UNITS_PER_EM } from './math-units.ts'
import { withoutReports } from './quiet-shaper.ts'

export interface ShapedText {
  /** In em of the math font. */
  readonly width: number
  readonly ascent: number
  readonly descent: number
  /** In MathJax's units. */
  readonly runs: readonly { readonly x: number; readonly run: GlyphRun }[]
}

// The em square of an ideograph, which also holds the letters of other scripts.
const ASCENT = 0.88
const DESCENT = 0.2

/** Sets the characters that the math font lacks in the document's fonts, at the size of the text around. */
export class FallbackText {
  readonly #font: FontSpec
  readonly #scale: number
  readonly #shaper: Shaper
  /** MathJax measures characters that it then does not draw. */
  readonly #quietShaper: Shaper

  constructor(font: FontSpec, scale: number, shaper: Shaper) {
    this.#font = font
    this.#scale = scale
    this.#shaper = shaper
    this.#quietShaper = withoutReports(shaper)
  }

  shape({ children, attributes }: LiteElement): ShapedText {
    const text = children.map((child) => ('value' in child ? child.value : '')).join('')
    const font: FontSpec = {
      ...this.#font,
      size: UNITS_PER_EM / this.#scale,
      weight: attributes['font-weight'] === 'bold' ? 700 : 400,
      // MathJax asks for italics for any variable, but only these scripts have them.
      italic: attributes['font-style'] === 'italic' && /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}]+$/u.test(text),
      smallCaps: false,
    }
    const { width, runs } = shapeLabel(text, { font }, this.#quietShaper)
    return { width: width / UNITS_PER_EM, ascent: ASCENT / this.#scale, descent: DESCENT / this.#scale, runs }
  }

  reportMissing(element: LiteElement, place: Place): void {
    const glyphs = this.shape(element).runs.flatMap(({ run }) => run.glyphs)
    for (const { id, text } of glyphs) if (id === 0 && text) this.#shaper.reportMissing(text, place)
  }
}
