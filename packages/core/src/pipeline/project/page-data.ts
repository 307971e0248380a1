/** Front matter, or a tool's configuration: data of any shape. */
export type PageData = Readonly<Record<string, unknown>>

/** The value at `['sidebar', 'order']`, if there is one. */
export function valueAt(data: unknown, keys: readonly string[]): unknown {
  let value = data
  for (const key of keys) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined
    value = (value as PageData)[key]
  }
  return value
}

/** The value at those keys, if it is one that prints. */
export function textAt(data: unknown, ...keys: readonly string[]): string | undefined {
  const value = valueAt(data, keys)
  return ['string', 'number', 'boolean'].includes(typeof value)
    ? String(value).trim() || undefined
    : undefined
}

export function itemsAt(data: unknown, ...keys: readonly string[]): readonly unknown[] {
  const value = valueAt(data, keys)
  return Array.isArray(value) ? value : []
}

export function tableAt(data: unknown, ...keys: readonly string[]): PageData {
  const value = valueAt(data, keys)
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as PageData) : {}
}
