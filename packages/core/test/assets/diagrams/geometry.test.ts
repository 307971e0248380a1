import { describe, expect, it } from 'vitest'
import { transformPoint } from '../../../src/assets/svg/matrix.ts'
import { BLACK, contrast, WHITE } from '../../../src/graphics/color.ts'
import type { Rect } from '../../../src/graphics/path.ts'
import { holds, type Leaf, overlaps } from '../../support/leaves.ts'
import { draw, OPTIONS, tryToDraw } from './draw.ts'

/** The straight stretches of a line, as thin rectangles. */
function stretchesOf({ graphic, matrix }: Leaf): Rect[] {
  const commands = graphic.kind === 'path' ? graphic.path : []
  const points = commands.flatMap((command) =>
    command[0] === 'Z' ? [] : [transformPoint(matrix, command[1], command[2])],
  )
  return points.slice(1).map(([x, y], index) => {
    const [fromX = x, fromY = y] = points[index] ?? []
    return {
      x: Math.min(x, fromX),
      y: Math.min(y, fromY),
      width: Math.abs(x - fromX),
      height: Math.abs(y - fromY),
    }
  })
}

const grown = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
})

describe('a flowchart', () => {
  it('joins the right nodes across nested subgraphs', async () => {
    const { lines, shapeAround } = await draw(
      'graph TD\nx ~~~ a\nsubgraph o\na\nsubgraph i\nb\nend\nend\na --- b',
    )
    const touched = ['x', 'a', 'b'].filter((name) =>
      lines.some(({ box }) => overlaps(grown(shapeAround(name), 1), box)),
    )
    expect(touched).toEqual(['a', 'b'])
  })

  it('leads an edge around the node that it skips', async () => {
    const { lines, shapeAround } = await draw('graph TD\na --- b --- c\na --- c')
    expect(lines).toHaveLength(3)
    expect(lines.flatMap(stretchesOf).filter((one) => overlaps(grown(shapeAround('b'), -1), one))).toEqual([])
  })

  it('lets a subgraph run in its own direction', async () => {
    const { label } = await draw('graph TD\nsubgraph s\ndirection LR\na --> b\nend\ns --> c')
    expect(label('a').box.y).toBeCloseTo(label('b').box.y)
    expect(label('c').box.y).toBeGreaterThan(label('b').box.y + 30)
  })

  it.each(['TD', 'LR'])('makes a subgraph as wide as its title, running %s', async (direction) => {
    const title = 'A_title_much_wider_than_the_node'
    const { leaves, label } = await draw(`graph ${direction}\nx --> a\nsubgraph ${title}\na\nend`)
    const frames = leaves.filter(({ box }) => holds(box, label('a').box) && holds(box, label(title).box))
    expect(frames).toHaveLength(1)
  })

  it('sizes a box by the real width of its label', async () => {
    const { shapeAround, label } = await draw(`graph TD\na[${'i'.repeat(40)}]`)
    expect(shapeAround('i'.repeat(40)).width - label('i'.repeat(40)).box.width).toBeLessThan(45)
  })

  it('keeps text readable on a fill that was chosen for another theme', async () => {
    const colors = { ...OPTIONS.colors, background: BLACK, text: WHITE }
    const { label } = await draw('graph TD\na --> b\nstyle a fill:#fff', { colors })
    const colorOf = ({ graphic }: Leaf): number =>
      graphic.kind === 'text' ? contrast(graphic.color, WHITE) : NaN
    expect([colorOf(label('a')), colorOf(label('b'))]).toEqual([21, 1])
  })
})

describe('a sequence diagram', () => {
  const source = `sequenceDiagram
    actor A as One<br>two
    Note over A: a<br>b<br>c
    loop outer
    alt inner
    A->>+B: ${'many words '.repeat(9)}
    B->>B: d<br>e<br>f<br>g
    else other
    Note right of B: ${'h'.repeat(40)}
    end
    end
    B-->>-C: last`

  it('keeps all its labels apart', async () => {
    const texts = (await draw(source)).leaves.filter(({ text }) => text.trim())
    const clashes = texts.filter((one) =>
      texts.some((other) => other !== one && overlaps(grown(one.box, -0.1), other.box)),
    )
    expect(clashes.map(({ text }) => text)).toEqual([])
  })

  it('draws each block around its notes, and nothing that follows', async () => {
    const { lines, label, shapeAround } = await draw(source)
    const blocks = lines.filter(({ box }) => holds(box, shapeAround('h'.repeat(40))))
    expect(blocks).toHaveLength(2)
    expect(blocks.filter(({ box }) => overlaps(box, label('last').box))).toEqual([])
  })

  it('wraps its labels to suit a narrow column', async () => {
    const long = `sequenceDiagram\nA->>B: ${'some words '.repeat(9)}\nB->>C: ${'some words '.repeat(9)}`
    expect((await draw(long)).width).toBeGreaterThan(550)
    expect((await draw(long, { width: 400 })).width).toBeLessThanOrEqual(440)
  })
})

describe('any diagram', () => {
  const source = 'classDiagram\nA <|-- B : is\nA : int size'

  it('grows with the body text', async () => {
    const large = await draw(source, { font: { ...OPTIONS.font, size: 2 * OPTIONS.font.size } })
    expect(large.width).toBeCloseTo(2 * (await draw(source)).width)
  })

  it('is the same whatever is drawn at the same time', async () => {
    const alone = await tryToDraw(source)
    const [together] = await Promise.all([
      tryToDraw(source),
      tryToDraw('graph LR\na --> b --> c --> a', { width: 50 }),
    ])
    expect(together).toEqual(alone)
  })
})
