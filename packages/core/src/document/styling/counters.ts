import type { CounterChanges, Style } from '../../css/style.ts'

interface Counter {
  value: number
  /** The depth of the element that made it. It lasts through that element's later siblings. */
  readonly depth: number
}

/** CSS's counters, as a walk through the document changes them. */
export class Counters {
  private readonly open = new Map<string, Counter[]>()
  /** The names that were opened at each depth. */
  private readonly opened: string[][] = [[]]

  /** `implied` is what a list or an item does to `list-item`, unless its style names that counter itself. */
  apply(
    style: Style,
    implied: Pick<Style, 'counter-reset' | 'counter-increment' | 'counter-set'> = {},
  ): void {
    const changesOf = (name: keyof typeof implied): CounterChanges => {
      const [own = [], usual = []] = [style[name], implied[name]]
      return own.some(([counter]) => counter === 'list-item') ? own : usual.concat(own)
    }
    for (const [name, value] of changesOf('counter-reset')) this.reset(name).value = value
    for (const [name, step] of changesOf('counter-increment')) this.innermost(name).value += step
    for (const [name, value] of changesOf('counter-set')) this.innermost(name).value = value
  }

  enter(): void {
    this.opened.push([])
  }

  leave(): void {
    for (const name of this.opened.pop()!) this.open.get(name)!.pop()
  }

  /** Outermost first. */
  valuesOf(name: string): number[] {
    const counters = this.open.get(name) ?? []
    return counters.length > 0 ? counters.map(({ value }) => value) : [0]
  }

  snapshot(names: Iterable<string>): Map<string, number[]> {
    return new Map(Array.from(names, (name) => [name, this.valuesOf(name)]))
  }

  private innermost(name: string): Counter {
    return this.open.get(name)?.at(-1) ?? this.reset(name)
  }

  private reset(name: string): Counter {
    const depth = this.opened.length
    const counters = this.open.get(name) ?? []
    this.open.set(name, counters)
    if (counters.at(-1)?.depth !== depth) {
      counters.push({ value: 0, depth })
      this.opened.at(-1)!.push(name)
    }
    return counters.at(-1)!
  }
}
