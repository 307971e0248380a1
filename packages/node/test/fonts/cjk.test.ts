import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createShaper } from '@markset/core/text/fonts/create-shaper'
import { describeFonts } from '@markset/core/text/fonts/describe-font'
import type { FontEntry } from '@markset/core/text/fonts/font-library'
import { rangesOf } from '@markset/core/text/fonts/sfnt'
import { describe, expect, it } from 'vitest'
import { bundledFonts } from '../../src/fonts/bundled-fonts.ts'
import { CODE, idsOf, NODE_PACKAGE, openKit, scratchCache, widthOf, type Kit } from './shaping-kit.ts'

const HAN = { script: 'Hani' }

function withPackage(lang?: string): Promise<Kit> {
  scratchCache()
  return openKit({ packageDirs: [NODE_PACKAGE], lang })
}

describe('a font package', () => {
  it('draws Japanese without system fonts, in one face for each weight', async () => {
    const { faces, shape } = await withPackage('ja')
    expect(faces('「日本語」のテキスト、です。', HAN)).toEqual(['NotoSansJP-Regular'])
    expect(faces('太字', { ...HAN, weight: 700 })).toEqual(['NotoSansJP-Bold'])
    expect(idsOf(shape('日本語', HAN))).not.toContain(0)
  })

  it('is found by its family name', async () => {
    const { faces } = await withPackage()
    expect(faces('a', { families: ['Noto Sans JP'], weight: 300 })).toEqual(['NotoSansJP-Light'])
  })

  it('sets ellipses full width among ideographs, and leaves digits to the Latin face', async () => {
    const { faces } = await withPackage('ja')
    expect(faces('語……1', HAN)).toEqual(['NotoSansJP-Regular', 'Inter-Regular'])
    expect(faces('…')).toEqual(['Inter-Regular'])
  })

  it('fills two columns of code with a wide character, and one with a half-width one', async () => {
    const { shape } = await withPackage('ja')
    expect(widthOf(shape('語あｱ', { ...HAN, ...CODE }))).toBeCloseTo(widthOf(shape('12345', CODE)), 6)
  })
})

describe('the face for ideographs', () => {
  const path = 'node_modules/@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf'
  const bytes = readFileSync(join(NODE_PACKAGE, path))
  const described = describeFonts(rangesOf(bytes), bytes.length)
  const NAMES = [
    'Odd Gothic',
    'Noto Serif CJK JP',
    'Yu Gothic',
    'Malgun Gothic',
    'PingFang TC',
    'Noto Sans CJK SC',
  ]
  // One font under several names: the choice goes by name, and the key shows which was chosen.
  const installed = NAMES.flatMap((name): FontEntry[] =>
    described.map((face) => ({ ...face, families: [name], file: { key: name, read: () => bytes } })),
  )

  function chosen(
    document: { lang?: string; sample: string },
    family = 'sans-serif',
    lang?: string,
  ): string | undefined {
    const library = { supplied: [], bundled: bundledFonts(), packaged: () => [], installed: () => installed }
    const font = { families: [family], size: 16, weight: 400, italic: false, smallCaps: false }
    const shaper = createShaper(library, { ...document, warn: () => expect.unreachable() })
    const [run] = shaper.forOptions({ font, rtl: false, script: 'Hani', code: false, lang }).shape('骨')
    return NAMES.find((name) => run?.face.key.startsWith(name))
  }

  it.each([
    ['zh', 'Noto Sans CJK SC'],
    ['zh-TW', 'PingFang TC'],
    ['zh-Hant', 'PingFang TC'],
    ['ja-JP', 'Yu Gothic'],
    ['ko', 'Malgun Gothic'],
  ])('follows the language %s', (lang, name) => {
    expect(chosen({ lang, sample: 'これは日本語です' })).toBe(name)
  })

  it.each([
    ['这个问题我们来说', 'Noto Sans CJK SC'],
    ['這個問題我們來說', 'PingFang TC'],
    ['これは日本語です', 'Yu Gothic'],
    ['한국어 문서입니다 漢字', 'Malgun Gothic'],
  ])('follows the text %s, even in an English document', (text, name) => {
    expect(chosen({ lang: 'en', sample: 'Mostly English words. '.repeat(50) + text })).toBe(name)
  })

  it("follows a span's own language, and a serif family", () => {
    expect(chosen({ lang: 'zh', sample: '' }, 'serif', 'ja')).toBe('Noto Serif CJK JP')
  })
})

describe('a character that no font has', () => {
  it('is a visible box, reported once with its code point, line and remedy', async () => {
    const { shape, shaper, warnings } = await openKit({ lang: 'ja' })
    const [run] = shape('語', HAN)
    expect(run?.glyphs).toMatchObject([{ id: 0, text: '語' }])
    expect(run?.face.outlineOf(0).length).toBeGreaterThan(0)
    shaper.reportMissing('語', { file: 'a.md', line: 3 })
    shaper.reportMissing('語', { file: 'a.md', line: 9 })
    expect(warnings).toMatchObject([{ code: 'missing-glyph', message: 'no font has 語 (U+8A9E)', line: 3 }])
    expect(warnings[0]?.hint).toContain('@expo-google-fonts/noto-sans-jp')
  })

  it('is counted with the rest when a whole script is lacking, which hides no other script', async () => {
    const ideographs = Array.from({ length: 500 }, (_, index) => String.fromCodePoint(0x4e00 + index))
    const { shaper, warnings } = await openKit({ sample: `Some text, ${ideographs.join('')} ক` })
    for (const cluster of [...ideographs, 'ক']) shaper.reportMissing(cluster, { line: 1 })
    expect(warnings.slice(8).map(({ message }) => message)).toEqual([
      'no font has 丈 (U+4E08), nor 491 more CJK characters of this document',
      'no font has ক (U+0995)',
    ])
  })
})
