import { expect, it, vi } from 'vitest'
import { readDocument } from '@markset/core/document/read-document'
import { renderMarkdown } from '../src/index.ts'

vi.mock('@markset/core/document/read-document', { spy: true })

const lines = (line) => Array.from({ length: 20 }, (_item, index) => line(index)).join('\n')
const images = lines((index) => `![](${index}.png)`)
const definitions = lines((index) => `[i${index}]: ${index}.png`)
const FEW_IMAGES = { format: 'svg', systemFonts: false, limits: { imageCount: 5 } }

it.each([
  ['pages', '1. **an item**\n'.repeat(300), { format: 'pdf', limits: { pages: 4 } }],
  ['imageCount', images, FEW_IMAGES],
  ['imageCount', `<p>\n${lines((index) => `<img alt="" src="${index}.png">`)}\n</p>`, FEW_IMAGES],
  ['imageCount', `${lines((index) => `![alt][I${index}]`)}\n\n${definitions}`, FEW_IMAGES],
  ['rasterPixels', 'text', { format: 'jpeg', scale: 15 }],
])('refuses a document past %s without parsing it', async (limit, markdown, options) => {
  vi.mocked(readDocument).mockClear()
  await expect(renderMarkdown(markdown, options)).rejects.toMatchObject({
    code: 'limit-exceeded',
    hint: expect.stringContaining(`limits.${limit}`),
  })
  expect(readDocument).not.toHaveBeenCalled()
})

it.each([
  ['spellings of one path', lines((index) => `![](${'./'.repeat(index)}a.png)`)],
  ['a listing', `\`\`\`\n${images}\n\`\`\``],
  ['indented code', images.replace(/^/gm, '    ')],
  ['code spans', lines((index) => `\`![](${index}.png)\``)],
  ['links by reference', `${lines((index) => `![](a.png) [i${index}]`)}\n\n${definitions}`],
  ['a comment', `<!--\n${images}\n-->`],
  ['a hidden element', `<div hidden>\n\n${images}\n\n</div>`],
])('does not take %s for many images', async (_kind, markdown) => {
  expect(await renderMarkdown(markdown, FEW_IMAGES)).toHaveLength(1)
  expect(readDocument).toHaveBeenCalled()
})

it('leaves the size of a PNG to a painter that is given', async () => {
  const painter = { renderPng: () => Uint8Array.of(1), renderSvg: () => '' }
  expect((await renderMarkdown('text', { scale: 15, painter }))[0].data).toEqual(Buffer.of(1))
})
