import { fits, sum } from '../../graphics/lengths.ts'

export interface Flexible {
  readonly base: number
  readonly least: number
  readonly most: number
  readonly grow: number
  /** With the weight of its size. */
  readonly shrink: number
}

export function unflexed({ base, least, most }: Flexible): number {
  return Math.max(least, Math.min(base, most))
}

/** The sizes at which the items fill the room, as far as their limits let them. */
export function flex(items: readonly Flexible[], room: number): number[] {
  const sizes = items.map(unflexed)
  const grows = sum(sizes) < room
  const factorOf = ({ grow, shrink }: Flexible): number => (grows ? grow : shrink)
  let free = items.flatMap((item, index) =>
    factorOf(item) > 0 && (grows ? item.base <= sizes[index]! : item.base >= sizes[index]!) ? index : [],
  )
  // Each turn settles at least one item.
  while (free.length > 0) {
    for (const index of free) sizes[index] = items[index]!.base
    const factors = sum(free.map((index) => factorOf(items[index]!)))
    const spare = (room - sum(sizes)) * (grows ? Math.min(1, factors) : 1)
    const excess = free.map((index) => {
      const item = items[index]!
      const wanted = item.base + (spare * factorOf(item)) / factors
      sizes[index] = unflexed({ ...item, base: wanted })
      return sizes[index] - wanted
    })
    const total = sum(excess)
    free = fits(Math.abs(total), 0) ? [] : free.filter((_index, at) => excess[at]! * total <= 0)
  }
  return sizes
}
