import { expect, it } from 'vitest'
import { mupdfText, openPdf } from '../../pdf/test/support/readers.ts'
import { renderMarkdown } from '../src/index.ts'

async function render(markdown: string) {
  const warnings = []
  const options = { format: 'pdf', systemFonts: false, onWarning: (warning) => warnings.push(warning) }
  const [{ data }] = await renderMarkdown(markdown, options)
  return { pdf: openPdf(data), text: String(mupdfText(data)), warnings }
}

it.each([
  ['mermaid', 'graph LR\nmix --> bake\nclick bake "https://example.com/"'],
  ['dot', 'digraph { mix -> bake; bake [URL="https://example.com/"] }'],
  ['Graphviz', 'digraph { mix -> bake; bake [URL="https://example.com/"] }'],
])('draws a %s fence, with its labels as text and its link over its label', async (language, source) => {
  const { pdf, text, warnings } = await render(`~~~${language}\n${source}\n~~~`)
  expect(warnings).toEqual([])
  expect(text).toMatch(/^\s*mix\s+bake\s*$/)
  const page = pdf.loadPage(0)
  const [link, ...others] = page.getLinks()
  const [[[x, y]]] = page.search('bake')
  const [left, top, right, bottom] = link.getBounds()
  expect([link.getURI(), others, x > left && x < right && y > top && y < bottom]).toEqual([
    'https://example.com/',
    [],
    true,
  ])
})

it('prints another diagram language as its listing, with a warning', async () => {
  const { text, warnings } = await render('Text\n\n~~~plantuml title="Login"\nuser -> site\n~~~')
  expect(text).toMatch(/Login\s+user -> site/)
  expect(warnings).toMatchObject([{ code: 'unsupported-diagram', line: 3 }])
})
