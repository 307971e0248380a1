import { createHash } from 'node:crypto'

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('hex')
}

/** Text that differs when the value does. A function counts by its source, which misses what it closes over. */
export function describeValue(value: unknown, outer: readonly unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
  if (outer.includes(value)) return 'cycle'
  if (value instanceof Uint8Array) return hashOf(value)
  if (value instanceof Date) return `date ${value.getTime()}`
  if (value instanceof URL) return value.href
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
  const inner = [...outer, value]
  return `{${entries.map(([key, item]) => `${describeValue(key)}:${describeValue(item, inner)}`).join()}}`
}
