import { loadSkia } from '@markset/skia/load-skia'
import { describe, expect, it } from 'vitest'
import { renderMarkdown } from '../../src/render-markdown.ts'
import { dataUrl } from '../access/support.ts'

/** 600 by 300 pixels: grainy as a photograph is, or in flat stripes. */
async function picture(format: 'jpeg' | 'png', { isFlat = false, alpha = 255 } = {}): Promise<Buffer> {
  const { Canvas, ImageData } = loadSkia()
  const data = new Uint8ClampedArray(600 * 300 * 4).map((_, at) =>
    at % 4 === 3 ? alpha : isFlat ? ((at >> 7) * 37) % 256 : Math.imul(at * at, 0x9e3779b1) >>> 24,
  )
  const canvas = new Canvas(600, 300, { gpu: false })
  canvas.getContext('2d').putImageData(new ImageData(data, 600, 300), 0, 0)
  return canvas.toBuffer(format)
}

async function embedded(bytes: Buffer, widths: number[], maxDpi?: number) {
  const markdown = widths.map((width) => `<img src="${dataUrl(bytes)}" width="${width}">`).join('\n\n')
  const [{ data }] = await renderMarkdown(markdown, { format: 'pdf', systemFonts: false, images: { maxDpi } })
  const text = data.toString('latin1')
  const sizes = Array.from(
    text.matchAll(/\/Width (\d+)\s+\/Height (\d+)/g),
    ([, across, down]) => `${across}x${down}`,
  )
  return { sizes, isJpeg: text.includes('DCTDecode'), isUntouched: data.includes(bytes) }
}

describe('images.maxDpi', () => {
  it('leaves a JPEG byte for byte when it is not set, or not exceeded', async () => {
    const jpeg = await picture('jpeg')
    expect(await embedded(jpeg, [96])).toMatchObject({ isUntouched: true })
    expect(await embedded(jpeg, [384], 150)).toMatchObject({ isUntouched: true })
  })

  it('stores a photograph once, for the largest size that it is drawn at', async () => {
    expect(await embedded(await picture('jpeg'), [96, 192], 100)).toMatchObject({
      sizes: ['200x100'],
      isJpeg: true,
    })
  })

  it('knows a photograph in another format, keeps its transparency, and spares flat pictures', async () => {
    expect(await embedded(await picture('png'), [96], 100)).toMatchObject({ sizes: ['100x50'], isJpeg: true })
    expect(await embedded(await picture('png', { alpha: 128 }), [96], 100)).toMatchObject({
      sizes: ['100x50', '100x50'],
      isJpeg: false,
    })
    expect(await embedded(await picture('png', { isFlat: true }), [96], 100)).toMatchObject({
      sizes: ['600x300', '600x300'],
    })
  })
})
