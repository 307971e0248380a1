import type { ShapingOptions } from '../shaper.ts'
import { fallbacksForCluster, fallbacksForScript, isIcon } from './bundled-fallbacks.ts'
import { CJK_CHARACTER, CJK_SCRIPTS, cjkLanguageOf, type CjkLanguage } from './cjk.ts'
import { canDraw, inkedCodePoints, isEmoji } from './clusters.ts'
import { countCovered, covers } from './coverage.ts'
import type { Face } from './face.ts'
import type { Candidate, Fallbacks } from './fallbacks.ts'
import type { FamilyList } from './families.ts'
import { matchStyle, nearestWeight, type FaceStyle, type FontEntry } from './font-library.ts'

/** A face, and how to draw it so that it passes for the style asked for. */
export interface Choice {
  readonly face: Face
  readonly entry: FontEntry
  readonly scale: number
  readonly syntheticBold: boolean
  readonly syntheticItalic: boolean
}

/** What the chains of one render share. */
export interface ChainContext {
  readonly fallbacks: Fallbacks
  open(entry: FontEntry, style: FaceStyle): Face
  /** The tradition of the document's ideographs. */
  cjkLanguage(): CjkLanguage
}

const BOLD = 600
const SCALE_RANGE = [0.85, 1.12] as const
/** Not brackets or quotes: the other one of the pair may lie in another script. */
const SPACE_OR_PUNCTUATION = /^[ \u00a0.,:;!?…-]$/
/** Latin fonts have these too, but Chinese and Japanese set them a full em wide and centred. */
const SHARED_WITH_CJK = /^[·—―‘’“”‥…※①-⑳]$/
/** A letter that any font for the script has. */
const SCRIPT_LETTERS: Readonly<Record<string, string>> = { Arab: 'ب', Hebr: 'א', Deva: 'क', Thai: 'ก' }

/** Chooses the face for each cluster of text in one style, script and language. */
export class FontChain {
  /** The first family's face, which draws whatever it can, and the box for what nothing can. */
  readonly primary: Choice
  readonly #list: FamilyList
  readonly #options: ShapingOptions
  readonly #context: ChainContext
  readonly #choices = new Map<FontEntry, Choice>()
  readonly #matches = new WeakMap<readonly FontEntry[], readonly FontEntry[]>()
  readonly #byCluster = new Map<string, Choice>()

  constructor(list: FamilyList, options: ShapingOptions, context: ChainContext) {
    this.#list = list
    this.#options = options
    this.#context = context
    this.primary = this.#choice(primaryEntry(list, options.font), {})
  }

  /** Whether punctuation goes to the script's own font, so that the primary face cannot take even plain ASCII. */
  get punctuatesInScript(): boolean {
    return !this.#options.code && this.#options.script in SCRIPT_LETTERS
  }

  /** Whether the primary face has all of ASCII, and no face before it has any, as one for digits alone would. */
  get primaryTakesAscii(): boolean {
    for (const family of this.#list.families()) {
      for (const entry of this.#inStyle(family)) {
        const count = countCovered(entry.coverage, 0x20, 0x7f)
        if (count > 0) return entry === this.primary.entry && count === 0x7f - 0x20
      }
    }
    return false
  }

  get cjkLanguage(): CjkLanguage {
    const { lang, script } = this.#options
    if (script === 'Hang') return 'ko'
    return cjkLanguageOf(lang) ?? this.#context.cjkLanguage()
  }

  choose(cluster: string): Choice {
    let choice = this.#byCluster.get(cluster)
    if (!choice) this.#byCluster.set(cluster, (choice = this.#search(cluster)))
    return choice
  }

  #search(cluster: string): Choice {
    const special = isEmoji(cluster) ? this.#inColor(cluster) : this.#besideScript(cluster)
    const [base = ''] = cluster
    return (
      special ??
      this.#first(this.#candidates(cluster), cluster) ??
      // No font has all the marks: the letter is still drawn, with a box for each that is lacking.
      (base === cluster ? undefined : this.#first(this.#candidates(base), base)) ??
      this.primary
    )
  }

  #inColor(cluster: string): Choice | undefined {
    const { fallbacks } = this.#context
    for (const candidate of [...this.#named(), ...fallbacks.supplied(), ...fallbacks.emoji()]) {
      const choice = this.#first([candidate], cluster)
      if (choice?.face.colored) return choice
    }
    return undefined
  }

  /** Gives spaces and punctuation to the face that draws the letters around them. */
  #besideScript(cluster: string): Choice | undefined {
    const { script, code } = this.#options
    let letter: string | undefined
    if (this.punctuatesInScript && SPACE_OR_PUNCTUATION.test(cluster)) letter = SCRIPT_LETTERS[script]
    else if (!code && CJK_SCRIPTS.has(script) && SHARED_WITH_CJK.test(cluster)) {
      letter = this.cjkLanguage === 'ko' ? undefined : '一'
    }
    const choice = letter === undefined ? undefined : this.choose(letter)
    return choice && covers(choice.entry.coverage, cluster.codePointAt(0) ?? 0) ? choice : undefined
  }

  *#named(): Generator<Candidate> {
    for (const family of this.#list.families()) yield { family }
  }

  *#candidates(cluster: string): Generator<Candidate> {
    const { fallbacks } = this.#context
    const { generic } = this.#list
    yield* this.#named()
    if (CJK_CHARACTER.test(cluster)) yield* fallbacks.forCjk(this.cjkLanguage, generic)
    yield* fallbacks.supplied()
    if (/^[\p{L}\p{M}]/u.test(cluster))
      yield* fallbacks.bundled(fallbacksForScript(this.#options.script, generic))
    yield* fallbacks.bundled(fallbacksForCluster(cluster, generic))
    yield* fallbacks.emoji()
    if (CJK_SCRIPTS.has(this.#options.script)) yield* fallbacks.forCjk(this.cjkLanguage, generic)
    yield* fallbacks.forAnyScript(cluster, generic)
  }

  #first(candidates: Iterable<Candidate>, cluster: string): Choice | undefined {
    if (inkedCodePoints(cluster).length === 0) return this.primary
    for (const candidate of candidates) {
      const entry = this.#inStyle(candidate.family).find(({ coverage }) => canDraw(coverage, cluster))
      if (entry && !isIcon(entry.families[0], cluster)) return this.#choice(entry, candidate)
    }
    return undefined
  }

  #inStyle(family: readonly FontEntry[]): readonly FontEntry[] {
    let entries = this.#matches.get(family)
    if (!entries) this.#matches.set(family, (entries = matchStyle(family, this.#options.font)))
    return entries
  }

  #choice(entry: FontEntry, { suitsXHeight }: Pick<Candidate, 'suitsXHeight'>): Choice {
    let choice = this.#choices.get(entry)
    if (!choice) {
      const { font } = this.#options
      const face = this.#context.open(entry, font)
      const scale = suitsXHeight === undefined ? 1 : this.primary.face.metrics.xHeight / suitsXHeight
      choice = {
        face,
        entry,
        scale: Math.round(100 * Math.min(SCALE_RANGE[1], Math.max(SCALE_RANGE[0], scale))) / 100,
        syntheticBold: !face.colored && font.weight >= BOLD && nearestWeight(entry, font.weight) < BOLD,
        syntheticItalic: !face.colored && font.italic && entry.slant === 'upright',
      }
      this.#choices.set(entry, choice)
    }
    return choice
  }
}

/** As in CSS, the first face that has a space. HarfBuzz needs that glyph to draw blanks with. */
export function primaryEntry(list: FamilyList, style: FaceStyle): FontEntry {
  for (const family of list.families()) {
    const entry = matchStyle(family, style).find(({ coverage }) => covers(coverage, 0x20))
    if (entry) return entry
  }
  throw new Error('the font library lacks a bundled family')
}
