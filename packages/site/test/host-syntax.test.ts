import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { DEFAULT_LIMITS } from '@markset/core/diagnostics/limits'
import { parseMarkdown } from '@markset/core/document/parse-markdown'
import { plainText } from '@markset/core/document/walk'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { removeHostSyntax } from '../src/print/host-syntax.ts'
import { makeSite } from './support/sites.ts'

/** Blocks in brief: text, `code<text>`, `quote<…>`, and `list<item|item>`. */
function outline(blocks) {
  const parts = blocks.map((block) => {
    if (block.type === 'code') return `code<${block.text}>`
    if (block.type === 'group') return outline(block.children)
    if (block.type === 'list') return `list<${block.items.map((item) => outline(item.children)).join('|')}>`
    if (block.type === 'paragraph' || block.type === 'heading') return plainText(block.children).trim()
    return `${block.type}<${outline(block.children ?? [])}>`
  })
  return parts.join(' / ')
}

async function convert(
  markdown,
  { path = 'page.md', root = '/absent', dialect = 'vitepress', limits = {} } = {},
) {
  const warnings = []
  const page = { path, name: path, html: '', url: '', markdown, data: { title: 'A *B*' } }
  const source = await removeHostSyntax(page, {
    layout: { dialect, root, sourceDir: root, base: '/' },
    limits: { ...DEFAULT_LIMITS, ...limits },
    warn: (warning) => warnings.push(warning),
    onFile: () => {},
  })
  const { children } = parseMarkdown(source.text)
  return { ...source, warnings, children, printed: outline(children) }
}

describe('includes', () => {
  const root = makeSite({
    'parts/lines.md': 'one\ntwo\nthree',
    'parts/outer.md': 'outer <!--@include: ./lines.md{2,2}-->',
    'parts/regions.md': 'no\n<!-- #region mid -->\nyes\n<!-- #endregion mid -->\nno',
    'parts/loop.md': 'loop <!--@include: ./loop.md-->',
    'code.py': 'def f():\n    # region body\n    a()\n      b()\n    # endregion body\n',
    'fenced.md': '```\ninner\n```\n',
  })

  test.each([
    ['<!--@include: @/parts/lines.md{3,}-->', 'three'],
    ['<!-- @include: parts/outer.md -->', 'outer two'],
    ['<!--@include: ./parts/regions.md#mid-->', 'yes'],
    ['<<< @/code.py#body', 'code<a()\n  b()>'],
    ['<<< ./fenced.md', 'code<```\ninner\n```>'],
    ['- item\n\n  <<< ./code.py#body\n- next', 'list<item / code<a()\n  b()>|next>'],
    ['> <<< ./code.py#body', 'quote<code<a()\n  b()>>'],
    [
      '```\n<<< ./code.py\n<!--@include: ./absent.md-->\n```',
      'code<<<< ./code.py\n<!--@include: ./absent.md-->>',
    ],
  ])('%j prints as %j', async (markdown, printed) => {
    expect(await convert(markdown, { root })).toMatchObject({ printed, warnings: [] })
  })

  test("keep a snippet's language, title and highlighted lines", async () => {
    const { children } = await convert('<<< @/code.py{1,3-4 ruby} [Sample]', { root })
    expect(children).toMatchObject([
      { language: 'ruby', title: 'Sample', highlightedLines: new Set([1, 3, 4]) },
    ])
  })

  test.each([
    ['<<< ./absent.js', 'no such file'],
    ['<<< ./parts', 'not a file'],
    ['<!--@include: ./parts/loop.md-->', 'includes itself'],
  ])('%j leaves its path, with a warning', async (markdown, problem) => {
    const { printed, warnings } = await convert(markdown, { root })
    expect(printed).toMatch(/\.\/\w+/)
    expect(warnings).toMatchObject([
      { code: 'missing-include', message: expect.stringContaining(problem), line: 1 },
    ])
  })

  test('stay inside the root, also through a link', async () => {
    const outer = makeSite({ 'docs/page.md': '', 'other/notes.md': 'Elsewhere' })
    symlinkSync(join(outer, 'other'), join(outer, 'docs/linked'), 'junction')
    const markdown = '<<< ../other/notes.md\n\n<!--@include: ./linked/notes.md-->'
    const { text, warnings } = await convert(markdown, { root: join(outer, 'docs') })
    expect(text).not.toContain('Elsewhere')
    expect(warnings.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining('outside')))
  })

  test('count against the limit on input', async () => {
    const converting = convert('<!--@include: ./parts/lines.md-->'.repeat(9), {
      root,
      limits: { inputBytes: 4096 },
    })
    await expect(converting).rejects.toMatchObject({ code: 'limit-exceeded' })
  })
})

describe('Vue', () => {
  test.each([
    ['<script setup>\nconst a = `{{ b }}`\n</script>\n\nText', 'Text'],
    ['<Title>kept</Title> and <Badge text="new" />', 'kept and new'],
    ['<Card\n  :count="a > 1"\n  @click="go()"\n  title="Head">\n\nBody\n\n</Card>', 'Head / Body'],
    ['<Tabs>\n<template #first>\n\nSlot\n\n</template>\n</Tabs>', 'Slot'],
    ['<button @click="n++">Add</button>', 'Add'],
    ['{{ $frontmatter.title }}', 'A *B*'],
    ['`{{ a }}` <span v-pre>{{ b }}</span>', '{{ a }} {{ b }}'],
    ['::: v-pre\n{{ a }}\n:::', '{{ a }}'],
    ['```vue\n<Foo :a="b" />\n```', 'code<<Foo :a="b" />>'],
  ])('%j prints as %j', async (markdown, printed) => {
    expect(await convert(markdown)).toMatchObject({ printed, warnings: [] })
  })

  test('an expression that needs the site is dropped with a warning', async () => {
    const warnings = [{ code: 'template-expression', file: 'page.md', line: 3 }]
    expect(await convert('One\n\nSum {{ a + b }}')).toMatchObject({ printed: 'One / Sum', warnings })
  })

  test('braces are only text on a site whose generator is unknown', async () => {
    expect(await convert('{{ a }} {% b %}', { dialect: 'generic' })).toMatchObject({
      printed: '{{ a }} {% b %}',
    })
  })
})

describe('MDX', () => {
  test.each([
    ["import {\n  A,\n} from 'a'\nexport const n = 3\n\n{n} items {/* unsaid */}", '3 items'],
    ['<A data={{ x: 1 }} {...rest}>in **line**</A>', 'in line'],
    [
      '<Tabs>\n    <Tab label="One">\n        ```js\n        if (a)\n          b()\n        ```\n    </Tab>\n</Tabs>\nAfter',
      'callout<code<if (a)\n  b()>> / After',
    ],
    ['<Steps>\n    1. First\n\n       more\n    2. Second\n</Steps>', 'list<First / more|Second>'],
    ['- Item\n\n  <Note>\n      Inside\n  </Note>\n- Next', 'list<Item / callout<Inside>|Next>'],
    [
      '<A>\n    - Item\n\n      <B>\n          Deep\n\n          Deeper\n      </B>\n</A>',
      'list<Item / Deep / Deeper>',
    ],
    ['> <Note>\n>     Quoted\n> </Note>', 'quote<callout<Quoted>>'],
    ['<div style={{ color: "red" }}>\n    *Styled*\n</div>', 'Styled'],
    ['```js\nimport a from "a"\n```', 'code<import a from "a">'],
    ['<Code lang="sh" code={`echo $A\n\necho \\`b\\``} />', 'code<echo $A\n\necho `b`>'],
    [':::note\nSaid\n:::', 'callout<Said>'],
  ])('%j prints as %j', async (markdown, printed) => {
    const unknown = markdown.match(/(?<=<)[AB]\b/g) ?? []
    const warnings = unknown.map((name) => ({ message: `the component <${name}> cannot be carried out` }))
    expect(await convert(markdown, { path: 'page.mdx' })).toMatchObject({ printed, warnings })
  })

  test('that does not parse is printed as Markdown, with a warning', async () => {
    const warnings = [{ code: 'invalid-mdx', line: 3 }]
    expect(await convert('One\n\nTwo { three', { path: 'page.mdx' })).toMatchObject({
      printed: 'One / Two { three',
      warnings,
    })
  })
})

test('any mixture of host syntax converts, and every line keeps an origin', async () => {
  const pieces = [
    '<A>',
    '</A>',
    '<B c="d" />',
    '{{',
    '}}',
    '{',
    '}',
    '<<< x',
    '<!--@include: y-->',
    '```',
    '`',
    '> ',
    '- ',
    '    ',
    '\n',
    '\n\n',
    'word',
    '"',
    '<',
  ]
  const markdown = fc.array(fc.constantFrom(...pieces), { maxLength: 25 }).map((parts) => parts.join(''))
  const converts = fc.asyncProperty(markdown, fc.constantFrom('page.md', 'page.mdx'), async (text, path) => {
    const source = await convert(text, { path })
    expect(source.origins).toHaveLength(source.text.split('\n').length)
    expect(source.origins.every(({ file }) => file === path)).toBe(true)
  })
  await fc.assert(converts, { seed: 6, numRuns: 300 })
})
