import PDFDocument from 'pdfkit'
import { throwIfAborted } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import type { Folio, PaintedDocument } from '@markset/core/paint/paint-page'
import type { Platform } from '@markset/core/pipeline/platform'
import type { PdfStandard } from '@markset/core/settings/design'
import { formatNumber } from './content/operators.ts'
import { SharedObjects } from './content/shared-objects.ts'
import { Conformance } from './document/conformance.ts'
import { informationOf, xmpPacket } from './document/metadata.ts'
import { destinationName, pageLabels, writeOutline } from './document/navigation.ts'
import { type PageContext, PageWriter } from './document/page-writer.ts'
import { StructureTree } from './document/structure-tree.ts'
import { OwnPdfFile } from './file/pdfkit-file.ts'
import { languageTag, pdfString, POINTS_PER_PX, roundPoints } from './file/values.ts'

export type PdfPlatform = Pick<Platform, 'codecs' | 'pause'>

export interface PdfOptions {
  readonly standards: readonly PdfStandard[]
  /** Without it the file has no date. */
  readonly creationDate?: Date
  /** Hears of what a standard made the file leave out. */
  readonly warn?: Warn
  readonly signal?: AbortSignal
  /** Called when a page has been written. */
  readonly onPage?: (index: number) => void
}

// Enough to keep the compressing threads busy, and few enough to hold little memory.
const STREAMS_IN_FLIGHT = 16

export async function writePdf(
  document: PaintedDocument,
  platform: PdfPlatform,
  options: PdfOptions,
): Promise<Uint8Array> {
  const { standards, creationDate, signal, onPage } = options
  const { info } = document
  const conformance = new Conformance(standards, options.warn)
  conformance.checkInfo(info)
  const archival = conformance.archivalLevel !== undefined
  const file = OwnPdfFile.create(PDFDocument, platform.codecs, { outputIntent: archival })
  const shared = new SharedObjects(file, { archival })
  const structure = new StructureTree(file, {
    rootRole: 'Document',
    onTag: (tag) => conformance.checkTag(tag),
  })
  const context: PageContext = {
    shared,
    structure,
    destinationOf: (anchor) => destinationName(anchor, platform.codecs),
    anchors: new Set(),
    conformance,
  }
  const pause = async (): Promise<void> => {
    await platform.pause()
    await file.drain(STREAMS_IN_FLIGHT)
    throwIfAborted(signal)
  }

  const folios: (Folio | undefined)[] = []
  throwIfAborted(signal)
  for (let index = 0; index < document.pageCount; index++) {
    const page = document.page(index)
    conformance.checkPage(page)
    const slot = file.addPage(
      roundPoints(page.width * POINTS_PER_PX),
      roundPoints(page.height * POINTS_PER_PX),
    )
    const stream = shared.newStream()
    stream.add(`${POINTS_PER_PX} 0 0 ${-POINTS_PER_PX} 0 ${formatNumber(slot.height)} cm`)
    const annotations = new PageWriter(context, slot, stream).write(page)
    slot.fill({ content: stream.toBytes(), resources: stream.resources, annotations })
    folios.push(page.folio)
    onPage?.(index)
    await pause()
  }

  shared.writeFonts()
  // Even an empty document has its one element.
  structure.elementOf(structure.rootTag)
  for (const writing = structure.write(); !writing.next().done;) await pause()
  const information = informationOf(info, creationDate)
  const Outlines = writeOutline(file, document.bookmarks, context.anchors)
  const catalog = {
    Lang: pdfString(languageTag(info.lang) ?? 'und'),
    Metadata: file.writeEncoded(
      { Type: 'Metadata', Subtype: 'XML' },
      xmpPacket(information, info.lang, conformance),
    ),
    Outlines,
    PageMode: Outlines && document.pageCount > 1 ? 'UseOutlines' : undefined,
    PageLabels: pageLabels(folios),
  }
  const preferences = {
    DisplayDocTitle: information.Title !== undefined,
    Direction: info.rtl ? 'R2L' : undefined,
  }
  return file.finish(catalog, preferences, information)
}
