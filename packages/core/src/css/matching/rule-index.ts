import type { Rule } from '../syntax/parse-sheet.ts'
import type { Matchable, Test } from './matchable.ts'
import { keysOf, parseSelectors, type ComplexSelector, type SelectorCompiler } from './selectors.ts'

/** A rule with its place in the cascade. */
export interface RankedRule {
  readonly rule: Rule
  /** Later layers are stronger, and what is in no layer is strongest. */
  readonly layer: number
  readonly order: number
}

export interface Match extends RankedRule {
  readonly selector: ComplexSelector
}

interface Entry extends Match {
  readonly list: readonly ComplexSelector[]
  readonly position: number
}

const TOP: ReadonlySet<string> = new Set(['*'])

/** Rules by what their selectors ask of an element and of those around it, so that an element is tried against few of them. */
export class RuleIndex {
  private readonly entries = new Map<string, Map<string, Entry[]>>()
  /** The keys of an element and of all around it, as far as any rule asks for them. */
  private readonly lineages = new Map<Matchable, ReadonlySet<string>>()
  private readonly outerKeys = new Set<string>()
  /** Made when a rule is first tried, as most of a large sheet never is. */
  private readonly tests = new Map<Rule, readonly Test[]>()
  private readonly compiler: SelectorCompiler
  private readonly onBroken: (rule: Rule) => void

  constructor(rules: readonly RankedRule[], compiler: SelectorCompiler, onBroken: (rule: Rule) => void) {
    this.compiler = compiler
    this.onBroken = onBroken
    for (const ranked of rules) {
      const list = this.attempt(ranked.rule, () => parseSelectors(ranked.rule.selectors))
      list.forEach((selector, position) => {
        const entry = { ...ranked, selector, list, position }
        const { key, outerKey } = selector
        const byOuterKey = this.entries.get(key) ?? new Map<string, Entry[]>()
        this.entries.set(key, byOuterKey)
        this.outerKeys.add(outerKey)
        if (byOuterKey.get(outerKey)?.push(entry) === undefined) byOuterKey.set(outerKey, [entry])
      })
    }
  }

  /** In no order. */
  matches(element: Matchable): Match[] {
    const found: Match[] = []
    const lineage = this.lineageOf(element.parent)
    for (const key of keysOf(element)) {
      const byOuterKey = this.entries.get(key)
      if (!byOuterKey) continue
      this.compiler.spend(lineage.size)
      for (const outerKey of lineage) {
        for (const entry of byOuterKey.get(outerKey) ?? []) {
          if (!this.testsOf(entry)[entry.position]?.(element)) continue
          found.push(entry)
          // A match is work for the cascade too, and one rule can hold any number of declarations.
          this.compiler.spend(entry.rule.declarations.length >> 3)
        }
      }
    }
    return found
  }

  private lineageOf(element: Matchable | undefined): ReadonlySet<string> {
    if (!element) return TOP
    let lineage = this.lineages.get(element)
    if (!lineage) {
      const outer = this.lineageOf(element.parent)
      const own = [...keysOf(element)].filter((key) => this.outerKeys.has(key) && !outer.has(key))
      if (own.length > 0) this.compiler.spend(outer.size)
      this.lineages.set(element, (lineage = own.length > 0 ? new Set([...outer, ...own]) : outer))
    }
    return lineage
  }

  private testsOf({ rule, list }: Entry): readonly Test[] {
    let tests = this.tests.get(rule)
    if (!tests)
      this.tests.set(
        rule,
        (tests = this.attempt(rule, () => list.map(({ parts }) => this.compiler.compile(parts)))),
      )
    return tests
  }

  /** In CSS, a rule that cannot be understood is skipped. */
  private attempt<Item>(rule: Rule, read: () => Item[]): Item[] {
    try {
      return read()
    } catch {
      this.onBroken(rule)
      return []
    }
  }
}
