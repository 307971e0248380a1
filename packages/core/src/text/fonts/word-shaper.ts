import type { ShapedRun, ShapingOptions, WordShaper } from '../shaper.ts'
import { EMOJI_FAMILY } from './bundled-fallbacks.ts'
import { CJK_CHARACTER, CJK_SCRIPTS } from './cjk.ts'
import { clustersOf, isIgnorable } from './clusters.ts'
import { columnsOf, fitToColumns } from './columns.ts'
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
// The bundled emoji fill their em from edge to edge, and look small beside text at that size.
const EMOJI_SCALE = 1.08
const EMOJI_BEARING = 0.04
const MOST_CACHED_WORDS = 50_000

/** `lang` is the document's, and serves where the options have none. */
export function createWordShaper(chain: FontChain, options: ShapingOptions, lang: string): WordShaper {
  const { primary } = chain
  const { rtl, script, code, font } = options
  const ownLang = (options.lang ?? lang).replace(/[^\w-]/g, '').slice(0, 35) || 'und'
  const column = code && primary.face.monospaced ? primary.face.advanceOf(primary.face.spaceGlyph) : undefined
  const asciiIsPlain = !font.smallCaps && !chain.punctuatesInScript && chain.primaryTakesAscii
  const common = { rtl, script, code, tabularFigures: font.tabularFigures, features: font.features }
  const shapePlain = faceShaper(primary.face, { ...common, lang: ownLang, capitals: 'none' })
  const words = new Map<string, readonly ShapedRun[]>()

  function capitalsOf(cluster: string, { face }: Choice): Stretch['capitals'] {
    if (!font.smallCaps) return 'none'
    if (face.hasSmallCaps) return 'small'
    return cluster === cluster.toUpperCase() ? 'none' : 'full'
  }

  /** Even a monospaced font has odd spaces and long arrows. */
  function strays(cluster: string, choice: Choice): boolean {
    if (choice !== primary) return true
    return cluster >= '\u00a0' && shapePlain(cluster).advance !== (column ?? 0) * (columnsOf(cluster) ?? 1)
  }

  function stretchesOf(text: string): Stretch[] {
    const stretches: Stretch[] = []
    // A joiner acts only on letters that are shaped with it.
    let opening = ''
    for (const cluster of clustersOf(text)) {
      const last = stretches.at(-1)
      if (isIgnorable(cluster)) {
        if (last) last.text += cluster
        else opening += cluster
        continue
      }
      const choice = chain.choose(cluster)
      const capitals = capitalsOf(cluster, choice)
      const columns = column !== undefined && strays(cluster, choice) ? columnsOf(cluster) : undefined
      const continues = last?.choice === choice && last.capitals === capitals && !last.columns && !columns
      if (continues) last.text += cluster
      else stretches.push({ choice, capitals, columns, text: last ? cluster : opening + cluster })
    }
    return stretches.length === 0 && opening ? [{ choice: primary, capitals: 'none', text }] : stretches
  }

  function shapeStretch({ choice, capitals, columns, text }: Stretch): ShapedRun {
    // A font for all of East Asia picks its forms of the ideographs by language.
    const lang = CJK_SCRIPTS.has(script) || CJK_CHARACTER.test(text) ? chain.cjkLanguage : ownLang
    const shaped = faceShaper(choice.face, { ...common, lang, capitals })(text)
    const run = toRun(choice, shaped, capitals === 'full' ? SMALL_CAPS_SCALE : 1)
    if (column && columns) return fitToColumns(run, column * columns, columns > 1)
    return choice.entry.families[0] === EMOJI_FAMILY ? spaceEmoji(run) : run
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

function spaceEmoji(run: ShapedRun): ShapedRun {
  const glyphs = run.glyphs.map((glyph) =>
    glyph.advance === 0
      ? glyph
      : { ...glyph, dx: glyph.dx + EMOJI_BEARING, advance: glyph.advance + 2 * EMOJI_BEARING },
  )
  const advance = glyphs.reduce((sum, glyph) => sum + glyph.advance, 0)
  return { ...run, glyphs, advance, scale: EMOJI_SCALE }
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
