import type { FontFace } from '@markset/core/graphics/glyph-run'
import type { Contour, GlyphOutline, Point, Segment } from '@markset/core/text/fonts/outline'
import { writeCff } from '@markset/core/text/fonts/write-cff'
import { type Character, type Part, toUnits, UNITS_PER_EM } from './characters.ts'

const BLANK: GlyphOutline = { advance: 0, contours: [] }

/** In font units, with y upwards. */
function contoursOf(face: FontFace, part: Part): Contour[] {
  const point = (x: number, y: number): Point => [toUnits(x) + part.x, -toUnits(y) - part.y]
  const contours: { start: Point; segments: Segment[] }[] = []
  for (const command of face.outlineOf(part.id)) {
    if (command[0] === 'Z') continue
    const first = point(command[1], command[2])
    const segments = contours.at(-1)?.segments
    if (command[0] === 'M') contours.push({ start: first, segments: [] })
    else if (command[0] === 'L') segments?.push({ kind: 'line', to: first })
    else {
      const [, , , secondX, secondY, x, y] = command
      segments?.push({ kind: 'cubic', first, second: point(secondX, secondY), to: point(x, y) })
    }
  }
  return contours
}

/** A font with a glyph for each character, from 1 on, put together from the face's outlines. */
export function buildCff(name: string, face: FontFace, characters: readonly Character[]): Uint8Array {
  const [left, bottom, right, top] = face.bounds
  const font = {
    postscriptName: name,
    unitsPerEm: UNITS_PER_EM,
    bounds: [toUnits(left), toUnits(bottom), toUnits(right), toUnits(top)] as const,
    ascent: toUnits(face.metrics.ascent),
    descent: toUnits(face.metrics.descent),
    outlineOf(code: number): GlyphOutline {
      const character = characters[code - 1]
      if (!character) return BLANK
      return { advance: character.width, contours: character.parts.flatMap((part) => contoursOf(face, part)) }
    },
  }
  return writeCff(font, [0, ...characters.map((_, index) => index + 1)])
}
