import type { Warn } from '../diagnostics/warning.ts'
import { PATTERN_LOADERS } from './hyphenation-patterns.ts'
import type { ParagraphOptions } from './paragraph-model.ts'

type WordHyphenator = (word: string) => readonly number[]

/** Languages that are set without hyphens, so that lacking patterns for them is no fault. */
const UNHYPHENATED =
  /^(?:ar|fa|ur|ps|he|yi|dv|zh|ja|ko|vi|th|lo|km|my|bo|am|hi|mr|ne|bn|pa|gu|or|ta|te|kn|ml|si)\b/
const CACHED_WORDS = 20_000
const NO_OFFSETS: readonly number[] = []

/** Shared by all renders: a word's offsets depend on nothing but its language. */
const loaded = new Map<string, Promise<WordHyphenator>>()

/** Loads the patterns of `langs`. The first serves words that have no language of their own. */
export async function loadHyphenator(
  langs: readonly string[],
  warn: Warn,
): Promise<ParagraphOptions['hyphenate']> {
  const hyphenators = new Map<string | undefined, WordHyphenator>()
  for (const lang of new Set(langs)) {
    const tag = lang.toLowerCase().replaceAll('_', '-')
    const loading = loadLanguage(tag)
    if (loading) hyphenators.set(lang, await loading)
    else if (!UNHYPHENATED.test(tag)) {
      warn({
        code: 'no-hyphenation',
        message: `there are no hyphenation patterns for the language "${lang}", so its words stay whole`,
        hint: 'check lang, or put soft hyphens (&shy;) in long words',
      })
    }
  }
  if (hyphenators.size === 0) return undefined
  return (word, lang) => hyphenators.get(lang ?? langs[0])?.(word) ?? NO_OFFSETS
}

function loadLanguage(tag: string): Promise<WordHyphenator> | undefined {
  const subtags = tag.replace(/^en-(?:au|ie|in|nz|za)\b/, 'en-gb').split('-')
  const key = [subtags.slice(0, 2).join('-'), subtags[0] ?? ''].find((k) => Object.hasOwn(PATTERN_LOADERS, k))
  const load = key === undefined ? undefined : PATTERN_LOADERS[key]
  if (key === undefined || !load) return undefined
  // English and French typesetters carry at least three letters over to the next line.
  const hyphenator = loaded.get(key) ?? createWordHyphenator(load, /^(?:en|fr)/.test(key) ? 3 : 2)
  loaded.set(key, hyphenator)
  return hyphenator
}

async function createWordHyphenator(
  load: (typeof PATTERN_LOADERS)[string],
  leastCarried: number,
): Promise<WordHyphenator> {
  const [{ default: createHyphenator }, { default: patterns }] = await Promise.all([
    import('hyphen/hyphen.js'),
    load(),
  ])
  // The library remembers every word, partly in the table of exceptions, so it gets a copy and is replaced when full.
  const create = (): ((text: string) => string) =>
    createHyphenator([patterns[0], patterns[1], { ...patterns[2] }], { html: false, hyphenChar: '\u00ad' })
  let insertHyphens = create()
  const cache = new Map<string, readonly number[]>()

  return (word) => {
    const cached = cache.get(word)
    if (cached) return cached
    if (cache.size >= CACHED_WORDS) {
      cache.clear()
      insertHyphens = create()
    }
    // Lowered here because the library would do it by the machine's locale. `İ` alone would change its length.
    const syllables = insertHyphens(word.replaceAll('İ', 'i').toLowerCase()).split('\u00ad')
    const offsets: number[] = []
    let offset = 0
    for (const syllable of syllables) {
      offset += syllable.length
      if (offset >= 2 && word.length - offset >= leastCarried) offsets.push(offset)
    }
    cache.set(word, offsets)
    return offsets
  }
}
