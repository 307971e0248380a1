import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { MarkdownInput } from '@markset/core/pipeline/read-input'
import { typesetInput } from '@markset/core/pipeline/typeset-input'
import { POINTS_PER_PX } from '@markset/pdf/file/values'
import type { PdfKitDocument } from '@markset/pdf/pdfkit-document'
import { nodePlatform } from './node-platform.ts'
import type { RenderMarkdownOptions } from './options.ts'

/** Lengths are in points from the page's top left corner, as in PDFKit. */
export interface DrawMarkdownOptions extends RenderMarkdownOptions {
  /** By default, the document's own `x`. */
  x?: number
  /** On the current page: later pages start at their top margin. By default, the document's own `y`. */
  y?: number
  /** By default, up to the right margin. */
  width?: number
}

/** Where the text ended. */
export interface DrawnMarkdown {
  /** From 0. */
  pageIndex: number
  y: number
}

function toPx(name: string, points: unknown): number {
  if (typeof points === 'number' && Number.isFinite(points)) return points / POINTS_PER_PX
  throw new MarksetError('invalid-option', `${name} is not a number`, {
    hint: `give ${name} in points, such as 72`,
  })
}

/**
 * Draws Markdown into a caller's PDFKit document, from its current page on, and adds pages as needed. Leave the
 * document alone until this resolves. Its `x` and `y` are then at the end of the text.
 */
export async function drawMarkdown(
  target: PdfKitDocument,
  input: MarkdownInput,
  options: DrawMarkdownOptions = {},
): Promise<DrawnMarkdown> {
  if (typeof target?.addPage !== 'function') {
    throw new MarksetError('invalid-option', 'drawMarkdown was given no PDFKit document', {
      hint: 'pass new PDFDocument() as the first argument',
    })
  }
  // A document made with `autoFirstPage: false` has none.
  if (!target.page) target.addPage()
  const { page } = target
  const { x = target.x, y = target.y, width = page.width - page.margins.right - x, ...rest } = options
  const frame = {
    x: toPx('x', x),
    firstY: toPx('y', y),
    width: toPx('width', width),
    pageWidth: page.width / POINTS_PER_PX,
    pageHeight: page.height / POINTS_PER_PX,
    top: page.margins.top / POINTS_PER_PX,
    bottom: (page.height - page.margins.bottom) / POINTS_PER_PX,
  }
  const platform = nodePlatform(rest)
  const [{ document, endY }, { drawInto }] = await Promise.all([
    typesetInput({ input, options: { ...rest, format: 'pdf' }, frame }, platform),
    import('@markset/pdf/draw-into'),
  ])
  const pageIndex = await drawInto(target, document, platform, {
    signal: options.signal,
    onPage: (index) => options.onProgress?.({ page: index + 1, pageCount: document.pageCount }),
  })
  target.x = x
  target.y = endY * POINTS_PER_PX
  return { pageIndex, y: target.y }
}
