import type { Steps } from '../../diagnostics/steps.ts'
import type { BreakRule, Flow, Frame, FrameLook, Grid, Note, Slice } from './flow.ts'
import type { Part } from './parts.ts'

export interface SliceContent {
  readonly height: number
  readonly parts?: readonly Part[]
  /** Of its text, for a list marker to stand on. */
  readonly baseline?: number
  readonly notes?: readonly Note[]
  readonly overhang?: number
  readonly pivot?: number
  readonly elastic?: boolean
  readonly grid?: Grid
}

/** A list marker, waiting for the first slice of its item. */
export interface Marker {
  readonly ascent: number
  readonly descent: number
  at(baseline: number): Part
}

/** A picture that text runs beside, until the flow has grown past `bottom`. */
export interface Float {
  readonly side: 'left' | 'right'
  /** The x that text must keep clear of. */
  readonly edge: number
  readonly bottom: number
}

type OpenSlice = { -readonly [Key in keyof Slice]: Slice[Key] }

const STRENGTH: Record<BreakRule, number> = { free: 0, avoid: 1, never: 2, page: 3 }
const NONE: readonly never[] = []

/** Stacks slices. Margins between them collapse to the largest, and vanish at a frame's inner edges. */
export class FlowBuilder {
  private readonly slices: OpenSlice[] = []
  private frame: Frame | undefined
  private opening = 0
  private margin = 0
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
    return this.slices.length === 0 ? this.fixedSpace : this.bottom + this.fixedSpace + this.margin
  }

  /** What has been added so far. */
  get flow(): Flow {
    return this.slices
  }

  /** Whether the last slice is held to whatever comes next. */
  get isHolding(): boolean {
    return this.rule === 'never'
  }

  space(margin: number): void {
    if (this.opening === 0) this.margin = Math.max(this.margin, margin)
  }

  /** Space that adds to the margins. Like them it is dropped at a page break, so it never fills a page. */
  skip(height: number): void {
    if (this.opening === 0 && this.slices.length > 0) this.fixedSpace += height
  }

  /** Sets the rule for a break before the next slice, unless a stronger one is set. */
  restrictBreak(rule: BreakRule): void {
    if (STRENGTH[rule] > STRENGTH[this.rule]) this.rule = rule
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
    this.anchors.push({ kind: 'anchor', name })
  }

  /** Adds an item whose first slice carries the markers. An empty item gets a blank line for them. */
  *marked(markers: readonly Marker[], item: Steps): Steps {
    this.markers.push(...markers)
    yield* item
    if (this.markers.length > 0) this.add({ height: 0 })
  }

  *framed(look: FrameLook, content: Steps): Steps {
    const parent = this.frame
    this.frame = { parent, ...look }
    this.opening++
    this.fixedSpace += look.padding
    yield* content
    if (this.opening > 0) this.add({ height: look.padding })
    this.slices.at(-1)!.closes++
    this.frame = parent
    this.margin = 0
    this.fixedSpace += look.padding
  }

  add(content: SliceContent): void {
    // A marker waits for the text beside a float.
    const markers = content.overhang ? NONE : this.markers.splice(0)
    const attachments = this.anchors.splice(0)
    let parts = content.parts ?? NONE
    let leastHeight = 0
    const { baseline } = content
    if (baseline === undefined) {
      for (const marker of markers) {
        attachments.push(marker.at(marker.ascent))
        leastHeight = Math.max(leastHeight, marker.ascent + marker.descent)
      }
    } else if (markers.length > 0) parts = [...markers.map((marker) => marker.at(baseline)), ...parts]
    const height = Math.max(content.height, leastHeight)
    const top = this.y
    this.slices.push({
      height,
      gap: top - this.bottom,
      breakBefore: this.rule,
      splitsBlocks: 0,
      splitsLeadIn: false,
      parts,
      attachments: attachments.length > 0 ? attachments : NONE,
      leastHeight,
      frame: this.frame,
      opens: this.opening,
      closes: 0,
      notes: content.notes ?? NONE,
      overhang: content.overhang ?? 0,
      pivot: content.pivot ?? 0,
      elastic: content.elastic ?? false,
      grid: content.grid,
    })
    this.bottom = top + height
    this.opening = this.margin = this.fixedSpace = 0
    this.rule = 'free'
  }

  addFloat(float: Float): void {
    this.floats.push(float)
  }

  /** Those that still reach beside the next slice. */
  activeFloats(): readonly Float[] {
    if (this.floats.length > 0) this.floats = this.floats.filter((float) => float.bottom > this.y)
    return this.floats
  }

  /** Moves on below the floats. */
  clearFloats(): void {
    const bottom = Math.max(0, ...this.activeFloats().map((float) => float.bottom))
    this.floats = []
    if (bottom <= this.y) return
    // The last slice grows, and not the gap, so that a frame that ends here takes in the picture.
    const last = this.slices.at(-1)!
    const growth = bottom - this.y
    if (last.closes > 0 || last.grid) return this.skip(growth)
    last.height += growth
    this.bottom += growth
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
