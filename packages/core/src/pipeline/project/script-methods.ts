// The few methods that a literal list or table is commonly reshaped with.
import { tableAt } from './page-data.ts'

/** A local function. It has no properties that a look-up could reach. */
export type Closure = (values: readonly unknown[]) => Promise<unknown>

/** `Object.keys` and its kin. */
export function ofTable(method: string, value: unknown): unknown[] | undefined {
  const entries = Object.entries(tableAt(value))
  if (method === 'Object.keys') return entries.map(([key]) => key)
  if (method === 'Object.values') return entries.map(([, item]) => item)
  return method === 'Object.entries' ? entries : undefined
}

export async function mapped(list: readonly unknown[], change: Closure): Promise<unknown[]> {
  const changed: unknown[] = []
  for (const [index, item] of list.entries()) changed.push(await change([item, index]))
  return changed
}
