import type { Color } from '@markset/core/graphics/color'
import { glyphShapes } from '@markset/core/graphics/drawing-rules'
import type { FontFace } from '@markset/core/graphics/glyph-run'
import type { Path2D } from 'skia-canvas'
import { loadSkia } from './load-skia.ts'
import { pathData } from './path-data.ts'

interface GlyphPath {
  readonly path: Path2D
  readonly color: Color | undefined
}

const MAX_GLYPHS_PER_FACE = 4000
const faces = new WeakMap<FontFace, Map<number, readonly GlyphPath[]>>()

/** A glyph's shapes in em, made once. */
export function glyphPaths(face: FontFace, id: number): readonly GlyphPath[] {
  let glyphs = faces.get(face)
  if (!glyphs || glyphs.size > MAX_GLYPHS_PER_FACE) faces.set(face, (glyphs = new Map<number, GlyphPath[]>()))
  let paths = glyphs.get(id)
  if (!paths) {
    paths = glyphShapes(face, id).map(({ path, color }) => ({
      path: new (loadSkia().Path2D)(pathData(path, 5)),
      color,
    }))
    glyphs.set(id, paths)
  }
  return paths
}
