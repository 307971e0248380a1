import type { PositionedSequenceDiagram, SequenceDiagram } from 'beautiful-mermaid'
import { heightOf, type Lettering, MAIN_SIZE, SMALL_SIZE } from './lettering.ts'
import type { LineEnds } from './line-ends.ts'

// The library gives a row of fixed height to each message, and none to a note or to the borders of a block. So each
// of those is given to it as a blank message too, which holds its place and is taken out before drawing.

export type Row =
  | ({ readonly kind: 'message'; readonly label: string } & LineEnds)
  | { readonly kind: 'note'; readonly label: string }
  | { readonly kind: 'start' | 'backdrop' | 'divider' | 'end' | 'activation' }

type Actor = SequenceDiagram['actors'][number] & { gapBefore?: number }
type Message = SequenceDiagram['messages'][number] & { spaceBefore?: number }
type Extent = readonly [left: number, right: number]

// The library's own measures, in px.
const ROW_PITCH = 40
const LOOP_EXTRA = 30
const LOOP_HEIGHT = 20
const LOOP_LABEL_OFFSET = 38
const NOTE_EXTRA = 15
const NOTE_OFFSET = 38
const NOTE_PADDING = 12
const NOTE_GAP = 10
const HEAD_HEIGHT = 40
const HEAD_GAP = 20

const CLEARANCE = 12
const BLOCK_PADDING = 8

/** How far a row's ink reaches above and below its own level. */
function reachOf(row: Row, isLoop: boolean): readonly [above: number, below: number] {
  switch (row.kind) {
    case 'message': {
      const height = heightOf(row.label, SMALL_SIZE)
      const overhang = Math.max(0, height - LOOP_HEIGHT) / 2
      return isLoop ? [8 + overhang, LOOP_HEIGHT + overhang + 5] : [height + 7, 5]
    }
    case 'note':
      return [6 - NOTE_OFFSET, NOTE_OFFSET + heightOf(row.label, SMALL_SIZE) + 12]
    case 'start':
      return [46, -22]
    case 'backdrop':
      return [46, -40]
    case 'divider':
      return [34, -6]
    case 'end':
      return [-16, 22]
    case 'activation':
      return [-5, 5]
  }
}

/** A person's name stands under the figure. */
const personDepth = ({ type, label }: Actor): number =>
  type === 'actor' ? heightOf(label, MAIN_SIZE) + 8 : 0

/** The room that the library would make is the same whatever the labels. This asks for what they need. */
export function makeRoom(diagram: SequenceDiagram, rows: readonly Row[], lettering: Lettering): void {
  const actors: Actor[] = diagram.actors
  const messages: Message[] = diagram.messages
  let free = Math.max(...actors.map(personDepth)) + 4 - HEAD_GAP
  for (const [index, message] of messages.entries()) {
    const isLoop = message.from === message.to
    const [above, below] = reachOf(rows[index] ?? { kind: 'activation' }, isLoop)
    message.spaceBefore = free + above
    free = below - ROW_PITCH - (isLoop ? LOOP_EXTRA : 0) - (rows[index]?.kind === 'note' ? NOTE_EXTRA : 0)
  }

  const indexes = new Map(actors.map(({ id }, index) => [id, index]))
  const spanOf = (ids: readonly string[]): number[] =>
    ids.map((id) => indexes.get(id) ?? 0).sort((a, b) => a - b)
  const halves = actors.map(({ label }) => Math.max(40, lettering.width(label, MAIN_SIZE) / 2 + 16))
  const needs: [first: number, last: number, distance: number][] = halves.map((half, index) => {
    return [index - 1, index, half + (halves[index - 1] ?? 0) + 2 * CLEARANCE]
  })
  for (const { from, to, label } of messages.filter(({ label }) => label)) {
    const [first = 0, last = 0] = spanOf([from, to])
    const width = lettering.width(label, SMALL_SIZE) + 2 * CLEARANCE
    needs.push(first === last ? [first, first + 1, width + LOOP_LABEL_OFFSET] : [first, last, width])
  }
  for (const { actorIds, position, text } of diagram.notes) {
    const [first = 0, last = first] = spanOf(actorIds)
    const width = lettering.width(text, SMALL_SIZE) + 2 * NOTE_PADDING
    if (position === 'left') needs.push([first - 1, first, width + 2 * NOTE_GAP])
    else if (position === 'right') needs.push([first, first + 1, width + 2 * NOTE_GAP])
    else if (first < last) needs.push([first, last, width - 4 * CLEARANCE])
    else needs.push([first - 1, first, width / 2 + CLEARANCE], [first, first + 1, width / 2 + CLEARANCE])
  }
  // Near neighbours go first, since the room that they make often serves the longer messages too.
  for (const [first, last, distance] of needs.sort((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    const between = first < 0 ? [] : actors.slice(first + 1, last + 1)
    const lack = between.reduce((rest, { gapBefore = 0 }) => rest - gapBefore, distance)
    for (const actor of between) actor.gapBefore = (actor.gapBefore ?? 0) + Math.max(0, lack) / between.length
  }
}

function fitNotes({ notes, actors }: PositionedSequenceDiagram, levels: readonly number[]): void {
  for (const [index, note] of notes.entries()) {
    const xs = actors.filter(({ id }) => note.actors?.includes(id)).map(({ x }) => x)
    const [left, right] = [Math.min(...xs), Math.max(...xs)]
    note.y = (levels[index] ?? 0) + NOTE_OFFSET
    note.height = heightOf(note.text, SMALL_SIZE) + 9
    if (note.position === 'over') note.width = Math.max(note.width, right - left + 2 * CLEARANCE)
    if (note.position === 'left') note.x = left - NOTE_GAP - note.width
    else note.x = note.position === 'right' ? right + NOTE_GAP : (left + right - note.width) / 2
  }
}

/** Makes each block hold its labels, notes and inner blocks. Inner blocks come first. */
function fitBlocks(placed: PositionedSequenceDiagram, lettering: Lettering): void {
  const contents: { y: number; extent: Extent }[] = [
    ...placed.notes.map(({ x, y, width }) => ({ y, extent: [x, x + width] as const })),
    ...placed.messages.map(({ x1, x2, y, isSelf, label }) => {
      const right = isSelf
        ? x1 + LOOP_LABEL_OFFSET + lettering.width(label, SMALL_SIZE)
        : Math.max(x1, x2) + CLEARANCE
      return { y, extent: [Math.min(x1, x2) - CLEARANCE, right] as const }
    }),
  ]
  for (const block of placed.blocks) {
    const inside = contents
      .filter(({ y }) => y > block.y && y < block.y + block.height)
      .map(({ extent }) => extent)
    const headings = [`${block.type} [${block.label}]`, ...block.dividers.map(({ label }) => label)]
    const least =
      Math.max(...headings.map((heading) => lettering.width(heading, SMALL_SIZE, 700))) + 2 * CLEARANCE
    if (inside.length > 0) block.x = Math.min(...inside.map(([left]) => left)) - BLOCK_PADDING
    block.width = Math.max(least, ...inside.map(([, right]) => right + BLOCK_PADDING - block.x))
    contents.push({ y: block.y, extent: [block.x, block.x + block.width] })
  }
}

/** Takes the blank messages out of the placed diagram, and fits its boxes to their text. */
export function tidy(placed: PositionedSequenceDiagram, rows: readonly Row[], lettering: Lettering): void {
  const ofKind = (kind: Row['kind']): PositionedSequenceDiagram['messages'] =>
    placed.messages.filter((_, index) => rows[index]?.kind === kind)
  const last = placed.messages.at(-1)
  const lastRow = rows.at(-1)
  const bottom = last && lastRow && last.y + reachOf(lastRow, last.isSelf)[1] + BLOCK_PADDING
  fitNotes(
    placed,
    ofKind('note').map(({ y }) => y),
  )
  placed.messages = ofKind('message')
  fitBlocks(placed, lettering)
  // The library centres a label just above its line. Blank lines at the end lift one that has several.
  for (const message of placed.messages)
    if (!message.isSelf) message.label += message.label.replace(/[^\n]/g, '')
  for (const bar of placed.activations)
    bar.bottomY = Math.max(bar.topY + 8, Math.min(bar.bottomY, bottom ?? Infinity))
  for (const [index, actor] of placed.actors.entries()) {
    const lifeline = placed.lifelines[index]
    if (lifeline)
      Object.assign(lifeline, {
        topY: lifeline.topY + personDepth(actor),
        bottomY: bottom ?? lifeline.bottomY,
      })
    if (actor.type === 'actor')
      actor.label = actor.label.replace(/[^\n]/g, '').replaceAll('\n', '\u00a0\n') + actor.label
    else actor.height = Math.max(HEAD_HEIGHT - 6, heightOf(actor.label, MAIN_SIZE) + 10)
    actor.y += HEAD_HEIGHT - actor.height
  }
  // Outer activations end last, and must lie beneath.
  placed.activations.reverse()
}
