import { type Color, contrast, mixColors } from '../../../graphics/color.ts'
import type { Drawing, Graphic, Stroke } from '../../../graphics/graphic.ts'
import { polyline, rectPath } from '../../../graphics/path.ts'
import { circlePath, DASHES, drawConnector, type Point } from '../connector.ts'
import { noteOutline } from '../graph/shapes.ts'
import { type Lettering, MAIN_SIZE, SMALL_SIZE, type TextBlock } from '../lettering.ts'
import { flatten, type Palette } from '../palette.ts'
import { BOX_PADDING, CLEARANCE, LOOP_WIDTH, NOTE_PADDING, placeLifelines } from './place-lifelines.ts'
import type { Frame, Message, Note, ParticipantBox, Sequence, Step } from './read-sequence.ts'

const STEP_GAP = 10
const FRAME_PADDING = 8
const BAR_WIDTH = 8
const PERSON_HEIGHT = 27
const MIN_HEAD_WIDTH = 64

interface Lifeline {
  readonly name: TextBlock
  readonly actor: boolean
  readonly width: number
  x: number
  /** Of its head. */
  top?: number
  destroyedAt?: number
  /** Where each activation that is still open began. */
  readonly activations: number[]
}

/** From left to right. */
type Extent = readonly [number, number]

const NOTHING: Extent = [Infinity, -Infinity]
const union = (a: Extent, b: Extent): Extent => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]

/** Draws from the top down, in one pass. */
class SequencePainter {
  readonly #sequence: Sequence
  readonly #lettering: Lettering
  readonly #palette: Palette
  readonly #wrap: number
  readonly #lifelines: Lifeline[]
  readonly #headHeight: number
  readonly #texts = new Map<Step, TextBlock>()
  // The layers, lowest first. Lifelines come between the first two.
  readonly #backdrops: Graphic[] = []
  readonly #bars: Graphic[] = []
  readonly #marks: Graphic[] = []
  #y = 0
  /** The level of the last arrow, where an activation starts or ends. */
  #lastLevel = 0
  #ground: Color
  readonly #pending = new Map<Lifeline, 'create' | 'destroy'>()

  constructor(sequence: Sequence, lettering: Lettering, palette: Palette, wrap: number) {
    this.#sequence = sequence
    this.#lettering = lettering
    this.#palette = palette
    this.#wrap = wrap
    this.#ground = palette.paper
    this.#lifelines = sequence.participants.map(({ label, actor }) => {
      const name = lettering(label, { size: MAIN_SIZE, wrap: 0.7 * wrap })
      return { name, actor, width: Math.max(MIN_HEAD_WIDTH, name.width + 20), x: 0, activations: [] }
    })
    this.#headHeight = Math.max(
      ...this.#lifelines.map(({ name, actor }) => name.height + (actor ? PERSON_HEIGHT + 3 : 16)),
    )
    const widths = this.#lifelines.map(({ width }) => width)
    const positions = placeLifelines(sequence, widths, (step) => this.#textOf(step))
    for (const [index, x] of positions.entries()) this.#lifeline(index).x = x
  }

  draw(): Drawing {
    const boxes = this.#sequence.boxes
      .filter(({ members }) => members.length > 0)
      .map((box) => this.#measureBox(box))
    const top = Math.max(0, ...boxes.map(({ title }) => title.height + 2 * BOX_PADDING))
    this.#y = this.#lastLevel = top + this.#headHeight + STEP_GAP
    let extent = this.#steps(this.#sequence.steps)
    const bottom = this.#y + STEP_GAP / 2
    const height = bottom + (boxes.length > 0 ? BOX_PADDING : 0)
    const under: Graphic[] = []
    const lines: Graphic[] = []
    for (const { title, fill, sides } of boxes) {
      const path = rectPath({ x: sides[0], y: 0, width: sides[1] - sides[0], height }, 4)
      under.push({ kind: 'path', path, fill, stroke: { ink: this.#palette.groupStroke, width: 1 } })
      under.push(...title.draw((sides[0] + sides[1] - title.width) / 2, BOX_PADDING, this.#palette.text))
      extent = union(extent, sides)
    }
    for (const lifeline of this.#lifelines) {
      const { x, width, destroyedAt = bottom, top: headTop = top } = lifeline
      while (lifeline.activations.length > 0) this.#deactivate(lifeline, destroyedAt)
      const path = polyline([x, headTop + this.#headHeight], [x, destroyedAt])
      lines.push(
        { kind: 'path', path, stroke: { ink: this.#palette.groupStroke, width: 1 } },
        ...this.#head(lifeline, headTop),
      )
      extent = union(extent, [x - width / 2, x + width / 2])
    }
    // Inner frames and activations end first, and must lie on top.
    const children = [under, this.#backdrops.reverse(), lines, this.#bars.reverse(), this.#marks].flat()
    const graphics: Graphic[] = [{ kind: 'group', transform: [1, 0, 0, 1, 1 - extent[0], 1], children }]
    return { width: extent[1] - extent[0] + 2, height: height + 2, graphics }
  }

  #lifeline(index: number): Lifeline {
    const lifeline = this.#lifelines[index]
    if (!lifeline) throw new RangeError(`there is no participant ${index}`)
    return lifeline
  }

  /** A label that passes several lifelines has that much more room. */
  #textOf(step: Message | Note): TextBlock {
    const reach = step.type === 'note' ? step.last - step.first : Math.abs(step.to - step.from)
    const align = step.type === 'message' && reach === 0 ? 'left' : 'center'
    const text =
      this.#texts.get(step) ??
      this.#lettering(step.label, { size: SMALL_SIZE, wrap: this.#wrap * Math.max(1, reach), align })
    this.#texts.set(step, text)
    return text
  }

  /** An author's background, faded until the theme's text can be read on it. */
  #backdrop(color: Color | undefined): Color {
    const { paper, text, groupFill } = this.#palette
    const fill = color ? flatten(color, this.#ground) : groupFill
    return contrast(text, fill) >= 4.5 ? fill : mixColors(paper, fill, 0.2)
  }

  #measureBox({ label, color, members }: ParticipantBox): { title: TextBlock; fill: Color; sides: Extent } {
    const first = this.#lifeline(Math.min(...members))
    const last = this.#lifeline(Math.max(...members))
    const [left, right] = [first.x - first.width / 2, last.x + last.width / 2]
    const title = this.#lettering(label, { size: SMALL_SIZE, bold: true, wrap: right - left })
    const margin = BOX_PADDING + Math.max(0, title.width - (right - left)) / 2
    return { title, fill: this.#backdrop(color), sides: [left - margin, right + margin] }
  }

  #head({ name, actor, width, x }: Lifeline, y: number): Graphic[] {
    const { nodeFill: fill, nodeStroke, text } = this.#palette
    const stroke: Stroke = { ink: nodeStroke, width: actor ? 1.4 : 1, cap: 'round', join: 'round' }
    const height = this.#headHeight
    const left = x - name.width / 2
    if (!actor) {
      const path = rectPath({ x: x - width / 2, y, width, height }, 4)
      return [{ kind: 'path', path, fill, stroke }, ...name.draw(left, y + (height - name.height) / 2, text)]
    }
    const body = [
      polyline([x, y + 10], [x, y + 18]),
      polyline([x - 7, y + 13], [x + 7, y + 13]),
      polyline([x - 6, y + 25], [x, y + 18], [x + 6, y + 25]),
    ]
    return [
      { kind: 'path', path: body.flat(), stroke },
      { kind: 'path', path: circlePath(x, y + 5.5, 4.5), fill, stroke },
      ...name.draw(left, y + PERSON_HEIGHT, text),
    ]
  }

  #steps(steps: readonly Step[]): Extent {
    let extent = NOTHING
    for (const step of steps) extent = union(extent, this.#step(step))
    return extent
  }

  #step(step: Step): Extent {
    switch (step.type) {
      case 'message':
        return this.#message(step)
      case 'note':
        return this.#note(step)
      case 'frame':
        return this.#frame(step)
      case 'activate':
        this.#lifeline(step.participant).activations.push(this.#lastLevel)
        return NOTHING
      case 'deactivate':
        this.#deactivate(this.#lifeline(step.participant), this.#lastLevel)
        return NOTHING
      case 'create':
      case 'destroy':
        this.#pending.set(this.#lifeline(step.participant), step.type)
        return NOTHING
    }
  }

  #deactivate({ activations, x }: Lifeline, bottom: number): void {
    const y = activations.pop()
    if (y === undefined) return
    const left = x + ((activations.length - 1) * BAR_WIDTH) / 2
    const path = rectPath({ x: left, y, width: BAR_WIDTH, height: Math.max(bottom - y, STEP_GAP) })
    this.#bars.push({
      kind: 'path',
      path,
      fill: this.#palette.nodeFill,
      stroke: { ink: this.#palette.nodeStroke, width: 1 },
    })
  }

  /** Where an arrow meets a lifeline, its activation or its new head, on the left (-1) or the right (1). */
  #sideOf(lifeline: Lifeline, side: number): number {
    const { x, width, activations } = lifeline
    if (this.#pending.get(lifeline) === 'create') return x + (side * width) / 2
    return activations.length === 0 ? x : x + ((side > 0 ? activations.length : -1) * BAR_WIDTH) / 2
  }

  #message(message: Message): Extent {
    const [from, to] = [this.#lifeline(message.from), this.#lifeline(message.to)]
    const text = this.#textOf(message)
    const isLoop = from === to
    const creates = [from, to].some((lifeline) => this.#pending.get(lifeline) === 'create')
    const top = this.#y
    const level = top + Math.max(text.height + 3, isLoop ? 20 : STEP_GAP, creates ? this.#headHeight / 2 : 0)
    if (message.activation === '+') to.activations.push(level)
    const side = Math.sign(to.x - from.x)
    const [start, end] = [this.#sideOf(from, side || 1), this.#sideOf(to, -side || 1)]
    const turn = end + LOOP_WIDTH
    const route: Point[] = isLoop
      ? [
          [start, top + 3],
          [turn, top + 3],
          [turn, level],
          [end, level],
        ]
      : [
          [start, level],
          [end, level],
        ]
    const x = isLoop ? turn + 6 : (start + end - text.width) / 2
    const y = isLoop ? (top + 3 + level - text.height) / 2 : level - 3 - text.height
    const { line: color, paper } = this.#palette
    if (Math.abs(message.to - message.from) > 1) this.#write(text, x, y)
    else this.#marks.push(...text.draw(x, y, this.#palette.text))
    const dash = message.dashed ? DASHES : undefined
    this.#marks.push(
      ...drawConnector(route, { start: message.start, end: message.end, color, paper, width: 1, dash }),
    )
    if (message.activation === '-') this.#deactivate(from, level)
    for (const lifeline of [from, to]) this.#settle(lifeline, level)
    this.#lastLevel = level
    this.#y = level + STEP_GAP + (creates ? this.#headHeight / 2 : 0)
    return union(
      [Math.min(from.x, to.x) - CLEARANCE, Math.max(from.x, to.x) + CLEARANCE],
      [x, x + text.width],
    )
  }

  /** A participant is created or destroyed by the next message that concerns it. */
  #settle(lifeline: Lifeline, level: number): void {
    const change = this.#pending.get(lifeline)
    this.#pending.delete(lifeline)
    if (change === 'create') lifeline.top = level - this.#headHeight / 2
    if (change !== 'destroy') return
    const { x } = lifeline
    lifeline.destroyedAt = level
    const path = [-6, 6].flatMap((reach) => polyline([x - 6, level - reach], [x + 6, level + reach]))
    this.#marks.push({ kind: 'path', path, stroke: { ink: this.#palette.text, width: 1.5 } })
  }

  /** Text that hides the lifelines behind it. */
  #write(text: TextBlock, x: number, y: number): void {
    const { width, height } = text
    if (width > 0) this.#marks.push({ kind: 'rect', x, y, width, height, fill: this.#ground })
    this.#marks.push(...text.draw(x, y, this.#palette.text))
  }

  #note(note: Note): Extent {
    const text = this.#textOf(note)
    const [first, last] = [this.#lifeline(note.first).x, this.#lifeline(note.last).x]
    const width = Math.max(
      text.width + 2 * NOTE_PADDING,
      note.side === 'over' ? last - first + 2 * CLEARANCE : 0,
    )
    const x = { left: first - CLEARANCE - width, right: last + CLEARANCE, over: (first + last - width) / 2 }[
      note.side
    ]
    const { path, detail = [], height } = noteOutline(width, text.height + NOTE_PADDING)
    const stroke = { ink: this.#palette.noteStroke, width: 1 }
    const children: Graphic[] = [
      { kind: 'path', path, fill: this.#palette.noteFill, stroke },
      { kind: 'path', path: detail, stroke },
      ...text.draw((width - text.width) / 2, NOTE_PADDING / 2, this.#palette.text),
    ]
    this.#marks.push({ kind: 'group', transform: [1, 0, 0, 1, x, this.#y], children })
    this.#lastLevel = this.#y + height
    this.#y += height + STEP_GAP
    return [x, x + width]
  }

  #frame({ keyword, color, sections }: Frame): Extent {
    const isBackdrop = keyword === 'rect'
    const outerGround = this.#ground
    if (isBackdrop) this.#ground = this.#backdrop(color)
    const tab = this.#lettering(isBackdrop ? [] : [{ text: keyword.replace('_over', '') }], {
      size: SMALL_SIZE,
      bold: true,
    })
    const tabWidth = tab.width + 2 * FRAME_PADDING
    const y = this.#y
    let content = NOTHING
    const headings = sections.map(({ label, steps }) => {
      const guard = label.length > 0 ? [{ text: '[' }, ...label, { text: ']' }] : []
      const text = this.#lettering(guard, { size: SMALL_SIZE, wrap: 1.5 * this.#wrap, align: 'left' })
      const top = this.#y
      this.#y += Math.max(text.height, tab.height) + STEP_GAP
      content = union(content, this.#steps(steps))
      return { text, top }
    })
    const x = (Number.isFinite(content[0]) ? content[0] : -CLEARANCE) - FRAME_PADDING
    const headingWidth = tabWidth + Math.max(...headings.map(({ text }) => text.width)) + FRAME_PADDING
    const width = Math.max(content[1] - x, headingWidth) + FRAME_PADDING
    const path = rectPath({ x, y, width, height: this.#y - y }, 3)
    const stroke: Stroke = { ink: this.#palette.nodeStroke, width: 1 }
    if (isBackdrop) this.#backdrops.push({ kind: 'path', path, fill: this.#ground })
    else {
      const tabPath = rectPath({ x, y, width: tabWidth, height: tab.height + 4 }, [3, 0, 5, 0])
      this.#marks.push(
        { kind: 'path', path, stroke },
        { kind: 'path', path: tabPath, fill: this.#palette.nodeFill, stroke },
      )
      this.#marks.push(...tab.draw(x + FRAME_PADDING, y + 2, this.#palette.text))
    }
    for (const { text, top } of headings) {
      const rule = polyline([x, top], [x + width, top])
      if (top > y) this.#marks.push({ kind: 'path', path: rule, stroke: { ...stroke, dash: DASHES } })
      this.#write(text, x + tabWidth + FRAME_PADDING, top + 2)
    }
    this.#ground = outerGround
    this.#y += STEP_GAP
    return [x, x + width]
  }
}

/** `wrap` is the width at which a message between neighbours takes a new line. */
export function drawSequence(
  sequence: Sequence,
  lettering: Lettering,
  palette: Palette,
  wrap: number,
): Drawing {
  return new SequencePainter(sequence, lettering, palette, wrap).draw()
}
