import { promisify } from 'node:util'
import { unzip } from 'node:zlib'
import type { ImageDecoders } from '@markset/core/assets/assets'
import { loadSkia } from '@markset/skia/load-skia'
import { taskQueue } from './task-queue.ts'

// Each holds all the pixels of an image in memory.
const DECODERS = 2

export function imageDecoders(signal: AbortSignal | undefined): ImageDecoders {
  const inTurn = taskQueue(DECODERS, signal)
  return {
    inflate: (pieces, maxBytes) =>
      inTurn(() =>
        promisify(unzip)(Buffer.concat(pieces), { maxOutputLength: maxBytes, chunkSize: 2 ** 18 }),
      ),
    toPng(bytes, format) {
      // Thrown at once, since a rejection would pass for a damaged image.
      loadSkia()
      return inTurn(async () => {
        const { pixelsToPng, toPng } = await import('@markset/skia/transcode')
        if (format === 'avif')
          return pixelsToPng(await (await import('./images/decode-avif.ts')).decodeAvif(bytes))
        if (format === 'tiff') return pixelsToPng((await import('./images/decode-tiff.ts')).decodeTiff(bytes))
        return toPng(bytes)
      })
    },
    downsample: (...request) =>
      inTurn(async () => (await import('@markset/skia/downsample')).downsample(...request)),
    rasterize: (scene) =>
      inTurn(async () => (await import('@markset/skia/rasterize-scene')).rasterizeScene(scene)),
  }
}
