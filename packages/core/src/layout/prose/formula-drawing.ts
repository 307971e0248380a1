import type { FormulaPart } from '../../assets/assets.ts'
import type { Color } from '../../graphics/color.ts'
import type { Drawing, Graphic } from '../../graphics/graphic.ts'
import { sum } from '../../graphics/lengths.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import type { LayoutContext } from '../scope.ts'

const TEX_TOKEN = /\\[a-zA-Z]+|./gu
// Readers take only so much text for one glyph, and drop glyphs that stand too close together.
const GLYPH_TEXT = /.{1,8}/gu

/**
 * Draws the parts of a formula. They are shapes, and would leave a hole in copied text, so blank glyphs that
 * stand for the TeX are stretched along their baseline.
 */
export function drawFormula(
  parts: readonly FormulaPart[],
  tex: string,
  color: Color,
  { shaper, styles }: LayoutContext,
): Drawing[] {
  const blank = shapeLabel(' ', { font: { ...styles.body.font, size: 1 } }, shaper).runs[0]?.run
  const shares = shareOut(tex.trim().replace(/\s+/g, ' '), parts)
  return parts.map((part, index) => {
    const drawing = part.draw(color)
    const texts = shares[index]!.match(GLYPH_TEXT)
    if (!blank?.width || !texts) return drawing
    const glyphs = texts.map((text) => ({ ...blank.glyphs[0]!, text }))
    const run = { ...blank, glyphs, width: blank.width * glyphs.length }
    const text: Graphic = {
      kind: 'group',
      transform: [drawing.width / run.width, 0, 0, 1, 0, part.ascent],
      children: [{ kind: 'text', x: 0, y: 0, run, color }],
    }
    return { ...drawing, graphics: [...drawing.graphics, text] }
  })
}

/** Divides the TeX among the parts by their widths. */
function shareOut(tex: string, parts: readonly FormulaPart[]): string[] {
  const tokens = tex.match(TEX_TOKEN) ?? []
  const total = sum(parts.map(({ width }) => width))
  let [passed, taken] = [0, 0]
  return parts.map(({ width }, index) => {
    passed += width
    const start = taken
    taken =
      index === parts.length - 1
        ? tokens.length
        : Math.max(start + 1, Math.round((tokens.length * passed) / total))
    return tokens.slice(start, taken).join('')
  })
}
