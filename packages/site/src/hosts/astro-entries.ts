// A content collection's entry has no address until a page's own code gives it one, so it has to be matched.
import { withoutFrontMatter } from '@markset/core/document/front-matter'
import { slug } from 'github-slugger'
import { textAt, type PageData } from '../page.ts'

export interface Entry {
  /** From Astro's source folder. */
  readonly name: string
  readonly markdown: string
  readonly data: PageData
}

/** A page that a dynamic route makes. */
export interface Candidate {
  /** Without the base, and without slashes at its ends. */
  readonly route: string
  /** How well the page suits an entry, from 0 to 1. At 0 it is not that entry's page. */
  suits(entry: Entry): number
}

/** The entry's folders and then its id, spelled as Astro spells ids. */
export function segmentsOf({ name, data }: Entry): string[] {
  const path = name
    .replace(/\.\w+$/, '')
    .split('/')
    .map((segment) => slug(segment))
  if (path.at(-1) === 'index') path.pop()
  const own = textAt(data, 'slug')
  return own === undefined ? path : [...path.slice(0, 2), ...own.split('/').filter(Boolean)]
}

function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0
  while (count < Math.min(a.length, b.length) && a.at(-1 - count) === b.at(-1 - count)) count++
  return count
}

const wordsOf = (text: string): string[] => text.match(/\p{L}{4,}/gu) ?? []

/** The share of an entry's first words that an HTML page has, or 0 if it has less than half. */
export function shareOfWords({ markdown, data }: Entry, html: string): number {
  const prose = withoutFrontMatter(markdown).replace(
    /^(?:import|export) .*|^ *(?:```|:::).*|<[^<>]*>|\{[^{}]*\}|\]\([^()]*\)/gm,
    ' ',
  )
  const words = wordsOf(`${prose} ${textAt(data, 'title') ?? ''}`).slice(0, 200)
  const share = words.length === 0 ? 0.5 : words.filter((word) => html.includes(word)).length / words.length
  return share < 0.5 ? 0 : share
}

/** Pairs entries with the pages whose addresses end as their paths do. The longest and best matches choose first. */
export function matchEntries(
  entries: readonly Entry[],
  candidates: readonly Candidate[],
): Map<Entry, string> {
  const byEnding = new Map<string, Candidate[]>()
  for (const candidate of candidates) {
    const ending = candidate.route.split('/').at(-1) ?? ''
    byEnding.set(ending, [...(byEnding.get(ending) ?? []), candidate])
  }

  const pairs = entries.flatMap((entry) => {
    const segments = segmentsOf(entry)
    // The index of a collection may stand at the root of a route, whatever that is called.
    const isIndex = /^content\/[^/]+\/index\.\w+$/.test(entry.name)
    const endings = [segments.at(-1) ?? '', ...(isIndex ? ['', 'index'] : [])]
    return endings
      .flatMap((ending) => byEnding.get(ending) ?? [])
      .map((page) => ({
        entry,
        route: page.route,
        length: sharedEnding(segments, page.route.split('/')),
        fit: page.suits(entry),
      }))
  })

  const routes = new Map<Entry, string>()
  const taken = new Set<string>()
  for (const { entry, route, fit } of pairs.sort((a, b) => b.length - a.length || b.fit - a.fit)) {
    if (fit === 0 || routes.has(entry) || taken.has(route)) continue
    routes.set(entry, route)
    taken.add(route)
  }
  return routes
}
