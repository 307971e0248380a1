import type { Place } from '../diagnostics/warning.ts'

/** The standard structure types of PDF 1.7 that a document uses. */
export type Role =
  | 'Document'
  | 'Div'
  | 'H1'
  | 'H2'
  | 'H3'
  | 'H4'
  | 'H5'
  | 'H6'
  | 'P'
  | 'BlockQuote'
  | 'Code'
  | 'L'
  | 'LI'
  | 'Lbl'
  | 'LBody'
  | 'Table'
  | 'THead'
  | 'TBody'
  | 'TR'
  | 'TH'
  | 'TD'
  | 'Caption'
  | 'Figure'
  | 'Formula'
  | 'Link'
  | 'Span'
  | 'Note'
  | 'Reference'
  | 'TOC'
  | 'TOCI'

export interface TagDetails {
  readonly place?: Place
  /** Of a Figure or Formula. Absent when the author gave none. */
  readonly alt?: string
  /** The text that a drawn marker stands for. */
  readonly actualText?: string
  readonly lang?: string
  readonly listNumbering?:
    'Disc' | 'Decimal' | 'LowerAlpha' | 'UpperAlpha' | 'LowerRoman' | 'UpperRoman' | 'None'
  readonly scope?: 'Row' | 'Column'
  readonly rowSpan?: number
  readonly columnSpan?: number
}

/**
 * An element of the logical structure. It is made once from the document, so it stays one element however
 * many pages it covers. Pages are painted in reading order: an element's children, and its own content
 * between them, stand in the order in which they first appear.
 */
export interface Tag extends TagDetails {
  readonly role: Role
  /** Absent on the one Document. */
  readonly parent?: Tag
}
