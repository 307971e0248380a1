import { Break, hangs, hyphenBefore, SHRINK_PER_STRETCH, type Atom } from './atom.ts'

/** A place where a line may end. Lengths are totals from the paragraph's start, as if it were one line. */
export interface Breakpoint {
  /** Of the atom that would start the next line. */
  readonly index: number
  readonly kind: Break
  /** Where the line's content ends, before any spaces that hang. */
  readonly end: number
  readonly hyphen: number
  readonly stretchAtEnd: number
  readonly shrinkAtEnd: number
  /** Where the next line starts. */
  readonly start: number
  readonly stretchAtStart: number
  readonly shrinkAtStart: number
}

export interface LineWidths {
  readonly first: number
  readonly rest: number
}

export const PARAGRAPH_START: Breakpoint = {
  index: 0,
  kind: Break.forced,
  end: 0,
  hyphen: 0,
  stretchAtEnd: 0,
  shrinkAtEnd: 0,
  start: 0,
  stretchAtStart: 0,
  shrinkAtStart: 0,
}

/** In order. The last is the paragraph's end. */
export function findBreakpoints(atoms: readonly Atom[]): Breakpoint[] {
  const points: Breakpoint[] = []
  let end = 0
  let stretchAtEnd = 0
  let shrinkAtEnd = 0
  let start = 0
  let stretchAtStart = 0
  let shrinkAtStart = 0
  for (let index = 0; index <= atoms.length; index++) {
    const atom = atoms[index]
    const kind = atom ? atom.before : Break.forced
    if (kind !== Break.none && (index > 0 || !atom)) {
      const hyphen = kind === Break.hyphen ? (hyphenBefore(atoms, index)?.width ?? 0) : 0
      points.push({
        index,
        kind,
        end,
        hyphen,
        stretchAtEnd,
        shrinkAtEnd,
        start,
        stretchAtStart,
        shrinkAtStart,
      })
    }
    if (!atom) break
    start += atom.width
    if (!hangs(atom)) {
      end = start
      stretchAtEnd = stretchAtStart
      shrinkAtEnd = shrinkAtStart
    }
    stretchAtStart += atom.stretch
    if (atom.kind === 'space') shrinkAtStart += atom.stretch * SHRINK_PER_STRETCH
  }
  return points
}
