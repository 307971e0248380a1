import { limitError } from '../diagnostics/limits.ts'
import type { Size } from '../layout/pictures/image-size.ts'
import type { Design } from '../settings/design.ts'

/** A caller's painter makes its PNG at whatever size it likes. */
export function isRasterized({ format }: Design, hasPainter: boolean): boolean {
  return format === 'png' ? !hasPainter : format !== 'pdf' && format !== 'svg'
}

export function checkRasterSize(page: Size, { scale, limits }: Design): void {
  const pixels = pixelsOf(page, scale)
  if (pixels > limits.rasterPixels)
    throw limitError('rasterPixels', limits, `at scale ${scale} a page has ${pixels} pixels`)
}

export function pixelsOf({ width, height }: Size, scale: number): number {
  return Math.round(width * scale) * Math.round(height * scale)
}
