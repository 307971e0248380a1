import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { typesetInput } from '@markset/core/pipeline/typeset-input'
import { describe, expect, it } from 'vitest'
import { nodePlatform } from '../../src/node-platform.ts'
import { bundledFile, idsOf, openKit, scratchFolder, sourceCodePro, widthOf } from './shaping-kit.ts'

const WOFF2 = sourceCodePro('WOFF2/TTF/SourceCodePro-Regular.ttf.woff2')

/** Typesets a document whose text is in "Brand", and gives the faces of some text in that family. */
async function withFaces(css, { text = 'a1', weight = 400, ...chosen } = {}) {
  const baseDir = scratchFolder()
  copyFileSync(WOFF2, join(baseDir, 'code.woff2'))
  copyFileSync(bundledFile('Tinos_700Bold.ttf'), join(baseDir, 'bold.ttf'))
  writeFileSync(join(baseDir, 'bad.ttf'), 'no font')
  const warnings = []
  const options = {
    format: 'pdf',
    baseDir,
    systemFonts: false,
    onWarning: (one) => warnings.push(one),
    ...chosen,
  }
  const platform = nodePlatform(options)
  let shaper
  const openFonts = async (request) => (shaper = await platform.openFonts(request))
  const input = `${text}\n\n<style>\np { font-family: Brand }\n${css}\n</style>`
  await typesetInput({ input, options }, { ...platform, openFonts })
  const font = { families: ['Brand'], size: 16, weight, italic: false, smallCaps: false }
  const runs = shaper.forOptions({ font, rtl: false, script: 'Latn', code: false }).shape(text)
  return { faces: runs.map(({ face }) => face.postscriptName), warnings }
}

const face = (descriptors) => `@font-face { font-family: Brand; ${descriptors} }`
const CODE = face('src: url(code.woff2)')

describe('@font-face', () => {
  it.each([
    'url(gone.eot?#iefix) format("embedded-opentype"), local(Nothing), url(gone.ttf), url(code.woff2) format(woff2)',
    `url(data:font/woff2;base64,${readFileSync(WOFF2, 'base64')})`,
  ])('takes the first source that serves (%#)', async (sources) => {
    expect(await withFaces(face(`src: ${sources}`))).toEqual({
      faces: ['SourceCodePro-Regular'],
      warnings: [],
    })
  })

  it('finds a face by local()', async () => {
    expect((await withFaces(face('src: local("Tinos Bold")'))).faces).toEqual(['Tinos-Bold'])
  })

  it('chooses by the weights and characters that the rules state', async () => {
    const heavy = face('src: url(bold.ttf); font-weight: 800 900')
    expect((await withFaces(CODE + heavy, { weight: 850 })).faces).toEqual(['Tinos-Bold'])
    const digits = face('src: url(bold.ttf); font-weight: 400; unicode-range: U+3?')
    expect((await withFaces(CODE + digits)).faces).toEqual(['SourceCodePro-Regular', 'Tinos-Bold'])
  })

  it('reads nothing for another family, other characters or a screen', async () => {
    const unused = `@font-face { font-family: Other; src: url(bad.ttf) } ${face('src: url(bad.ttf); unicode-range: U+400-4FF')}`
    const { warnings } = await withFaces(`${CODE} ${unused} @media screen { ${face('src: url(bad.ttf)')} }`)
    expect(warnings).toEqual([])
  })

  it.each([
    ['bad.ttf', {}],
    ['../outside.ttf', {}],
    ['code.woff2', { limits: { fontBytes: 100_000 } }],
  ])('warns once of %s, and falls back', async (url, options) => {
    expect(await withFaces(face(`src: url(${url})`).repeat(2), options)).toMatchObject({
      faces: ['Inter-Regular'],
      warnings: [{ code: 'missing-font', line: 5 }],
    })
  })

  it('leaves no font to the next render, which is told where the unknown name stands', async () => {
    await withFaces(CODE)
    expect(await withFaces('')).toMatchObject({
      faces: ['Inter-Regular'],
      warnings: [{ code: 'unknown-font', line: 4 }],
    })
  })
})

it('stands in for Times, Helvetica and Courier with fonts of their widths', async () => {
  const { shape, shaper, warnings } = await openKit()
  const widths = ['Times', 'Helvetica', 'Courier New'].map((name) =>
    widthOf(shape('m', { families: [name] })),
  )
  expect(widths.map((width) => Math.round(width * 1000))).toEqual([778, 833, 600])
  const { ascent, descent, lineGap } = shaper.metrics({ families: ['Arial'], weight: 400, italic: false })
  expect(ascent + descent + lineGap).toBeCloseTo(1.15)
  expect(warnings).toEqual([])
})

it('lets stated features beat its own', async () => {
  const { shape } = await openKit()
  expect(idsOf(shape('->'))).toHaveLength(2)
  expect(idsOf(shape('->', { features: { calt: 1 } }))).toHaveLength(1)
})
