import * as v from 'valibot'
import type { Schema } from './schema-values.ts'

// Reads the structure of a schema, for messages that valibot's own cannot give and for the reference.

interface Shape {
  readonly wrapped?: Schema
  readonly entries?: Readonly<Record<string, Schema>>
  readonly options?: readonly (Schema | string)[]
  readonly item?: Schema
}

const shapeOf = (schema: Schema): Shape => schema as Shape

export function unwrap(schema: Schema): Schema {
  return shapeOf(schema).wrapped ?? schema
}

/** The schema itself, or each of its alternatives. */
function alternativesOf(schema: Schema): Schema[] {
  const inner = unwrap(schema)
  if (inner.type !== 'union') return [inner]
  return (shapeOf(inner).options ?? []).flatMap((one) => (typeof one === 'string' ? [] : alternativesOf(one)))
}

/** The keys of the table that a schema takes, if it takes one. */
export function entriesOf(schema: Schema): Readonly<Record<string, Schema>> | undefined {
  return alternativesOf(schema)
    .map((one) => shapeOf(one).entries)
    .find(Boolean)
}

/** The items of the list that a schema takes, if it takes one. */
export function itemOf(schema: Schema): Schema | undefined {
  return alternativesOf(schema)
    .map((one) => shapeOf(one).item)
    .find(Boolean)
}

/** The words that a schema is known to take. */
export function wordsOf(schema: Schema): string[] {
  return alternativesOf(schema).flatMap((one) => {
    const words: readonly unknown[] = shapeOf(one).options ?? v.getExamples(one)
    return words.filter((word) => typeof word === 'string')
  })
}

/** Ends the sentence "… must be". */
export function titleOf(schema: Schema): string {
  return v.getTitle(unwrap(schema)) ?? 'of another kind'
}

/** Every key at any depth, shallowest first. */
export function keyPathsOf(schema: Schema): string[][] {
  const found = Object.entries(entriesOf(schema) ?? {}).map(([key, inner]) => ({ path: [key], inner }))
  // The loop also visits what it appends.
  for (const { path, inner } of found) {
    for (const [key, next] of Object.entries(entriesOf(inner) ?? {}))
      found.push({ path: [...path, key], inner: next })
  }
  return found.map(({ path }) => path)
}

/** Whether a value may stand at a path of keys. */
export function accepts(schema: Schema, [key, ...deeper]: readonly string[], value: unknown): boolean {
  if (key === undefined) return v.is(schema, value)
  const entries = entriesOf(schema) ?? {}
  const inner = Object.hasOwn(entries, key) ? entries[key] : undefined
  return inner !== undefined && accepts(inner, deeper, value)
}
