import { MathJaxNewcmFont } from '@mathjax/mathjax-newcm-font/js/svg.js'
import type { DynamicFile } from '@mathjax/src/js/output/common/FontData.js'

// Other ranges (Arabic, Cyrillic, Devanagari and so on) are left to the shaper, which also joins and orders them.
const RANGES: Readonly<Record<string, () => Promise<unknown>>> = {
  accents: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/accents.js'),
  'accents-b-i': () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/accents-b-i.js'),
  arrows: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/arrows.js'),
  calligraphic: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/calligraphic.js'),
  'double-struck': () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/double-struck.js'),
  fraktur: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/fraktur.js'),
  latin: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/latin.js'),
  'latin-b': () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/latin-b.js'),
  'latin-i': () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/latin-i.js'),
  marrows: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/marrows.js'),
  math: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/math.js'),
  monospace: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/monospace.js'),
  mshapes: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/mshapes.js'),
  'sans-serif': () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/sans-serif.js'),
  script: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/script.js'),
  shapes: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/shapes.js'),
  symbols: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/symbols.js'),
  'symbols-b-i': () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/symbols-b-i.js'),
  variants: () => import('@mathjax/mathjax-newcm-font/js/svg/dynamic/variants.js'),
}

class RangeNeeded extends Error {
  readonly range: DynamicFile

  constructor(range: DynamicFile) {
    super(`the math font's range ${range.file} is not loaded`)
    this.range = range
  }
}

type CharData = ReturnType<MathJaxNewcmFont['getChar']>
type DelimiterData = ReturnType<MathJaxNewcmFont['getDelimiter']>

/** New Computer Modern, loading its ranges by itself: MathJax's own loader is global, and defeats a bundler. */
export class MathFont extends MathJaxNewcmFont {
  readonly #loaded = new Set<DynamicFile>()

  /** Runs `work`, and runs it again after loading each range that it turns out to need. */
  async withRanges<Result>(work: () => Result): Promise<Result> {
    // This ends because no range is asked for twice.
    for (;;) {
      try {
        return work()
      } catch (error) {
        if (!(error instanceof RangeNeeded)) throw error
        await RANGES[error.range.file]?.()
        error.range.setup(this)
        this.#loaded.add(error.range)
      }
    }
  }

  // MathJax declares that these two always find something, though it expects nothing for an unknown character.
  override getChar(variant: string, code: number): CharData {
    return this.#resolve(this.variant[variant]?.chars[code]) as CharData
  }

  override getDelimiter(code: number): DelimiterData {
    return this.#resolve(this.delimiters[code]) as DelimiterData
  }

  #resolve(entry: CharData | DelimiterData | DynamicFile | undefined): CharData | DelimiterData | undefined {
    if (!entry || !('file' in entry)) return entry
    if (entry.file in RANGES && !this.#loaded.has(entry)) throw new RangeNeeded(entry)
    return undefined
  }
}
