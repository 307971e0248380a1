import type { CssWarnings } from '../../css/css-warnings.ts'
import { rankLayers } from '../../css/matching/layers.ts'
import { RuleIndex, type RankedRule } from '../../css/matching/rule-index.ts'
import { SelectorCompiler } from '../../css/matching/selectors.ts'
import { expand } from '../../css/properties/expand.ts'
import { holds, type Medium } from '../../css/syntax/conditions.ts'
import type { Setting, Sheet } from '../../css/syntax/parse-sheet.ts'
import { limitError, type Limits } from '../../diagnostics/limits.ts'
import type { Chapter, Element } from '../element-tree.ts'
import type { Sheets } from './style-tree.ts'

export interface OwnedSheet {
  readonly sheet: Sheet
  /** What it applies within, if not the whole document. */
  readonly owner?: Element | Chapter
}

const TARGET_COUNTER = /target-counters?\((?:[^(),]|\([^()]*\))*,\s*([^\s,)]+)/g
const CLASS = /\.([\w-]+)/g
const COUNTER = /\bcounters?\(\s*([^\s,)]+)/g

/** Gives a test of whether the at-rules around something let it apply. */
export function appliesOn(medium: Medium): (setting: Setting) => boolean {
  const supports = (property: string, value: string): boolean =>
    property.startsWith('--') || !!expand(property, value, false)
  const known = new Map<Setting['conditions'], boolean>()
  return ({ conditions }) => {
    if (!known.has(conditions)) known.set(conditions, holds(conditions, medium, supports))
    return known.get(conditions)!
  }
}

/** `sheets` come weakest first. */
export function indexSheets(
  sheets: readonly OwnedSheet[],
  medium: Medium,
  warnings: CssWarnings,
  limits: Limits,
): Sheets {
  const applies = appliesOn(medium)
  const rankOf = rankLayers(sheets.flatMap(({ sheet }) => [...sheet.layers]))
  const byOwner = new Map<OwnedSheet['owner'], RankedRule[]>()
  const targetCounters = new Set<string>()
  const classes = new Set<string>()
  let order = 0
  for (const { sheet, owner } of sheets) {
    const ranked = byOwner.get(owner) ?? []
    byOwner.set(owner, ranked)
    for (const rule of sheet.rules.filter(applies)) {
      ranked.push({
        rule,
        order: order++,
        layer: rankOf(rule.layer),
      })
      for (const [, name] of rule.selectors.matchAll(CLASS)) classes.add(name!)
      for (const { property, value } of rule.declarations) {
        if (property === 'content')
          for (const [, name] of value.matchAll(TARGET_COUNTER)) targetCounters.add(name!)
      }
    }
  }

  let steps = 0
  const compiler = new SelectorCompiler((count) => {
    if ((steps += count) > limits.selectorSteps)
      throw limitError('selectorSteps', limits, 'the selectors take too long to match')
  }, false)
  const indexOf = (rules: readonly RankedRule[] = []): RuleIndex =>
    new RuleIndex(rules, compiler, ({ place }) => warnings.broken('selector', place))
  const scoped = new Map(
    [...byOwner].flatMap(([owner, rules]) => (owner ? [[owner, indexOf(rules)] as const] : [])),
  )
  const marginCounters = new Set(
    sheets
      .flatMap(({ sheet }) => sheet.pages.flatMap(({ marginBoxes }) => marginBoxes))
      .flatMap(({ declarations }) => declarations.flatMap(({ value }) => [...value.matchAll(COUNTER)]))
      .map(([, name]) => name!),
  )
  return { everywhere: indexOf(byOwner.get(undefined)), scoped, classes, targetCounters, marginCounters }
}
