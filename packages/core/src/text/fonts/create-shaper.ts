import type { FontMetrics } from '../../graphics/glyph-run.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { guessLanguage } from '../language.ts'
import type { Shaper, ShapingOptions, WordShaper } from '../shaper.ts'
import { cjkLanguageOf, type CjkLanguage } from './cjk.ts'
import type { Face } from './face.ts'
import { Fallbacks } from './fallbacks.ts'
import { familyFinder, type FamilyList, type FinderOptions } from './families.ts'
import { FontChain, primaryEntry, type ChainContext } from './font-chain.ts'
import type { FontLibrary } from './font-library.ts'
import { missingGlyphReporter } from './missing-glyphs.ts'
import { faceKey, openFace } from './open-face.ts'
import { createWordShaper } from './word-shaper.ts'

interface ShaperOptions extends FinderOptions {
  readonly lang?: string
  /** The document's text, which tells Chinese, Japanese and Korean apart when `lang` does not. */
  readonly sample: string
}

const NOT_CJK_LETTERS = /[^\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}]+/gu
const PLAIN_TEXT: ShapingOptions = {
  font: { families: ['sans-serif'], size: 1, weight: 400, italic: false, smallCaps: false },
  rtl: false,
  script: 'Zyyy',
  code: false,
}

/** What a render has found out about one font, at any size. */
interface Style {
  readonly list: FamilyList
  readonly shapers: Map<string, WordShaper>
  metrics?: FontMetrics
}

export function createShaper(library: FontLibrary, options: ShaperOptions): Shaper {
  const { lang, sample, warn } = options
  const findFamilies = familyFinder(library, options)
  // Held for the render, so that a font is one object however the shared cache turns over meanwhile.
  const faces = new Map<string, Face>()
  const styles = new Map<string, Style>()
  // Layout asks for each span, mostly with a few font objects, and this spares it the making of a long key.
  const stylesByObject = new WeakMap<FontSpec, Style>()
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

  function styleOf(font: FontSpec): Style {
    let style = stylesByObject.get(font)
    if (!style) {
      const key = [
        font.weight,
        font.italic,
        font.smallCaps,
        font.tabularFigures,
        JSON.stringify(font.features),
        ...font.families,
      ].join('\n')
      style = styles.get(key) ?? { list: findFamilies(font.families), shapers: new Map() }
      styles.set(key, style)
      stylesByObject.set(font, style)
    }
    return style
  }

  function forOptions(options: ShapingOptions): WordShaper {
    const { list, shapers } = styleOf(options.font)
    const key = `${options.script}${Number(options.rtl)}${Number(options.code)}${options.lang ?? ''}`
    let shaper = shapers.get(key)
    if (!shaper) {
      shaper = createWordShaper(new FontChain(list, options, context), options, lang ?? 'und')
      shapers.set(key, shaper)
    }
    return shaper
  }

  return {
    forOptions,
    metrics(font) {
      const style = styleOf(font)
      return (style.metrics ??= context.open(primaryEntry(style.list, font), font).metrics)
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
