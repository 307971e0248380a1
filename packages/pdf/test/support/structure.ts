import type { PDFDocument, PDFObject } from 'mupdf'
import { listOf } from './readers.ts'

export const structureRoot = (document: PDFDocument): PDFObject =>
  document.getTrailer().get('Root', 'StructTreeRoot')

function pageNumberOf(document: PDFDocument, page: PDFObject): number {
  const pages = listOf(document.getTrailer().get('Root', 'Pages', 'Kids'))
  return 1 + pages.findIndex((each) => each.asIndirect() === page.asIndirect())
}

/** The tree in one line: `P(1 Link(1 @1) 2)` has content on pages 1 and 2, and an annotation on page 1. */
export function describeStructure(document: PDFDocument, element = structureRoot(document)): string {
  const kids = listOf(element.get('K')).map((kid) => {
    if (kid.isNumber()) return pageNumberOf(document, element.get('Pg'))
    if (kid.get('S').isName()) return `${kid.get('S').asName()}(${describeStructure(document, kid)})`
    return `${kid.get('Type').asName() === 'OBJR' ? '@' : ''}${pageNumberOf(document, kid.get('Pg'))}`
  })
  return kids.join(' ')
}

/** What the parent tree holds under a page's or an annotation's key. */
export function structureParent(document: PDFDocument, key: PDFObject): PDFObject {
  const pairs = listOf(structureRoot(document).get('ParentTree', 'Nums'))
  return pairs[pairs.findIndex((entry, index) => index % 2 === 0 && entry.asNumber() === key.asNumber()) + 1]!
}
