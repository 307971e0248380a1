import type { FontFace } from '@markset/core/graphics/glyph-run'
import type { Codecs } from '@markset/core/pipeline/platform'
import { utf8Bytes } from '../file/bytes.ts'
import type { Dictionary } from '../file/values.ts'
import { type Character, toUnits } from './characters.ts'

const FLAGS = { fixedPitch: 1, symbolic: 4, italic: 64 }

/** The face's name behind the six capitals that tell one subset from another. */
export function subsetName(face: FontFace, characters: readonly Character[], codecs: Codecs): string {
  const digest = codecs.sha256([utf8Bytes(JSON.stringify(characters))])
  const tag = String.fromCharCode(...digest.subarray(0, 6).map((byte) => 65 + (byte % 26)))
  return `${tag}+${face.postscriptName.replace(/[^\w.-]/g, '').slice(0, 100) || 'Font'}`
}

export function describeFont(face: FontFace, name: string): Dictionary {
  const { metrics, monospaced, italicAngle } = face
  return {
    Type: 'FontDescriptor',
    FontName: name,
    Flags: FLAGS.symbolic | (monospaced ? FLAGS.fixedPitch : 0) | (italicAngle === 0 ? 0 : FLAGS.italic),
    FontBBox: face.bounds.map(toUnits),
    ItalicAngle: italicAngle,
    Ascent: toUnits(metrics.ascent),
    Descent: -toUnits(metrics.descent),
    CapHeight: toUnits(metrics.capHeight),
    XHeight: toUnits(metrics.xHeight),
    // Required, but only of use to a reader that lacks the font.
    StemV: 0,
  }
}
