import type { Flow, Slice } from '../layout/flow/flow.ts'
import type { Placed } from './placement.ts'

/** The share of a page that may stay empty so that a short block is whole on the next. */
const WHOLE_BLOCK_COST = 0.2
/** The same, with the heading that goes along. Room above a new section looks intended. */
const WHOLE_SECTION_COST = 0.3
/** A paragraph that breaks above more empty room than this share of a page looks like a fault. */
const VISIBLE_ROOM = 0.1

export interface PageEnd {
  readonly flow: Flow
  /** The index in the flow of the page's first slice. */
  readonly start: number
  /** All that fits. The slice after them does not. */
  readonly placed: readonly Placed[]
  /** How far down the text may reach. */
  readonly limit: number
  readonly pageHeight: number
  /** Whether all of it may wait for the next page. */
  readonly mayBeEmpty: boolean
}

/** How many slices stay on the page, where the last free break would leave `latest`. */
export function chooseBreak(page: PageEnd, latest: number): number {
  const { flow, start, placed, limit, pageHeight } = page
  const after = (count: number): Slice => flow[start + count]!
  const emptyShare = (count: number): number => {
    const last = placed[count - 1]
    return (limit - (last ? last.y + last.height + after(count).gap : 0)) / pageHeight
  }

  const belowHeading = (count: number): number => {
    const isHeld = ({ breakBefore, splitsBlocks }: Slice): boolean =>
      breakBefore === 'never' && splitsBlocks === 0
    while (count < latest && isHeld(after(count + 1))) count++
    return count
  }

  let leadInEnd = latest
  while (leadInEnd <= placed.length && after(leadInEnd).splitsLeadIn) leadInEnd++
  // The lead-in would fit, and breaks only to send its last lines along with what it introduces.
  const isPulledApart = leadInEnd > latest && leadInEnd <= placed.length

  let best = latest
  let leastSplit = after(latest).splitsBlocks + (isPulledApart ? 1 : 0)
  for (let count = latest - 1; leastSplit > 0 && count >= (page.mayBeEmpty ? 0 : 1); count--) {
    if (emptyShare(count) >= WHOLE_SECTION_COST) break
    if (emptyShare(belowHeading(count)) >= WHOLE_BLOCK_COST) continue
    const { breakBefore, splitsBlocks, splitsLeadIn } = after(count)
    if (breakBefore === 'free' && !splitsLeadIn && splitsBlocks < leastSplit)
      [best, leastSplit] = [count, splitsBlocks]
  }
  const endsLeadIn =
    best === latest &&
    isPulledApart &&
    after(leadInEnd).breakBefore === 'avoid' &&
    emptyShare(latest) > VISIBLE_ROOM
  return endsLeadIn ? leadInEnd : best
}
