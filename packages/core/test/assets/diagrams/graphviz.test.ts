import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { countGraph } from '../../../src/assets/diagrams/graphviz/count-graph.ts'
import { holds } from '../../support/leaves.ts'
import { colorOf, draw, FENCE_LINE, onePicture, tryToDraw } from './draw.ts'

const DOT = { language: 'dot' }

describe('a Graphviz graph', () => {
  it('keeps its own direction, colours and links', async () => {
    const source =
      'digraph { rankdir=LR; a -> b; b [style=filled, color=yellow, URL="https://example.com/"] }'
    const { label, shapeAround } = await draw(source, DOT)
    expect(label('b').box.x).toBeGreaterThan(label('a').box.x + 30)
    expect(colorOf(shapeAround('b'))).toBe('#ffff00')
    const [link] = (await tryToDraw(source, DOT)).drawing!.links
    expect([link.url, holds(link, label('b').box)]).toEqual(['https://example.com/', true])
  })

  it('warns of a link to a place in the document', async () => {
    const { drawing, warnings } = await tryToDraw('digraph { a [URL="#setup"] }', DOT)
    expect([drawing.links, warnings.map(({ code }) => code)]).toEqual([[], ['missing-anchor']])
  })

  it('shows a picture', async () => {
    const { leaves } = await draw('graph { a [image="dot.svg"] }', { ...DOT, context: onePicture() })
    expect(leaves.map(colorOf)).toContain('#ff0000')
  })

  it('is warned of at the line of its error, each time', async () => {
    for (let time = 0; time < 2; time++) {
      const { warnings } = await tryToDraw('digraph {\na ->\n; }', DOT)
      expect(warnings).toMatchObject([{ code: 'invalid-diagram', line: FENCE_LINE + 3 }])
    }
  })
})

describe('counting a graph', () => {
  it.each([
    ['strict digraph G { a -> b -> c; a }', 3, 2],
    ['digraph { {a b} -> {c d} -> e }', 5, 6],
    ['digraph { a, b -> c, d }', 4, 4],
    ['digraph { x -> subgraph s { a -> b } }', 3, 3],
    ['graph { rankdir=LR; node [shape=box]; a:p:n -- "b" [label="x -- y"] // c -- d\n b }', 2, 1],
    ['digraph { a [label=<<b>x -> y</b>>] /* p -> q */ }', 1, 0],
  ])('finds in %s %i nodes and %i edges', (source, nodes, edges) => {
    expect(countGraph(source)).toMatchObject({ nodes, edges })
  })

  it('multiplies out any chain of groups, and ends on any text', () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 5 })
    fc.assert(
      fc.property(sizes, fc.string(), (counts, noise) => {
        const groups = counts.map((count, at) =>
          Array.from({ length: count }, (_, index) => `n${at}_${index}`),
        )
        const edges = counts.reduce((sum, count, at) => sum + count * (counts[at - 1] ?? 0), 0)
        expect(countGraph(`digraph { {${groups.map((one) => one.join(' ')).join('} -> {')}} }`).edges).toBe(
          edges,
        )
        expect(countGraph(noise).nodes).toBeLessThanOrEqual(noise.length)
      }),
      { seed: 1 },
    )
  })
})
