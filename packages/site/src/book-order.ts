import { pageMatcher, valueAt, type Page } from './page.ts'
import { decodePath } from './paths.ts'
import { firstRoute, routeKeys, type RouteTable } from './routes.ts'

/** Where themes and plugins keep a page's position. */
const ORDER_KEYS = [['order'], ['sidebar', 'order'], ['eleventyNavigation', 'order']]

const LAST = Number.MAX_SAFE_INTEGER
const naturalOrder = new Intl.Collator('en', { numeric: true })

/** By folder, with a folder's index first, and `2-setup` before `10-usage`. */
function comparePaths(a: string, b: string): number {
  const segments = (path: string): string[] =>
    path
      .replace(/\.\w+$/, '')
      .replace(/(^|\/)(?:index|readme)$/i, '$1')
      .split('/')
  const [left, right] = [segments(a), segments(b)]
  for (const [index, segment] of left.entries()) {
    const order = naturalOrder.compare(segment, right[index] ?? '')
    if (order !== 0) return order
  }
  return left.length - right.length
}

function sidebarPositions(sidebar: readonly string[], routes: RouteTable): Map<string, number> {
  // A sidebar seldom lists the home page, which belongs at the front.
  const positions = new Map<string, number>(sidebar.length > 0 ? [['/', -1]] : [])
  for (const [position, link] of [...sidebar.entries()].reverse()) {
    const url = firstRoute(routeKeys(decodePath(link.replace(/[?#].*/, ''))), (key) => routes.get(key))
    if (url !== undefined) positions.set(url, position)
  }
  return positions
}

interface Ordering {
  readonly sidebar?: readonly string[]
  readonly order?: readonly string[]
  readonly routes: RouteTable
}

/** The sidebar decides first, then `order`, then front matter, then the path. */
export function inBookOrder(pages: readonly Page[], { sidebar = [], order = [], routes }: Ordering): Page[] {
  const positions = sidebarPositions(sidebar, routes)
  const matchers = order.map(pageMatcher)
  const ranked = pages.map((page) => {
    const listed = matchers.findIndex((matches) => matches(page))
    const written = ORDER_KEYS.map((keys) => valueAt(page.data, keys)).find(
      (value) => typeof value === 'number',
    )
    return {
      page,
      inSidebar: positions.get(page.url) ?? LAST,
      listed: listed < 0 ? LAST : listed,
      written: written ?? LAST,
    }
  })
  ranked.sort(
    (a, b) =>
      a.inSidebar - b.inSidebar ||
      a.listed - b.listed ||
      a.written - b.written ||
      comparePaths(a.page.name, b.page.name),
  )
  return ranked.map(({ page }) => page)
}
