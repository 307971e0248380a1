type Settings = Record<string | symbol, unknown>

/** As in Mermaid's own copies, what is null is left out. */
function copyOf(value: object): object {
  if (Array.isArray(value)) return [...new Set<unknown>(value)]
  const copy: Settings = { ...value }
  for (const key in copy) {
    const inner = copy[key]
    if (inner === null) Reflect.deleteProperty(copy, key)
    else if (typeof inner === 'object') copy[key] = copyOf(inner)
  }
  return copy
}

/** A deep copy of Mermaid's settings, in which each group is copied when it is first read. */
export function $lazyCopy(settings: Settings): Settings {
  return new Proxy(
    { ...settings },
    {
      get(copy, key) {
        const value = copy[key]
        const isShared = typeof value === 'object' && value !== null && value === settings[key]
        return isShared ? (copy[key] = copyOf(value)) : value
      },
    },
  )
}
