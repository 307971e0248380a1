import type { Role, Tag } from '../graphics/structure.ts'
import type { Effect } from '../layout/flow/flow.ts'
import type { PaintItem } from './paint-page.ts'

/** The `z-index` of each stacking context around an item, and last its level in the innermost. */
type Layer = readonly number[]

// Levels within a context. A positioned box has its `z-index`, which is whole, or 0.
const GROUND = -Infinity
const IN_FLOW = -0.5
export const FLOATING = -0.25

const INLINE_ROLES = new Set<Role>(['Link', 'Span', 'Figure', 'Formula', 'Reference'])

/** Items are painted in the order of the source. This then puts positioned boxes above and below the rest. */
export class Layers {
  private readonly items: PaintItem[]
  /** By the index of the item. */
  private readonly layers: (Layer | undefined)[] = []
  private context: Layer = []

  constructor(items: PaintItem[]) {
    this.items = items
  }

  within(stacking: Effect['stacking'], isGround: boolean, paint: () => void): void {
    if (stacking.length === 0) return paint()
    const { context: outer } = this
    const start = this.items.length
    this.context = [...outer, ...stacking.filter((level) => level !== 'auto')]
    const layer = [...this.context, stacking.at(-1) === 'auto' ? 0 : isGround ? GROUND : IN_FLOW]
    paint()
    this.context = outer
    for (let index = start; index < this.items.length; index++) this.layers[index] ??= layer
  }

  forgetFrom(start: number): void {
    this.layers.length = Math.min(this.layers.length, start)
  }

  /** Sorts the items from `start` on. Their elements are named first, so that the reading order stays the source's. */
  settle(start: number): void {
    if (this.layers.length <= start) return
    const entries = this.items
      .splice(start)
      .map((item, index) => ({ item, layer: this.layers[start + index] ?? [IN_FLOW] }))
    this.forgetFrom(start)
    const blocks = new Set(entries.map(({ item }) => blockOf('tag' in item ? item.tag : undefined)))
    for (const tag of blocks) if (tag) this.items.push({ kind: 'element', tag })
    for (const { item } of entries.sort((a, b) => compare(a.layer, b.layer))) this.items.push(item)
  }
}

/** A picture that is not in a paragraph is a block itself. */
function blockOf(tag: Tag | undefined): Tag | undefined {
  if (!tag?.parent || !INLINE_ROLES.has(tag.role)) return tag
  const isInText =
    INLINE_ROLES.has(tag.parent.role) || /^(?:P|H\d|Caption|Code|TOCI|Lbl)$/.test(tag.parent.role)
  return isInText ? blockOf(tag.parent) : tag
}

function compare(a: Layer, b: Layer): number {
  for (let depth = 0; depth < Math.max(a.length, b.length); depth++) {
    const [one = IN_FLOW, other = IN_FLOW] = [a[depth], b[depth]]
    if (one !== other) return one < other ? -1 : 1
  }
  return 0
}
