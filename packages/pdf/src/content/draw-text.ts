import { grow, isEmpty, pathBounds } from '@markset/core/graphics/bounds'
import { glyphShapes } from '@markset/core/graphics/drawing-rules'
import {
  type Glyph,
  type GlyphRun,
  SYNTHETIC_BOLD_STROKE,
  SYNTHETIC_ITALIC_SHEAR,
} from '@markset/core/graphics/glyph-run'
import type { TextGraphic } from '@markset/core/graphics/graphic'
import { utf16Hex } from '../file/bytes.ts'
import { MAX_STRING_LENGTH, type Ref } from '../file/values.ts'
import { UNITS_PER_EM } from '../fonts/characters.ts'
import { drawLayers } from '../fonts/color-font.ts'
import type { ContentStream } from './content-stream.ts'
import { formatNumber, transformOperator } from './operators.ts'
import type { SharedObjects } from './shared-objects.ts'

// In thousandths of an em. Widths are whole numbers, and the drift is put right when it reaches this.
const MAX_DRIFT = 2.5

const isEmboldened = (run: GlyphRun): boolean => run.syntheticBold && !run.face.colored
const shearOf = (run: GlyphRun): number => (run.syntheticItalic ? SYNTHETIC_ITALIC_SHEAR : 0)
const boldLine = (em: number): string => `${formatNumber(em * SYNTHETIC_BOLD_STROKE, 5)} w 1 j [] 0 d`

export function drawText(stream: ContentStream, shared: SharedObjects, text: TextGraphic): void {
  const { run, color } = text
  if (run.glyphs.length === 0 || !(run.size > 0)) return
  stream.setFill(color)
  if (isEmboldened(run)) stream.setStroke(color)
  if (text.decorative) drawAsShapes(stream, shared, text, run.glyphs)
  else showText(stream, shared, text)
}

function showText(stream: ContentStream, shared: SharedObjects, text: TextGraphic): void {
  const { run } = text
  const { glyphs } = run
  const encoder = shared.encoderOf(run.face)
  const size = formatNumber(run.size, Math.max(4, stream.decimals))
  // Filling and stroking in one pass makes a bold that is copied once.
  if (isEmboldened(run)) stream.set('line', boldLine(run.size))
  stream.set('textMode', isEmboldened(run) ? '2 Tr' : '0 Tr')
  stream.moveText(text.x, text.y, shearOf(run))

  let font: Ref | undefined
  let shown = ''
  const flush = (): void => {
    if (shown) stream.addInline(`[(${shown})]TJ`)
    shown = ''
  }
  let textless: Glyph[] | undefined
  // In em: where the next cluster belongs, and where a reader's pen is.
  let position = 0
  let pen = 0
  for (let start = 0, end = 0; start < glyphs.length; start = end) {
    let advance = 0
    do advance += (glyphs[end++] as Glyph).advance
    while (glyphs[end]?.text === '')
    const cluster = encoder.encode(glyphs, start, end, run.rtl)
    if (cluster) {
      if (cluster.font !== font) {
        flush()
        font = cluster.font
        stream.set('font', `${stream.use('Font', font)} ${size} Tf`)
      }
      const drift = (pen - position) * UNITS_PER_EM
      if (Math.abs(drift) >= MAX_DRIFT) {
        shown += `)${Math.round(drift)}(`
        pen -= Math.round(drift) / UNITS_PER_EM
      }
      if (shown.length > MAX_STRING_LENGTH) flush()
      if (cluster.actualText === undefined) shown += cluster.codes
      else {
        flush()
        stream.addInline(
          `/Span<</ActualText<FEFF${utf16Hex(cluster.actualText.slice(0, MAX_STRING_LENGTH))}>>>BDC(${cluster.codes})Tj EMC`,
        )
      }
      pen += cluster.width / UNITS_PER_EM
    } else {
      let offset = position
      for (const glyph of glyphs.slice(start, end)) {
        ;(textless ??= []).push({ ...glyph, dx: glyph.dx + offset, advance: 0 })
        offset += glyph.advance
      }
    }
    position += advance
  }
  flush()
  if (textless) drawAsShapes(stream, shared, text, textless)
}

function glyphForm(shared: SharedObjects, run: GlyphRun, id: number): Ref | undefined {
  const layers = glyphShapes(run.face, id)
  if (layers.length === 0) return undefined
  return shared.once(`glyph ${run.face.key} ${id} ${isEmboldened(run)}`, () => {
    const form = shared.newStream()
    if (isEmboldened(run)) form.add(boldLine(UNITS_PER_EM))
    drawLayers(form, layers, isEmboldened(run) ? 'B' : 'f')
    const ink = pathBounds(layers.flatMap(({ path }) => path))
    const [left, top, right, bottom] = grow(isEmpty(ink) ? [0, 0, 0, 0] : ink, 0.25)
    return shared.writeForm(form, [
      left * UNITS_PER_EM,
      top * UNITS_PER_EM,
      right * UNITS_PER_EM,
      bottom * UNITS_PER_EM,
    ])
  })
}

/** Each glyph is a form that takes the current colour. No reader sees text in it. */
function drawAsShapes(
  stream: ContentStream,
  shared: SharedObjects,
  text: TextGraphic,
  glyphs: readonly Glyph[],
): void {
  const { x, y, run } = text
  const scale = run.size / UNITS_PER_EM
  const shear = shearOf(run)
  let operators = ''
  // From the last glyph drawn. Relative moves make a row of leader dots compress to almost nothing.
  let moveX = 0
  let moveY = 0
  for (const { id, advance, dx, dy } of glyphs) {
    const form = glyphForm(shared, run, id)
    if (form) {
      const move = `${formatNumber((moveX + dx) * UNITS_PER_EM)} ${formatNumber((moveY + dy) * UNITS_PER_EM)}`
      operators += `1 0 0 1 ${move} cm ${stream.use('XObject', form)} Do\n`
      moveX = -dx
      moveY = -dy
    }
    moveX += advance
  }
  if (!operators) return
  stream.add(
    `q ${transformOperator([scale, 0, -shear * scale, scale, x, y], stream.decimals)}\n${operators}Q`,
  )
}
