import { expect, it } from 'vitest'
import { highlightCode } from '../../../src/assets/code/highlight.ts'
import { DEFAULT_LIMITS } from '../../../src/diagnostics/limits.ts'
import { BLACK, contrast, WHITE } from '../../../src/graphics/color.ts'
import { read } from '../../document/sketch.ts'

async function tokensOf(text, background = WHITE) {
  const { blocks } = await read(`\`\`\`ansi\n${text.replaceAll('␛', '\x1B')}\n\`\`\``)
  const { tokens } = await highlightCode(blocks, { background }, { limits: DEFAULT_LIMITS, warn: () => {} })
  return tokens.get(blocks[0])
}

it('keeps a style over lines until it is reset', async () => {
  const red = { r: expect.toSatisfy((share) => share > 0), g: 0, b: 0 }
  expect(await tokensOf('␛[01;31ma\n\nb␛[m c ␛[38:2::200:0:0md␛[0m␛[37;41me')).toMatchObject([
    [{ text: 'a', bold: true, color: red }],
    [],
    [
      { text: 'b', color: red },
      { text: ' c ', bold: false, color: undefined },
      { text: 'd', color: red },
      { text: 'e', bold: true, color: red },
    ],
  ])
})

it.each([WHITE, BLACK])('makes all 256 colours readable on %j', async (background) => {
  const [line] = await tokensOf(
    Array.from({ length: 256 }, (_, index) => `␛[38;5;${index}mx`).join(''),
    background,
  )
  const colors = line.flatMap(({ color }) => color ?? [])
  expect(colors.length).toBeGreaterThan(250)
  expect(Math.min(...colors.map((color) => contrast(color, background)))).toBeGreaterThanOrEqual(3)
})
