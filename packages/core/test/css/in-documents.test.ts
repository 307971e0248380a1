import { expect, it } from 'vitest'
import { linesOn, pageOf, typesetPages } from '../support/typeset-pages.ts'

it('warns at the line of the document, from front matter, a <style> and an attribute', async () => {
  const markdown = `---\nmd2pdf:\n  css: |\n    p {\n      rotate: 1deg }\n---\n\ntext\n\n<style>\n\np { scale: 2 }\n</style>\n\n<b style="filter: blur(1px)">b</b>`
  const { warnings } = await typesetPages(markdown, pageOf(10), 'any')
  expect(warnings.map(({ line }) => line)).toEqual([5, 12, 15])
})

const NUMBERED = `<style>
h1 { counter-increment: a; counter-reset: b } h1::before { content: counter(a, upper-roman) " " }
h2 { counter-increment: b } h2::before { content: counter(a) "." counter(b) " " attr(id) " " }
</style>\n\n# A\n\n## B\n\n## C\n\n# D\n\n## E`

it('numbers headings with counters', async () => {
  const [page] = await typesetPages(NUMBERED, pageOf(10))
  expect(linesOn(page)).toEqual(['I A', '1.1 b B', '1.2 c C', 'II D', '2.1 e E'])
})

it("leaves out a document's own sheets, but not the caller's, without documentStyles", async () => {
  const [page] = await typesetPages(NUMBERED, {
    ...pageOf(10),
    documentStyles: false,
    css: 'h1::after { content: "!" }',
  })
  expect(linesOn(page)).toEqual(['A!', 'B', 'C', 'D!', 'E'])
})
