import type { Warning } from '@markset/core/diagnostics/warning'
import { printNote, printWarning } from '../messages.ts'

/** As many as can be read at a glance. A run with more has them grouped. */
export const FEW_WARNINGS = 12
const SHOWN_OF_A_KIND = 3

/** Each sort of markup is a kind of its own, since each means that something else is missing from the pages. */
function kindOf({ code, message }: Warning): string {
  return code === 'unsupported-markup' ? message.replace(/ \(\d+ times.*$/, '') : code
}

/** Prints the first few of each kind, in the order in which the kinds came, and counts the rest. */
export function printGrouped(warnings: readonly Warning[]): void {
  const kinds = new Map<string, Warning[]>()
  for (const warning of warnings) {
    const group = kinds.get(kindOf(warning))
    if (group) group.push(warning)
    else kinds.set(kindOf(warning), [warning])
  }
  for (const group of kinds.values()) {
    // A line that counts one warning is no shorter than the warning.
    const shown = group.length > SHOWN_OF_A_KIND + 1 ? group.slice(0, SHOWN_OF_A_KIND) : group
    shown.forEach((warning, index) =>
      printWarning(warning.hint === shown[index + 1]?.hint ? { ...warning, hint: undefined } : warning),
    )
    const rest = group.length - shown.length
    if (rest > 0) printNote(`and ${rest} more of this kind (${group[0]?.code}); --verbose lists them all`)
  }
}
