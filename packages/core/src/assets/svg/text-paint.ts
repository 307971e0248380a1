import { BLACK } from '../../graphics/color.ts'
import type { GlyphRun } from '../../graphics/glyph-run.ts'
import type { Graphic, TextGraphic } from '../../graphics/graphic.ts'
import { rectPath, type Rect } from '../../graphics/path.ts'
import { isHidden, type Frame } from './frame.ts'
import { textOutline } from './geometry.ts'
import { paintOf, paintPath, strokeComesFirst } from './paint.ts'
import { invisibleText } from './rasterize-pending.ts'

/** Text in a plain colour stays text. Gradients and strokes need outlines, with the text unseen over them. */
export function paintRun(run: GlyphRun, x: number, y: number, frame: Frame, box?: Rect): Graphic[] {
  if (isHidden(frame)) return []
  const [fill, stroke] = [paintOf('fill', frame), paintOf('stroke', frame)]
  const color = fill.kind === 'color' ? fill.color : BLACK
  const text: TextGraphic = { kind: 'text', x, y, run, color, ...(frame.decorative && { decorative: true }) }
  const lines = decorations(text, frame).flatMap((line) => paintPath(rectPath(line), frame))
  if (run.face.colored || (fill.kind === 'color' && stroke.kind === 'none')) return [text, ...lines]
  if (fill.kind === 'none' && stroke.kind === 'none') return []

  const outline = textOutline(text)
  if (fill.kind !== 'color')
    return [...paintPath(outline, frame, { box }), ...invisibleText([text]), ...lines]
  const edge = paintPath(outline, frame, { roles: ['stroke'], box })
  return strokeComesFirst(frame) ? [...edge, text, ...lines] : [text, ...edge, ...lines]
}

/** The lines under, through and over a text. */
export function decorations({ x, y, run }: TextGraphic, frame: Frame): Rect[] {
  const wanted =
    frame.style.inherited('text-decoration') ?? frame.style.inherited('text-decoration-line') ?? ''
  const { underlineOffset, underlineThickness, xHeight, ascent } = run.face.metrics
  const offsets = { underline: underlineOffset, 'line-through': -xHeight / 2, overline: -ascent }
  return Object.entries(offsets).flatMap(([name, offset]) => {
    if (!wanted.includes(name)) return []
    return { x, y: y + offset * run.size, width: run.width, height: underlineThickness * run.size }
  })
}

/** Tells the shaper of characters that no font has. */
export function reportMissingGlyphs({ glyphs }: GlyphRun, { svg }: Frame): void {
  for (const { id, text } of glyphs) if (id === 0 && text !== '') svg.shaper.reportMissing(text, svg.place)
}
