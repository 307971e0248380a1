import type { Warn } from '../../diagnostics/warning.ts'
import type { FontSpec } from '../../theme/font-spec.ts'
import { guessLanguage } from '../language.ts'
import type { Shaper, ShapingOptions, WordShaper } from '../shaper.ts'
import { cjkLanguageOf, type CjkLanguage } from './cjk.ts'
import type { Face } from './face.ts'
import { Fallbacks } from './fallbacks.ts'
import { familyFinder } from './families.ts'
import { FontChain, primaryEntry, type ChainContext } from './font-chain.ts'
import type { FontLibrary } from './font-library.ts'
import { missingGlyphReporter } from './missing-glyphs.ts'
import { faceKey, openFace } from './open-face.ts'
import { createWordShaper } from './word-shaper.ts'

export interface ShaperOptions {
  readonly lang?: string
  /** The document's text, which tells Chinese, Japanese and Korean apart when `lang` does not. */
  readonly sample: string
  readonly warn: Warn
}

const NOT_CJK_LETTERS = /[^\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}]+/gu
const PLAIN_TEXT: ShapingOptions = {
  font: { families: ['sans-serif'], size: 1, weight: 400, italic: false, smallCaps: false },
  rtl: false,
  script: 'Zyyy',
  code: false,
}

const styleKey = ({ families, weight, italic }: FontSpec): string =>
  `${families.join('\n')}\n${weight}${italic}`

export function createShaper(library: FontLibrary, { lang, sample, warn }: ShaperOptions): Shaper {
  const findFamilies = familyFinder(library, warn)
  // Held for the render, so that a font is one object however the shared cache turns over meanwhile.
  const faces = new Map<string, Face>()
  const primaries = new Map<string, Face>()
  const shapers = new Map<string, WordShaper>()
  let cjkLanguage = cjkLanguageOf(lang)

  const context: ChainContext = {
    fallbacks: new Fallbacks(library),
    open(entry, style) {
      const key = faceKey(entry, style)
      let face = faces.get(key)
      if (!face) faces.set(key, (face = openFace(entry, style)))
      return face
    },
    cjkLanguage: (): CjkLanguage =>
      (cjkLanguage ??= cjkLanguageOf(guessLanguage(sample.replace(NOT_CJK_LETTERS, ''))) ?? 'zh-Hans'),
  }

  function forOptions(options: ShapingOptions): WordShaper {
    const { font, rtl, script, code } = options
    const key = [styleKey(font), font.smallCaps, rtl, script, code, options.lang].join()
    let shaper = shapers.get(key)
    if (!shaper) {
      const chain = new FontChain(findFamilies(font.families), options, context)
      shapers.set(key, (shaper = createWordShaper(chain, options, lang ?? 'und')))
    }
    return shaper
  }

  return {
    forOptions,
    metrics(font) {
      const key = styleKey(font)
      let face = primaries.get(key)
      if (!face)
        primaries.set(key, (face = context.open(primaryEntry(findFamilies(font.families), font), font)))
      return face.metrics
    },
    reportMissing: missingGlyphReporter({
      sample,
      warn,
      cjkLanguage: () => context.cjkLanguage(),
      isMissing: (cluster) =>
        forOptions(PLAIN_TEXT)
          .shape(cluster)
          .some(({ glyphs }) => glyphs.some(({ id }) => id === 0)),
    }),
  }
}
