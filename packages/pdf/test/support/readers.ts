import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as mupdf from 'mupdf'
import type { PDFDocumentProxy } from 'pdfjs-dist'

export const isInstalled = (command: string): boolean => spawnSync(command, ['--help']).error === undefined

export function openPdf(pdf: Uint8Array): mupdf.PDFDocument {
  return new mupdf.PDFDocument(pdf)
}

export async function openWithPdfJs(pdf: Uint8Array): Promise<PDFDocumentProxy> {
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs')
  return getDocument({ data: new Uint8Array(pdf), verbosity: 0 }).promise
}

/** Runs a command on the PDF, whose path stands in for `FILE`. */
export function runOn(pdf: Uint8Array, command: string, ...args: string[]): ReturnType<typeof spawnSync> {
  const folder = mkdtempSync(join(tmpdir(), 'markset-'))
  const path = join(folder, 'test.pdf')
  try {
    writeFileSync(path, pdf)
    return spawnSync(
      command,
      args.map((arg) => (arg === 'FILE' ? path : arg)),
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function mupdfText(pdf: Uint8Array, page = 0): string {
  return openPdf(pdf).loadPage(page).toStructuredText('preserve-whitespace').asText().trimEnd()
}

export async function pdfJsText(pdf: Uint8Array): Promise<string> {
  const page = await (await openWithPdfJs(pdf)).getPage(1)
  const { items } = await page.getTextContent({ disableNormalization: true })
  return items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('')
}

/** Less the direction marks that poppler puts round right-to-left text. */
export function popplerText(pdf: Uint8Array): string {
  const text = runOn(pdf, 'pdftotext', '-enc', 'UTF-8', 'FILE', '-').stdout.toString()
  return text.replace(/[\u202a-\u202c]/g, '').trim()
}

/** Every indirect object that is a dictionary, or a stream, and has this entry. */
export function objectsWith(document: mupdf.PDFDocument, key: string, name?: string): mupdf.PDFObject[] {
  const all = Array.from({ length: document.countObjects() - 1 }, (_, index) =>
    document.newIndirect(index + 1),
  )
  return all.filter((object) => {
    const entry = object.isDictionary() ? object.get(key) : undefined
    return entry && !entry.isNull() && (name === undefined || entry.asName() === name)
  })
}

/** One character to a byte. */
export function streamText(stream: mupdf.PDFObject): string {
  return Buffer.from(stream.readStream().asUint8Array()).toString('latin1')
}

export function listOf(array: mupdf.PDFObject): mupdf.PDFObject[] {
  if (!array.isArray()) return array.isNull() ? [] : [array]
  return Array.from({ length: array.length }, (_, index) => array.get(index))
}
