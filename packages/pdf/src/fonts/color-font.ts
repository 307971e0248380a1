import { glyphShapes } from '@markset/core/graphics/drawing-rules'
import type { ColorLayer, FontFace } from '@markset/core/graphics/glyph-run'
import { ContentStream, type Opacities } from '../content/content-stream.ts'
import { colorOperands, pathOperators } from '../content/operators.ts'
import type { PdfFile } from '../file/pdfkit-file.ts'
import type { Dictionary, Ref } from '../file/values.ts'
import { type Character, toUnits, UNITS_PER_EM } from './characters.ts'
import { describeFont, subsetName } from './descriptor.ts'
import { writeToUnicode } from './to-unicode.ts'

// poppler guesses a Type 3 font's size from its `m`, taken to be this wide, or else from any glyph, and wrongly.
const GAUGE = { name: 'm', width: 600 }

/** In font units, with y downwards. A layer without a colour keeps the current one. */
export function drawLayers(stream: ContentStream, layers: readonly ColorLayer[], paint: 'f' | 'B'): void {
  for (const { path, color } of layers) {
    const shape = pathOperators(path, 0, UNITS_PER_EM) + paint
    if (!color) {
      stream.add(shape)
      continue
    }
    stream.save()
    stream.setAlpha(color.alpha)
    stream.add(`${colorOperands(color)} rg ${shape}`)
    stream.restore()
  }
}

/** Writes the parts of a Type 3 font, whose glyphs are drawings, and returns its dictionary. */
export function writeColorFont(
  file: PdfFile,
  face: FontFace,
  characters: readonly Character[],
  opacities: Opacities,
): Dictionary {
  const states: Record<string, Ref> = {}
  const writeGlyph = ({ width, parts }: Omit<Character, 'text'>): Ref => {
    const stream = new ContentStream(opacities)
    stream.add(`${width} 0 d0`)
    for (const { id, x, y } of parts) {
      stream.add(`q 1 0 0 -1 ${x} ${-y} cm`)
      drawLayers(stream, glyphShapes(face, id), 'f')
      stream.add('Q')
    }
    Object.assign(states, stream.resources.ExtGState)
    return file.writeStream({}, stream.toBytes())
  }
  const procedures: Record<string, Ref> = { [GAUGE.name]: writeGlyph({ width: GAUGE.width, parts: [] }) }
  characters.forEach((character, index) => (procedures[`emoji${index + 1}`] = writeGlyph(character)))
  const name = subsetName(face, characters, file.codecs)
  return {
    Type: 'Font',
    Subtype: 'Type3',
    Name: name,
    FontDescriptor: file.write(describeFont(face, name)),
    FontBBox: face.bounds.map(toUnits),
    FontMatrix: [1 / UNITS_PER_EM, 0, 0, 1 / UNITS_PER_EM, 0, 0],
    CharProcs: procedures,
    Encoding: { Type: 'Encoding', Differences: [0, ...Object.keys(procedures)] },
    FirstChar: 0,
    LastChar: characters.length,
    Widths: [GAUGE.width, ...characters.map(({ width }) => width)],
    Resources: { ExtGState: states },
    ToUnicode: writeToUnicode(file, characters, 1),
  }
}
