import type { Tokenize } from '@markset/core/assets/code/tokenize'
import type { PaintPage } from '@markset/core/paint/paint-page'
import type { PipelineOptions, Request } from '@markset/core/pipeline/typeset-input'
import type { Format } from '@markset/core/settings/design'
import type { SettingsLayer } from '@markset/core/settings/settings'
import type { AccessOptions, ResourceResolver } from './access/resources.ts'
import type { FontInput } from './fonts/font-input.ts'

/** Draws pages in place of Skia. */
export interface Painter {
  renderPng(page: PaintPage): Promise<Uint8Array> | Uint8Array
  renderSvg(page: PaintPage): Promise<string> | string
}

export interface Progress {
  /** Pages drawn so far. */
  readonly page: number
  readonly pageCount: number
}

export interface RenderMarkdownOptions extends PipelineOptions {
  painter?: Painter
  fonts?: readonly FontInput[]
  resolveResource?: ResourceResolver
  onProgress?: (progress: Progress) => void
}

export interface RasterPage<Kind extends Format = 'png'> {
  format: Kind
  data: Buffer
  page: PaintPage
}

export interface SvgPage {
  format: 'svg'
  data: string
  page: PaintPage
}

export interface PdfFile {
  format: 'pdf'
  data: Buffer
  pageCount: number
}

export type ImagePage = RasterPage<'png'> | RasterPage<'jpeg'> | RasterPage<'webp'> | SvgPage
export type RenderPage = ImagePage | PdfFile

/** What the command and the site builder add to a caller's options. */
export interface RenderExtras extends Pick<Request, 'book' | 'onDialect' | 'onRead'> {
  /** Weaker than front matter, where options are stronger. */
  readonly config?: SettingsLayer
  /** In place of the access that the options give. */
  readonly access?: AccessOptions
  readonly tokenize?: Tokenize
}
