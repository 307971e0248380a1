import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import * as mupdf from 'mupdf'
import { afterAll } from 'vitest'

export type Files = Record<string, string | Uint8Array>

const folders: string[] = []

afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
}

export function makeSite(files: Files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'markset-site-')))
  folders.push(root)
  writeFiles(root, { 'package.json': '{ "type": "module" }', ...files })
  return root
}

/** A PNG that its width tells apart from others. */
export function picture(width: number) {
  const pixmap = new mupdf.Pixmap(mupdf.ColorSpace.DeviceRGB, [0, 0, width, 20], false)
  pixmap.clear(128)
  return Buffer.from(pixmap.asPNG())
}

export function readPng(source: string | Uint8Array) {
  const pixmap = new mupdf.Image(typeof source === 'string' ? readFileSync(source) : source).toPixmap()
  return { width: pixmap.getWidth(), height: pixmap.getHeight() }
}

export function readPdf(source: string | Uint8Array) {
  const bytes = typeof source === 'string' ? readFileSync(source) : source
  const document = mupdf.Document.openDocument(bytes, 'application/pdf')
  const pages = Array.from({ length: document.countPages() }, (_, index) => document.loadPage(index))
  const texts = pages.map((page) => page.toStructuredText('').asText().replace(/\s+/g, ' ').trim())
  const imageWidths: number[] = []
  for (const page of pages) {
    page.toStructuredText('preserve-images').walk({
      onImageBlock: (_box, _matrix, image) => void imageWidths.push(image.getWidth()),
    })
  }
  const links = pages.flatMap((page, index) => page.getLinks().map((link) => ({ link, index })))
  const internal = links.filter(({ link }) => link.getURI().startsWith('#'))
  return {
    text: texts.join(' '),
    imageWidths,
    title: document.getMetaData('info:Title'),
    bookmarks: (document.loadOutline() ?? []).map(({ title }) => title),
    outsideLinks: [...new Set(links.map(({ link }) => link.getURI()).filter((uri) => !uri.startsWith('#')))],
    /** The text of each page that a link on the page with `words` leads to. */
    pagesLinkedFrom: (words: string) =>
      internal
        .filter(({ index }) => texts[index].includes(words))
        .map(({ link }) => texts[document.resolveLink(link)]),
  }
}
