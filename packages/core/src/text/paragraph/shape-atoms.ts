import type { Glyph } from '../../graphics/glyph-run.ts'
import type { ParagraphOptions, Piece, TextSpan } from '../paragraph-model.ts'
import { resolveScripts, scriptTag } from '../script.ts'
import type { Shaper, WordShaper } from '../shaper.ts'
import { Break, SOFT_HYPHEN, type Atom, type Item } from './atom.ts'
import { BREAK_BITS, HANGING_SPACE, VERBATIM } from './break-opportunities.ts'
import type { JoinedSpans } from './join-spans.ts'
import { MissingGlyphs } from './missing-glyphs.ts'
import { letterSpaced, shapeJoined } from './shape-word.ts'
import { closeUpPunctuation, hasWidePunctuationPair } from './wide-punctuation.ts'

export interface AnalysedText<Data> extends JoinedSpans<Data> {
  readonly flags: Uint8Array
  readonly levels: Uint8Array | undefined
}

/** Of a space's width. */
const SPACE_STRETCH = 0.5
/** In em, at each break of a script that has no spaces to stretch. */
const UNSPACED_STRETCH = 0.06
const UNSPACED_SCRIPTS = new Set(['Hani', 'Hira', 'Kana', 'Bopo', 'Thai', 'Laoo', 'Khmr', 'Mymr'])
/** Letter spacing would cut their joins or headlines. */
const CONNECTED_SCRIPTS = new Set(['Arab', 'Syrc', 'Nkoo', 'Mong', 'Deva', 'Beng', 'Guru'])
/** Longer words are shaped in parts, which bounds the size of what the shaper caches. */
const LONGEST_WORD = 128
const SAFE_CUT = /(?<![\p{M}\p{Cf}])[\p{L}\p{N}!-~]/uy
const NO_GLYPHS: readonly Glyph[] = []

/** Cuts a paragraph at each change of span, level and script and wherever a line may break, and shapes the parts. */
export function shapeAtoms<Data>(
  text: AnalysedText<Data>,
  options: ParagraphOptions,
  shaper: Shaper,
): Atom<Data>[] {
  return new AtomBuilder(text, options, shaper).build()
}

class AtomBuilder<Data> {
  readonly #atoms: Atom<Data>[] = []
  readonly #source: AnalysedText<Data>
  readonly #scripts: Uint8Array | undefined
  readonly #options: ParagraphOptions
  readonly #shaper: Shaper
  readonly #hasPunctuationPairs: boolean
  readonly #hasSoftHyphens: boolean
  #missing: MissingGlyphs | undefined
  /** Of all the atoms that start at one offset, only the first takes the break there. */
  #breakTakenAt = -1

  constructor(source: AnalysedText<Data>, options: ParagraphOptions, shaper: Shaper) {
    this.#source = source
    this.#scripts = resolveScripts(source.text)
    this.#hasPunctuationPairs = this.#scripts !== undefined && hasWidePunctuationPair(source.text)
    this.#hasSoftHyphens = source.text.includes(SOFT_HYPHEN)
    this.#options = options
    this.#shaper = shaper
  }

  build(): Atom<Data>[] {
    const { spans, ends, levels } = this.#source
    const baseLevel = this.#options.direction === 'rtl' ? 1 : 0
    spans.forEach((span, index) => {
      const start = ends[index - 1] ?? 0
      const level = levels?.[start] ?? baseLevel
      switch (span.kind) {
        case 'text':
          return this.#addSpan(span, start, ends[index] ?? start)
        case 'box':
          return this.#addBlank('box', span, level, span.width, this.#takeBreak(start))
        case 'point':
          return this.#addBlank('point', span, level, 0, this.#takeBreak(start))
        case 'edge':
          if (span.side === 'open')
            return this.#addBlank('open', span, level, span.width, this.#takeBreak(start))
          return this.#addBlank('close', span, levels?.[start - 1] ?? baseLevel, span.width, Break.none)
        case 'break':
          return this.#addBlank('break', undefined, baseLevel, 0, this.#takeBreak(start))
      }
    })
    return this.#atoms
  }

  #takeBreak(offset: number): Break {
    if (offset === this.#breakTakenAt) return Break.none
    this.#breakTakenAt = offset
    return ((this.#source.flags[offset] ?? 0) & BREAK_BITS) as Break
  }

  #addBlank(
    kind: Atom['kind'],
    span: Piece<Data>['span'] | undefined,
    level: number,
    width: number,
    before: Break,
  ): void {
    const item = { span, level, shaper: undefined, size: 0, code: false }
    this.#atoms.push({
      kind,
      item,
      run: undefined,
      glyphs: NO_GLYPHS,
      width,
      stretch: 0,
      prose: undefined,
      verbatim: false,
      before,
    })
  }

  #addSpan(span: TextSpan<Data>, start: number, end: number): void {
    if (start === end) return
    const { levels } = this.#source
    const scripts = this.#scripts
    const padding = span.padding ?? 0
    // At the span's lowest level, the padding stays outside all of its text.
    const outerLevel = padding && levels ? levels.subarray(start, end).reduce((a, b) => Math.min(a, b)) : 0
    if (padding) this.#addBlank('open', span, outerLevel, padding, this.#takeBreak(start))
    for (let from = start; from < end;) {
      const level = levels?.[from]
      const script = scripts?.[from]
      let to = levels || scripts ? from + 1 : end
      while (to < end && levels?.[to] === level && scripts?.[to] === script) to++
      this.#addItem(span, from, to, level ?? 0, script === undefined ? 'Latn' : scriptTag(script))
      from = to
    }
    if (padding) this.#addBlank('close', span, outerLevel, padding, Break.none)
  }

  #addItem(span: TextSpan<Data>, start: number, end: number, level: number, script: string): void {
    const { text, flags } = this.#source
    const { font, lang, code = false } = span.style
    const shaper = this.#shaper.forOptions({ font, rtl: level % 2 === 1, script, lang, code })
    const item = { span, level, shaper, size: font.size, code }
    const hasSoftHyphens = this.#hasSoftHyphens
    for (let from = start; from < end;) {
      if (hasSoftHyphens && this.#isSoftHyphen(from)) {
        // It draws nothing, but a break before it must not be lost.
        const before = this.#takeBreak(from++)
        if (before !== Break.none && from < text.length)
          flags[from] = ((flags[from] ?? 0) & ~BREAK_BITS) | before
        continue
      }
      const space = (flags[from] ?? 0) & HANGING_SPACE
      let to = from + 1
      for (; to < end; to++) {
        if (((flags[to] ?? 0) & (BREAK_BITS | HANGING_SPACE)) !== space) break
        if (hasSoftHyphens && this.#isSoftHyphen(to)) break
        if (to - from >= LONGEST_WORD && mayCut(text, to)) break
      }
      this.#addWord(item, from, to, script, space !== 0)
      from = to
    }
  }

  #isSoftHyphen(offset: number): boolean {
    const { text, flags } = this.#source
    return text.charCodeAt(offset) === 0xad && !((flags[offset] ?? 0) & VERBATIM)
  }

  #addWord(item: TextItem<Data>, start: number, end: number, script: string, isSpace: boolean): void {
    const { text, flags } = this.#source
    const { span, level, shaper, size, code } = item
    const word = text.slice(start, end)
    const runs =
      script === 'Arab' && level % 2 === 1 ? shapeJoined(shaper, text, start, end) : shaper.shape(word)
    const { letterSpacing, wordSpacing } = span.style
    const added =
      (letterSpacing && !CONNECTED_SCRIPTS.has(script) ? letterSpacing : 0) +
      (isSpace ? (wordSpacing ?? 0) : 0)
    const spacing = added && added / size
    const prose = !isSpace && runs.length === 1 && this.#mayHyphenate(start, end) ? word : undefined
    const verbatim = ((flags[start] ?? 0) & VERBATIM) !== 0
    const endsUnspaced =
      script !== 'Latn' && UNSPACED_SCRIPTS.has(script) && ((flags[end] ?? 0) & BREAK_BITS) === Break.regular

    let runStart = start
    for (let index = 0; index < runs.length; index++) {
      let run = runs[index]
      if (!run) continue
      if (this.#hasPunctuationPairs && !code && level % 2 === 0) {
        run = closeUpPunctuation(run, text, runStart)
        for (const glyph of run.glyphs) runStart += glyph.text.length
      }
      if (spacing !== 0) run = letterSpaced(run, spacing)
      const { glyphs } = run
      if (glyphs.some(isMissing)) (this.#missing ??= new MissingGlyphs(this.#shaper)).report(run, level, span)
      const width = run.advance * run.scale * size
      let stretch = 0
      if (isSpace && !code) stretch = width * SPACE_STRETCH
      else if (endsUnspaced && !code && index === runs.length - 1) stretch = size * UNSPACED_STRETCH
      const kind = isSpace ? 'space' : 'word'
      this.#atoms.push({
        kind,
        item,
        run,
        glyphs,
        width,
        stretch,
        prose,
        verbatim,
        before: this.#takeBreak(start),
      })
    }
  }

  /** Not code, not a fragment of a word, and not a word whose author has put soft hyphens in it. */
  #mayHyphenate(start: number, end: number): boolean {
    const { text, flags } = this.#source
    if (!this.#options.hyphenate || end - start < 5 || (flags[start] ?? 0) & VERBATIM) return false
    const neighbours = text.charAt(start - 1) + text.charAt(end)
    return !neighbours.includes(SOFT_HYPHEN) && !/[\p{Ll}\p{Lu}]/u.test(neighbours)
  }
}

type TextItem<Data> = Item<Data> & { readonly span: TextSpan<Data>; readonly shaper: WordShaper }

function isMissing(glyph: Glyph): boolean {
  return glyph.id === 0
}

function mayCut(text: string, offset: number): boolean {
  SAFE_CUT.lastIndex = offset
  return (text.charCodeAt(offset) & 0xfc00) !== 0xdc00 && SAFE_CUT.test(text)
}
