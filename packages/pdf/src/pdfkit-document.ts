interface Margins {
  top: number
  right: number
  bottom: number
  left: number
}

/** A PDFKit document, described here so that our declarations need none of PDFKit's. Lengths are in points. */
export interface PdfKitDocument {
  x: number
  y: number
  readonly page: { readonly width: number; readonly height: number; readonly margins: Margins }
  addPage(options?: { size?: number[]; margins?: Margins }): unknown
}
