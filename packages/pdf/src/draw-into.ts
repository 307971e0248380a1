import { throwIfAborted } from '@markset/core/diagnostics/markset-error'
import type { PaintedDocument } from '@markset/core/paint/paint-page'
import { SharedObjects } from './content/shared-objects.ts'
import { destinationName } from './document/navigation.ts'
import { type PageContext, PageWriter } from './document/page-writer.ts'
import { StructureTree } from './document/structure-tree.ts'
import { PdfFile } from './file/pdfkit-file.ts'
import { POINTS_PER_PX } from './file/values.ts'
import type { PdfKitDocument } from './pdfkit-document.ts'
import type { PdfOptions, PdfPlatform } from './write-pdf.ts'

/** How many times each document has been drawn into. Two texts may have the same headings. */
const drawings = new WeakMap<PdfKitDocument, number>()

/**
 * Draws the first page over the target's current page, and adds a page like it for each of the others.
 * Returns the index in the target of the last page drawn on.
 */
export async function drawInto(
  target: PdfKitDocument,
  document: PaintedDocument,
  { codecs, pause }: PdfPlatform,
  { signal, onPage }: Pick<PdfOptions, 'signal' | 'onPage'>,
): Promise<number> {
  const file = new PdfFile(target, codecs)
  const shared = new SharedObjects(file, { archival: false })
  const structure = file.acceptsTags ? new StructureTree(file, { rootRole: 'Sect' }) : undefined
  const drawing = (drawings.get(target) ?? 0) + 1
  drawings.set(target, drawing)
  // In ASCII, because PDFKit misorders other names in its tree.
  const destinationOf = (anchor: string): string =>
    destinationName(`markset${drawing}:${encodeURIComponent(anchor.toWellFormed())}`, codecs)
  const context: PageContext = { shared, structure, destinationOf, anchors: new Set() }
  const { width, height, margins } = target.page
  try {
    for (let index = 0; index < document.pageCount; index++) {
      throwIfAborted(signal)
      const page = document.page(index)
      if (index > 0) {
        target.addPage({ size: [width, height], margins: { ...margins } })
        file.restoreFillColor()
      }
      const slot = file.currentPage(height)
      const stream = shared.newStream()
      stream.forgetState()
      stream.save()
      // PDFKit has already put the origin at the top left.
      stream.add(`${POINTS_PER_PX} 0 0 ${POINTS_PER_PX} 0 0 cm`)
      const annotations = new PageWriter(context, slot, stream).write(page)
      stream.restore()
      slot.fill({ content: stream.toBytes(), resources: stream.resources, annotations })
      onPage?.(index)
      await file.drain()
      await pause()
    }
  } finally {
    // Also after a failure: the target could never end while an object that it refers to is unwritten.
    shared.writeFonts()
    Array.from(structure?.write() ?? [])
    await file.drain()
  }
  return file.currentPageIndex
}
