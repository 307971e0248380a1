import type { Image } from '../../document/model.ts'
import { isDark } from '../../graphics/color.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { DiagramJob } from './diagram-job.ts'

/** Loads the pictures that a diagram names as any image is loaded: by the access rules, and with the same warnings. */
export async function loadPictures(
  addresses: readonly string[],
  { place, palette, context }: DiagramJob,
): Promise<Map<string, Drawing | undefined>> {
  if (addresses.length === 0) return new Map()
  const { loadImages } = await import('../images/load-images.ts')
  const images = addresses.map((url): Image => ({
    type: 'image',
    source: { kind: 'url', url },
    alt: '',
    marks: {},
    place,
  }))
  const drawings = await loadImages(images, { dark: isDark(palette.paper) }, context)
  return new Map(addresses.map((address, index) => [address, drawings.get(images[index]!)]))
}
