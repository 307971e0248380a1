import { limitError } from '@markset/core/diagnostics/limits'
import { imageAddresses, mayHaveImages } from '@markset/core/document/image-addresses'
import type { Source } from '@markset/core/document/source'
import type { ImageHost } from '@markset/core/assets/assets'
import type { Size } from '@markset/core/layout/pictures/image-size'
import { leastPages, mayPassPageLimit } from '@markset/core/layout/least-pages'
import type { HostFrame } from '@markset/core/layout/pages/page-geometry'
import type { Design } from '@markset/core/settings/design'
import type { Painter } from './options.ts'

// Each limit is checked exactly later on. These checks refuse what is plainly past one, before any slow work.

export function checkPageCount(
  markdown: string,
  design: Design,
  frame: HostFrame | undefined,
  file: string | undefined,
): void {
  const { limits } = design
  if (mayPassPageLimit(markdown, design, frame) && leastPages(markdown, design, frame) > limits.pages)
    throw limitError('pages', limits, 'the document has too many pages', { file })
}

/** `allText` is the sources joined. */
export function checkImageCount(
  sources: readonly Source[],
  allText: string,
  { flavor, limits }: Design,
  host: ImageHost,
): void {
  if (!mayHaveImages(allText, limits.imageCount)) return
  const distinct = new Set<string>()
  for (const { markdown, path: file } of sources) {
    for (const address of imageAddresses(markdown, flavor)) {
      if (distinct.add(host.identify(address, file)).size > limits.imageCount)
        throw limitError('imageCount', limits, 'the document has too many images', { file })
    }
  }
}

/** A caller's painter makes its PNG at whatever size it likes. */
export function isRasterized({ format }: Design, painter: Painter | undefined): boolean {
  return format === 'png' ? !painter : format !== 'pdf' && format !== 'svg'
}

export function checkRasterSize(page: Size, { scale, limits }: Design): void {
  const pixels = pixelsOf(page, scale)
  if (pixels > limits.rasterPixels)
    throw limitError('rasterPixels', limits, `at scale ${scale} a page has ${pixels} pixels`)
}

export function pixelsOf({ width, height }: Size, scale: number): number {
  return Math.round(width * scale) * Math.round(height * scale)
}
