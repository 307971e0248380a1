import * as v from 'valibot'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import { nearest } from '../../diagnostics/nearest.ts'
import { isTable } from '../../theme/values/table.ts'
import { entriesOf, itemOf, keyPathsOf, titleOf, wordsOf } from './schema-shape.ts'
import { EXAMPLES, type Schema } from './schema-values.ts'
import { RESERVED_KEYS, optionsSchema } from './settings-schema.ts'
import type { PlaceOf } from '../settings.ts'

export interface Problem {
  readonly keyPath: readonly string[]
  readonly message: string
  readonly hint?: string
}

interface Check {
  readonly root: Schema
  readonly report: (problem: Problem) => void
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (value instanceof Date) return 'a date'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value ? 'a table' : String(value)
}

function needlesslyQuoted(schema: Schema, value: unknown): boolean {
  if (typeof value !== 'string' || value.trim() === '') return false
  return v.is(schema, value === 'true' || value === 'false' ? value === 'true' : Number(value))
}

function badValue(schema: Schema, value: unknown, keyPath: readonly string[]): Problem {
  const title = titleOf(schema)
  const meant = typeof value === 'string' ? nearest(value, wordsOf(schema)) : undefined
  const example = needlesslyQuoted(schema, value)
    ? 'leave out the quotes'
    : Object.entries(EXAMPLES).find(([kind]) => title.startsWith(kind))?.[1]
  return {
    keyPath,
    message: `${keyPath.join('.') || 'the settings'} must be ${title}, not ${show(value)}`,
    hint: meant === undefined ? example : `did you mean "${meant}"?`,
  }
}

function unknownKey(keyPath: readonly string[], siblings: readonly string[], root: Schema): Problem {
  const name = keyPath.join('.')
  const key = keyPath.at(-1) ?? ''
  const amongOptions = keyPath.at(-2) === 'settings' || (keyPath.length === 1 && siblings.includes('theme'))
  if (amongOptions && RESERVED_KEYS.includes(key) && root !== optionsSchema) {
    const hint = 'only the command line or the calling program can choose it'
    return { keyPath, message: `${name} cannot be set here`, hint }
  }
  const sibling = nearest(key, siblings)
  const namesakes = keyPathsOf(root).filter((path) => path.at(-1) === key)
  const elsewhere = namesakes.find(([first]) => first === 'metadata') ?? namesakes[0]
  const meant =
    sibling && !(elsewhere && keyPath.length === 1) ? [...keyPath.slice(0, -1), sibling] : elsewhere
  const known = siblings.filter((one) => one !== '$schema').join(', ')
  return {
    keyPath,
    message: `unknown setting ${name}`,
    hint: meant ? `did you mean ${meant.join('.')}?` : `the settings here are ${known}`,
  }
}

function pruneTable(
  entries: Readonly<Record<string, Schema>>,
  table: Record<string, unknown>,
  keyPath: readonly string[],
  check: Check,
): Record<string, unknown> | undefined {
  const kept: Record<string, unknown> = {}
  // A file from a later release is refused for its version, and not for the first key that is new.
  const versionFirst = 'version' in table ? { version: table.version, ...table } : table
  for (const [key, value] of Object.entries(versionFirst)) {
    // Programs pass undefined, and YAML gives null, for what is not set.
    if (value === undefined || value === null) continue
    const schema = Object.hasOwn(entries, key) ? entries[key] : undefined
    if (!schema) check.report(unknownKey([...keyPath, key], Object.keys(entries), check.root))
    const valid = schema && prune(schema, value, [...keyPath, key], check)
    if (valid !== undefined) kept[key] = valid
  }
  const missing = Object.keys(entries).filter((key) => entries[key]?.type !== 'optional' && !(key in kept))
  for (const key of missing) {
    if ((table[key] ?? null) === null) check.report({ keyPath, message: `${keyPath.join('.')} needs ${key}` })
  }
  return missing.length === 0 ? kept : undefined
}

function prune(schema: Schema, value: unknown, keyPath: readonly string[], check: Check): unknown {
  const entries = entriesOf(schema)
  if (entries && isTable(value)) return pruneTable(entries, value, keyPath, check)
  if (!(entries && Array.isArray(value) && !itemOf(schema)) && v.is(schema, value)) return value
  const item = itemOf(schema)
  const index = item && Array.isArray(value) ? value.findIndex((one) => !v.is(item, one)) : -1
  if (item && Array.isArray(value) && index >= 0) prune(item, value[index], [...keyPath, `${index}`], check)
  else check.report(badValue(schema, value, keyPath))
  return undefined
}

/** A copy of the data with only what the schema allows. Each part that is left out is reported. */
export function keepValid(schema: Schema, data: unknown, report: (problem: Problem) => void): object {
  const kept = prune(schema, data, [], { root: schema, report })
  return isTable(kept) ? kept : {}
}

/** A copy of the data without its unset keys. Throws at the first part that the schema does not allow. */
export function checkSettings(schema: Schema, data: unknown, placeOf?: PlaceOf): object {
  return keepValid(schema, data, ({ keyPath, message, hint }) => {
    throw new MarksetError('invalid-option', message, { hint, place: placeOf?.(keyPath) })
  })
}
