import type { ShapedRun, ShapingOptions, WordShaper } from '../shaper.ts'
import { CJK_CHARACTER } from './cjk.ts'
import { clustersOf, inkedCodePoints } from './clusters.ts'
import { columnsOf, fitToColumns } from './columns.ts'
import { countCovered } from './coverage.ts'
import type { Choice, FontChain } from './font-chain.ts'
import { faceShaper, type FaceOptions, type ShapedGlyphs } from './shape-in-face.ts'

/** Clusters that are shaped together. */
interface Stretch {
  readonly choice: Choice
  readonly capitals: FaceOptions['capitals']
  /** Set on a single cluster that must fill that many columns of code. */
  readonly columns?: number
  text: string
}

const PRINTABLE_ASCII = /^[ -~]+$/
const SMALL_CAPS_SCALE = 0.78
const MOST_CACHED_WORDS = 50_000

/** `lang` is the document's, and serves where the options have none. */
export function createWordShaper(chain: FontChain, options: ShapingOptions, lang: string): WordShaper {
  const { primary } = chain
  const { rtl, script, code, font } = options
  const ownLang = (options.lang ?? lang).replace(/[^\w-]/g, '').slice(0, 35) || 'und'
  const column =
    code && primary.face.monospaced ? primary.face.advanceOf(primary.face.glyphOf(' ')) : undefined
  const asciiIsPlain =
    !font.smallCaps &&
    !chain.punctuatesInScript &&
    countCovered(primary.entry.coverage, 0x20, 0x7f) === 0x7f - 0x20
  const shapePlain = faceShaper(primary.face, { rtl, script, code, lang: ownLang, capitals: 'none' })
  const words = new Map<string, readonly ShapedRun[]>()

  function capitalsOf(cluster: string, { face }: Choice): Stretch['capitals'] {
    if (!font.smallCaps) return 'none'
    if (face.hasSmallCaps) return 'small'
    return cluster === cluster.toUpperCase() ? 'none' : 'full'
  }

  function stretchesOf(text: string): Stretch[] {
    const stretches: Stretch[] = []
    for (const cluster of clustersOf(text)) {
      const choice = chain.choose(cluster)
      const capitals = capitalsOf(cluster, choice)
      const strays = choice !== primary || (cluster > '~' && (columnsOf(cluster) === 2 || isBlank(cluster)))
      const columns = column !== undefined && strays ? columnsOf(cluster) : undefined
      const last = stretches.at(-1)
      const continues = last?.choice === choice && last.capitals === capitals && !last.columns && !columns
      if (continues) last.text += cluster
      else stretches.push({ choice, capitals, columns, text: cluster })
    }
    return stretches
  }

  function shapeStretch({ choice, capitals, columns, text }: Stretch): ShapedRun {
    // A font for all of East Asia picks its forms of the ideographs by language.
    const lang = CJK_CHARACTER.test(text) ? chain.cjkLanguage : ownLang
    const shaped = faceShaper(choice.face, { rtl, script, code, lang, capitals })(text)
    const run = toRun(choice, shaped, capitals === 'full' ? SMALL_CAPS_SCALE : 1)
    return column && columns ? fitToColumns(run, column * columns, columns > 1) : run
  }

  return {
    shape(text) {
      let runs = words.get(text)
      if (!runs) {
        const plain = asciiIsPlain && PRINTABLE_ASCII.test(text)
        runs = plain ? [toRun(primary, shapePlain(text), 1)] : stretchesOf(text).map(shapeStretch)
        if (words.size >= MOST_CACHED_WORDS) words.clear()
        words.set(text, runs)
      }
      return runs
    },
  }
}

function isBlank(cluster: string): boolean {
  return inkedCodePoints(cluster).length === 0
}

function toRun(choice: Choice, shaped: ShapedGlyphs, shrink: number): ShapedRun {
  return {
    face: choice.face,
    glyphs: shaped.glyphs,
    advance: shaped.advance,
    scale: choice.scale * shrink,
    inkAbove: shaped.inkAbove,
    inkBelow: shaped.inkBelow,
    syntheticBold: choice.syntheticBold,
    syntheticItalic: choice.syntheticItalic,
  }
}
