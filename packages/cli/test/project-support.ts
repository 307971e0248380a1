import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Document } from 'mupdf'
import { readPdf, run } from './support.ts'

export const fixture = (path: string): string =>
  fileURLToPath(new URL(`../../../fixtures/projects/${path}`, import.meta.url))

const sketch = (items = []) =>
  items.map(({ title, down }) => (down ? `${title} (${sketch(down)})` : title)).join(', ')

export async function convert(...args: string[]) {
  const result = await run(...args, '-o', 'out.pdf', '--offline')
  const pdf = Document.openDocument(readFileSync('out.pdf'), 'application/pdf')
  const { texts, title } = readPdf('out.pdf')
  const linksOn = (index: number) =>
    pdf
      .loadPage(index)
      .getLinks()
      .map((link) => (link.isExternal() ? link.getURI() : pdf.resolveLink(link)))
  return {
    ...result,
    texts,
    title,
    text: texts.join('\n'),
    bookmarks: sketch(pdf.loadOutline() ?? []),
    linksOn,
  }
}
