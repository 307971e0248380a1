import { hasPercentage } from '../../css/length.ts'
import type { Track, TrackList, TrackSize } from '../../css/style.ts'
import { sum } from '../../graphics/lengths.ts'
import { lengthIn } from '../css-scope.ts'
import type { Scope } from '../scope.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import type { Span } from './grid-placement.ts'

export const NO_TRACKS: TrackList = { tracks: [], names: [[]] }
const AUTO: Track = { min: 'auto', max: 'auto' }
const MOST_FILLED = 64

export interface TrackRoom {
  /** Absent where the content decides. */
  readonly length: number | undefined
  readonly gap: number
  readonly scope: Scope
  /** Tracks of `auto` take what is left over. */
  readonly stretches: boolean
}

/** What an item needs of the tracks that it spans. */
export type Need = WidthRange & Span

function fixedSize(size: TrackSize, { length, scope }: TrackRoom): number | undefined {
  if (typeof size === 'string' || (typeof size === 'object' && 'fr' in size)) return undefined
  return length === undefined && hasPercentage(size)
    ? undefined
    : Math.max(0, lengthIn(size, scope, length ?? 0))
}

const fractionOf = ({ max }: Track): number | undefined =>
  typeof max === 'object' && 'fr' in max ? max.fr : undefined

/** With `auto-fill` and `auto-fit` written out. */
export function filledTracks(list: TrackList, itemCount: number, room: TrackRoom): TrackList {
  const { tracks, names, filling } = list
  if (!filling) return list
  const lengthOf = (some: readonly Track[]): number =>
    sum(some.map(({ min, max }) => (fixedSize(max, room) ?? fixedSize(min, room) ?? 0) + room.gap))
  const fitting = Math.floor(
    ((room.length ?? 0) + room.gap - lengthOf(tracks)) / Math.max(1, lengthOf(filling.tracks)) + 1e-6,
  )
  const needed = filling.dropsEmpty ? Math.ceil(itemCount / filling.tracks.length) : Infinity
  const repeated = Array.from(
    { length: Math.max(1, Math.min(fitting, needed, MOST_FILLED)) },
    () => filling.tracks,
  ).flat()
  return {
    tracks: tracks.toSpliced(filling.at, 0, ...repeated),
    names: names.toSpliced(filling.at + 1, 0, ...repeated.map(() => [])),
  }
}

export function tracksUpTo(count: number, { tracks }: TrackList, implicit: TrackList | undefined): Track[] {
  const extra = implicit?.tracks.length ? implicit.tracks : [AUTO]
  return Array.from(
    { length: Math.max(count, tracks.length) },
    (_track, index) => tracks[index] ?? extra[(index - tracks.length) % extra.length]!,
  )
}

/** CSS's track sizing, with a spanning item's need shared evenly. */
export function sizeTracks(tracks: readonly Track[], needs: readonly Need[], room: TrackRoom): number[] {
  const { length, gap } = room
  const sizes = tracks.map(({ min }) => fixedSize(min, room) ?? 0)
  const limits = tracks.map(({ max }, index) => fixedSize(max, room) ?? sizes[index]!)
  const indexesOf = ({ start, end }: Span): number[] =>
    Array.from({ length: end - start }, (_track, index) => start + index)
  const raise = (values: number[], spanned: number[], growing: number[], wanted: number): void => {
    const lack = wanted - sum(spanned.map((index) => values[index]!)) - gap * (spanned.length - 1)
    if (lack > 0) for (const index of growing) values[index]! += lack / growing.length
  }

  let fraction = 0
  for (const need of needs.toSorted((a, b) => a.end - a.start - (b.end - b.start))) {
    const spanned = indexesOf(need)
    const flexible = spanned.filter((index) => fractionOf(tracks[index]!) !== undefined)
    const open = (bound: 'min' | 'max'): number[] =>
      (flexible.length > 0 ? flexible : spanned).filter(
        (index) => fixedSize(tracks[index]![bound], room) === undefined,
      )
    const isWhole = spanned.every((index) => tracks[index]!.min === 'max-content')
    if (flexible.length === 0 || spanned.length === 1)
      raise(sizes, spanned, open('min'), isWhole ? need.max : need.min)
    if (flexible.length === 0)
      raise(
        limits,
        spanned,
        open('max'),
        spanned.every((index) => tracks[index]!.max === 'min-content') ? need.min : need.max,
      )
    const rigid =
      sum(spanned.map((index) => (flexible.includes(index) ? 0 : sizes[index]!))) + gap * (spanned.length - 1)
    if (flexible.length > 0)
      fraction = Math.max(
        fraction,
        (need.max - rigid) / Math.max(1, sum(flexible.map((index) => fractionOf(tracks[index]!)!))),
      )
  }

  const spare = (): number => (length ?? Infinity) - sum(sizes) - gap * (tracks.length - 1)
  const growing = tracks.flatMap((track, index) =>
    fractionOf(track) === undefined && limits[index]! > sizes[index]! ? index : [],
  )
  let left = Math.max(0, spare())
  growing.sort((a, b) => limits[a]! - sizes[a]! - (limits[b]! - sizes[b]!))
  growing.forEach((index, done) => {
    const added = Math.min(limits[index]! - sizes[index]!, left / (growing.length - done))
    sizes[index]! += added
    left -= added
  })

  const flexible = tracks.flatMap((track, index) => (fractionOf(track) ? index : []))
  if (length !== undefined)
    fraction = fractionSize(
      flexible.map((index) => [fractionOf(tracks[index]!)!, sizes[index]!]),
      spare(),
    )
  for (const index of flexible) sizes[index] = Math.max(sizes[index]!, fraction * fractionOf(tracks[index]!)!)

  const automatic =
    room.stretches && length !== undefined
      ? tracks.flatMap(({ max }, index) => (max === 'auto' ? index : []))
      : []
  const share = Math.max(0, spare()) / automatic.length
  for (const index of automatic) sizes[index]! += share
  return sizes
}

/** The size of `1fr`. A track whose content needs more than its share takes no part. */
function fractionSize(tracks: readonly (readonly [fr: number, least: number])[], spare: number): number {
  let room = spare + sum(tracks.map(([, least]) => least))
  let factors = sum(tracks.map(([fr]) => fr))
  for (const [fr, least] of tracks.toSorted((a, b) => b[1] / b[0] - a[1] / a[0])) {
    if ((room / Math.max(1, factors)) * fr >= least) break
    room -= least
    factors -= fr
  }
  return Math.max(0, room) / Math.max(1, factors)
}
