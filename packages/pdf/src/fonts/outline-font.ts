import type { FontFace } from '@markset/core/graphics/glyph-run'
import type { PdfFile } from '../file/pdfkit-file.ts'
import { type Dictionary, pdfString } from '../file/values.ts'
import { buildCff } from './build-cff.ts'
import { type Character, isPlain } from './characters.ts'
import { describeFont, subsetName } from './descriptor.ts'
import { writeToUnicode } from './to-unicode.ts'

interface Program {
  readonly font: Dictionary
  readonly descriptor: Dictionary
}

function cffProgram(file: PdfFile, bytes: Uint8Array): Program {
  return {
    font: { Subtype: 'CIDFontType0' },
    descriptor: { FontFile3: file.writeStream({ Subtype: 'CIDFontType0C' }, bytes) },
  }
}

/** The face's own subset, with its hints, if that can show every character. */
function subsetProgram(file: PdfFile, face: FontFace, characters: readonly Character[]): Program | undefined {
  if (!characters.every((character) => isPlain(character, face))) return undefined
  const { format, bytes, glyphIds } = face.subset(characters.map(({ parts }) => parts[0]?.id ?? 0))
  const codesAreGlyphIds = glyphIds.every((id, index) => id === index + 1)
  // Only TrueType can have a map from codes to glyphs.
  if (format === 'cff') return codesAreGlyphIds ? cffProgram(file, bytes) : undefined
  const map = Uint8Array.from([0, ...glyphIds].flatMap((id) => [id >> 8, id & 0xff]))
  return {
    font: { Subtype: 'CIDFontType2', CIDToGIDMap: codesAreGlyphIds ? 'Identity' : file.writeStream({}, map) },
    descriptor: { FontFile2: file.writeStream({ Length1: bytes.length }, bytes) },
  }
}

/** Writes the parts of a composite font with two-byte codes, and returns its dictionary. */
export function writeOutlineFont(
  file: PdfFile,
  face: FontFace,
  characters: readonly Character[],
): Dictionary {
  const name = subsetName(face, characters, file.codecs)
  const program = subsetProgram(file, face, characters) ?? cffProgram(file, buildCff(name, face, characters))
  const descendant = file.write({
    Type: 'Font',
    ...program.font,
    BaseFont: name,
    CIDSystemInfo: { Registry: pdfString('Adobe'), Ordering: pdfString('Identity'), Supplement: 0 },
    FontDescriptor: file.write({ ...describeFont(face, name), ...program.descriptor }),
    W: [1, characters.map(({ width }) => width)],
  })
  return {
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: name,
    Encoding: 'Identity-H',
    DescendantFonts: [descendant],
    ToUnicode: writeToUnicode(file, characters, 2),
  }
}
