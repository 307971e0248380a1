import type { Rule } from '../syntax/parse-sheet.ts'
import type { Matchable } from './matchable.ts'
import {
  keysOf,
  parseSelectors,
  type ComplexSelector,
  type SelectorCompiler,
  type Test,
} from './selectors.ts'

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

/** Rules by what their selectors end in, so that an element is tried against few of them. */
export class RuleIndex {
  private readonly entries = new Map<string, Entry[]>()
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
        if (this.entries.get(selector.key)?.push(entry) === undefined) this.entries.set(selector.key, [entry])
      })
    }
  }

  /** In no order. */
  matches(element: Matchable): Match[] {
    const found: Match[] = []
    for (const key of keysOf(element)) {
      for (const entry of this.entries.get(key) ?? [])
        if (this.testsOf(entry)[entry.position]?.(element)) found.push(entry)
    }
    return found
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
