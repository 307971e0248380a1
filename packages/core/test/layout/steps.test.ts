import { expect, it } from 'vitest'
import { squareShaper } from '../support/square-shaper.ts'
import { numbered, pageOf, typesetPages } from '../support/typeset-pages.ts'

const words = numbered('w', 200)
const each = (line) => words.map(line).join('\n')

const LONG_BLOCKS = [
  ['paragraphs', each((word) => `${word}\n`)],
  ['a list', each((word) => `- ${word}`)],
  ['a list in a list', `- top\n${each((word) => `  - ${word}`)}`],
  ['a quote', each((word) => `> ${word}\n>`)],
  ['a callout', `::: tip\n${each((word) => `${word}\n`)}\n:::`],
  ['a definition list', each((word) => `term\n: ${word}\n`)],
  ['a listing', `\`\`\`\n${each((word) => word)}\n\`\`\``],
]

/** A shaper that records the words above, as it is asked for them. */
function watchedShaper() {
  const inner = squareShaper()
  const shaped = []
  const forOptions = (options) => ({
    shape(text) {
      if (/^w\d/.test(text)) shaped.push(text)
      return inner.forOptions(options).shape(text)
    },
  })
  return { shaper: { ...inner, forOptions }, shaped }
}

it.each([
  ...LONG_BLOCKS,
  ['a table', `| head |\n| - |\n${each((word) => `| ${word} |`)}`],
  ['a drawing in characters', `\`\`\`\n${each((word) => `│ ${word}`)}\n\`\`\``],
  ['the contents', `[[toc]]\n\n${each((word) => `## ${word}`)}`],
])('pauses all through %s', async (_kind, markdown) => {
  const { shaper, shaped } = watchedShaper()
  const batches = []
  const pause = () => void batches.push(shaped.splice(0).length)
  await typesetPages(markdown, pageOf(5), [], { shaper, pause })
  expect(Math.max(...batches)).toBe(1)
})

it('pauses all through a slide, at each size that it tries', async () => {
  const { shaper, shaped } = watchedShaper()
  const batches = []
  const pause = () => void batches.push(shaped.splice(0).length)
  await typesetPages(LONG_BLOCKS[1][1], { pageSize: 'slide' }, ['slide-overflow'], { shaper, pause })
  expect(Math.max(...batches)).toBe(1)
})

it.each([...LONG_BLOCKS, ['short pages', each((word) => `${word}\n\n\\newpage\n`)]])(
  'lays out little of %s past the page limit',
  async (_kind, markdown) => {
    const { shaper, shaped } = watchedShaper()
    const failure = typesetPages(markdown, { ...pageOf(5), limits: { pages: 3 } }, [], { shaper })
    await expect(failure).rejects.toMatchObject({ code: 'limit-exceeded' })
    expect(shaped.length).toBeLessThan(40)
  },
)

it.each(LONG_BLOCKS)('accepts %s of exactly as many pages as the limit', async (_kind, markdown) => {
  const { length } = await typesetPages(markdown, pageOf(5))
  expect(await typesetPages(markdown, { ...pageOf(5), limits: { pages: length } })).toHaveLength(length)
  await expect(typesetPages(markdown, { ...pageOf(5), limits: { pages: length - 1 } })).rejects.toThrow(
    'too many pages',
  )
})
