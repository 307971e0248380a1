import { availableParallelism } from 'node:os'
import { guessCodeBlocks } from '@markset/core/assets/code/guess-blocks'
import { expect, it } from 'vitest'
import { startColouring } from '../src/pool/colouring-thread.ts'
import { render } from '../src/render-markdown.ts'

const MARKDOWN =
  '```js\nlet a = 1\n```\n\n- b\n\n  ~~~py\n  c = "d"\n  ~~~\n\n> ```css\n> e { top: 0 }\n> ```\n\n````\n```js\n````'

it('guesses the fences that name a language', () => {
  expect(guessCodeBlocks(MARKDOWN)).toEqual([
    { language: 'js', text: 'let a = 1' },
    { language: 'py', text: 'c = "d"' },
  ])
})

it.skipIf(availableParallelism() < 2).each(['default', 'nord'])(
  'gives the bytes that one thread gives, in %s',
  async (theme) => {
    const pdfWith = async (extras) =>
      (await render(MARKDOWN, { format: 'pdf', theme }, extras).next()).value.data
    const thread = await startColouring(MARKDOWN)
    try {
      expect((await pdfWith({ tokenize: thread.tokenize })).equals(await pdfWith({}))).toBe(true)
    } finally {
      await thread.close()
    }
  },
)
