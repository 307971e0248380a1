import { expect, it, vi } from 'vitest'
import { parseTree } from '@markset/core/document/markdown/refine-tree'
import { renderMarkdown } from '../src/index.ts'

vi.mock('@markset/core/document/markdown/refine-tree', { spy: true })

it.each([
  ['inputBytes', '日本語', { limits: { inputBytes: 8 } }],
  ['inputLines', 'a\n'.repeat(500_001), {}],
  ['nestingDepth', `${'>'.repeat(101)} deep`, {}],
  ['rasterPixels', 'text', { format: 'jpeg', scale: 15 }],
])('refuses a document past %s without parsing it', async (limit, markdown, options) => {
  vi.mocked(parseTree).mockClear()
  await expect(renderMarkdown(markdown, options)).rejects.toMatchObject({
    code: 'limit-exceeded',
    hint: expect.stringContaining(`limits.${limit}`),
  })
  expect(parseTree).not.toHaveBeenCalled()
})

it('refuses too many images before it reads any', async () => {
  const resolveResource = vi.fn()
  const markdown = Array.from({ length: 6 }, (_item, index) => `![](${index}.png)`).join('\n')
  await expect(
    renderMarkdown(markdown, { format: 'svg', resolveResource, limits: { imageCount: 5 } }),
  ).rejects.toThrow('limits.imageCount is 5')
  expect(parseTree).toHaveBeenCalled()
  expect(resolveResource).not.toHaveBeenCalled()
})

it('leaves the size of a PNG to a painter that is given', async () => {
  const painter = { renderPng: () => Uint8Array.of(1), renderSvg: () => '' }
  expect((await renderMarkdown('text', { scale: 15, painter }))[0].data).toEqual(Buffer.of(1))
})
