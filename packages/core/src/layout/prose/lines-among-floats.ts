import { runAtOnce } from '../../diagnostics/steps.ts'
import type { Block } from '../../document/model.ts'
import { fits } from '../../graphics/lengths.ts'
import { addBox } from '../boxes/add-box.ts'
import { boxOf } from '../boxes/block-boxes.ts'
import {
  addAsColumns,
  addFloat,
  floatSideOf,
  isTooTall,
  placeFloat,
  prepareFloat,
  type ReadyFloat,
} from '../boxes/float-boxes.ts'
import { overlayPart } from '../boxes/positioned.ts'
import type { Note } from '../flow/flow.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Part } from '../flow/parts.ts'
import { floatBand } from '../pictures/floats.ts'
import type { Scope } from '../scope.ts'
import type { Extras, ReadyText, SetLine } from './text-block.ts'

type AddLine = (line: SetLine, room: Pick<Scope, 'x' | 'width'>, extras?: Extras) => void

/** In em. Beside a float, a narrower line would hold a word at best. */
const NARROWEST_LINE = 3

/** Adds lines one at a time, each in the width that the floats leave it. Gives those that are left once no float is. */
export function addLinesAmongFloats(
  { paragraph, lineOptions, hasAsides }: ReadyText,
  scope: Scope,
  builder: FlowBuilder,
  addLine: AddLine,
): readonly SetLine[] {
  const taker = paragraph.lineByLine(lineOptions)
  const inText = { ...scope, isInText: true }
  const met = new Set<Block>()
  let extras: { parts: Part[]; notes: Note[]; overhang: number } | undefined
  /** Floats that have no room beside the words before them, and so start below the line. */
  let waiting: ReadyFloat[] = []

  while (hasAsides || builder.activeFloats().length > 0) {
    const band = floatBand(scope, builder)
    const offer = taker.offer(Math.max(0, band.width))
    if (!offer) break
    const aside = offer.line.pieces.find(
      ({ span }) => span.data.kind === 'aside' && floatSideOf(span.data.block) && !met.has(span.data.block),
    )
    if (aside?.span.data.kind === 'aside') {
      const { block } = aside.span.data
      met.add(block)
      block.anchors?.forEach((name) => builder.anchor(name))
      const float = runAtOnce(prepareFloat(block, inText))
      const before = offer.line.pieces.reduce(
        (width, piece) => width + (piece.order < aside.order ? piece.width : 0),
        0,
      )
      const clears = (float.box.style.clear ?? 'none') !== 'none' && extras !== undefined
      if (
        waiting.length > 0 ||
        clears ||
        isTooTall(float, scope) ||
        !fits(before + float.width, band.width + 0.01)
      )
        waiting.push(float)
      else {
        const { part, overhang, notes } = placeFloat(float, scope, builder)
        extras = {
          parts: [...(extras?.parts ?? []), part],
          notes: [...(extras?.notes ?? []), ...notes],
          overhang: Math.max(extras?.overhang ?? 0, overhang),
        }
      }
      continue
    }
    const isNarrowed = !fits(scope.width, band.width)
    if (
      isNarrowed &&
      (!offer.fits || band.width < Math.min(scope.width / 4, NARROWEST_LINE * scope.text.font.size))
    ) {
      if (extras) builder.addAside({ height: 0, ...extras })
      extras = undefined
      builder.clearFloats('first')
      continue
    }

    offer.take()
    const unplaced: Block[] = []
    for (const { span, x } of offer.line.pieces) {
      if (span.data.kind !== 'aside' || floatSideOf(span.data.block)) continue
      span.data.block.anchors?.forEach((name) => builder.anchor(name))
      const made = runAtOnce(overlayPart(span.data.block, band.x + x, inText))
      if (!made) unplaced.push(span.data.block)
      else
        extras = {
          overhang: 0,
          ...extras,
          parts: [...(extras?.parts ?? []), made.part],
          notes: [...(extras?.notes ?? []), ...made.notes],
        }
    }
    addLine(offer.line, band, extras)
    for (const float of waiting) {
      if (isTooTall(float, scope)) runAtOnce(addAsColumns([float], [], scope, builder))
      else addFloat(float, scope, builder)
    }
    for (const block of unplaced) runAtOnce(addBox(boxOf(block, inText), builder))
    ;[extras, waiting] = [undefined, []]
  }
  return taker.rest()
}
