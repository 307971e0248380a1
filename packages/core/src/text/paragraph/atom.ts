import type { Glyph } from '../../graphics/glyph-run.ts'
import type { Piece } from '../paragraph-model.ts'
import type { ShapedRun, WordShaper } from '../shaper.ts'

/** The ways in which a line may end. Numbers, so that they fit in a byte array. */
export const Break = {
  none: 0,
  regular: 1,
  forced: 2,
  /** Draws a hyphen. */
  hyphen: 3,
  /** At punctuation in long code or a URL: taken only to avoid a wide gap. */
  joint: 4,
  /** Inside something that is wider than the line. */
  emergency: 5,
} as const
export type Break = (typeof Break)[keyof typeof Break]

export const SOFT_HYPHEN = '\u00ad'

/** What the atoms of one span, script and bidi level have in common. */
export interface Item<Data> {
  /** Absent for a hard break. */
  readonly span: Piece<Data>['span'] | undefined
  readonly level: number
  /** Present for text. */
  readonly shaper: WordShaper | undefined
  /** The font's, in px. */
  readonly size: number
  readonly code: boolean
}

/** The least thing that a line holds: no line breaks inside it, and one face draws it. */
export interface Atom<Data = unknown> {
  /** A `space` may hang at a line's end. `open` and `close` are a span's padding. */
  readonly kind: 'word' | 'space' | 'box' | 'point' | 'open' | 'close' | 'break'
  readonly item: Item<Data>
  readonly run: ShapedRun | undefined
  /** The run's glyphs, or some of them. */
  readonly glyphs: readonly Glyph[]
  readonly width: number
  /** How much room justification may comfortably add after it. */
  readonly stretch: number
  /** Its text, if it is a whole word of prose that may be hyphenated. */
  readonly prose: string | undefined
  /** Part of code or of an address, where a hyphen would mislead. */
  readonly verbatim: boolean
  /** Whether a line may end just before it. */
  before: Break
}

export interface LineRange<Data> {
  readonly atoms: readonly Atom<Data>[]
  readonly from: number
  readonly to: number
  readonly ending: Break
}

/** Of a space's stretch, how much it may shrink instead. */
export const SHRINK_PER_STRETCH = 0.4

/** Whether it takes no room when nothing but its like follows it on a line. */
export function hangs({ kind }: Atom): boolean {
  return kind === 'space' || kind === 'point' || kind === 'break'
}

export function advanceOf(glyphs: readonly Glyph[]): number {
  let advance = 0
  for (const glyph of glyphs) advance += glyph.advance
  return advance
}

/** Some of an atom's glyphs. Nothing is shaped again, so widths add up exactly and Arabic letters keep their forms. */
export function partOf<Data>(
  atom: Atom<Data>,
  glyphs: readonly Glyph[],
  before: Break,
  last: boolean,
): Atom<Data> {
  const { kind, item, run, verbatim } = atom
  const width = advanceOf(glyphs) * item.size * (run?.scale ?? 1)
  return {
    kind,
    item,
    run,
    glyphs,
    width,
    stretch: last ? atom.stretch : 0,
    prose: undefined,
    verbatim,
    before,
  }
}

/** The glyphs of each cluster, with the clusters in the order of the text. */
export function clustersOf(glyphs: readonly Glyph[], level: number): Glyph[][] {
  const clusters: Glyph[][] = []
  for (const glyph of glyphs) {
    const current = clusters.at(-1)
    if (current && glyph.text === '') current.push(glyph)
    else clusters.push([glyph])
  }
  return level % 2 === 1 ? clusters.reverse() : clusters
}

/** The hyphen that ends a line broken before `atoms[index]`, in the style of the word that it follows. */
export function hyphenBefore<Data>(atoms: readonly Atom<Data>[], index: number): Atom<Data> | undefined {
  const item = atoms[index - 1]?.item
  const run = item?.shaper?.shape('-')[0]
  const glyph = run?.glyphs[0]
  if (!item || !run || !glyph) return undefined
  const glyphs = [{ ...glyph, text: SOFT_HYPHEN }]
  const width = glyph.advance * item.size * run.scale
  return {
    kind: 'word',
    item,
    run,
    glyphs,
    width,
    stretch: 0,
    prose: undefined,
    verbatim: false,
    before: Break.none,
  }
}
