import type { CssWarnings } from '../css-warnings.ts'
import type { Declaration, PageRule, Rule } from '../syntax/parse-sheet.ts'

export type PageSide = 'left' | 'right'

/** All that a selector of `@page` can tell of a page. */
export interface PageKind {
  readonly name: string | undefined
  readonly side: PageSide
  /** Of the document. */
  readonly isFirst?: boolean
  /** The first page of a box that names its pages. */
  readonly opensRun?: boolean
  /** Put in so that the next page is on the other side. */
  readonly isBlank?: boolean
}

interface Entry {
  readonly rule: PageRule
  readonly order: number
  readonly name: string | undefined
  readonly classes: readonly string[]
  readonly specificity: number
}

const SELECTOR = /^([\p{L}\p{N}_-]+)?\s*((?::(?:first|left|right|blank))*)$/iu

/** A document's `@page` rules, ready to match. */
export class PageRules {
  private readonly byName = new Map<string | undefined, Entry[]>()

  /** `rules` come weakest first. */
  constructor(rules: readonly PageRule[], warnings: CssWarnings) {
    rules.forEach((rule, order) => {
      for (const selector of rule.selectors.split(',').map((one) => one.trim())) {
        const [isRead, name, written = ''] = SELECTOR.exec(selector) ?? []
        if (isRead === undefined) {
          warnings.unsupported(`the page selector ${selector.slice(0, 40)}`, rule.place)
          continue
        }
        const classes = written.toLowerCase().split(':').slice(1)
        const specificity = classes.reduce(
          (sum, one) => sum + (one === 'first' || one === 'blank' ? 1e3 : 1),
          name ? 1e6 : 0,
        )
        const entry = { rule, order, name, classes, specificity }
        if (!this.byName.get(name)?.push(entry)) this.byName.set(name, [entry])
      }
    })
  }

  /** The rules for every page. */
  get general(): PageRule[] {
    return (this.byName.get(undefined) ?? []).filter((one) => one.specificity === 0).map(({ rule }) => rule)
  }

  get all(): PageRule[] {
    return [...new Set([...this.byName.values()].flat().map(({ rule }) => rule))]
  }

  /** Weakest first. */
  matching(kind: PageKind): PageRule[] {
    const holds = (name: string, isNamed: boolean): boolean | undefined => {
      if (name === 'first') return isNamed ? kind.opensRun : kind.isFirst
      return name === 'blank' ? kind.isBlank : name === kind.side
    }
    return [...new Set([undefined, kind.name])]
      .flatMap((name) => this.byName.get(name) ?? [])
      .filter(({ name, classes }) => classes.every((one) => holds(one, name !== undefined)))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .map(({ rule }) => rule)
  }
}

/** Of rules that come weakest first, in the same order. */
export function declarationsOf(rules: readonly Rule[]): Declaration[] {
  const all = rules.flatMap(({ declarations }) => declarations)
  return [...all.filter(({ important }) => !important), ...all.filter(({ important }) => important)]
}

export function keyOf({ name = '', side, isFirst, opensRun, isBlank }: PageKind): string {
  return [name, side, !!isFirst, !!opensRun, !!isBlank].join()
}

/** Every kind of page that can have this name. */
export function kindsNamed(name: string | undefined): PageKind[] {
  return (['right', 'left'] as const).flatMap((side) => [
    { name, side, isBlank: true },
    ...[false, true].flatMap((isFirst) =>
      [false, true].map((opensRun) => ({ name, side, isFirst, opensRun })),
    ),
  ])
}
