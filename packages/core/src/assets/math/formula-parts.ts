import type { Place } from '../../diagnostics/warning.ts'
import { type Color, formatColor } from '../../graphics/color.ts'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import { type Matrix, type Path, rectPath } from '../../graphics/path.ts'
import type { FormulaPart } from '../assets.ts'
import { parsePathData } from '../svg/shapes.ts'
import type { FallbackText } from './fallback-text.ts'
import { PX_PER_EM, UNITS_PER_EM } from './math-units.ts'
import { type Mark, readMarks } from './read-marks.ts'
import type { FormulaSvg } from './svg-output.ts'

// In em. Shrunk to fit a page, anything larger would be a blur.
const MAX_SIZE = 5000

/** A stretch, with what it shows. Lengths are in em of the math font. */
interface Piece {
  readonly ascent: number
  readonly descent: number
  /** From the start of the formula. */
  readonly left: number
  readonly width: number
  readonly marks: readonly Mark[]
}

/** Turns MathJax's output into parts. All those of one document share their glyphs. */
export class PartMaker {
  readonly #scale: number
  readonly #columnWidth: number
  readonly #text: FallbackText
  readonly #glyphs = new Map<string, { path: Path; byColor: Map<string, readonly Graphic[]> }>()

  /** `scale` is the math font's size in em of the text. `columnWidth` is in em of the math font. */
  constructor(scale: number, columnWidth: number, text: FallbackText) {
    this.#scale = scale
    this.#columnWidth = columnWidth
    this.#text = text
  }

  partsOf(formula: FormulaSvg, place: Place): FormulaPart[] {
    const { svg, ascent, descent, spread, stretches } = formula
    const width = spread && formula.display ? Math.max(this.#columnWidth, formula.width) : formula.width
    if (!(ascent + descent + width < MAX_SIZE)) throw new Error('it is too large to draw')
    // A spread formula is drawn in px from its top. Marks are in MathJax's units, from the baseline.
    const units = UNITS_PER_EM / PX_PER_EM
    const transform: Matrix = spread ? [units, 0, 0, units, 0, -ascent * UNITS_PER_EM] : [1, 0, 0, 1, 0, 0]
    const viewport = { width: width * PX_PER_EM, height: (ascent + descent) * PX_PER_EM }
    const runs = readMarks(svg, transform, viewport, new Set(stretches.map(({ start }) => start)))
    return runs.map(({ x, marks }, index) => {
      for (const mark of marks) if (mark.kind === 'text') this.#text.reportMissing(mark.element, place)
      const left = x / UNITS_PER_EM
      const right = (runs[index + 1]?.x ?? width * UNITS_PER_EM) / UNITS_PER_EM
      return this.#partOf({ ascent, descent, ...stretches[index], left, width: right - left, marks })
    })
  }

  #partOf(piece: Piece): FormulaPart {
    const scale = this.#scale
    const [ascent, descent, width] = [
      piece.ascent * scale,
      piece.descent * scale,
      Math.max(0, piece.width) * scale,
    ]
    const unit = scale / UNITS_PER_EM
    const drawings = new Map<string, Drawing>()
    const draw = (color: Color): Drawing => {
      const children = piece.marks.map((mark) => this.#graphicOf(mark, mark.color ?? color))
      return {
        width,
        height: ascent + descent,
        graphics: [{ kind: 'group', transform: [unit, 0, 0, unit, -piece.left * scale, ascent], children }],
      }
    }
    return {
      ascent,
      descent,
      width,
      draw: (color) => remember(drawings, formatColor(color), () => draw(color)),
    }
  }

  #graphicOf(mark: Mark, color: Color): Graphic {
    const { transform } = mark
    switch (mark.kind) {
      case 'glyph': {
        const { path, byColor } = remember(this.#glyphs, mark.outline, () => ({
          path: parsePathData(mark.outline),
          byColor: new Map<string, readonly Graphic[]>(),
        }))
        const children = remember(byColor, formatColor(color), (): readonly Graphic[] => [
          { kind: 'path', path, fill: color },
        ])
        const glyph: Graphic = { kind: 'group', transform, children }
        return mark.clip ? { kind: 'group', clip: { path: rectPath(mark.clip) }, children: [glyph] } : glyph
      }
      case 'shape': {
        const paint = mark.pen ? { stroke: { ...mark.pen, ink: color } } : { fill: color }
        return { kind: 'group', transform, children: [{ kind: 'path', path: mark.path, ...paint }] }
      }
      case 'text': {
        const { runs } = this.#text.shape(mark.element)
        return {
          kind: 'group',
          transform,
          children: runs.map(({ x, run }) => ({ kind: 'text', x, y: 0, run, color })),
        }
      }
    }
  }
}

function remember<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make()
  known.set(key, value)
  return value
}
