import type { TextBlock } from '../lettering.ts'
import type { Message, Note, Sequence, Step } from './read-sequence.ts'

export const LOOP_WIDTH = 22
export const NOTE_PADDING = 9
/** Between a lifeline and a label or note beside it. */
export const CLEARANCE = 12
export const BOX_PADDING = 7

const HEAD_GAP = 14

export function* stepsIn(steps: readonly Step[]): Generator<Step> {
  const pending = steps.toReversed()
  for (let step = pending.pop(); step; step = pending.pop()) {
    yield step
    if (step.type !== 'frame') continue
    for (const inner of step.sections.flatMap((section) => section.steps).reverse()) pending.push(inner)
  }
}

/** The least distance between two lifelines. */
type Need = readonly [first: number, last: number, distance: number]

function needsOf(step: Message | Note, width: number): Need[] {
  if (step.type === 'message') {
    const { from, to } = step
    if (from === to) return [[from, from + 1, LOOP_WIDTH + width + 2 * CLEARANCE]]
    return [[Math.min(from, to), Math.max(from, to), width + 2 * CLEARANCE]]
  }
  const { side, first, last } = step
  const outer = width + 2 * NOTE_PADDING
  if (side === 'left') return [[first - 1, first, outer + 2 * CLEARANCE]]
  if (side === 'right') return [[last, last + 1, outer + 2 * CLEARANCE]]
  if (first < last) return [[first, last, outer - 4 * CLEARANCE]]
  return [first - 1, first].map((left) => [left, left + 1, outer / 2 + CLEARANCE])
}

/** The x of each lifeline, from 0, as close together as heads, labels and notes allow. */
export function placeLifelines(
  { steps, boxes }: Sequence,
  headWidths: readonly number[],
  textOf: (step: Message | Note) => TextBlock,
): number[] {
  const gaps = headWidths.slice(1).map((width, index) => (width + (headWidths[index] ?? 0)) / 2 + HEAD_GAP)
  for (const { members } of boxes) {
    for (const index of [Math.min(...members) - 1, Math.max(...members)]) {
      if (index in gaps) gaps[index] = (gaps[index] ?? 0) + BOX_PADDING
    }
  }
  const needs: Need[] = []
  let created: number | undefined
  for (const step of stepsIn(steps)) {
    if (step.type === 'create') created = step.participant
    if (step.type !== 'message' && step.type !== 'note') continue
    // The message that creates a participant stops at the side of its head.
    const head = step.type === 'message' && step.to === created ? (headWidths[created] ?? 0) / 2 : 0
    needs.push(...needsOf(step, textOf(step).width + head))
    if (head) created = undefined
  }
  // Near neighbours go first, since the room that they make often serves the longer messages too.
  for (const [first, last, distance] of needs.sort((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    if (first < 0 || last > gaps.length) continue
    const lack = gaps.slice(first, last).reduce((rest, gap) => rest - gap, distance)
    for (let index = first; index < last && lack > 0; index++)
      gaps[index] = (gaps[index] ?? 0) + lack / (last - first)
  }
  let x = 0
  return [0, ...gaps.map((gap) => (x += gap))]
}
