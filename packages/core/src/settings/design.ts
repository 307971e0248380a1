import type { Limits } from '../diagnostics/limits.ts'
import type { Place } from '../diagnostics/warning.ts'
import type { Direction } from '../document/model.ts'
import type { PageBackground, Running } from '../theme/overrides.ts'
import type { CompleteTheme, Margin } from '../theme/theme.ts'
import type { PageRange } from './page-ranges.ts'

export type Format = 'pdf' | 'png' | 'jpeg' | 'webp' | 'svg'
export type PdfStandard = 'a-2b' | 'a-2a' | 'ua-1'

export interface Metadata {
  readonly title?: string
  readonly subtitle?: string
  readonly authors: readonly string[]
  /** As it should print. */
  readonly date?: string
  readonly subject?: string
  readonly keywords: readonly string[]
  readonly lang?: string
  readonly dir?: Direction
}

/** CSS that a setting gives, as a file or as text. Front matter's `place` is in the document, and its files obey the access rules. */
export type StyleSource = ({ readonly path: string } | { readonly css: string }) & { readonly place?: Place }

/** What the caller or the front matter has set, and so no style sheet may change. */
export interface FirmSettings {
  readonly size: boolean
  readonly orientation: 'portrait' | 'landscape' | undefined
  readonly margins: readonly (keyof Margin)[]
  readonly header: boolean
  readonly footer: boolean
  readonly noPageNumbers: boolean
  readonly background: boolean
}

/** Every setting, checked and merged, with its default filled in. */
export interface Design {
  readonly format: Format
  readonly flavor: 'commonmark' | 'gfm' | 'extended'
  readonly breaks: boolean
  /** With the page size, margins, type size and font families applied. */
  readonly theme: CompleteTheme
  /** Whether each rule starts a new page, as a slide. */
  readonly slides: boolean
  /** In px, where the slides are laid out by CSS of their own: the size that it was written for. */
  readonly slideSize?: { readonly width: number; readonly height: number }
  readonly singlePage: boolean
  readonly zoom: number
  readonly pageRanges?: readonly PageRange[]
  readonly scale: number
  readonly quality: number
  readonly images: { readonly maxDpi?: number }
  /** Without a theme, the darkness of the code's background picks one. */
  readonly codeHighlighting: { readonly theme?: string; readonly lineNumbers: boolean }
  /** The depth and title also serve a `[TOC]` marker when `enabled` is off. */
  readonly toc: { readonly enabled: boolean; readonly depth: number; readonly title?: string }
  readonly titlePage: { readonly enabled: boolean; readonly logo?: string }
  /** Title, subtitle, authors and date above the first page of text. */
  readonly titleBlock: boolean
  /** `pageNumbers` is already in the footer. */
  readonly header: Running
  readonly footer: Running
  readonly bareFirstPage: boolean
  /** From 1. */
  readonly countFrom?: number
  readonly firstPageNumber?: number
  readonly chapterStart: 'continue' | 'page' | 'right'
  readonly pageBackground: PageBackground & Required<Pick<PageBackground, 'fit'>>
  readonly firm: FirmSettings
  /** Even pages mirror the margins and the slots. */
  readonly twoSided: boolean
  /** Pages before the body have roman folios, and the body starts at 1. */
  readonly romanFolios: boolean
  readonly watermark?: string
  readonly numberHeadings: boolean
  readonly metadata: Metadata
  /** Generated words in the document's language, by name: `contents`, `note`, `details` and so on. */
  readonly labels: Readonly<Record<string, string>>
  readonly justify: boolean
  readonly hyphenate: boolean
  readonly smartPunctuation: boolean
  readonly columns: number
  /** Weakest first. */
  readonly styleSources: readonly StyleSource[]
  readonly documentStyles: boolean
  readonly bodyClasses: readonly string[]
  readonly pdfStandards: readonly PdfStandard[]
  readonly limits: Limits
}
