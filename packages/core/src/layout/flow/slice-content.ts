import type { Grid, Note, Slice } from './flow.ts'
import type { Part } from './parts.ts'

// What layout hands to a `FlowBuilder`.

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
  readonly yields?: Slice['yields']
  /** It is no part of the stack: a float or a positioned box. Margins collapse across it. */
  readonly isAside?: boolean
}

/** A list marker, waiting for the first slice of its item. */
export interface Marker {
  readonly ascent: number
  readonly descent: number
  at(baseline: number): Part
}

/** A box that text runs beside, until the flow has grown past `bottom`. */
export interface Float {
  readonly side: 'left' | 'right'
  /** The x that text must keep clear of. */
  readonly edge: number
  readonly bottom: number
}

/** What one edge of a frame does to the margins inside it. */
export interface EdgeRule {
  /** Those of a style sheet stay inside. Otherwise they collapse with those outside. */
  readonly seals: boolean
  /** The theme's go outside. Otherwise they vanish. */
  readonly passes: boolean
}

export interface FrameRules {
  readonly above: EdgeRule
  readonly below: EdgeRule
  /** Of its content. What is lacking is filled with empty room. */
  readonly leastHeight?: number
  /** What a fresh page leaves for its content and the margins inside it. */
  readonly room?: number
  /** Floats outside it do not reach in, and it takes in those inside. */
  readonly isApart?: boolean
}
