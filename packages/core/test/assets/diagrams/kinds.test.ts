import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { holds, overlaps } from '../../support/leaves.ts'
import { colorOf, draw, onePicture, tryToDraw } from './draw.ts'

const SAMPLES = readFileSync(new URL('../../../../../fixtures/diagrams.md', import.meta.url), 'utf8')
const KINDS = [...SAMPLES.matchAll(/^## (.+)\n\n```(\w+)\n([^]*?)\n```/gm)].map(
  ([, name, language, source]) => ({ name, language, source }),
)

/** A word that each sample must show, in their order. */
const WORDS =
  `Kitchen Confirm Baguette Crust places Opening Spelt recipe Queue Proofing 2029 Brioche freshness Charges
  Cakes Wed Mixer Weight Waiting Orders Crumb Tarts Leavened Yeast Flour wheat PlaceOrder Eat Weighflour buy loaf loaf
  loaf v11. dough`.split(/\s+/)

describe.each(KINDS.map((kind, index) => ({ ...kind, word: WORDS[index] })))(
  '$name',
  ({ source, language, word }) => {
    it('is drawn in vectors and text, without the stock yellows, and the same a second time', async () => {
      const { text, leaves } = await draw(source, { language })
      expect(text).toContain(word)
      expect(leaves.filter(({ graphic }) => graphic.kind === 'image')).toEqual([])
      expect(
        leaves.map(colorOf).filter((color) => /^#(?:ffffde|fff5ad|ececff|fff4dd)/.test(color ?? '')),
      ).toEqual([])
      expect(JSON.stringify((await draw(source, { language })).leaves)).toBe(JSON.stringify(leaves))
    })
  },
)

describe('a label', () => {
  it('wraps, and its box holds every line', async () => {
    const { leaves, shapeAround } = await draw(`graph TD\na[first<br>${'word '.repeat(20)}]`)
    const lines = leaves.filter(({ text }) => text.trim())
    expect(new Set(lines.map(({ box }) => Math.round(box.y))).size).toBe(5)
    expect(lines.filter(({ box }) => !holds(shapeAround('first').box, box))).toEqual([])
  })

  it('of a subgraph moves out of the way of an edge', async () => {
    const { label, lines } = await draw('graph TD\na --> b\nsubgraph Top\nb[a wide box below]\nend')
    expect(lines.length).toBeGreaterThan(0)
    expect(lines.filter(({ box }) => overlaps({ ...box, width: box.width + 1 }, label('Top').box))).toEqual(
      [],
    )
  })

  it('takes HTML, Markdown and entities, and shows no script', async () => {
    const { text } = await draw(
      'graph TD\na["<b>x</b> #9829; <script>run()</script>&lt;"] --> b["`**y** z`"]',
    )
    expect(text).toBe('x♥<yz')
    expect((await draw('sequenceDiagram\na->>b: I #9829; 1 #lt; 2')).text).toContain('I♥1<2')
  })

  it('sets a formula, whose TeX can be copied', async () => {
    const { leaves, label, shapeAround } = await draw('graph TD\na["$$\\frac{x}{y}$$"]')
    expect(colorOf(label('\\frac{x}{y}'))).toBe('#00000000')
    const marks = leaves.filter((leaf) => colorOf(leaf) === '#000000')
    expect(marks.length).toBeGreaterThan(0)
    expect(marks.filter(({ box }) => !holds(shapeAround('\\frac{x}{y}').box, box))).toEqual([])
  })

  it('shows a formula that is wrong as typed, with a warning', async () => {
    const { drawing, warnings } = await tryToDraw('graph TD\na["$$\\nosuch$$"]')
    expect([drawing !== undefined, warnings.map(({ code }) => code)]).toEqual([true, ['invalid-formula']])
  })

  it.each(['a@{ img: "dot.svg", label: "x" }', `a["<img src='dot.svg'>"]`])(
    'shows the picture in %s',
    async (node) => {
      const { leaves } = await draw(`graph TD\n${node}`, { context: onePicture() })
      expect(leaves.filter((leaf) => colorOf(leaf) === '#ff0000')).toHaveLength(1)
    },
  )
})

describe('what Mermaid means', () => {
  it('is no participant, by the circle of a central connection', async () => {
    expect((await draw('sequenceDiagram\nA->>()B: hi')).text).toBe('BABAhi')
  })

  it('is a cardinality at each end', async () => {
    const { label } = await draw('classDiagram\nShop "1" --> "1..*" Item')
    expect(overlaps(label('1').box, label('1..*').box)).toBe(false)
  })

  it('is alternative text, by accTitle and accDescr', async () => {
    const { drawing } = await tryToDraw('pie\naccTitle: Sales\naccDescr: Mostly rye\n"Rye": 1')
    expect(drawing?.alt).toBe('Sales. Mostly rye')
    expect((await tryToDraw('pie\n"Rye": 1')).drawing?.alt).toBeUndefined()
  })
})

describe('in a narrow column', () => {
  it('a Gantt chart is laid out for it, with dates that do not touch and room for its sections', async () => {
    const source = 'gantt\nsection A rather long name\nOne :2031-01-06, 130d'
    const { width, leaves, label, shapeAround } = await draw(source, { width: 500 })
    expect(width).toBeLessThan(520)
    const dates = leaves.filter(({ text }) => text.startsWith('2031'))
    expect(dates.length).toBeGreaterThan(3)
    expect(dates.filter((date, index) => index > 0 && overlaps(date.box, dates[index - 1].box))).toEqual([])
    expect(overlaps(label('A rather long name').box, shapeAround('One').box)).toBe(false)
  })

  it.each([
    `sequenceDiagram\nA->>B: ${'some words '.repeat(9)}\nB->>C: ${'some words '.repeat(9)}`,
    `graph LR\n${[1, 2, 3, 4].map((id) => `n${id}[a label of several words]`).join(' --> ')}`,
  ])('labels wrap before the diagram is shrunk', async (source) => {
    const [wide, narrow] = [await draw(source), await draw(source, { width: 500 })]
    expect(narrow.width).toBeLessThan(wide.width * 0.75)
  })

  it.each([{ width: 300 }, { height: 10 }])('labels under 5 pt are warned of: %o', async (room) => {
    const { drawing, warnings } = await tryToDraw(
      'graph LR\na-->b-->c-->d-->e-->f-->g-->h-->i-->j-->k-->l-->m-->n',
      room,
    )
    expect([drawing !== undefined, warnings.map(({ code }) => code)]).toEqual([true, ['small-diagram']])
  })
})
