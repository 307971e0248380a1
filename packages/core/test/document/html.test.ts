import { describe, expect, it } from 'vitest'
import { read, sketch } from './sketch.ts'

const reads = async (_: string, markdown: string, wanted: string): Promise<void> => {
  expect(await sketch(markdown)).toBe(wanted)
}

describe('raw HTML', () => {
  it.each([
    [
      'aligns Markdown blocks from outside',
      '<div align="center" dir="rtl">\n\n# A\n\nb\n\n</div>\n\nc',
      'h1[a center rtl](A) p[center rtl](b) p(c)',
    ],
    [
      'lets an aligned p hold Markdown',
      '<p align="center">\n\n![a](a.png)\n\n</p>',
      'p[center](img[a.png a])',
    ],
    ['carries a style across paragraphs', 'a <b>b\n\nc</b> d', 'p(a ‹bold:b›) p(‹bold:c› d)'],
    ['ends an unclosed style with its paragraph', 'a <b>b\n\nc<br>d', 'p(a ‹bold:b›) p(c⏎d)'],
    ['ends an unclosed heading with its block', '<h1>A\n\nb\n\n<h2>C</h3>d', 'h1[a](A) p(b) h2[c](C) p(d)'],
    ['breaks at br, also mistyped', '<center>a<br>b</br>c</center>', 'p[center](a⏎b⏎c)'],
    [
      'prints details open',
      '<details><summary><b>A</b></summary>\n\n- b\n\n</details>',
      'details["‹bold:A›"](list(p(b)))',
    ],
    [
      'reads inline styles',
      '<kbd>a</kbd><sub>b</sub><ins>c</ins><small>d</small>',
      'p(‹keyboard:a›‹script=sub:b›‹underline:c›‹sizeScale=0.85:d›)',
    ],
    [
      'reads the style attribute',
      '<span style="color: Red; font-size: 24px; font-variant: small-caps; font-weight: 600">a</span>',
      'p(‹weight=600 smallCaps sizeScale=1.5 color=red:a›)',
    ],
    [
      'makes a box of a styled div',
      '<div style="background: #eee; width: 50%; break-inside: avoid">a</div>',
      'group[#eee 50% together](p(a))',
    ],
    [
      'leaves out hidden parts',
      'a<span style="display:none">b</span>\n\n<div class="no-print">\n\n# c\n\n</div>',
      'p(a)',
    ],
    [
      'numbers lists',
      '<ol type=a start=3><li>a<li value=7>b</li><ul><li>c</ul></ol>',
      'list[lower-alpha](3.p(a), 7.p(b) list(p(c)))',
    ],
    [
      'makes a task of an item with a checkbox',
      '<ul><li><input type=checkbox checked> a</ul>',
      'list(☑p(a))',
    ],
    ['reads a definition list', '<dl><dt>a<dd>b<dd>c</dl>', 'terms(a: p(b) & p(c))'],
    [
      'captions a figure',
      '<figure><img src=a.png><figcaption>b</figcaption></figure>',
      'figure["b"](p(img[a.png]))',
    ],
    ['makes code of pre', '<pre><code class="language-js"> a &lt; 1\n</code></pre>', 'code[js]( a < 1)'],
    [
      'keeps the links in pre',
      '<pre>\na <a href="http://x.y">b</a>\n\n  c\n</pre>',
      'code(a ‹url=http://x.y:b›\n\n  c)',
    ],
    [
      'keeps an svg whole across blank lines',
      '<svg>\n\n    <text>*a*</text>\n\n</svg>\n\nb',
      'p(img[<svg>\n\n    <text>*a*</text>\n\n</svg>]) p(b)',
    ],
    ['takes no heading from inside pre', '<pre><h2></h2>a</pre>', 'code[#section](a)'],
    [
      'keeps an svg whole in a line',
      'a <svg><text>*b*</text></svg>',
      'p(a img[<svg><text>*b*</text></svg>])',
    ],
    [
      'offers the dark source of a picture',
      '<picture><source media="(prefers-color-scheme: dark)" srcset="d.png 2x"><img src="l.png" width=50%></picture>',
      'p(img[l.png w=50% dark=d.png])',
    ],
    [
      'pairs light and dark images',
      '![](l#gh-light-mode-only)\n![](d#gh-dark-mode-only)',
      'p(img[l#gh-light-mode-only dark=d#gh-dark-mode-only])',
    ],
    [
      'never prints comments, scripts or styles',
      'a <script>*b*</script> <style>c</style> <!-- d --> e',
      'p(a e)',
    ],
    ['hides a comment that has a blank line', '<div>\n<!-- a\n\nb -->\n</div>\n\nc', 'p(c)'],
    [
      'prints unknown, unclosed tags as typed',
      'List<String> <your-name> Box<U> <input> <title>',
      'p(List<String> <your-name> Box<U> <input> <title>)',
    ],
    [
      'keeps the text of closed unknown elements',
      '<Foo>a</Foo> <textarea>b</textarea> <template>c</template>',
      'p(a b c)',
    ],
    ['lets no stray end tag close a Markdown list', '- a </ul>\n- b </div>', 'list(p(a), p(b))'],
    [
      'finds formulas and emoji in HTML text',
      '<p>$x^2$ :tada: <code>$y$</code></p>',
      'p(⟦x^2⟧ 🎉 ‹code:$y$›)',
    ],
    [
      'reads the text of markdown="1" as Markdown',
      '<aside markdown="1">\n  *a*\n  <p>[b](http://x.y)</p>\n</aside>',
      'quote(p(‹italic:a›) p(‹url=http://x.y:b›))',
    ],
    [
      'reads indented Markdown in components',
      '<Tabs>\n  <TabItem label="A">\n\n    *b*\n\n  </TabItem>\n</Tabs>\n\n    c',
      'p(‹bold:A›) p(‹italic:b›) code(c)',
    ],
  ])('%s', reads)

  it.each(['<!-- a\n\nb', '<style>\n\nb'])(
    'prints %j, which is never closed, and warns',
    async (markdown) => {
      const { sketch, warnings } = await read(`c\n\n${markdown}`)
      expect(sketch).toMatch(/\nb\)$/)
      expect(warnings).toMatchObject([{ code: 'unclosed-html', line: 3 }])
    },
  )

  it('shows a video as a labelled link, and warns', async () => {
    const { sketch, warnings } = await read('<video>\n<source src="a.mp4"></video>')
    expect(sketch).toBe('p(‹url=a.mp4:[video: a.mp4]›)')
    expect(warnings).toMatchObject([{ code: 'unprintable-html', line: 1 }])
  })
})

describe('HTML tables', () => {
  it.each([
    [
      'spans rows and columns around block content',
      '<table><tr><th colspan=2>h<tr><td rowspan=2>a<td>b<tr><td>\n\n- c\n\n</table>',
      'table[head=1]([2x1]h / [1x2]a|b / list(p(c)))',
    ],
    [
      'cuts spans to the grid',
      '<table><tr><td colspan=99>a<tr><td rowspan=9>b<td>c</table>',
      'table[head=0]([2x1]a / b|c)',
    ],
    [
      'ends the head where no span crosses it',
      '<table><tr><th rowspan=2>a<th>b<tr><td>c</table>',
      'table[head=0]([1x2]a|b / c)',
    ],
    [
      'places the table, and styles cells from their row',
      '<table align=center><caption>c</caption><tr align=right bgcolor=red><td>a</table>',
      'table[head=0 "c" center]([right red]a)',
    ],
    ['keeps text that is in no cell', '<table>a<tr><td>b</table>', 'p(a) table[head=0](b)'],
    ['keeps cells apart that are in no table', '<td>a</td><td>b</td>', 'p(a) p(b)'],
    ['keeps a style inside its Markdown cell', 'a|b\n-|-\n<b>c|d<br>e', 'table[head=1](a|b / ‹bold:c›|d⏎e)'],
  ])('%s', reads)
})

describe('page breaks', () => {
  it.each([
    '<div style="page-break-after: always"></div>',
    '<div style="page-break-before:always;"></div>',
    '<div style="break-after: page"></div>',
    '<p style="break-before: page !important"/>',
    '<div class="page-break"></div>',
    '<hr class="pagebreak">',
    '<!-- pagebreak -->',
    '\\newpage',
    '\\pagebreak',
  ])('reads %s, with or without blank lines around it', async (typed) => {
    expect(await sketch(`a\n\n${typed}\n\n*b*`)).toBe('p(a) pageBreak p(‹italic:b›)')
    expect(await sketch(`a\n${typed}\n*b*`)).toBe('p(a) pageBreak p(‹italic:b›)')
  })

  it.each([
    [
      'drops breaks that would leave a page blank',
      '\\newpage\n\na\n\n\\newpage\n\n<br><br>\n\n\\newpage\n\nb\n\n\\newpage',
      'p(a) pageBreak p(b)',
    ],
    [
      'breaks before a heading that asks for it',
      'a\n\n<h1 style="page-break-before: always">B</h1>',
      'p(a) pageBreak h1[b](B)',
    ],
    ['leaves the command alone in a sentence', 'type \\newpage here', 'p(type \\newpage here)'],
  ])('%s', reads)
})
