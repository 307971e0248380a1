import type { Page } from './page.ts'

/** Finds the address of a page. A key is `file:` and a path from the root, or `route:` and an address. */
export type RouteTable = ReadonlyMap<string, string>

/** `/a/`, `/a/index.html` and `/a/index.md` are one route. `/a` and `/a.html` are another. */
function routeOf(url: string): string {
  return url
    .normalize('NFC')
    .replace(/\.(?:html?|mdx?)$/i, '')
    .replace(/\/index$/, '/')
}

export const fileKey = (path: string): string => `file:${path.normalize('NFC')}`

/** The keys to try for an address. Servers forgive a slash too many or too few at the end, and so do these. */
export function routeKeys(url: string): string[] {
  const route = routeOf(url)
  return [`route:${route}`, `route:${route.endsWith('/') ? route.slice(0, -1) : `${route}/`}`]
}

export function routeTable(pages: readonly Page[]): RouteTable {
  const table = new Map<string, string>()
  for (const { path, html, url } of pages.toReversed()) {
    table.set(fileKey(path), url).set(`route:${routeOf(`/${html}`)}`, url)
  }
  return table
}

export function firstRoute(
  keys: readonly string[],
  find: (key: string) => string | undefined,
): string | undefined {
  for (const key of keys) {
    const url = find(key)
    if (url !== undefined) return url
  }
  return undefined
}
