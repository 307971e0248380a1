import type { FontFace, Glyph } from '@markset/core/graphics/glyph-run'
import type { Opacities } from '../content/content-stream.ts'
import type { PdfFile } from '../file/pdfkit-file.ts'
import type { Ref } from '../file/values.ts'
import { type Character, charactersOf } from './characters.ts'
import { writeColorFont } from './color-font.ts'
import { writeOutlineFont } from './outline-font.ts'

interface EncodedCluster {
  readonly font: Ref
  /** Escaped, to go between the brackets of a string. */
  readonly codes: string
  /** How far the codes move the pen, in font units. */
  readonly width: number
  readonly text: string
  /** Set where the standards want the text said again: for private-use characters. */
  readonly actualText: string | undefined
}

interface Font {
  readonly ref: Ref
  /** In the order of their codes, which start at 1. */
  readonly characters: Character[]
  readonly codes: Map<string, number>
}

// Code 0 is never used, and a CFF table holds at most 65,535 glyphs.
const CAPACITY = { color: 255, outline: 65_000 }
const ESCAPES: Readonly<Record<number, string>> = { 10: '\\n', 13: '\\r', 40: '\\(', 41: '\\)', 92: '\\\\' }

const escapeByte = (byte: number): string => ESCAPES[byte] ?? String.fromCharCode(byte)

/** Gives each pair of a shape and a text a character code of its own, in as many fonts as that takes. */
export class FaceEncoder {
  private readonly fonts: Font[] = []
  /** By glyph id: nearly every cluster is one unmoved glyph, with the text that it had last time. */
  private readonly recent = new Map<number, EncodedCluster>()
  private readonly clusters = new Map<string, EncodedCluster | undefined>()

  constructor(
    private readonly face: FontFace,
    private readonly file: PdfFile,
    private readonly opacities: Opacities,
  ) {}

  /** Encodes the cluster from `start` up to `end`. Gives nothing if it has no text. */
  encode(glyphs: readonly Glyph[], start: number, end: number, rtl: boolean): EncodedCluster | undefined {
    const { id, dx, dy, text } = glyphs[start] as Glyph
    const isSimple = end === start + 1 && dx === 0 && dy === 0 && text.length === 1 && id !== 0
    const recent = isSimple ? this.recent.get(id) : undefined
    if (recent?.text === text) return recent

    const cluster = glyphs.slice(start, end)
    const shape = isSimple ? id : cluster.map((glyph) => [glyph.id, glyph.advance, glyph.dx, glyph.dy]).join()
    const key = `${shape} ${rtl} ${text}`
    if (!this.clusters.has(key))
      this.clusters.set(key, this.assign(charactersOf(cluster, this.face, rtl), text))
    const encoded = this.clusters.get(key)
    if (isSimple && encoded) this.recent.set(id, encoded)
    return encoded
  }

  private assign(all: readonly Character[], text: string): EncodedCluster | undefined {
    if (all.length === 0) return undefined
    const { colored } = this.face
    const capacity = colored ? CAPACITY.color : CAPACITY.outline
    const characters = all.slice(0, capacity)
    let font = this.fonts.at(-1)
    if (!font || font.characters.length + characters.length > capacity) {
      font = { ref: this.file.reserve(), characters: [], codes: new Map() }
      this.fonts.push(font)
    }
    let codes = ''
    let width = 0
    for (const character of characters) {
      const key = JSON.stringify(character)
      const code = font.codes.get(key) ?? font.characters.push(character)
      font.codes.set(key, code)
      codes += colored ? escapeByte(code) : escapeByte(code >> 8) + escapeByte(code & 0xff)
      width += character.width
    }
    const needsActualText = characters.length < all.length || /\p{Co}/u.test(text)
    return { font: font.ref, codes, width, text, actualText: needsActualText ? text : undefined }
  }

  writeFonts(): void {
    const { face, file, opacities } = this
    for (const { ref, characters } of this.fonts) {
      if (face.colored) file.write(writeColorFont(file, face, characters, opacities), ref)
      else file.write(writeOutlineFont(file, face, characters), ref)
    }
  }
}
