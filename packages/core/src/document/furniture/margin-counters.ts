import type { ElementCss } from '../element-tree.ts'
import type { Counters } from '../styling/counters.ts'
import { counterString } from './template.ts'

/** Tells the margins of pages, through named strings, where the document's counters change. */
export class MarginCounters {
  private readonly counters: Counters
  private readonly told = new Map<string, string>()

  constructor(counters: Counters) {
    this.counters = counters
  }

  /** To be asked of each element in turn, once it and its `::before` have counted. */
  changesAt(
    { style, display }: ElementCss,
    printed: ReadonlySet<string>,
  ): Record<string, string> | undefined {
    if (display === 'inline') return undefined
    const changes: [string, string][] = []
    const restart = [...(style['counter-reset'] ?? []), ...(style['counter-set'] ?? [])].findLast(
      ([name]) => name === 'page',
    )
    if (restart) changes.push([counterString('page'), String(restart[1])])
    for (const name of printed) {
      const values = this.counters.valuesOf(name).join()
      if (name === 'page' || values === (this.told.get(name) ?? '0')) continue
      this.told.set(name, values)
      changes.push([counterString(name), values])
    }
    return changes.length > 0 ? Object.fromEntries(changes) : undefined
  }
}
