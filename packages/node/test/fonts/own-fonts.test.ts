import { readFileSync } from 'node:fs'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bundledFile, collectionOf, idsOf, openKit, sourceCodePro, textOf } from './shaping-kit.ts'

const REGULAR = sourceCodePro('TTF/SourceCodePro-Regular.ttf')
const OWN = { families: ['Source Code Pro'] }

describe('fonts that the caller gives', () => {
  it.each([
    'TTF/SourceCodePro-Regular.ttf',
    'OTF/SourceCodePro-Regular.otf',
    'WOFF/TTF/SourceCodePro-Regular.ttf.woff',
    'WOFF/OTF/SourceCodePro-Regular.otf.woff',
    'WOFF2/TTF/SourceCodePro-Regular.ttf.woff2',
    'WOFF2/OTF/SourceCodePro-Regular.otf.woff2',
  ])('reads %s by path and as bytes', async (file) => {
    for (const font of [sourceCodePro(file), readFileSync(sourceCodePro(file))]) {
      const { faces, warnings } = await openKit({ fonts: [font] })
      expect(faces('Word', OWN)).toEqual(['SourceCodePro-Regular'])
      expect(warnings).toEqual([])
    }
  })

  it('finds each member of a collection', async () => {
    const members = [REGULAR, sourceCodePro('OTF/SourceCodePro-Bold.otf')].map((path) => readFileSync(path))
    const { faces } = await openKit({ fonts: [collectionOf(members)] })
    expect(faces('a', OWN)).toEqual(['SourceCodePro-Regular'])
    expect(faces('a', { ...OWN, weight: 700 })).toEqual(['SourceCodePro-Bold'])
    expect(faces('a', { families: ['SourceCodePro-Bold'] })).toEqual(['SourceCodePro-Bold'])
  })

  it.each(['ttf', 'otf'])('draws a variable %s at the weight asked for', async (extension) => {
    const path = sourceCodePro(`VF/SourceCodeVF-Upright.${extension}`)
    const { shape } = await openKit({ fonts: [{ family: 'Own', path }] })
    const stems = [300, 400, 700].map((weight) => {
      const [run] = shape('|', { families: ['Own'], weight })
      expect(run?.syntheticBold).toBe(false)
      const xs = run?.face.outlineOf(run.glyphs[0]?.id ?? 0).flatMap((command) => command[1] ?? []) ?? []
      return Math.max(...xs) - Math.min(...xs)
    })
    expect(new Set(stems).size).toBe(3)
    expect(stems).toEqual(stems.toSorted((a, b) => a - b))
  })

  it('synthesises the bold and italic that a family lacks', async () => {
    const { shape } = await openKit({ fonts: [REGULAR] })
    expect(shape('a', OWN)).toMatchObject([{ syntheticBold: false, syntheticItalic: false }])
    expect(shape('a', { ...OWN, weight: 600, italic: true })).toMatchObject([
      { face: { postscriptName: 'SourceCodePro-Regular' }, syntheticBold: true, syntheticItalic: true },
    ])
  })

  it('takes a name, weight and style over those in the file', async () => {
    const data = readFileSync(sourceCodePro('TTF/SourceCodePro-Light.ttf'))
    const { shape } = await openKit({
      fonts: [
        { family: 'serif', path: REGULAR },
        { family: 'serif', data, weight: 700, style: 'italic' },
      ],
    })
    expect(shape('a', { families: ['serif'], weight: 700, italic: true })).toMatchObject([
      { face: { postscriptName: 'SourceCodePro-Light' }, syntheticBold: false, syntheticItalic: false },
    ])
  })

  it('tries them before the bundled fallbacks, but not before the family asked for', async () => {
    const { faces } = await openKit({ fonts: [bundledFile('NotoNaskhArabic_400Regular.ttf')] })
    expect(faces('aب')).toEqual(['Inter-Regular', 'NotoNaskhArabic-Regular'])
  })
})

describe('font lists', () => {
  it('takes each cluster from the first family that has it', async () => {
    const { faces, warnings } = await openKit()
    expect(faces('אж', { families: ['Absent', 'Frank Ruhl Libre', 'monospace'] })).toEqual([
      'FrankRuhlLibre-Regular',
      'JetBrainsMono-Regular',
    ])
    expect(warnings).toEqual([])
  })

  it('warns once of an unknown family, and falls back on one of its kind', async () => {
    const { faces, warnings } = await openKit()
    expect(faces('a', { families: ['Absent Mono'] })).toEqual(['JetBrainsMono-Regular'])
    expect(faces('a', { families: ['Absent Mono'], weight: 700 })).toEqual(['JetBrainsMono-Bold'])
    expect(warnings.map(({ code }) => code)).toEqual(['unknown-font'])
    expect(warnings[0]?.message).toContain('"Absent Mono"')
  })

  it('never reads a family name as a path', async () => {
    const { faces } = await openKit()
    expect(faces('a', { families: [REGULAR, 'serif'] })).toEqual(['SourceSerif4-Regular'])
  })
})

describe('files that are no font', () => {
  it('names a missing file', async () => {
    await expect(openKit({ fonts: ['absent.ttf'] })).rejects.toMatchObject({
      code: 'file-not-found',
      message: 'there is no font file absent.ttf',
    })
  })

  it.each([
    [Buffer.from('<!doctype html><title>Not found</title>'), 'it is not a TTF, OTF, TTC, WOFF or WOFF2 file'],
    [Buffer.alloc(0), 'it is damaged or cut short'],
    [readFileSync(REGULAR).subarray(0, 9000), 'it is damaged or cut short'],
    [Buffer.from('wOF2 and then nothing of use'), 'it is damaged or cut short'],
  ])('says what is wrong with bytes (%#)', async (bytes, reason) => {
    await expect(openKit({ fonts: [REGULAR, bytes] })).rejects.toMatchObject({
      code: 'invalid-font',
      message: `cannot use fonts[1]: ${reason}`,
    })
  })

  it.each([
    bundledFile('NotoSansHebrew_400Regular.ttf'),
    sourceCodePro('WOFF/OTF/SourceCodePro-Regular.otf.woff'),
  ])('refuses a damaged font clearly, or else loses no text with it (%#)', async (path) => {
    const whole = readFileSync(path)
    const offset = fc.oneof(fc.nat(600), fc.nat(whole.length - 1))
    const damage = fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 12 })
    await fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const data = Buffer.from(whole)
        for (const [at, value] of changes) data[at] = value
        const kit = await openKit({ fonts: [{ family: 'Own', data }] }).catch((error: unknown) => {
          expect(error).toBeInstanceOf(MarksetError)
        })
        if (!kit) return
        const runs = kit.shape('a שלום', { families: ['Own'] })
        expect(textOf(runs)).toBe('a שלום')
        for (const run of runs) expect(run.face.subset(idsOf([run])).bytes.length).toBeGreaterThan(0)
      }),
      { seed: 3, numRuns: 150 },
    )
  })
})
