import type { Steps } from '../../diagnostics/steps.ts'
import { fits } from '../../graphics/lengths.ts'
import {
  combinedEffect,
  insetOfClosed,
  type BreakRule,
  type Flow,
  type Frame,
  type FrameLook,
  type Slice,
} from './flow.ts'
import { Margins } from './margins.ts'
import type { Part } from './parts.ts'
import type { EdgeRule, Float, FrameRules, Marker, SliceContent } from './slice-content.ts'

type Open<Part> = { -readonly [Key in keyof Part]: Part[Key] }

interface OpenFrame {
  readonly frame: Open<Frame>
  readonly rules: FrameRules
  /** Set once it has a slice. */
  top: number | undefined
}

const PANEL_EDGE: EdgeRule = { seals: true, passes: false }
const PANEL: FrameRules = { above: PANEL_EDGE, below: PANEL_EDGE }
/** The shares of a frame's room that margins may take inside it. The rest is for a line of text. */
const MARGIN_ROOM = { above: 0.75, below: 0.2 }
/** In px. Empty room up to this much does not part a heading from what follows it. */
const SMALL_ROOM = 120

const STRENGTH: Record<BreakRule, number> = { free: 0, avoid: 1, never: 2, page: 3 }
const NONE: readonly never[] = []
const BARE_ROOM = {
  lead: 0,
  breakBefore: 'never',
  parts: NONE,
  attachments: NONE,
  leastHeight: 0,
  opens: 0,
  closes: 0,
  notes: NONE,
  overhang: 0,
  elastic: false,
  yields: 'freely',
  baseline: undefined,
  grid: undefined,
} as const

/** Stacks slices. Margins between them collapse to the largest, and the theme's vanish at a frame's inner edges. */
export class FlowBuilder {
  private readonly slices: Open<Slice>[] = []
  private frame: Frame | undefined
  /** The frames that have no slice yet, outermost first. */
  private opening: OpenFrame[] = []
  private readonly outer = new Margins()
  /** Inside the innermost of those that seals its top. */
  private readonly inner = new Margins()
  /** Padding and blank lines since the last slice, which do not collapse. */
  private fixedSpace = 0
  private bottom = 0
  private rule: BreakRule = 'free'
  private readonly anchors: Part[] = []
  private readonly markers: Marker[] = []
  private floats: Float[] = []

  get length(): number {
    return this.slices.length
  }

  /** Where the next slice would start, on an endless page. */
  get y(): number {
    const margin = this.slices.length === 0 ? this.outer.stated : this.outer.size
    return this.bottom + this.fixedSpace + this.inner.stated + margin
  }

  /** What has been added so far. */
  get flow(): Flow {
    return this.slices
  }

  /** Whether the last slice is held to whatever comes next. */
  get isHolding(): boolean {
    return this.rule === 'never'
  }

  /** A margin of the theme's. */
  space(margin: number): void {
    if (this.opening.every(({ rules }) => rules.above.passes))
      this.outer.themed = Math.max(this.outer.themed, margin)
  }

  /** A margin that a style sheet states. It may be negative. */
  margin(margin: number): void {
    ;(this.sealed() ? this.inner : this.outer).state(margin)
  }

  /** Space that adds to the margins. Like them it is dropped at a page break, so it never fills a page. */
  skip(height: number): void {
    if (this.opening.length === 0 && this.slices.length > 0) this.fixedSpace += height
  }

  /** Sets the rule for a break before the next slice, unless a stronger one is set. */
  restrictBreak(rule: BreakRule): void {
    if (STRENGTH[rule] > STRENGTH[this.rule]) this.rule = rule
  }

  /** The same, for a slice that has been added. */
  restrictBreakAt(index: number, rule: BreakRule): void {
    const slice = this.slices[index]!
    if (STRENGTH[rule] > STRENGTH[slice.breakBefore]) slice.breakBefore = rule
  }

  /** Discourages breaks between the slices from `start` on. */
  keepTogether(start: number): void {
    for (const slice of this.slices.slice(start + 1)) {
      if (slice.breakBefore === 'free') slice.breakBefore = 'avoid'
    }
  }

  /** Makes the slices from `start` on a short block. */
  preferWhole(start: number): void {
    for (const slice of this.slices.slice(start + 1)) slice.splitsBlocks++
  }

  /** Makes the slices from `start` on a lead-in, if a break after them is to be avoided. */
  markLeadIn(start: number): void {
    if (this.rule === 'avoid') for (const slice of this.slices.slice(start + 1)) slice.splitsLeadIn = true
  }

  anchor(name: string): void {
    this.attach({ kind: 'anchor', name })
  }

  /** Gives the next slice something that takes no room. */
  attach(part: Part): void {
    this.anchors.push(part)
  }

  /** Adds an item whose first slice carries the markers. An empty item gets a blank line for them. */
  *marked(markers: readonly Marker[], item: Steps): Steps {
    this.markers.push(...markers)
    yield* item
    if (this.markers.length > 0) this.add({ height: 0 })
  }

  /** Gives the frame's height. */
  *framed(look: FrameLook, content: Steps, rules = PANEL): Steps<number> {
    const open = this.open(look, rules)
    const { floats, length: start } = this
    if (rules.isApart) this.floats = []
    yield* content
    const { frame } = open
    const leastHeight = rules.leastHeight ?? 0
    const isBlank =
      open.top === undefined && !look.paint && frame.above + frame.below + this.inner.stated === 0
    if (isBlank && leastHeight === 0 && rules !== PANEL) {
      this.opening.pop()
      this.frame = frame.parent
      this.floats = floats
      return 0
    }

    if (open.top === undefined) {
      const height = rules === PANEL ? look.padding : Math.max(0, leastHeight - this.inner.stated)
      this.addRoom(height, rules === PANEL ? undefined : isBlank ? 'freely' : 'reluctantly')
    }
    const themed = rules.below.passes ? this.outer.themed : 0
    this.outer.themed = 0
    const contentTop = open.top! + look.padding
    const lowest = Math.max(
      contentTop + leastHeight,
      ...(rules.isApart ? this.floats.map(({ bottom }) => bottom) : []),
    )
    if (!fits(lowest, this.y)) {
      const isHolding = this.isHolding
      this.keepTogether(start)
      this.restrictBreak('never')
      this.addRoom(lowest - this.y, 'reluctantly', isHolding)
    }
    if (rules.isApart) this.floats = floats
    const inside = rules.below.seals
      ? Math.min(this.outer.takeStated(), (rules.room ?? Infinity) * MARGIN_ROOM.below)
      : 0
    frame.below += inside
    this.fixedSpace += frame.below
    this.outer.themed = themed
    this.slices.at(-1)!.closes++
    this.frame = frame.parent
    return this.bottom + this.fixedSpace - open.top!
  }

  private open(look: FrameLook, rules: FrameRules): OpenFrame {
    if (rules.above.seals) this.settleInner()
    const parent = this.frame
    const { padding: above, paddingBelow: below = above, effect } = look
    const frame = { parent, ...look, above, below, totalEffect: combinedEffect(parent?.totalEffect, effect) }
    const open = { frame, rules, top: undefined }
    this.frame = frame
    this.opening.push(open)
    this.fixedSpace += above
    return open
  }

  private sealed(): OpenFrame | undefined {
    return this.opening.findLast(({ rules }) => rules.above.seals)
  }

  /** Makes the margins inside the top of a frame a part of it. */
  private settleInner(): void {
    const open = this.sealed()
    if (!open) return
    const margin = Math.min(
      this.inner.takeStated(),
      Math.max(0, (open.rules.room ?? Infinity) * MARGIN_ROOM.above - this.fixedSpace),
    )
    open.frame.above += margin
    this.fixedSpace += margin
  }

  /** Adds empty room. A little of it does not release what a heading above it holds on to. */
  addRoom(height: number, yields: Slice['yields'], isHolding = this.isHolding): void {
    const isBreaking = this.rule === 'page' && this.opening.length === 0 && yields === 'reluctantly'
    // A break that was asked for at the end of a box comes after the box.
    if (isBreaking) this.rule = 'never'
    this.add({ height, yields })
    if (isBreaking) this.rule = 'page'
    else if (isHolding && height <= SMALL_ROOM) this.rule = 'never'
  }

  /** Adds something that takes no room in the stack, and keeps it with what is around it. */
  addAside(content: SliceContent): void {
    const { rule } = this
    const staysWithNext =
      !!content.overhang || this.opening.length > 0 || this.length === 0 || rule === 'page'
    if (!staysWithNext) this.rule = 'never'
    this.add({ ...content, isAside: true })
    this.rule = staysWithNext ? 'never' : rule
  }

  add(content: SliceContent): void {
    // A marker waits for the text beside a float.
    const markers = content.isAside ? NONE : this.markers.splice(0)
    const attachments = this.anchors.splice(0)
    let parts = content.parts ?? NONE
    let leastHeight = 0
    const { baseline } = content
    if (baseline === undefined || content.grid) {
      for (const marker of markers) {
        attachments.push(marker.at(marker.ascent))
        leastHeight = Math.max(leastHeight, marker.ascent + marker.descent)
      }
    } else if (markers.length > 0) parts = [...markers.map((marker) => marker.at(baseline)), ...parts]
    const height = Math.max(content.height, leastHeight)
    this.settleInner()
    const top = this.y
    const startsPage = this.slices.length === 0 || this.rule === 'page'
    this.slices.push({
      height,
      gap: top - this.bottom,
      lead: startsPage ? this.outer.stated : 0,
      breakBefore: this.rule,
      splitsBlocks: 0,
      splitsLeadIn: false,
      parts,
      attachments: attachments.length > 0 ? attachments : NONE,
      leastHeight,
      frame: this.frame,
      opens: this.opening.length,
      closes: 0,
      notes: content.notes ?? NONE,
      overhang: content.overhang ?? 0,
      pivot: content.pivot ?? 0,
      elastic: content.elastic ?? false,
      yields: content.yields,
      baseline,
      grid: content.grid,
    })
    this.bottom = top + height
    this.opening.reduceRight((below, open) => (open.top = below - open.frame.above), top)
    this.outer.reset(content.isAside === true && !this.sealed())
    if (this.opening.length > 0) this.opening = []
    this.fixedSpace = 0
    this.rule = 'free'
  }

  addFloat(float: Float): void {
    this.floats.push(float)
  }

  /** Those that still reach beside the next slice. */
  activeFloats(): readonly Float[] {
    if (this.floats.length > 0) this.floats = this.floats.filter((float) => !fits(float.bottom, this.y))
    return this.floats
  }

  /** Moves on below the floats at one side or both, or below the first of them that ends. */
  clearFloats(which: 'left' | 'right' | 'both' | 'first' = 'both'): void {
    const bottoms = this.activeFloats().flatMap(({ side, bottom }) =>
      which === side || which === 'both' || which === 'first' ? bottom : [],
    )
    if (bottoms.length === 0) return
    const bottom = which === 'first' ? Math.min(...bottoms) : Math.max(...bottoms)
    this.floats = this.floats.filter((float) => float.bottom > bottom)
    const last = this.slices.at(-1)!
    // A float holds on to the text beside it, and here there is none.
    if (last.overhang > 0 && last.height === 0 && this.isHolding) this.rule = 'free'
    const growth = bottom - this.y
    // Frames that have yet to open, and the margins before them, come after the room.
    this.slices.push({ ...last, ...BARE_ROOM, ...this.roomAfter(last), height: growth })
    this.bottom += growth
  }

  private roomAfter(last: Slice): Pick<Slice, 'frame' | 'gap'> {
    const gap = insetOfClosed(last)
    this.fixedSpace -= gap
    this.bottom += gap
    return { frame: this.opening.length > 0 ? this.opening[0]!.frame.parent : this.frame, gap }
  }

  finish(): Flow {
    const last = this.slices.at(-1)
    if (this.anchors.length > 0 && last) last.attachments = [...last.attachments, ...this.anchors]
    else if (this.anchors.length > 0) this.add({ height: 0 })
    return this.slices
  }
}

export function buildFlow(add: (builder: FlowBuilder) => void): Flow {
  const builder = new FlowBuilder()
  add(builder)
  return builder.finish()
}
