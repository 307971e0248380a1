import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { MarkdownInput } from '@markset/core/pipeline/read-input'
import { typesetInput } from '@markset/core/pipeline/typeset-input'
import { sourceDate } from './clock.ts'
import { nodePlatform } from './node-platform.ts'
import type { ImagePage, PdfFile, RenderExtras, RenderMarkdownOptions, RenderPage } from './options.ts'

/** Renders Markdown to one PDF, or to one image for each page. */
export function renderMarkdown(
  input: MarkdownInput,
  options: RenderMarkdownOptions & { format: 'pdf' },
): Promise<[PdfFile]>
export function renderMarkdown(
  input: MarkdownInput,
  options?: RenderMarkdownOptions & { format?: ImagePage['format'] },
): Promise<ImagePage[]>
export function renderMarkdown(input: MarkdownInput, options?: RenderMarkdownOptions): Promise<RenderPage[]>
export async function renderMarkdown(
  input: MarkdownInput,
  options: RenderMarkdownOptions = {},
): Promise<RenderPage[]> {
  const entries: RenderPage[] = []
  for await (const entry of render(input, options)) entries.push(entry)
  return entries
}

/** Renders Markdown to images, and yields them one at a time, so that memory stays flat. */
export async function* renderPages(
  input: MarkdownInput,
  options: RenderMarkdownOptions = {},
): AsyncGenerator<ImagePage> {
  if (options?.format === 'pdf') {
    throw new MarksetError('invalid-option', 'renderPages makes images, and a PDF is one file', {
      hint: "call renderMarkdown with format: 'pdf'",
    })
  }
  yield* render(input, options) as AsyncGenerator<ImagePage>
}

export function loadPdfBackEnd(): Promise<typeof import('@markset/pdf/write-pdf')> {
  return import('@markset/pdf/write-pdf')
}

export async function* render(
  input: MarkdownInput,
  options: RenderMarkdownOptions,
  extras?: RenderExtras,
): AsyncGenerator<RenderPage> {
  const platform = nodePlatform(options, extras)
  const { config, book, onDialect, onRead } = extras ?? {}
  const { document, design } = await typesetInput(
    { input, options, config, book, onDialect, onRead },
    platform,
  )
  const { format } = design
  if (format !== 'pdf') {
    const { imagePages } = await import('./image-pages.ts')
    return yield* imagePages(document, { ...design, format }, options)
  }
  const { writePdf } = await loadPdfBackEnd()
  const { pageCount } = document
  const bytes = await writePdf(document, platform, {
    standards: design.pdfStandards,
    creationDate: sourceDate(),
    warn: (warning) => options.onWarning?.(warning),
    signal: options.signal,
    onPage: (index) => options.onProgress?.({ page: index + 1, pageCount }),
  })
  yield { format, data: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), pageCount }
}
