import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { CODE, glyphsOf, idsOf, openKit, textOf, widthOf, type Style } from './shaping-kit.ts'

const { shape, faces } = await openKit()
const ARABIC: Style = { script: 'Arab', rtl: true }
const FAMILIES = ['sans-serif', 'serif', 'monospace']
const plainIds = (text: string, style?: Style): number[] =>
  Array.from(text).flatMap((character) => idsOf(shape(character, style)))

describe('bundled families', () => {
  it.each([
    ['sans-serif', 400, false, 'Inter-Regular'],
    ['system-ui', 600, true, 'Inter-SemiBoldItalic'],
    ['inter', 900, false, 'Inter-Bold'],
    ['serif', 700, true, 'SourceSerif4-BoldItalic'],
    ['Source Serif 4', 500, false, 'SourceSerif4-Regular'],
    ['ui-monospace', 600, false, 'JetBrainsMono-Bold'],
    ['JetBrains Mono', 300, true, 'JetBrainsMono-Italic'],
  ])('finds %s at weight %i, italic %s', (family, weight, italic, name) => {
    expect(shape('Word', { families: [family], weight, italic })).toMatchObject([
      { face: { postscriptName: name }, syntheticBold: false, syntheticItalic: false },
    ])
  })

  it.each([
    ['Latn', 'Tiếng Việt Łódź İğ ŋʃɪˈfəʊ ḥṣṭǎǚ'],
    ['Grek', 'Ελληνικά ἐν ἀρχῇ'],
    ['Cyrl', 'Привет ґїє ђћ әғқ'],
    ['Arab', 'السَّلامُ عليكم؟ گچپژ می‌خواهم ۱۲۳ ٹڈڑے ﷺ'],
    ['Hebr', 'שָׁלוֹם עולם ₪ בְּרֵאשִׁ֖ית'],
    ['Deva', 'क्षत्रिय हिन्दी ॥ ₹'],
    ['Thai', 'วันที่ กำก น้ำ ฿'],
    ['Zyyy', '←↔⇒⟶⤴ ∀∃∑∫≠≤⊕ℝ𝔸𝑥 ✓✔✗✘★☆☐☑ ─│┌╬█░ ⌘⌥⏎⎋ ①⠿♞№‰'],
  ])('draws %s in every family with no other font', (script, text) => {
    for (const family of FAMILIES) {
      expect(idsOf(shape(text, { script, families: [family] }))).not.toContain(0)
    }
  })

  it('gives serif text serif fallbacks', () => {
    expect(faces('بɐक', { families: ['serif'] }).join()).toBe(
      'NotoNaskhArabic-Regular,NotoSerif-Regular,NotoSerifDevanagari-Regular',
    )
  })

  it('matches a fallback to the x-height of the text around it', () => {
    const [own, borrowed] = shape('xɐ', { families: ['serif'] }).map(
      ({ face, scale }) => face.metrics.xHeight * scale,
    )
    expect(borrowed).toBeCloseTo(own ?? 0, 2)
  })

  it('keeps circled signs to the size of the text', () => {
    for (const run of shape('⊕⊗①⑫')) expect(run.inkAbove * run.scale).toBeLessThan(0.8)
  })

  it('takes a real bold for other scripts, and slants them for italic', () => {
    expect(shape('שלום', { script: 'Hebr', rtl: true, weight: 700, italic: true })).toMatchObject([
      { face: { postscriptName: 'NotoSansHebrew-Bold' }, syntheticBold: false, syntheticItalic: true },
    ])
  })
})

describe('clusters', () => {
  it('gives back exactly the text, whatever it is', () => {
    const pieces = Array.from('aßfi1 \t\u00ad\u200d\u200c\u0301\ufe0f\u20e3لاَبकि्षกำ👩🏽🇯語\ud800')
    const text = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces) }), fc.string({ unit: 'binary' }))
    const style = fc.record({
      rtl: fc.boolean(),
      code: fc.boolean(),
      smallCaps: fc.boolean(),
      script: fc.constantFrom('Latn', 'Arab', 'Deva', 'Thai', 'Hani'),
      families: fc.subarray(FAMILIES),
    })
    fc.assert(
      fc.property(text, style, (text, style) => {
        const runs = shape(text, style)
        expect(textOf(runs, style.rtl)).toBe(text)
        expect(widthOf(runs)).not.toBeNaN()
      }),
      { seed: 3, numRuns: 1500 },
    )
  })

  it('keeps the letters of a ligature on its glyph', () => {
    const texts = glyphsOf(shape('fit', { families: ['serif'] })).map(({ text }) => text)
    expect(texts).toEqual(['fi', 't'])
  })

  it.each(['->', '=>', '!=', '<--', '===', '3x4', '(A)'])('substitutes nothing in %s', (text) => {
    for (const style of [{}, { families: ['monospace'] }, CODE]) {
      expect(idsOf(shape(text, style))).toEqual(plainIds(text, style))
    }
  })

  it('draws a letter and its marks from one face', () => {
    expect(shape('ab\u032ac', { families: ['monospace'] }).map((run) => textOf([run]))).toEqual([
      'a',
      'b\u032a',
      'c',
    ])
  })

  it('draws a decomposed accent as the composed one', () => {
    expect(idsOf(shape('Việt'.normalize('NFD')))).toEqual(idsOf(shape('Việt')))
  })

  it('joins Arabic to a joiner on either side, and parts it at a non-joiner', () => {
    const formOf = (text: string): number | undefined =>
      glyphsOf(shape(text, ARABIC)).find((glyph) => glyph.text.includes('ه'))?.id
    expect(formOf('\u200dه\u200d')).toBe(formOf('بهب'))
    expect(formOf('ه\u200cب')).toBe(formOf('ه'))
    expect(formOf('ه')).not.toBe(formOf('بهب'))
  })

  it('mirrors brackets in right-to-left text', () => {
    expect(idsOf(shape('(', ARABIC))).toEqual(idsOf(shape(')')))
  })

  it('takes the spaces and stops of Arabic text from the Arabic face', () => {
    expect(faces('نعم. لا!', ARABIC)).toEqual(['Vazirmatn-Regular'])
  })
})

describe('characters with no ink', () => {
  it('gives no box and no width to a control or default-ignorable character', () => {
    for (let point = 0; point < 0xe1000; point++) {
      const character = String.fromCodePoint(point)
      if (!/[\p{DI}\p{Cc}]/u.test(character) || /[\t\n\r]/.test(character)) continue
      const runs = shape(character)
      expect([point, widthOf(runs), idsOf(runs).includes(0)]).toEqual([point, 0, false])
    }
  })

  it.each(FAMILIES)('gives every space a width and no ink in %s', (family) => {
    for (const space of '\t\u00a0\u1680\u2002\u2003\u2007\u2009\u200a\u2028\u202f\u205f\u3000') {
      const runs = shape(space, { families: [family] })
      expect(widthOf(runs)).toBeGreaterThan(0)
      expect(runs.flatMap(({ face, glyphs }) => glyphs.flatMap(({ id }) => face.outlineOf(id)))).toEqual([])
    }
    expect(widthOf(shape('\u3000', { families: [family] }))).toBeCloseTo(1)
  })
})

describe('emoji', () => {
  it.each([
    '😀',
    '👍🏽',
    '☝🏿',
    '🇯🇵',
    '1️⃣',
    '#⃣',
    '👩🏽‍💻',
    '👨‍👩‍👧‍👦',
    '🏳️‍🌈',
    '❤️',
    '❤️‍🔥',
    '🤷\u200d♂',
    '☝\ufe0f🏿',
    '©️',
    '🏴󠁧󠁢󠁳󠁣󠁴󠁿',
  ])('draws %s as one glyph in colour', (emoji) => {
    for (const style of [{ weight: 700, italic: true }, CODE, ARABIC]) {
      const runs = shape(emoji, style)
      const [glyph, ...others] = glyphsOf(runs).filter(({ advance }) => advance > 0)
      expect(others).toEqual([])
      expect(runs).toMatchObject([{ syntheticBold: false, syntheticItalic: false }])
      expect(runs[0]?.face.colorLayers(glyph?.id ?? 0)?.[0]?.color).toBeDefined()
    }
  })

  it.each(['1', '#', '*', '©', '®', '™', '↔', '❤', '⚡\ufe0e'])('keeps %s as text', (text) => {
    expect(shape(text)).toMatchObject([{ face: { colored: false } }])
  })
})

describe('code', () => {
  it.each([
    ['├─┬╮║▓', 6],
    ['a✓⟶⠿ℵ𝔸', 6],
    ['😀x👩🏽‍💻', 5],
    ['a\u2003\u2009\u200bb\u3000', 6],
  ])('keeps %s to %i columns', (text, columns) => {
    expect(widthOf(shape(text, CODE))).toBeCloseTo(columns * widthOf(shape('x', CODE)), 6)
  })

  it('keeps Arabic joined', () => {
    expect(idsOf(shape('سلام', { ...ARABIC, ...CODE }))).toEqual(idsOf(shape('سلام', ARABIC)))
  })
})

describe('small capitals', () => {
  it("uses the font's own", () => {
    const runs = shape('ab', { families: ['serif'], smallCaps: true })
    expect(runs).toMatchObject([{ scale: 1 }])
    expect(idsOf(runs)).not.toEqual(plainIds('ab', { families: ['serif'] }))
  })

  it('otherwise shrinks capitals, and keeps the text as written', () => {
    const runs = shape('Maße', { families: ['monospace'], smallCaps: true })
    expect(runs.map(({ scale }) => scale < 1)).toEqual([false, true])
    expect(idsOf(runs)).toEqual(plainIds('MASSE', { families: ['monospace'] }))
    expect(glyphsOf(runs).map(({ text }) => text)).toEqual(['M', 'a', 'ß', '', 'e'])
  })
})

describe('many renders', () => {
  it('shapes a word by its own language, whatever was shaped before', async () => {
    const idsIn = async (lang: string): Promise<number[]> =>
      idsOf((await openKit({ lang })).shape('бгд', { families: ['serif'], script: 'Cyrl' }))
    const [russian, bulgarian] = [await idsIn('ru'), await idsIn('bg')]
    expect(bulgarian).not.toEqual(russian)
    expect(await idsIn('ru')).toEqual(russian)
  })

  it('takes no more WebAssembly memory for the thousandth render than for the first', async () => {
    const render = async (round: number): Promise<number | undefined> => {
      const runs = (await openKit()).shape(`word${round}😀ب`)
      for (const { face, glyphs } of runs) face.subset(glyphs.map(({ id }) => id))
      const { Face } = await import('@markset/core/text/fonts/face')
      const face = runs[0]?.face
      // A table is a view of HarfBuzz's whole memory.
      return face instanceof Face ? face.font.face.referenceTable('head')?.buffer.byteLength : undefined
    }
    const first = await render(0)
    for (let round = 1; round < 999; round++) await render(round)
    expect(first).toBeGreaterThan(0)
    expect(await render(999)).toBe(first)
  })
})
