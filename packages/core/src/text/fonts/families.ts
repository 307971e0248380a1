import type { Place, Warn } from '../../diagnostics/warning.ts'
import { findFamily, nameKey, type DeclaredFonts, type FontEntry, type FontLibrary } from './font-library.ts'
import { standInsFor } from './stand-ins.ts'

export type Generic = 'sans-serif' | 'serif' | 'monospace'

/** A CSS font list, looked up. */
export interface FamilyList {
  /** Empty for an unknown name, and ending with the bundled one for `generic`. Each is found on demand. */
  families(): Iterable<readonly FontEntry[]>
  /** The kind of fallback that suits the list. */
  readonly generic: Generic
}

const BUNDLED_GENERICS: Readonly<Record<Generic, string>> = {
  'sans-serif': 'Inter',
  serif: 'Source Serif 4',
  monospace: 'JetBrains Mono',
}

const GENERIC_NAMES: Readonly<Record<Generic, readonly string[]>> = {
  'sans-serif': [
    'sans',
    'system-ui',
    'ui-sans-serif',
    'ui-rounded',
    '-apple-system',
    'BlinkMacSystemFont',
    'fantasy',
    'emoji',
  ],
  serif: ['ui-serif', 'Source Serif', 'cursive', 'math', 'fangsong'],
  monospace: ['mono', 'ui-monospace'],
}

const GENERICS = ['sans-serif', 'serif', 'monospace'] as const

function genericNamed(name: string): Generic | undefined {
  const key = nameKey(name)
  return GENERICS.find((generic) =>
    [generic, BUNDLED_GENERICS[generic], ...GENERIC_NAMES[generic]].some((alias) => nameKey(alias) === key),
  )
}

/** For a list that names no generic family. */
function guessGeneric(name: string): Generic {
  if (/mono(?!type|ton)|code|courier|cousine|consol|menlo|monaco/i.test(name)) return 'monospace'
  if (/sans/i.test(name)) return 'sans-serif'
  const serif =
    /serif|times|tinos|gelasio|caladea|georgia|garamond|palatino|baskerville|cambria|charter|roman|mincho|song|naskh/i
  return serif.test(name) ? 'serif' : 'sans-serif'
}

export interface FinderOptions {
  readonly warn: Warn
  readonly declared?: DeclaredFonts
  /** Where the document's CSS first names a family. */
  readonly familyPlaces?: ReadonlyMap<string, Place>
}

/** Gives a function that looks up font lists, and warns once of each list in which nothing is found. */
export function familyFinder(
  library: FontLibrary,
  { warn, declared, familyPlaces }: FinderOptions,
): (names: readonly string[]) => FamilyList {
  const reported = new Set(declared?.families.map(nameKey))

  function findExactly(name: string): readonly FontEntry[] | undefined {
    const generic = genericNamed(name)
    return (
      findFamily(library.supplied, name) ??
      findFamily(library.bundled, generic ? BUNDLED_GENERICS[generic] : name) ??
      findFamily(library.packaged(), name) ??
      findFamily(library.installed(), name)
    )
  }

  function find(name: string): readonly FontEntry[] | undefined {
    let family = (declared && findFamily(declared.entries, name)) ?? findExactly(name)
    for (const standIn of standInsFor(name)) family ??= findExactly(standIn)
    return family
  }

  return (names) => {
    const generic = names.map(genericNamed).find(Boolean) ?? guessGeneric(names[0] ?? '')
    const found: (readonly FontEntry[])[] = []
    if (!names.some(find)) {
      for (const name of names.filter((name) => !reported.has(nameKey(name)))) {
        reported.add(nameKey(name))
        warn({
          code: 'unknown-font',
          message: `no font is named "${name}", so ${BUNDLED_GENERICS[generic]} stands in for it`,
          hint: 'check the name, install the font, or give its file with --font or the fonts option',
          ...familyPlaces?.get(name),
        })
      }
    }
    return {
      generic,
      *families() {
        for (const [index, name] of names.entries()) yield (found[index] ??= find(name) ?? [])
        yield (found[names.length] ??= findFamily(library.bundled, BUNDLED_GENERICS[generic]) ?? [])
      },
    }
  }
}
