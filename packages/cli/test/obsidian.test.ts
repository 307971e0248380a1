import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { renderMarkdown } from '@markset/node/render-markdown'
import { Document } from 'mupdf'
import { describe, expect, it } from 'vitest'
import { inFolder, readPdf, run, svgImage } from './support.ts'

const FIXTURE = fileURLToPath(new URL('../../../fixtures/projects/obsidian', import.meta.url))

const outline = (items = []) =>
  items.map(({ title, down }) => (down ? `${title} (${outline(down)})` : title)).join(', ')

async function print(...args: string[]) {
  const { stderr } = await run(...args, '-o', 'out.pdf', '--offline')
  const pdf = Document.openDocument(readFileSync('out.pdf'), 'application/pdf')
  const { texts, title } = readPdf('out.pdf')
  const targets = (index: number) =>
    pdf
      .loadPage(index)
      .getLinks()
      .map((link) => (link.isExternal() ? link.getURI() : pdf.resolveLink(link)))
  const lines = () => pdf.loadPage(0).toStructuredText().asText().split(/\n+/)
  return {
    stderr,
    texts,
    title,
    text: texts.join(' '),
    bookmarks: outline(pdf.loadOutline() ?? []),
    targets,
    lines,
    author: pdf.getMetaData('info:Author'),
  }
}

function vault(files: Record<string, string>): void {
  inFolder({ '.obsidian/app.json': '{}', ...files })
}

function note(markdown: string, others = {}) {
  vault({ 'Note.md': markdown, ...others })
  return print('Note.md')
}

describe('a vault', () => {
  it('is a book of its notes, by folder and name, without its templates', async () => {
    inFolder()
    const book = await print(FIXTURE)
    expect(book).toMatchObject({ stderr: '', title: 'obsidian' })
    expect(book.bookmarks).toBe(
      'Home (Before each visit (What to bring)), Inspections (What to bring, At the hive), Daily notes (2025-04-12 (Stores: autumn)), Hives (Orchard hive (Stores: autumn), Roof hive)',
    )
    expect(book.text).not.toMatch(/shed|next door|bent|%%|\^|\[\[|Visited|Spare frames.*\[\?\]/)
    expect(book.texts[1].match(/What to bring/g)).toHaveLength(1)
    expect(book.text).toContain('split from Orchard hive')
    expect(book.targets(2).filter((page) => page !== 2)).toEqual([5, 3, 5, 3])
  })

  it('gives one note its embeds, and the labels of links that lead out of the PDF', async () => {
    inFolder()
    const { stderr, text, title, targets } = await print(`${FIXTURE}/Home.md`)
    expect({ stderr, title }).toEqual({ stderr: '', title: 'Home' })
    expect(text).toContain('Start with the Orchard hive, or look up the mite count.')
    expect(text).toMatch(/Smoker and fuel.*matters most: Move slowly.*Stores: autumn and the weights/)
    expect(text).toMatch(/Queen rearing\. 1\.? Dry grass burns cool\.$/)
    expect(targets(0).filter((target) => target !== 0)).toEqual([])
  })

  it("applies the snippets that are on, by a note's classes, and reads links in properties", async () => {
    inFolder()
    const { text, author } = await print(`${FIXTURE}/Hives/Orchard hive.md`)
    expect(text).toContain('very gentle. Stores: autumn')
    expect(author).toBe('The keeper')
  })

  it('names its excluded files, which a folder of their own still prints', async () => {
    vault({
      '.obsidian/app.json': JSON.stringify({ userIgnoreFilters: ['Old/', '/draft.*\\.md$/'] }),
      'A.md': 'kept',
      'A draft 2.md': 'rough',
      'Old/B.md': 'stale',
      '.trash/C.md': 'deleted',
    })
    const { text, stderr } = await print('.')
    expect(text).not.toMatch(/rough|stale|deleted/)
    expect(stderr).toContain('leaves out 2 pages: A draft 2.md, Old/B.md')
    expect((await print('Old')).text).toContain('stale')
  })

  it('leads links to the very heading or block', async () => {
    const page = '\n\n\\newpage\n\n'
    vault({
      'A.md': '[[B#Two#Same]] [[b#^ID]] [[B#a b]] [x](B.md#^item) [[#Own]]\n\n## Own',
      'x/B.md': ['## One\n### Same', '## Two\n### Same', '> q\n\n^id', '## a:b', '- i\n- j ^item'].join(page),
    })
    const { stderr, targets } = await print('A.md', 'x/B.md')
    expect(stderr).toBe('')
    expect(targets(0)).toEqual([2, 3, 4, 5, 0])
  })

  it.each([
    [{}, ['one', 'two']],
    [{ strictLineBreaks: true }, ['one two']],
  ])('breaks lines as %j says', async (app, lines) => {
    const printed = await note('one\ntwo', { '.obsidian/app.json': JSON.stringify(app) })
    expect(printed.lines().slice(1, -1)).toEqual(lines)
  })

  it("keeps comments out of a page that is another tool's", async () => {
    vault({ 'book.toml': '', 'src/SUMMARY.md': '- [A](a.md)', 'src/a.md': '# A\n\nopen %%secret%% words' })
    expect((await print('src/a.md')).text).toBe('A open words')
  })
})

describe('a note', () => {
  it.each([
    ['text', 'Note'],
    ['# Own\n## A', 'Own (A)'],
    ['# A\n## B\n# C', 'Note (A (B), C)'],
    ['- ![[Other]]', 'Note (X (Y))'],
    ['## note\n### A', 'note (A)'],
    ['## A\n![[Other]]\n## B', 'Note (A (X (Y)), B)'],
  ])('%j has one title', async (markdown, bookmarks) => {
    expect((await note(markdown, { 'Other.md': '# X\n## Y' })).bookmarks).toBe(bookmarks)
  })

  it.each([
    ['![[Other#B]]', 'B two C three'],
    ['![[other#^p]] more', 'one more'],
    ['![[Other#^list]]', /^\W*i\W+j\W+k$/],
    ['![[Other#^item]]', /^\W*j\W+k$/],
    ['![[Nickname#C]]', 'C three'],
    ['![](Other.md#C)', 'C three'],
    ['> [!note] T\n> ![[Other#^p]]\n> after', 'T one after'],
    ['| h |\n|-|\n| ![[Other#^p]] |', 'h one'],
    ['> [!tip] Only a title', 'Only a title'],
    ['[open](obsidian://open?vault=a)', 'open'],
    ['<div align="center">a ![[p.svg|20]] [[b]]</div>', 'a b'],
    ['![[Other#E]]', 'E last'],
    ['own ^o\n\n![[#^o]]', 'own own'],
    ['`![[Other]]` \\[\\[Other]]', '![[Other]] [[Other]]'],
    ['[[a_b_c#D]] [[Other|*label*]] #1984 x#y', 'a_b_c > D label #1984 x#y'],
  ])('prints %j', async (markdown, expected) => {
    const other =
      '---\naliases: [Nickname]\n---\n# A\none %%no%% ^p\n## B\ntwo\n### C\nthree\n## D\n- i\n- j ^item\n\t- k\n\n^list\n## E\nlast\n\n[^n]: of another section\n'
    const { text, stderr } = await note(markdown, { 'deep/Other.md': other, 'deep/p.svg': svgImage('red') })
    expect(stderr).toBe('')
    expect(text.replace(/^Note /, '')).toEqual(
      typeof expected === 'string' ? expected : expect.stringMatching(expected),
    )
  })

  it('keeps the footnotes of what it embeds apart from its own', async () => {
    const { text, stderr } = await note('a[^1]\n\n![[B]]\n\n[^1]: mine', { 'B.md': 'b[^1]\n\n[^1]: theirs' })
    expect(stderr).toBe('')
    expect(text).toMatch(/mine.*theirs/)
  })

  it('finds the pictures of an embedded note from that note', async () => {
    const files = {
      'a/B.md': '![[p.svg]] ![](p.svg) ![20](far.svg)',
      'a/p.svg': svgImage('red'),
      'p.svg': 'broken',
      'z/far.svg': svgImage('blue'),
    }
    expect((await note('![[B]]', files)).stderr).toBe('')
  })

  it.each([
    ['![[Note]]', 'Note.md:1: warning: Note is not included: it includes itself'],
    ['\n![[Gone]]', 'Note.md:2: warning: Gone is not included: the vault has no note of that name'],
    ['![[B]]', 'B.md:4: warning: Note > X is not included: the note has no such heading'],
    ['![[B#Hidden]]', 'the note has no such heading'],
    ['![[.trash/C]]', 'the vault has no note of that name'],
  ])('marks and reports the embed %j', async (markdown, warning) => {
    const { text, stderr } = await note(markdown, {
      'B.md': '%%\n# Hidden\n%%\n![[Note#X]]',
      '.trash/C.md': 'c',
    })
    expect(stderr).toContain(warning)
    expect(text).toContain('[not included: ')
  })

  it('embeds no file but a note', async () => {
    expect((await note('![[key]] ![[a.txt]]', { key: 'secret', 'a.txt': 'secret' })).text).toBe(
      'Note [file: key] [file: a.txt]',
    )
  })

  it('has a placeholder for each query and template command, and one warning for each kind', async () => {
    const query = '```dataview\nLIST FROM #x\n```\n\n'
    const { text, stderr } = await note(
      `${query}${query}<% tp.date.now() %> \`= this.a\` \`=SUM(A1)\` ![[a.pdf#page=2]]`,
    )
    expect(text).toBe(
      'Note [Dataview query] [Dataview query] [Templater command] [Dataview query] =SUM(A1) [PDF: a.pdf > page=2]',
    )
    expect(stderr.match(/warning/g)).toHaveLength(3)
    expect(stderr).toMatch(/Note.md:1.*a Dataview query cannot be carried out \(3 times/)
  })
})

describe('a note outside its vault', () => {
  it('keeps its comments private, also as a string', async () => {
    const [pdf] = await renderMarkdown('Open %%secret%% words, see [[Plan|the plan]]. ^a1b2c3', {
      format: 'pdf',
    })
    expect(readPdf(pdf.data).texts).toEqual(['Open words, see the plan.'])
  })

  it('finds the other notes of its folder tree', async () => {
    inFolder({ 'v/a/One.md': '![[Two]] %%x%%', 'v/b/Two.md': '# Two\nsecond' })
    const { stderr, text } = await print('v')
    expect(stderr).toBe('')
    expect(text.match(/second/g)).toHaveLength(2)
  })

  it('keeps them private as slides too', async () => {
    inFolder({ 'a.md': '---\nmarp: true\n---\n# A\n\nopen %%secret%% words' })
    expect((await print('a.md')).text).toBe('A open words')
  })

  it('is read as typed with no dialect', async () => {
    inFolder({ 'a.md': 'a %%b c%% d' })
    expect((await print('a.md', '--dialect', 'none')).text).toBe('a %%b c%% d')
  })
})
