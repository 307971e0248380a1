import type { Declaration } from '../syntax/parse-sheet.ts'
import type { Match } from './rule-index.ts'

/** The declarations of the rules that match an element and of its `style` attribute, weakest first. */
export function inCascadeOrder(matches: readonly Match[], inline: readonly Declaration[]): Declaration[] {
  const sorted = (layerSign: number, important: boolean): Declaration[] =>
    matches
      .toSorted(
        (a, b) =>
          layerSign * (a.layer - b.layer) ||
          a.selector.specificity - b.selector.specificity ||
          a.order - b.order,
      )
      .flatMap(({ rule }) => rule.declarations)
      .concat(inline)
      .filter((declaration) => declaration.important === important)
  return sorted(1, false).concat(sorted(-1, true))
}
