import { EMOJI_FAMILY, type BundledFallback } from './bundled-fallbacks.ts'
import { cjkFamilyNames, cjkSuitability, type CjkLanguage } from './cjk.ts'
import { countCovered } from './coverage.ts'
import type { Generic } from './families.ts'
import { familiesOf, findFamily, type FontEntry, type FontLibrary } from './font-library.ts'

export interface Candidate {
  readonly family: readonly FontEntry[]
  /** As in `BundledFallback`. */
  readonly suitsXHeight?: number
}

/** Fonts that claim every character, and draw a placeholder or nothing. */
const PLACEHOLDER_FAMILY = /last ?resort|adobe ?(blank|notdef)|unicode bmp fallback/i
const BLOCK_SIZE = 128

/**
 * Lists the families to try when those that a style names lack a character. The lists are lazy, so that packages
 * and installed fonts are looked at only when everything before them has failed.
 */
export class Fallbacks {
  readonly #library: FontLibrary
  readonly #rankings = new Map<string, Candidate[]>()

  constructor(library: FontLibrary) {
    this.#library = library
  }

  supplied(): Candidate[] {
    return this.#ranked('supplied', '', () => 0)
  }

  *bundled(fallbacks: readonly BundledFallback[]): Generator<Candidate> {
    for (const { family, suitsXHeight } of fallbacks) {
      yield { family: findFamily(this.#library.bundled, family) ?? [], suitsXHeight }
    }
  }

  emoji(): Generator<Candidate> {
    return this.bundled([{ family: EMOJI_FAMILY }])
  }

  /** The order depends on the language and not on the character, so that one face draws all that it can. */
  *forCjk(language: CjkLanguage, generic: Generic): Generator<Candidate> {
    const suitability = (family: readonly FontEntry[]): number => cjkSuitability(family, language)
    yield* this.#ranked('supplied', language, suitability)
    for (const source of ['packaged', 'installed'] as const) {
      yield* this.#known(source, language, generic)
    }
    for (const source of ['packaged', 'installed'] as const) {
      yield* this.#ranked(
        source,
        language + generic,
        (family) => suitability(family) + likeness(family, generic) / 10,
      )
    }
  }

  *forAnyScript(cluster: string, generic: Generic): Generator<Candidate> {
    // Ranking by the whole block keeps the letters of a script in one family.
    const start = Math.floor((cluster.codePointAt(0) ?? 0) / BLOCK_SIZE) * BLOCK_SIZE
    const score = (family: readonly FontEntry[]): number => {
      const counts = family.map(({ coverage }) => countCovered(coverage, start, start + BLOCK_SIZE))
      return counts.reduce((most, count) => Math.max(most, count)) + likeness(family, generic) * 8
    }
    yield* this.#ranked('packaged', `${start}${generic}`, score)
    yield* this.#ranked('installed', `${start}${generic}`, score)
  }

  #known(source: 'packaged' | 'installed', language: CjkLanguage, generic: Generic): Candidate[] {
    const key = `known ${source} ${language}${generic}`
    let known = this.#rankings.get(key)
    if (!known) {
      const families = cjkFamilyNames(language, generic).map((name) =>
        findFamily(this.#library[source](), name),
      )
      this.#rankings.set(key, (known = families.flatMap((family) => (family ? [{ family }] : []))))
    }
    return known
  }

  #ranked(
    source: 'supplied' | 'packaged' | 'installed',
    purpose: string,
    score: (family: readonly FontEntry[]) => number,
  ): Candidate[] {
    const key = `${source} ${purpose}`
    let ranking = this.#rankings.get(key)
    if (!ranking) {
      ranking = familiesOf(source === 'supplied' ? this.#library.supplied : this.#library[source]())
        .filter((family) => !PLACEHOLDER_FAMILY.test(family[0]?.families[0] ?? ''))
        .map((family) => ({ family, score: score(family) }))
        .sort((a, b) => b.score - a.score)
      this.#rankings.set(key, ranking)
    }
    return ranking
  }
}

/** From -4 to 3: how well a family is likely to sit beside the bundled one, to judge by its name. */
function likeness(family: readonly FontEntry[], generic: Generic): number {
  const name = family[0]?.families[0] ?? ''
  // Unifont has every character, as squares of pixels and without shaping.
  if (/unifont/i.test(name)) return -4
  const sameKind = /serif/i.test(name) === (generic === 'serif') && !/mono|\bUI\b|display/i.test(name)
  return (name.startsWith('Noto ') ? 2 : 0) + Number(sameKind)
}
