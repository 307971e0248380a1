import type { Place } from '../../diagnostics/warning.ts'
import type { Color } from '../../graphics/color.ts'
import type { Graphic } from '../../graphics/graphic.ts'
import { blockDirection } from '../../text/direction.ts'
import type { Span, TextLine } from '../../text/paragraph-model.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import type { Shaper } from '../../text/shaper.ts'
import type { FontSpec } from '../../theme/font-spec.ts'
import type { Label, LabelSpan } from './label.ts'

/** Diagrams are designed beside body text of this size, in px, and then scaled to the real one. */
export const DESIGN_SIZE = 14
export const MAIN_SIZE = 13
export const SMALL_SIZE = 12

const LEADING = 1.3

export interface LetteringStyle {
  readonly size: number
  readonly bold?: boolean
  /** Lines wrap at this width, but no word is cut. */
  readonly wrap?: number
  readonly align?: 'left' | 'center'
}

/** A label, broken into lines and measured. */
export interface TextBlock {
  readonly width: number
  readonly height: number
  /** With its top left corner at the point. */
  draw(x: number, y: number, color: Color): Graphic[]
}

export type Lettering = (label: Label, style: LetteringStyle) => TextBlock

function widthOf({ pieces }: TextLine<LabelSpan>): number {
  const last = pieces.at(-1)
  return last ? last.x + last.width : 0
}

function drawLine({ pieces }: TextLine<LabelSpan>, left: number, y: number, color: Color): Graphic[] {
  return pieces.flatMap(({ span, x, width, runs }) => {
    const graphics = runs.map(({ x, run }): Graphic => ({ kind: 'text', x: left + x, y, run, color }))
    if (span.data.underline)
      graphics.push({ kind: 'rect', x: left + x, y: y + 2, width, height: 0.7, fill: color })
    return graphics
  })
}

export function createLettering(body: FontSpec, shaper: Shaper, place: Place): Lettering {
  return (label, { size, bold = false, wrap = Infinity, align = 'center' }) => {
    if (label.length === 0) return { width: 0, height: 0, draw: () => [] }
    const font: FontSpec = { families: body.families, size, weight: 400, italic: false, smallCaps: false }
    const spans = label.map((span): Span<LabelSpan> => {
      if (span.text === '\n') return { kind: 'break' }
      const style = { font: { ...font, weight: bold || span.bold ? 700 : 400, italic: span.italic ?? false } }
      return { kind: 'text', text: span.text, style, place, data: span }
    })
    const direction = blockDirection(label.map(({ text }) => text).join(''), 'ltr')
    const paragraph = prepareParagraph(spans, { font, lineHeight: size * LEADING, direction }, shaper)
    const measure = Math.max(paragraph.minWidth, Math.min(paragraph.maxWidth, wrap)) + 0.5
    const lines = paragraph.breakLines({ width: measure, align: 'left' })
    const width = lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0)
    return {
      width,
      height: lines.reduce((sum, { ascent, descent }) => sum + ascent + descent, 0),
      draw(x, top, color) {
        let y = top
        return lines.flatMap((line) => {
          const baseline = y + line.ascent
          y = baseline + line.descent
          return drawLine(line, align === 'center' ? x + (width - widthOf(line)) / 2 : x, baseline, color)
        })
      },
    }
  }
}
