import type { Graphic, TextGraphic } from '@markset/core/graphics/graphic'
import { describe, expect, it } from 'vitest'
import { line, onWhite, pdfOf } from './support/pages.ts'
import { isInstalled, mupdfText, objectsWith, openPdf, pdfJsText, popplerText } from './support/readers.ts'

const TEXTS = {
  ligatures: '12ff34fi56 office waffle',
  operators: 'a -> b != c => d <= e',
  'the characters of PDF syntax': '(a) \\ b) Tj <c> /d %e',
  'Hindi conjuncts and vowel signs': 'हिन्दी क्षत्रिय कार्यक्रम में हैं कुंजी पूर्ण',
  'Arabic, with ligatures and vowels': 'مَرْحَبًا بالعالم لا إله الله',
  'Arabic letters that differ only in their dots': 'بيت تبت نبت ثبت',
  'pointed Hebrew': 'שָׁלוֹם עולם',
  'Thai with stacked marks': 'วันที่ น้ำ กำก',
  'emoji sequences': 'a 🎉 👩🏽‍💻 🇧🇷 ❤️ 1️⃣ b',
  'characters that no font has': 'x \u{10400}\u{10401} y',
  'marks that compose with nothing': 'x\u0323\u0302y',
  'private-use characters': 'an \ue123 icon',
}

const READERS = [
  { name: 'MuPDF', read: mupdfText, absent: false },
  { name: 'pdf.js', read: pdfJsText, absent: false },
  { name: 'poppler (skipped without it)', read: popplerText, absent: !isInstalled('pdftotext') },
]

for (const { name, read, absent } of READERS) {
  describe.skipIf(absent)(`text copied by ${name}`, () => {
    const copied = async (graphics: readonly Graphic[]): Promise<string> =>
      read(await pdfOf([onWhite(graphics)]))

    it.each(Object.entries(TEXTS))('is what was written: %s', async (_, text) => {
      expect(await copied(line(text))).toBe(text)
      expect(await copied(line(text, { font: { families: ['serif'] } }))).toBe(text)
    })

    it('has synthetic bold and italic once', async () => {
      expect(await copied(line('only once', { run: { syntheticBold: true, syntheticItalic: true } }))).toBe(
        'only once',
      )
    })

    it('leaves out decorative text', async () => {
      expect(await copied([...line('17', { decorative: true }), ...line('code', { x: 60 })])).toBe('code')
    })

    it('includes the labels of a drawing', async () => {
      expect(await copied([{ kind: 'group', opacity: 0.9, children: line('a label') }])).toBe('a label')
    })

    it('has every emoji when there are more than one Type 3 font holds', async () => {
      const emoji = Array.from({ length: 400 }, (_, index) => String.fromCodePoint(0x1f400 + index)).filter(
        (character) => /\p{Emoji_Presentation}/u.test(character),
      )
      const rows = Array.from({ length: 10 }, (_, row) => emoji.slice(row * 32, row * 32 + 32).join(''))
      const text = await copied(
        rows.flatMap((row, index) => line(row, { y: 20 + 16 * index, font: { size: 8 } })),
      )
      expect(emoji.length).toBeGreaterThan(255)
      expect(text.replace(/\s/g, '')).toBe(rows.join(''))
    })
  })
}

describe('character codes', () => {
  it('tell a hyphen put in at a break from the same glyph as typed', async () => {
    const [text] = line('re-en-') as [TextGraphic]
    const glyphs = text.run.glyphs.with(-1, { ...text.run.glyphs.at(-1)!, text: '\u00ad' })
    expect(mupdfText(await pdfOf([onWhite([{ ...text, run: { ...text.run, glyphs } }])]))).toBe('re-en\u00ad')
  })

  it('keep indentation as real spaces', async () => {
    const code = line('    return  x', { code: true, font: { families: ['monospace'] } })
    expect(mupdfText(await pdfOf([onWhite(code)]))).toBe('    return  x')
  })

  it('keep the zero-width non-joiner of Persian', async () => {
    expect(mupdfText(await pdfOf([onWhite(line('می‌خواهم'))]))).toBe('می‌خواهم')
  })

  it('store an emoji once, however often it is used', async () => {
    const page = onWhite(line('🎉🎉🎉'))
    const fonts = objectsWith(openPdf(await pdfOf([page, page])), 'Subtype', 'Type3')
    expect(fonts.map((font) => font.get('LastChar').asNumber())).toEqual([1])
  })

  it('come from a subset, far smaller than the font', async () => {
    const [descriptor] = objectsWith(openPdf(await pdfOf([onWhite(line('Hello'))])), 'FontFile2')
    expect(descriptor!.get('FontName').asName()).toMatch(/^[A-Z]{6}\+\w/)
    expect(descriptor!.get('FontFile2').readStream().length).toBeLessThan(10_000)
  })
})
