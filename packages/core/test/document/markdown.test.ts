import type { Root } from 'mdast'
import { describe, expect, it } from 'vitest'
import { parseMarkdown } from '../../src/document/parse-markdown.ts'
import { walk } from '../../src/document/walk.ts'
import { read, sketch } from './sketch.ts'

describe('CommonMark and GFM', () => {
  it.each([
    ['composes nested styles', '[***`a`***](http://x.y)', 'p(‹italic bold code url=http://x.y:a›)'],
    ['keeps soft and hard breaks apart', 'a\nb  \nc', 'p(a\nb⏎c)'],
    ['collapses spaces, but not in a code span', 'a  * b `c  d`', 'p(a * b ‹code:c  d›)'],
    ['numbers a list from its start', '7. a\n7. b', 'list[decimal](7.p(a), 8.p(b))'],
    ['tells a loose list from a tight one', '- a\n\n- b', 'list[loose](p(a), p(b))'],
    ['reads tasks, also with no text', '- [ ] a\n- [x] b\n- [ ]', 'list(☐p(a), ☑p(b), ☐)'],
    [
      'aligns columns and fills short rows',
      'a|b\n:-:|-:\nc',
      'table[head=1]([center]a|[right]b / [center]c|)',
    ],
    ['leaves out an empty header', '| | |\n|-|-|\n|a|b|', 'table[head=0](a|b)'],
    ['finds a definition inside a quote', '[a]\n\n> [a]: http://x.y', 'p(‹url=http://x.y:a›) quote()'],
    ['links bare addresses', 'www.x.y a@b.co', 'p(‹url=http://www.x.y:www.x.y› ‹url=mailto:a@b.co:a@b.co›)'],
    [
      'ends an address at a full-width comma',
      '看https://x.y/a，**好**',
      'p(看‹url=https://x.y/a:https://x.y/a›，‹bold:好›)',
    ],
    ['gives an empty file no blocks', ' \n\n', ''],
  ])('%s', async (_, markdown, wanted) => {
    expect(await sketch(markdown)).toBe(wanted)
  })

  it('reads only what each flavor has', async () => {
    const markdown = '~~a~~ ==b== $c$ :tada:'
    expect(await sketch(markdown, { flavor: 'commonmark' })).toBe(`p(${markdown})`)
    expect(await sketch(markdown, { flavor: 'gfm' })).toBe('p(‹strike:a› ==b== $c$ :tada:)')
    expect(await sketch(markdown)).toBe('p(‹strike:a› ‹highlight:b› ⟦c⟧ 🎉)')
  })

  it('keeps a bar inside code or a formula in its cell', async () => {
    expect(await sketch('a|b\n-|-\n`x|y`|$|z|$')).toBe('table[head=1](a|b / ‹code:x|y›|⟦|z|⟧)')
  })

  it('widens a table for a row with too many cells, and says where', async () => {
    const { sketch, warnings } = await read('a|b\n-|-\nc|d|e')
    expect(sketch).toBe('table[head=1](a|b| / c|d|e)')
    expect(warnings).toMatchObject([{ code: 'extra-table-cells', line: 3 }])
  })

  it('gives text the line that it has in the file', async () => {
    const { blocks } = await read([
      { path: 'a.md', markdown: '---\na: 1\n---\n> [!TIP]\n> one\n\n<p>\n\ttwo</p>\n\n::: tip *three*\n:::' },
    ])
    const places: unknown[] = []
    walk(blocks, {
      inline: (inline) =>
        inline.type === 'text' && places.push([inline.text, inline.place.file, inline.place.line]),
    })
    expect(places).toEqual([
      ['one', 'a.md', 5],
      ['two', 'a.md', 8],
      ['three', 'a.md', 10],
    ])
  })

  it('parses synchronously into the same document', async () => {
    const markdown = '# A :tada:\n\n<b>b</b>[^1]\n\n[^1]: c'
    expect(parseMarkdown(markdown)).toEqual({ type: 'document', children: (await read(markdown)).blocks })
  })
})

describe('remark plugins', () => {
  it('keeps the text of nodes that it does not know', async () => {
    const plugin = () => (tree: { children: unknown[] }) => {
      tree.children.push({
        type: 'box',
        children: [
          { type: 'text', value: 'a ' },
          { type: 'leaf', value: 'b' },
        ],
      })
      tree.children.push({ type: 'box', data: { hName: 'h2', hProperties: { id: 'x' } }, value: 'c' })
    }
    expect(await sketch('', { remarkPlugins: [plugin] })).toBe('p(a b) h2[x](c)')
  })

  it('waits for a plugin, and tells it the path of each chapter', async () => {
    const plugin = () => async (tree: Root, file: { path: string }) => {
      tree.children = [
        { type: 'paragraph', children: [{ type: 'text', value: await Promise.resolve(file.path) }] },
      ]
    }
    const chapters = ['a.md', 'b.md'].map((path) => ({ path, markdown: '' }))
    expect(await sketch(chapters, { remarkPlugins: [plugin] })).toBe('p(a.md) chapter p(b.md)')
  })

  it('reports a plugin that throws', async () => {
    const plugin = () => () => {
      throw new Error('no luck')
    }
    await expect(read('a', { remarkPlugins: [plugin] })).rejects.toMatchObject({
      code: 'plugin-failed',
      message: 'a remark plugin failed: no luck',
    })
  })
})
