import { describe, expect, it, vi } from 'vitest'
import { squareShaper } from '../../support/square-shaper.ts'
import { draw } from './support.ts'

// At the size of 10 px, each character is 5 px wide, and reaches 8 px above its baseline.

describe('text', () => {
  it.each([
    ['<text x="50" y="20">abcd</text>', [[50, 12, 20, 10]]],
    ['<text x="50" y="20" text-anchor="end">\n  ab \n c </text>', [[30, 12, 20, 10]]],
    [
      '<text x="50" y="20" text-anchor="middle">ab<tspan dy="-5">cd</tspan></text>',
      [
        [40, 12, 10, 10],
        [50, 7, 10, 10],
      ],
    ],
    [
      '<text x="0 20" y="20">abc<tspan x="0" dy="2em">d</tspan></text>',
      [
        [0, 12, 5, 10],
        [20, 12, 10, 10],
        [0, 32, 5, 10],
      ],
    ],
    ['<text y="20" dominant-baseline="central">a</text>', [[0, 15, 5, 10]]],
    ['<text x="50" y="20" text-anchor="middle" textLength="40">abcd</text>', [[30, 12, 40, 10]]],
    ['<text x="50" y="20" text-anchor="middle" textLength="10">abcd</text>', [[45, 12, 10, 10]]],
    ['<text y="20" xml:space="preserve">a  b</text>', [[0, 12, 20, 10]]],
    ['<text x="50" y="20" direction="rtl">אב</text>', [[40, 12, 10, 10]]],
    ['<text y="20" style="font: bold 20px/2 Verdana">a</text>', [[0, 4, 10, 20]]],
    [
      '<defs><path id="p" d="M50 0V99"/></defs><text><textPath href="#p" startOffset="10">a</textPath></text>',
      [[48, 10, 10, 5]],
    ],
  ])('places %s', async (content, boxes) => expect((await draw(content)).boxes).toEqual(boxes))

  it('decodes entities', async () => {
    expect((await draw('<text>a&lt;&#x62;&nbsp;c</text>')).leaves[0]?.text).toBe('a<b\u00a0c')
  })

  it.each([
    ['Times,serif', ['serif']],
    ["'Helvetica Neue', Arial", ['sans-serif']],
    ['Verdana,Geneva,DejaVu Sans,sans-serif', ['sans-serif']],
    ['Courier New', ['monospace']],
    ['Fira Code', ['Fira Code', 'monospace']],
  ])(
    'asks for %s as %j, so that common names cause no search and no name a warning',
    async (list, families) => {
      const shaper = squareShaper()
      const forOptions = vi.spyOn(shaper, 'forOptions')
      await draw(`<text font-family="${list}">a</text>`, { shaper })
      expect(new Set(forOptions.mock.calls.map(([{ font }]) => font.families.join()))).toEqual(
        new Set([families.join()]),
      )
    },
  )

  it('reports a missing glyph at the place of the image', async () => {
    const shaper = squareShaper()
    await draw('<text>\ue000</text>', { shaper, place: { line: 7 } })
    expect(shaper.missing).toContainEqual({ cluster: '\ue000', place: { line: 7 } })
  })

  it('keeps a badge vector, with its words once', async () => {
    const { scenes, leaves } = await draw(`
      <filter id="blur"><feGaussianBlur stdDeviation="16"/></filter>
      <g transform="scale(.1)" font-size="110" text-anchor="middle">
        <g aria-hidden="true">
          <text x="195" y="150" filter="url(#blur)" textLength="270">build</text>
          <text x="195" y="150" fill-opacity=".3" textLength="270">build</text>
        </g>
        <text x="195" y="140" textLength="270">build</text>
        <text x="615" y="150" fill-opacity=".3">ok</text>
        <text x="615" y="140">ok</text>
      </g>`)
    expect(scenes).toEqual([])
    const copied = leaves.filter(({ graphic }) => graphic.kind === 'text' && !graphic.decorative)
    expect(copied.map(({ text }) => text)).toEqual(['build', 'ok'])
    expect(leaves).toHaveLength(4)
  })
})

describe('foreignObject', () => {
  it('wraps its text in its box, with its breaks and colours', async () => {
    const { leaves } = await draw(`
      <foreignObject x="10" width="40" height="90">
        <div style="color: red"><p>one two three</p>four<br/>five<style>p { margin: 0 }</style></div>
      </foreignObject>`)
    expect(leaves.map(({ text }) => text?.trim())).toEqual(['one two', 'three', 'four', 'five'])
    expect(leaves[3]).toMatchObject({ color: '#ff0000', box: [10, 37, 20, 10] })
  })

  it('keeps its line height, and the middle of a table cell', async () => {
    const { leaves } = await draw(`
      <foreignObject width="40" height="100">
        <div style="display: table-cell; vertical-align: middle; line-height: 2">a<br/>b</div>
      </foreignObject>`)
    expect(leaves.map(({ box }) => box[1])).toEqual([35, 55])
  })

  it('centres a label that is placed by a flex box, and prefers it to its fallback', async () => {
    const { leaves } = await draw(`
      <switch><foreignObject width="100%" height="100%">
        <div style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 60px;
          height: 1px; padding-top: 50px; margin-left: 20px"><div>whole</div></div>
      </foreignObject><text>wh...</text></switch>`)
    expect(leaves).toMatchObject([{ text: 'whole', box: [37.5, 45.5, 25, 10] }])
  })
})
