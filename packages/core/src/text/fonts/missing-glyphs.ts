import type { Warn } from '../../diagnostics/warning.ts'
import type { Shaper } from '../shaper.ts'
import { CJK_CHARACTER, cjkPackage, type CjkLanguage } from './cjk.ts'
import { clustersOf, formatCodePoints, isEmoji } from './clusters.ts'

interface MissingContext {
  /** The document's text. */
  readonly sample: string
  readonly warn: Warn
  isMissing(cluster: string): boolean
  cjkLanguage(): CjkLanguage
}

type Kind = 'cjk' | 'other'

/** Of each kind. One more warning then counts the rest. */
const MOST_NAMED: Readonly<Record<Kind, number>> = { cjk: 8, other: 20 }

const kindOf = (cluster: string): Kind => (CJK_CHARACTER.test(cluster) ? 'cjk' : 'other')

export function missingGlyphReporter(context: MissingContext): Shaper['reportMissing'] {
  const reported: Record<Kind, Set<string>> = { cjk: new Set(), other: new Set() }

  function countRest(kind: Kind): number {
    const distinct = new Set(clustersOf(context.sample.replace(/[ -~]+(?=[ -~])/g, '')))
    return [...distinct].filter(
      (cluster) => kindOf(cluster) === kind && !reported[kind].has(cluster) && context.isMissing(cluster),
    ).length
  }

  function remedy(cluster: string): string {
    const file = 'give a font file that has it with --font or the fonts option'
    if (kindOf(cluster) === 'cjk') {
      const language = /\p{sc=Hangul}/u.test(cluster) ? 'ko' : context.cjkLanguage()
      return `install Noto Sans CJK and allow system fonts, run "npm install ${cjkPackage(language)}", or ${file}`
    }
    if (/^\p{Co}/u.test(cluster)) return `it is a private-use character, such as icon fonts have: ${file}`
    if (isEmoji(cluster)) return `it is newer than the bundled emoji: ${file}`
    return `install the Noto font for its script and allow system fonts, or ${file}`
  }

  return (cluster, place) => {
    const kind = kindOf(cluster)
    const seen = reported[kind]
    if (seen.has(cluster) || seen.size > MOST_NAMED[kind]) return
    seen.add(cluster)
    const rest = seen.size > MOST_NAMED[kind] ? countRest(kind) : 0
    const others =
      rest === 0
        ? ''
        : `, nor ${rest} more ${kind === 'cjk' ? 'CJK ' : ''}character${rest > 1 ? 's' : ''} of this document`
    context.warn({
      code: 'missing-glyph',
      message: `no font has ${cluster} (${formatCodePoints(cluster)})${others}`,
      hint: remedy(cluster),
      ...place,
    })
  }
}
