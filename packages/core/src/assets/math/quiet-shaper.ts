import type { Shaper } from '../../text/shaper.ts'

/** For measuring text that may never be drawn: it warns of no missing glyph. */
export function withoutReports(shaper: Shaper): Shaper {
  return {
    forOptions: (options) => shaper.forOptions(options),
    metrics: (font) => shaper.metrics(font),
    reportMissing: () => undefined,
  }
}
