import * as v from 'valibot'
import { isTable } from '../../theme/values/table.ts'
import { keepValid, type Problem } from '../schema/check-settings.ts'
import { kind, type Schema } from '../schema/schema-values.ts'
import type { Settings } from '../settings.ts'

/** Hears of each of md-to-pdf's options that is not obeyed. Each message starts with the option's key path. */
export interface Listener {
  /** Its value is wrong, or there is no such option. */
  readonly wrong: (problem: Problem) => void
  /** It is valid for md-to-pdf, and means nothing here. */
  readonly note: (problem: Problem) => void
}

export interface Translation {
  readonly settings: Settings
  /** Those that give way to a style sheet. */
  readonly beneathCss: Settings
}

export const anything: Schema = kind('any value', v.unknown())

export const NO_BROWSER = 'there is no browser'

/** The valid part of one option that is a table. */
export function validTable(
  key: string,
  entries: Record<string, Schema>,
  value: unknown,
  listener: Listener,
): object {
  const optional = Object.entries(entries).map(([name, schema]) => [name, v.optional(schema)] as const)
  const inner = kind('a table', v.strictObject(Object.fromEntries(optional)))
  const kept = keepValid(v.strictObject({ [key]: v.optional(inner) }), { [key]: value }, listener.wrong)
  const table: unknown = Object.values(kept)[0]
  return isTable(table) ? table : {}
}

export function hasNoEffect(keyPath: readonly string[], reason: string, hint?: string): Problem {
  return { keyPath, message: `${keyPath.join('.')} has no effect: ${reason}`, hint }
}

export function cannotChooseOutput(keyPath: readonly string[]): Problem {
  return hasNoEffect(keyPath, 'a document cannot choose which file is written', 'name the file with -o')
}
