import type { Place } from '../../src/diagnostics/warning.ts'
import type { FontFace, FontMetrics, Glyph } from '../../src/graphics/glyph-run.ts'
import type { ShapedRun, Shaper } from '../../src/text/shaper.ts'

const ADVANCE = 0.5
const METRICS: FontMetrics = {
  ascent: 0.8,
  descent: 0.2,
  capHeight: 0.7,
  xHeight: 0.5,
  underlineOffset: 0.1,
  lineGap: 0,
  underlineThickness: 0.05,
}
const CLUSTER = /\p{RI}{2}|[^](?:\u200d\p{Extended_Pictographic}|[\p{M}\p{Emoji_Modifier}]|\u200c|\u200d)*/gu

const FACE: FontFace = {
  key: 'squares',
  postscriptName: 'Squares',
  metrics: METRICS,
  bounds: [0, -0.2, ADVANCE, 0.8],
  italicAngle: 0,
  monospaced: true,
  colored: false,
  advanceOf: () => ADVANCE,
  outlineOf: () => [],
  colorLayers: () => undefined,
  subset: () => {
    throw new Error('the square face has no font file')
  },
}

export interface SquareShaper extends Shaper {
  /** Every call of `reportMissing`. */
  readonly missing: { cluster: string; place: Place | undefined }[]
}

/**
 * Each cluster is one glyph, 0.5 em wide. Each combining mark raises its ink by 0.3 em, and private-use
 * characters are missing.
 */
export function squareShaper(): SquareShaper {
  const missing: SquareShaper['missing'] = []
  return {
    missing,
    forOptions: ({ rtl }) => ({ shape: (text) => (text === '' ? [] : [shapeSquares(text, rtl)]) }),
    metrics: () => METRICS,
    reportMissing: (cluster, place) => void missing.push({ cluster, place }),
  }
}

function shapeSquares(text: string, rtl: boolean): ShapedRun {
  let marks = 0
  const glyphs = (text.match(CLUSTER) ?? []).map((cluster): Glyph => {
    marks = Math.max(marks, cluster.match(/\p{Mn}/gu)?.length ?? 0)
    return { id: /\p{Co}/u.test(cluster) ? 0 : 1, advance: ADVANCE, dx: 0, dy: 0, text: cluster }
  })
  return {
    face: FACE,
    glyphs: rtl ? glyphs.reverse() : glyphs,
    advance: glyphs.length * ADVANCE,
    scale: 1,
    inkAbove: 0.7 + 0.3 * marks,
    inkBelow: 0.2,
    syntheticBold: false,
    syntheticItalic: false,
  }
}
