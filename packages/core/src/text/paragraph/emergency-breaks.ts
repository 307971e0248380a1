import { fits } from '../../graphics/lengths.ts'
import type { ParagraphOptions } from '../paragraph-model.ts'
import { Break, clustersOf, hangs, hyphenBefore, partOf, type Atom } from './atom.ts'
import { isCamelCaseJoint, isPunctuationJoint } from './joints.ts'
import { Cut, findWordCuts, textOf } from './word-cuts.ts'

interface Resort {
  readonly kind: Break
  /** `cut` is set if the two are letters of a word of prose. */
  allows(before: Atom, after: Atom, cut: Cut | undefined): boolean
}

/** Each applies only to the parts that those before it have left too wide. */
const RESORTS: readonly Resort[] = [
  {
    kind: Break.regular,
    allows: (before, after) =>
      before.kind === 'space' ||
      after.kind === 'box' ||
      (before.kind === 'box' && !/\p{P}/u.test(textOf(after))) ||
      isPunctuationJoint(textOf(before), textOf(after)),
  },
  ...Object.values(Cut).map((rank): Resort => ({
    kind: Break.hyphen,
    allows: (_before, _after, cut) => cut === rank,
  })),
  { kind: Break.emergency, allows: (before, after) => isCamelCaseJoint(textOf(before), textOf(after)) },
  // So that a word's last letter goes down with its comma, where there is room for both.
  { kind: Break.emergency, allows: (_, after) => !/^[\p{Pe}\p{Pf}.,;:!?、。，]/u.test(textOf(after)) },
  { kind: Break.emergency, allows: () => true },
]

/** Adds breaks inside whatever is wider than `width`, until only single clusters and boxes are. */
export function addEmergencyBreaks<Data>(
  atoms: readonly Atom<Data>[],
  width: number,
  hyphenate: ParagraphOptions['hyphenate'],
): readonly Atom<Data>[] {
  const result: Atom<Data>[] = []
  let copied = 0
  forEachTooWide(atoms, 0, atoms.length, width, (from, to) => {
    for (const atom of atoms.slice(copied, from)) result.push(atom)
    const clusters = atoms.slice(from, to).flatMap(splitIntoClusters)
    for (const cluster of clusters) if (cluster.before === Break.joint) cluster.before = Break.regular
    const hyphen = atoms[to]?.before === Break.hyphen ? (hyphenBefore(atoms, to)?.width ?? 0) : 0
    divide(
      { clusters, cuts: findWordCuts(clusters, hyphenate), width: width - hyphen },
      0,
      clusters.length,
      0,
    )
    for (const cluster of clusters) result.push(cluster)
    copied = to
  })
  return copied === 0 ? atoms : result.concat(atoms.slice(copied))
}

/** Visits each stretch between breaks, joints aside, that does not fit. */
function forEachTooWide(
  atoms: readonly Atom[],
  from: number,
  to: number,
  width: number,
  visit: (from: number, to: number) => void,
): void {
  let start = from
  let total = 0
  let content = 0
  for (let index = from; index <= to; index++) {
    const atom = atoms[index]
    if (index === to || (atom?.before !== Break.none && atom?.before !== Break.joint)) {
      if (atom?.before === Break.hyphen) content += hyphenBefore(atoms, index)?.width ?? 0
      if (index > start && !fits(content, width)) visit(start, index)
      start = index
      total = content = 0
    }
    if (!atom) break
    total += atom.width
    if (!hangs(atom)) content = total
  }
}

interface Stretch {
  readonly clusters: readonly Atom[]
  readonly cuts: ReadonlyMap<Atom, Cut>
  readonly width: number
}

function divide(stretch: Stretch, from: number, to: number, depth: number): void {
  const { clusters, cuts, width } = stretch
  const resort = RESORTS[depth]
  if (!resort) return
  forEachTooWide(clusters, from, to, width, (start, end) => {
    let previous: Atom | undefined
    // Anchors and opening padding go with what follows them, so the break falls before the first of them.
    let leader: Atom | undefined
    for (const atom of clusters.slice(start, end)) {
      if (atom.kind === 'open' || atom.kind === 'point') {
        leader ??= atom
        continue
      }
      const isContent = atom.kind === 'word' || atom.kind === 'box'
      if (isContent && previous && resort.allows(previous, atom, cuts.get(atom)))
        (leader ?? atom).before = resort.kind
      if (isContent || atom.kind === 'space') previous = atom
      leader = undefined
    }
    divide(stretch, start, end, depth + 1)
  })
}

/** Always copies, since the prepared atoms serve other widths too. */
function splitIntoClusters<Data>(atom: Atom<Data>): Atom<Data>[] {
  if (atom.kind !== 'word' || atom.glyphs.length === 0) return [{ ...atom }]
  return clustersOf(atom.glyphs, atom.item.level).map((glyphs, index, all) =>
    partOf(atom, glyphs, index === 0 ? atom.before : Break.none, index === all.length - 1),
  )
}
