import { describe, expect, it } from 'vitest'
import type { Color } from '../../../src/graphics/color.ts'
import { draw } from './support.ts'

const DOT = 'width="1" height="1"'

describe('size', () => {
  it.each([
    ['width="1in" height="36pt"', 96, 48],
    ['viewBox="0 0 40 20"', 40, 20],
    ['width="100%" viewBox="0 0 40 20"', 40, 20],
    ['height="60" viewBox="0 0 40 20"', 120, 60],
    ['', 500, 400],
  ])('of <svg %s> is %d by %d', async (attributes, width, height) => {
    const { drawing } = await draw(`<svg id="root" ${attributes}><rect width="500" height="400"/></svg>`)
    expect(drawing).toMatchObject({ width, height })
  })
})

describe('opacity', () => {
  const layersIn = (graphics) =>
    graphics.flatMap((each) =>
      each.kind === 'group' ? [...(each.opacity < 1 ? [each.opacity] : []), ...layersIn(each.children)] : [],
    )

  it.each([
    ['fill-opacity=".5"', { fill: { alpha: 0.25 } }, []],
    ['fill="none" stroke="red"', { stroke: { ink: { r: 1, alpha: 0.5 } } }, []],
    ['stroke="red"', { fill: { alpha: 1 }, stroke: { ink: { alpha: 1 } } }, [0.5]],
  ])('takes a layer only where inks overlap, given %s', async (paint, shape, layers) => {
    const { drawing, leaves } = await draw(`<circle cx="9" cy="9" r="5" opacity=".5" ${paint}/>`)
    expect(leaves[0].graphic).toMatchObject(shape)
    expect(layersIn(drawing.graphics)).toEqual(layers)
  })
})

describe('geometry', () => {
  it.each([
    ['<rect x="10%" y="5" width="50%" height="2em" rx="4" ry="2"/>', [10, 5, 50, 20]],
    ['<circle cx="20" cy="30" r="10"/>', [10, 20, 20, 20]],
    ['<ellipse cx="20" cy="30" rx="10" ry="5"/>', [10, 25, 20, 10]],
    ['<polygon points="0,0 10,0 5-8"/>', [0, -8, 10, 8]],
    ['<path d="m10 10h20v10H10z"/>', [10, 10, 20, 10]],
    ['<path d="M0 10A10 10 0 0120 10"/>', [0, 0, 20, 10]],
    ['<path d="M0 0Q10 20 20 0"/>', [0, 0, 20, 10]],
    ['<path d="M0 0H9V9 oops"/>', [0, 0, 9, 9]],
    [`<rect ${DOT} transform="translate(10) scale(4, 2)"/>`, [10, 0, 4, 2]],
    ['<rect width="4" height="2" transform="rotate(90 10 10)"/>', [18, 0, 2, 4]],
    [
      '<rect width="4" height="2" style="transform: rotate(.5turn); transform-origin: center"/>',
      [96, 98, 4, 2],
    ],
    [`<svg x="10" width="40" height="20" viewBox="0 0 1 1"><rect ${DOT}/></svg>`, [20, 0, 20, 20]],
    [
      `<svg width="40" height="20" viewBox="0 0 1 1" preserveAspectRatio="xMinYMax slice"><rect ${DOT}/></svg>`,
      [0, -20, 40, 40],
    ],
    [
      `<svg width="40" height="20" viewBox="0 0 1 1" preserveAspectRatio="none"><rect ${DOT}/></svg>`,
      [0, 0, 40, 20],
    ],
    [
      `<symbol id="s" viewBox="0 0 1 1"><rect ${DOT}/></symbol><use xlink:href="#s" x="5" width="8" height="8"/>`,
      [5, 0, 8, 8],
    ],
    [
      `<switch><rect systemLanguage="fr" ${DOT}/><rect x="2" ${DOT}/><rect x="4" ${DOT}/></switch>`,
      [2, 0, 1, 1],
    ],
  ])('places %s', async (content, box) => expect((await draw(content)).boxes).toEqual([box]))

  it('turns a marker to the end of its line, and scales it by the stroke', async () => {
    const { boxes } = await draw(`
      <marker id="m" orient="auto" overflow="visible"><rect width="3" height="1"/></marker>
      <line x1="50" x2="50" y2="20" stroke="red" stroke-width="2" marker-end="url(#m)"/>`)
    expect(boxes[1]).toEqual([48, 20, 2, 6])
  })

  it('puts no marker inside an arc', async () => {
    const { boxes } = await draw(`
      <marker id="m"><rect ${DOT}/></marker><path d="M0 0a20 20 0 0 0 40 0h10" marker-mid="url(#m)"/>`)
    expect(boxes.slice(1)).toEqual([[40, 0, 1, 1]])
  })

  it('draws nothing that is hidden, a definition or a script', async () => {
    const { leaves } = await draw(`
      <g display="none"><rect ${DOT}/></g><rect ${DOT} visibility="hidden"/><defs><rect ${DOT}/></defs>
      <script>alert(1)</script><title>Title</title><rect ${DOT} transform="scale(0)"/>`)
    expect(leaves).toEqual([])
  })
})

describe('style', () => {
  it.each([
    ['rect { fill: #00f }', 'fill="red"'],
    ['#a { fill: #00f } g > .b.c { fill: red }', ''],
    ['.b { fill: red } .c { fill: #00f }', ''],
    ['#a { fill: red }', 'style="fill: #00f"'],
    ['rect { fill: #00f !important }', 'style="fill: red"'],
    ['g { fill: #00f }', 'fill="nonsense"'],
    [':root { --a: var(--b, #00f) } rect { fill: var(--a) }', ''],
    ['g { --a: var(--a); fill: #00f } rect { fill: var(--a) }', ''],
    ['@media not (max-width: 9px) { rect { fill: #00f } }', ''],
    ['g { color: #00f }', 'fill="currentColor"'],
    ['@import url(other.css); rect:hover, $$ { fill: red } rect { oops; fill: #00f /* blue */ }', ''],
    ['rect { fill: #00f } @media (prefers-color-scheme: dark) { rect { fill: red } }', ''],
    ['<![CDATA[ rect { fill: light-dark(#00f, red) } ]]>', ''],
    ['rect { opacity: 0; animation: in 1s forwards } @keyframes in { to { opacity: 1; fill: #00f } }', ''],
    ['', 'fill="url(#absent) #00f"'],
  ])('makes a shape blue with %s %s', async (css, attributes) => {
    const { colors } = await draw(
      `<style>${css}</style><g><rect id="a" class="b c" ${DOT} ${attributes}/></g>`,
    )
    expect(colors).toEqual(['#0000ff'])
  })

  it('mixes colours', async () => {
    const { colors } = await draw(
      `<rect ${DOT} fill="color-mix(in srgb, var(--ink, #000) 20%, white)"/>
       <rect ${DOT} fill="color-mix(in srgb, red, transparent)"/>`,
    )
    expect(colors).toEqual(['#cccccc', '#ff000080'])
  })

  it('hands back the very object given as currentColor', async () => {
    const color: Color = { r: 0.1, g: 0.2, b: 0.3, alpha: 1 }
    const { leaves } = await draw(`<rect ${DOT} fill="currentColor"/>`, { color })
    expect(leaves.map(({ graphic }) => 'fill' in graphic && graphic.fill === color)).toEqual([true])
  })

  it('lets a used shape inherit from its use', async () => {
    const { colors } = await draw(`<defs fill="red"><rect id="r" ${DOT}/></defs><use href="#r" fill="lime"/>`)
    expect(colors).toEqual(['#00ff00'])
  })

  it('doubles an odd dash list and makes its offset positive', async () => {
    const { leaves } = await draw('<line x2="9" stroke="red" stroke-dasharray="3" stroke-dashoffset="-1"/>')
    expect(leaves[0]?.graphic).toMatchObject({ stroke: { dash: [3, 3], dashOffset: 5 } })
  })

  it('fits a gradient to its shape, with the stops of its template', async () => {
    const { leaves } = await draw(`
      <linearGradient id="a"><stop stop-color="red"/><stop offset="50%" style="stop-opacity: .5"/></linearGradient>
      <linearGradient id="b" href="#a" x2="0" y2="1"/><rect x="5" width="20" height="10" fill="url(#b)"/>`)
    const stops = [{ offset: 0 }, { offset: 0.5, color: { alpha: 0.5 } }]
    expect(leaves[0]?.graphic).toMatchObject({ fill: { to: [0, 1], transform: [20, 0, 0, 10, 5, 0], stops } })
  })
})

describe('effects', () => {
  const SQUARE = 'width="50" height="50"'

  it.each([
    [
      'a clip path',
      `<clipPath id="e"><circle r="9"/><rect ${DOT}/></clipPath><rect ${SQUARE} clip-path="url(#e)"/>`,
    ],
    ['a solid white mask', `<mask id="e"><circle r="9" fill="#fff"/></mask><rect ${SQUARE} mask="url(#e)"/>`],
    [
      'a pattern of one tile',
      `<pattern id="e" ${DOT}><circle r="9"/></pattern><rect ${SQUARE} fill="url(#e)"/>`,
    ],
  ])('keeps %s as a vector clip', async (_, content) => {
    const { scenes, leaves } = await draw(content)
    expect(scenes).toEqual([])
    expect(leaves[0]?.groups.filter(({ clip }) => clip).length).toBeGreaterThan(1)
  })

  it('rasterises only the filtered part, at print resolution, and keeps its text findable', async () => {
    const { scenes, leaves } = await draw(`
      <filter id="e"><feGaussianBlur stdDeviation="2"/><feImage href="secret.png"/></filter><rect ${DOT}/>
      <g filter="url(#e)"><rect x="20" y="20" ${SQUARE}/><text x="30" y="40">Hi</text></g>`)
    expect(leaves).toMatchObject([
      { color: '#000000' },
      { box: [15, 15, 60, 60] },
      { text: 'Hi', color: '#00000000' },
    ])
    expect(scenes[0]?.pixelWidth).toBeGreaterThan((60 * 300) / 96)
    expect(JSON.stringify(scenes[0]?.effect)).not.toContain('secret')
  })

  it('draws a filtered part plainly when it cannot rasterise', async () => {
    const { boxes } = await draw(`<rect ${SQUARE} style="filter: blur(2px)"/>`, { rasterize: undefined })
    expect(boxes).toEqual([[0, 0, 50, 50]])
  })
})

it('passes over a negative stroke width, as a browser does', async () => {
  const { leaves } = await draw(
    '<g stroke="red" stroke-width="3"><path d="M0 0h9" style="stroke-width: -1"/></g>',
  )
  expect(leaves).toMatchObject([{ graphic: { stroke: { width: 3 } } }])
})
