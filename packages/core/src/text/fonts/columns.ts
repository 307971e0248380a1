import type { Glyph } from '../../graphics/glyph-run.ts'
import type { ShapedRun } from '../shaper.ts'
import { CJK_CHARACTER } from './cjk.ts'
import { isEmoji } from './clusters.ts'

/** Scripts that join or stack, and that columns would tear apart. */
const FLOWING = /[\u0590-\u109f\u1700-\u1cff\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefc]/
const HALF_WIDTH = /^[\uff61-\uffdc\uffe8-\uffee]/
// Wide characters grow towards their two columns: PDF readers take a gap of a tenth of an em for a space.
const MOST_GROWTH = 1.12

/** As a terminal counts them. */
export function columnsOf(cluster: string): number | undefined {
  if (FLOWING.test(cluster)) return undefined
  return isEmoji(cluster) || (CJK_CHARACTER.test(cluster) && !HALF_WIDTH.test(cluster)) ? 2 : 1
}

/** Centres a run of one cluster in a width, in em of the size asked for, and shrinks it if it must. */
export function fitToColumns(run: ShapedRun, width: number, wide: boolean): ShapedRun {
  if (run.advance === 0) return run
  const scale = Math.min(wide ? MOST_GROWTH : run.scale, width / run.advance)
  const slack = width / scale - run.advance
  const last = run.glyphs.length - 1
  const glyphs = run.glyphs.map((glyph, index): Glyph => ({
    ...glyph,
    dx: glyph.dx + slack / 2,
    advance: glyph.advance + (index === last ? slack : 0),
  }))
  return { ...run, glyphs, scale, advance: run.advance + slack }
}
