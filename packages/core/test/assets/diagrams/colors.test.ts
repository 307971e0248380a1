import { describe, expect, it } from 'vitest'
import { colorOf, DARK, draw } from './draw.ts'

const withConfig = (config: string, body = 'graph TD\na') => `---\nconfig: ${config}\n---\n${body}`

describe("a diagram's colours", () => {
  it.each([
    ['mermaid', 'graph TD\na'],
    ['dot', 'graph { a }'],
  ])('come from the theme, in %s', async (language, source) => {
    const [light, dark] = [await draw(source, { language }), await draw(source, { language, ...DARK })]
    expect([light.shapeAround('a'), light.label('a')].map(colorOf)).toEqual(['#e6e6ff', '#000000'])
    expect([dark.shapeAround('a'), dark.label('a')].map(colorOf)).toEqual(['#00001a', '#ffffff'])
  })

  it('follow the theme also where Mermaid has fixed them', async () => {
    const { lines } = await draw('treeView-beta\n  "a"\n    "b"', DARK)
    expect(new Set(lines.map(({ graphic }) => graphic.stroke.ink.r))).toEqual(new Set([1]))
  })

  it.each([
    ['a style', 'graph TD\na\nstyle a fill:#cde498'],
    ['a class', 'graph TD\na:::x\nclassDef x fill:#cde498'],
    ['a theme', withConfig('{ theme: forest }')],
    ['a directive', '%%{init: {"theme": "forest"}}%%\ngraph TD\na'],
    ['a variable', withConfig('{ themeVariables: { primaryColor: "#cde498" } }')],
    ['CSS', withConfig('{ themeCSS: ".node rect { fill: #cde498 }" }')],
  ])('are its own by %s', async (_name, source) => {
    expect(colorOf((await draw(source)).shapeAround('a'))).toBe('#cde498')
  })

  it('keep a label readable on a fill that was chosen for another page', async () => {
    expect(colorOf((await draw('graph TD\na\nstyle a fill:#ffe', DARK)).label('a'))).toBe('#000000')
    expect(colorOf((await draw('graph TD\na\nstyle a fill:#bbf,color:#fff')).label('a'))).toBe('#ffffff')
  })

  it('bring their own ground where the page would hide them', async () => {
    const source = withConfig('{ theme: forest }')
    const { leaves, width } = await draw(source, DARK)
    expect([colorOf(leaves[0]), leaves[0].box.width]).toEqual(['#ffffff', expect.closeTo(width)])
    expect((await draw(source)).leaves).toHaveLength(leaves.length - 1)
  })
})
