import type { Place } from '../../diagnostics/warning.ts'
import type { TextSpan } from '../paragraph-model.ts'
import type { ShapedRun, Shaper } from '../shaper.ts'
import { clustersOf } from './atom.ts'

/** Reports the clusters of one paragraph that no font has. It must be shown the runs in the text's order. */
export class MissingGlyphs {
  readonly #shaper: Shaper
  readonly #reported = new Set<string>()
  // How far the source of the current span has been read, which keeps the search linear.
  #span: TextSpan<unknown> | undefined
  #offset = 0
  #lines = 0

  constructor(shaper: Shaper) {
    this.#shaper = shaper
  }

  report(run: ShapedRun, level: number, span: TextSpan<unknown>): void {
    for (const cluster of clustersOf(run.glyphs, level)) {
      const text = cluster[0]?.text ?? ''
      if (this.#reported.has(text) || cluster.every((glyph) => glyph.id !== 0)) continue
      this.#reported.add(text)
      this.#shaper.reportMissing(text, this.#placeOf(text, span))
    }
  }

  #placeOf(cluster: string, span: TextSpan<unknown>): Place | undefined {
    const { place, text } = span
    if (place?.line === undefined) return place
    if (span !== this.#span) {
      this.#span = span
      this.#offset = this.#lines = 0
    }
    const found = text.indexOf(cluster, this.#offset)
    for (; this.#offset < found; this.#offset++) if (text[this.#offset] === '\n') this.#lines++
    // Escapes and entities shift columns, so only that of the span's first character is certain.
    if (found === 0) return place
    const line = place.line + this.#lines
    return place.file === undefined ? { line } : { file: place.file, line }
  }
}
