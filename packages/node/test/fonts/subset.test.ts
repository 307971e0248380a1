import { readFileSync } from 'node:fs'
import type { FontFace } from '@markset/core/graphics/glyph-run'
import * as mupdf from 'mupdf'
import { describe, expect, it } from 'vitest'
import type { FontInput } from '../../src/fonts/open-fonts.ts'
import { bundledFile, collectionOf, idsOf, openKit, sourceCodePro } from './shaping-kit.ts'

const SIZE = 200

/** Draws a glyph with MuPDF's own font reader. */
function pixels(font: mupdf.Font, glyphId: number): Uint8ClampedArray {
  const pixmap = new mupdf.Pixmap(mupdf.ColorSpace.DeviceGray, [0, 0, SIZE * 1.5, SIZE * 1.5], false)
  pixmap.clear(255)
  const text = new mupdf.Text()
  text.showGlyph(font, [SIZE, 0, 0, -SIZE, SIZE / 4, SIZE * 1.1], glyphId, 0)
  const device = new mupdf.DrawDevice(mupdf.Matrix.identity, pixmap)
  device.fillText(text, mupdf.Matrix.identity, mupdf.ColorSpace.DeviceGray, [0], 1)
  device.close()
  return pixmap.getPixels().slice()
}

const inked = (image: Uint8ClampedArray): number => image.filter((value) => value < 128).length
const differing = (a: Uint8ClampedArray, b: Uint8ClampedArray): number =>
  a.filter((value, index) => Math.abs(value - (b[index] ?? 0)) > 128).length

async function shaped(
  font: Exclude<FontInput, string | Uint8Array>,
  text: string,
  weight = 400,
): Promise<[FontFace, number[]]> {
  const { shape } = await openKit({ fonts: [{ ...font, family: 'Own' }] })
  const runs = shape(text, { families: ['Own'], weight })
  if (runs.length !== 1 || !runs[0]) throw new Error(`the font lacks part of ${text}`)
  return [runs[0].face, idsOf(runs)]
}

const read = (file: string): Buffer => readFileSync(sourceCodePro(file))
const TEXT = 'Oag&é%Å'

describe('subsets', () => {
  const inter = readFileSync(bundledFile('Inter_400Regular_Italic.ttf'))
  const [boldTtf, boldOtf] = [read('TTF/SourceCodePro-Bold.ttf'), read('OTF/SourceCodePro-Bold.otf')]

  it.each([
    ['TrueType with composites', 'truetype', inter, inter],
    ['CFF', 'cff', boldOtf, boldOtf],
    [
      'a later member of a collection',
      'cff',
      collectionOf([read('TTF/SourceCodePro-Regular.ttf'), boldOtf]),
      boldOtf,
    ],
    ['a TrueType variable instance', 'truetype', read('VF/SourceCodeVF-Upright.ttf'), boldTtf],
    ['a CFF2 variable instance', 'cff', read('VF/SourceCodeVF-Upright.otf'), boldOtf],
  ])('of %s look as the whole font does', async (_, format, data, reference) => {
    const [face, ids] = await shaped({ data }, TEXT, 700)
    const subset = face.subset(ids)
    const [part, whole] = [new mupdf.Font('part', subset.bytes), new mupdf.Font('whole', reference)]
    expect(subset.format).toBe(format)
    expect(subset.glyphCount > TEXT.length + 1).toBe(data === inter)
    expect(subset.bytes.length).toBeLessThan(2000)
    for (const [index, character] of Array.from(TEXT).entries()) {
      const [id, original] = [subset.glyphIds[index] ?? 0, whole.encodeCharacter(character)]
      const expected = pixels(whole, original)
      expect(differing(pixels(part, id), expected), character).toBeLessThan(inked(expected) / 50)
      expect(part.advanceGlyph(id)).toBeCloseTo(face.advanceOf(ids[index] ?? 0), 4)
    }
  })

  it.each([inter, boldOtf])(
    'have a visible box as glyph 0, and a copy of a glyph for each use (%#)',
    async (data) => {
      const [face, [id = 0]] = await shaped({ data }, 'a')
      const subset = face.subset([id, 0, id])
      const font = new mupdf.Font('part', subset.bytes)
      expect(subset.glyphIds).toEqual([1, 0, 2])
      expect(inked(pixels(font, 0))).toBeGreaterThan(1000)
      expect(font.advanceGlyph(0)).toBeCloseTo(face.advanceOf(0), 4)
      expect(pixels(font, 2)).toEqual(pixels(font, 1))
    },
  )

  it('may hold nothing but a space', async () => {
    const [face, ids] = await shaped({ data: boldOtf }, ' ')
    expect(new mupdf.Font('part', face.subset(ids).bytes).advanceGlyph(1)).toBeCloseTo(0.6, 4)
  })

  it('sum to the checksum that TrueType asks for', async () => {
    const [face, ids] = await shaped({ data: inter }, TEXT)
    const bytes = Buffer.from(face.subset(ids).bytes)
    let sum = 0
    for (let at = 0; at < bytes.length; at += 4) sum = (sum + bytes.readUInt32BE(at)) >>> 0
    expect(sum).toBe(0xb1b0afba)
  })
})
