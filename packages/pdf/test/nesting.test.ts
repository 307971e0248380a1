import type { Graphic, GroupGraphic } from '@markset/core/graphics/graphic'
import { rectPath } from '@markset/core/graphics/path'
import fc from 'fast-check'
import type { PDFObject } from 'mupdf'
import { describe, expect, it } from 'vitest'
import { renderMarkdown } from '../../node/src/render-markdown.ts'
import { renderRaster } from '../../skia/src/render-page.ts'
import { color, line, onWhite, pdfOf } from './support/pages.ts'
import { decode, difference, pixelAt, rasterizePdf } from './support/pictures.ts'
import { mupdfText, openPdf, streamText } from './support/readers.ts'

/** How deep `q` nests, counted through the forms that are shown, and how deep those forms nest. */
function nestingOf(content: PDFObject, resources: PDFObject) {
  const deepest = { states: 0, forms: 0 }
  const words = streamText(content).split(/\s+/)
  let open = 0
  words.forEach((word, index) => {
    if (word === 'q') deepest.states = Math.max(deepest.states, ++open)
    if (word === 'Q') expect(--open).toBeGreaterThanOrEqual(0)
    if (word !== 'Do') return
    const form = resources.get('XObject', words[index - 1]!.slice(1))
    const { states, forms } = nestingOf(form, form.get('Resources'))
    deepest.states = Math.max(deepest.states, open + states)
    deepest.forms = Math.max(deepest.forms, 1 + forms)
  })
  expect(open).toBe(0)
  return deepest
}

function nestingIn(pdf: Uint8Array) {
  const page = openPdf(pdf).findPage(0)
  return nestingOf(page.get('Contents'), page.get('Resources'))
}

const box = (x: number, y: number, css: string): Graphic => ({
  kind: 'rect',
  x,
  y,
  width: 24,
  height: 24,
  fill: color(css),
})
const stops = ['red', 'transparent'].map((css, offset) => ({ offset, color: color(css) }))
const CORE: Graphic[] = [
  ...line('Core', { x: 30, y: 100 }),
  ...line('Shapes', { x: 30, y: 120, decorative: true }),
  {
    kind: 'rect',
    x: 90,
    y: 70,
    width: 80,
    height: 50,
    fill: { kind: 'linear', from: [90, 0], to: [170, 0], stops },
  },
]

const LEVELS = {
  transforms: { transform: [0.998, 0.003, -0.003, 0.998, 3, 0] },
  clips: {
    transform: [1, 0, 0, 1, 3, 0.5],
    clip: { path: rectPath({ x: 8, y: 8, width: 190, height: 150 }, 20) },
  },
  opacity: { transform: [1, 0, 0, 1, 4, 0], opacity: 0.97 },
} satisfies Record<string, Partial<GroupGraphic>>

/** At each level one box lies under the group within, and one over it. */
const nested = (levels: readonly Partial<GroupGraphic>[]): Graphic[] =>
  levels.reduceRight<Graphic[]>(
    (inner, level, index) => [
      {
        kind: 'group',
        ...level,
        children: [
          box(0, 0, `hsl(${index * 47} 80% 50%)`),
          ...inner,
          box(180, 140, `hsl(${index * 31} 80% 40%)`),
        ],
      },
    ],
    CORE,
  )

async function expectShallowAndRight(graphics: Graphic[]) {
  const page = onWhite([...graphics, box(370, 0, 'blue')])
  const pdf = await pdfOf([page], { standards: ['a-2b'] })
  expect(nestingIn(pdf).states).toBeLessThanOrEqual(28)
  expect(nestingIn(pdf).forms).toBeLessThan(24)
  const png = decode(await renderRaster(page, { format: 'png', scale: 2, quality: 1 }))
  expect(difference(png, rasterizePdf(pdf, 2))).toBeLessThan(22)
  expect(mupdfText(pdf)).toBe('Core')
}

describe('groups that nest deeply', () => {
  it.each(Object.entries(LEVELS))('keep within 28 graphics states, and look the same: %s', (_, level) =>
    expectShallowAndRight(nested(Array(40).fill(level))),
  )

  it('do so in any mixture', async () => {
    const levels = fc.array(fc.constantFrom(...Object.values(LEVELS)), {
      minLength: 10,
      maxLength: 45,
      size: 'max',
    })
    await fc.assert(
      fc.asyncProperty(levels, (mixture) => expectShallowAndRight(nested(mixture))),
      { seed: 2, numRuns: 10 },
    )
  })

  it('multiply their opacities, with no form for each, where they hold only one another', async () => {
    const chain = Array(120)
      .fill(0)
      .reduce<Graphic[]>((children) => [{ kind: 'group', opacity: 0.99, children }], [box(0, 0, 'black')])
    const pdf = await pdfOf([onWhite(chain)])
    expect(nestingIn(pdf).forms).toBeLessThan(20)
    expect(Math.abs(pixelAt(rasterizePdf(pdf, 1), 9, 9)[0]! - 255 * (1 - 0.99 ** 120))).toBeLessThan(5)
  })

  it('fade as a whole where the opacity is on a wrapper', async () => {
    const deep = nested(Array(30).fill({}))
    const page = onWhite([{ kind: 'group', opacity: 0.5, children: deep }])
    const [png, pdf] = [
      await renderRaster(page, { format: 'png', scale: 1, quality: 1 }),
      await pdfOf([page]),
    ]
    expect(difference(decode(png), rasterizePdf(pdf, 1))).toBeLessThan(22)
  })

  it('are shallow when they come from an SVG', async () => {
    const open = '<g transform="translate(.2 .2)" clip-path="url(#c)"><circle r="3"/>'
    const svg = `<svg width="200" height="200"><title>Dots</title><clipPath id="c"><circle r="190"/></clipPath>${open.repeat(100)}<text y="40">Core</text>${'<circle cx="9" r="3"/></g>'.repeat(100)}</svg>`
    const [{ data }] = await renderMarkdown(svg, { format: 'pdf', systemFonts: false })
    expect(nestingIn(data).states).toBeLessThanOrEqual(28)
    expect(mupdfText(data)).toContain('Core')
  })
})
