import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { MarksetError } from '../../../src/diagnostics/markset-error.ts'
import { draw } from './support.ts'

const levels = (count: number, level: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => level(index)).join('')

describe('entities', () => {
  it('expands those that editors declare, and reads no file for one', async () => {
    const { leaves } = await draw(`<?xml version="1.0"?>
      <!DOCTYPE svg PUBLIC "a" "b" [ <!ENTITY red "fill:#f00"> <!ENTITY file SYSTEM "secret.txt"> ]>
      <svg width="9" height="9"><text style="&red;">&file;</text></svg>`)
    expect(leaves).toMatchObject([{ color: '#ff0000', text: '&file;' }])
  })

  it.each([
    ['multiply', `<!ENTITY e0 "x">${levels(7, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(20)}">`)}`],
    ['contain themselves', '<!ENTITY e7 "&e7;">'],
  ])('refuses those that %s', async (_, entities) => {
    await expect(draw(`<!DOCTYPE svg [${entities}]><svg><text>&e7;</text></svg>`)).rejects.toThrow('entities')
  })
})

describe('references', () => {
  it.each([
    '<g id="a"><rect width="1" height="1"/><use href="#a"/></g>',
    '<use id="a" href="#b"/><use id="b" href="#a"/><rect width="1" height="1"/>',
    '<clipPath id="a" clip-path="url(#a)"><circle r="5" clip-path="url(#a)"/></clipPath><circle r="1" clip-path="url(#a)"/>',
    '<linearGradient id="a" href="#a"><stop/></linearGradient><circle r="1" fill="url(#a)"/>',
    '<marker id="a"><path d="M0 0h1v1" marker-end="url(#a)"/></marker><path d="M0 0h1" fill="none" marker-end="url(#a)"/>',
  ])('draws a cycle once: %s', async (content) => expect((await draw(content)).leaves).toHaveLength(1))

  it('refuses uses that multiply', async () => {
    const groups = levels(12, (n) => `<g id="g${n + 1}">${`<use href="#g${n}"/>`.repeat(10)}</g>`)
    await expect(draw(`<g id="g0"/>${groups}`)).rejects.toThrow('too many times')
  })

  it('refuses very deep nesting', async () => {
    await expect(draw('<g>'.repeat(50_000))).rejects.toThrow('nested')
  })

  it('ignores variables that double each other', async () => {
    const variables = levels(30, (n) => `--v${n + 1}: var(--v${n}) var(--v${n});`)
    expect((await draw(`<circle r="1" style="--v0: red; ${variables} fill: var(--v30)"/>`)).colors).toEqual([
      '#000000',
    ])
  })

  it('asks for nothing outside but images, and says what it leaves out', async () => {
    const [loadImage, onOmission] = [vi.fn(() => Promise.resolve(undefined)), vi.fn()]
    await draw(
      `<style>@import "a.css"; @font-face { src: url(b.ttf) }</style><use href="c.svg#d"/>
       <circle r="1" fill="url(e.svg#f)"/><image href="g.png"/><image href="g.png"/>`,
      { loadImage, onOmission },
    )
    expect(loadImage.mock.calls).toEqual([['g.png']])
    expect(onOmission.mock.calls).toEqual([['it uses shapes from another file']])
  })
})

it('refuses a file that is cut short', async () => {
  await expect(draw('<svg id="root"><circle r="1"/>')).rejects.toThrow('ends too early')
})

it('gives finite numbers or a clear error for any mixture of elements and values', async () => {
  const names =
    `g svg use symbol switch rect circle ellipse line polygon path text tspan textPath foreignObject image
    clipPath mask marker pattern filter feDropShadow linearGradient radialGradient stop style`.split(/\s+/)
  const attributes =
    `id href x y width height r rx ry x2 d points transform viewBox fill stroke stroke-width opacity
    stroke-dasharray pathLength clip-path mask filter marker font-size textLength dx rotate spreadMethod offset
    letter-spacing style preserveAspectRatio gradientTransform`.split(/\s+/)
  const values = [
    'a',
    '#a',
    'url(#a)',
    '0',
    '-1',
    '7',
    '50%',
    '1e308',
    '1e-308',
    'inherit',
    'repeat',
    'var(--',
    '0 0 5 5',
    'M0 0A1 0 0 1 1 5 5zl1e99 1',
    'M0 0C',
    'scale(1e9)',
    'skewX(90)',
    'blur(-1px)',
    'color-mix(',
    'font:1e9px a;mix-blend-mode:screen',
  ]
  const value = fc.oneof(
    { arbitrary: fc.constantFrom(...values), weight: 9 },
    fc.stringMatching(/^[^"<]{0,12}$/),
  )
  const pairs = fc.array(fc.tuple(fc.constantFrom(...attributes), value), { minLength: 3, maxLength: 12 })
  const { element } = fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom(...names),
        pairs,
        fc.array(fc.oneof({ maxDepth: 3 }, fc.constant('hi'), tie('element')), { maxLength: 3 }),
      )
      .map(
        ([name, list, children]) =>
          `<${name} ${list.map(([key, text]) => `${key}="${text}"`).join(' ')}>${children.join('')}</${name}>`,
      ),
  }))
  const property = fc.asyncProperty(fc.array(element, { minLength: 2, maxLength: 6 }), async (elements) => {
    const result = await draw(elements.join('')).catch((error: unknown) => error as Error)
    if (result instanceof Error) return expect(result).toBeInstanceOf(MarksetError)
    const wild: unknown[] = []
    JSON.stringify([result.drawing, result.scenes], (key, item: unknown) => {
      if (typeof item === 'number' && !(Math.abs(item) < 1e20)) wild.push([key, item])
      return item
    })
    expect(wild).toEqual([])
  })
  await fc.assert(property, { seed: 11, numRuns: 300 })
})
