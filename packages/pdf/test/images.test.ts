import { deflateSync } from 'node:zlib'
import type { RasterImage } from '@markset/core/graphics/graphic'
import type { PaintPage } from '@markset/core/paint/paint-page'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { renderRaster, renderSvg } from '../../skia/src/render-page.ts'
import { expectedPixel, jpegOf, pngChunk, type PngKind, pngOf, QUARTERS, SIDES } from './support/images.ts'
import { onWhite, pdfOf } from './support/pages.ts'
import { decode, type Picture, pixelAt, rasterizePdf } from './support/pictures.ts'
import { objectsWith, openPdf } from './support/readers.ts'

const PNG = { format: 'png', scale: 1, quality: 1 } as const

const showing = (image: RasterImage, size = { width: 160, height: 160 }): PaintPage =>
  onWhite([{ kind: 'image', x: 0, y: 0, ...size, image }])
const embedded = (pdf: Buffer) => objectsWith(openPdf(pdf), 'Subtype', 'Image')
const storedBytes = (pdf: Buffer): Buffer => Buffer.from(embedded(pdf)[0]!.readRawStream().asUint8Array())
const distance = (pixel: readonly number[], rgb: readonly number[]): number =>
  Math.max(...rgb.map((level, channel) => Math.abs(level - pixel[channel]!)))

async function everyFormat(page: PaintPage): Promise<Picture[]> {
  return [
    rasterizePdf(await pdfOf([page]), 1),
    decode(await renderRaster(page, PNG)),
    decode(await renderSvg(page)),
  ]
}

/** Which of the four colours is nearest, in each quarter of the picture. */
function quartersOf(picture: Picture): number[] {
  return [0, 1, 2, 3].map((quarter) => {
    const pixel = pixelAt(picture, 40 + 80 * (quarter % 2), 40 + 80 * (quarter >> 1))
    const distances = QUARTERS.map((rgb) => distance(pixel, rgb))
    return distances.indexOf(Math.min(...distances))
  })
}

describe('a PNG', () => {
  const depths = [
    [0, [1, 2, 4, 8, 16]],
    [2, [8, 16]],
    [3, [1, 2, 4, 8]],
    [4, [8, 16]],
    [6, [8, 16]],
  ] as const
  const kinds: PngKind[] = depths.flatMap(([colorType, allowed]) =>
    allowed.flatMap((depth) =>
      [false, true].flatMap((interlaced) =>
        (colorType > 3 ? [false] : [false, true]).map((clear) => ({ colorType, depth, interlaced, clear })),
      ),
    ),
  )

  it.each(kinds)(
    'keeps its pixels: type $colorType, $depth bits, interlaced $interlaced, tRNS $clear',
    async (kind) => {
      for (const picture of await everyFormat(showing(pngOf(kind), SIDES))) {
        const errors = Array.from({ length: SIDES.width * SIDES.height }, (_, index) => {
          const [x, y] = [index % SIDES.width, Math.floor(index / SIDES.width)]
          return distance(pixelAt(picture, x, y), expectedPixel(kind, x, y))
        })
        expect(Math.max(...errors)).toBeLessThan(3)
      }
    },
  )

  it.each([0, 2, 3] as const)('of type %i is not compressed again', async (colorType) => {
    const image = pngOf({ colorType, depth: 8 })
    expect(Buffer.from(image.bytes).includes(storedBytes(await pdfOf([showing(image)])))).toBe(true)
  })

  it('keeps its colour profile, unless that is damaged', async () => {
    const archival = openPdf(await pdfOf([onWhite([])], { standards: ['a-2b'] }))
    const profile = objectsWith(archival, 'DestOutputProfile')[0]!
      .get('DestOutputProfile')
      .readStream()
      .asUint8Array()
    const spaceWith = async (bytes: Uint8Array) => {
      const image = pngOf({ colorType: 2, depth: 8 }, pngChunk('iCCP', [97, 0, 0, ...deflateSync(bytes)]))
      return embedded(await pdfOf([showing(image)]))[0]!.get('ColorSpace')
    }
    const [whole, cut] = [profile.slice(), profile.slice(0, 200)]
    expect((await spaceWith(whole)).get(1).readStream().asUint8Array()).toEqual(whole)
    expect((await spaceWith(cut)).asName()).toBe('DeviceRGB')
  })
})

describe('a JPEG', () => {
  it('goes into a PDF byte for byte, progressive as it is', async () => {
    const image = jpegOf('DeviceRGB')
    expect(Buffer.from(image.bytes).includes(Buffer.of(0xff, 0xc2))).toBe(true)
    expect(storedBytes(await pdfOf([showing(image)]))).toEqual(image.bytes)
  })

  it.each([
    [1, [0, 1, 2, 3]],
    [2, [1, 0, 3, 2]],
    [3, [3, 2, 1, 0]],
    [4, [2, 3, 0, 1]],
    [5, [0, 2, 1, 3]],
    [6, [2, 0, 3, 1]],
    [7, [3, 1, 2, 0]],
    [8, [1, 3, 0, 2]],
  ])('with orientation %i is upright in every format', async (orientation, quarters) => {
    const pictures = await everyFormat(showing(jpegOf('DeviceRGB', orientation)))
    expect(pictures.map(quartersOf)).toEqual([quarters, quarters, quarters])
  })

  it('in Adobe CMYK is not inverted, with or without PDF/A', async () => {
    const page = showing(jpegOf('DeviceCMYK'))
    const archival = await pdfOf([page], { standards: ['a-2b'] })
    for (const picture of [...(await everyFormat(page)), rasterizePdf(archival, 1)]) {
      expect(quartersOf(picture)).toEqual([0, 1, 2, 3])
    }
    expect(embedded(archival)[0]!.get('ColorSpace').toString()).not.toContain('DeviceCMYK')
  })
})

describe('an image', () => {
  it('is embedded once, however often it is shown', async () => {
    const image = jpegOf('DeviceRGB')
    expect(embedded(await pdfOf([showing(image), showing(image, SIDES)]))).toHaveLength(1)
  })

  it.each(['png', 'jpeg'] as const)('that is not %s at all shows as a grey box', async (format) => {
    const page = showing({ ...jpegOf('DeviceRGB'), format, bytes: Buffer.from('not an image') })
    for (const picture of [rasterizePdf(await pdfOf([page]), 1), decode(await renderRaster(page, PNG))]) {
      expect(pixelAt(picture, 80, 80)).toEqual([204, 204, 204, 255])
    }
  })

  it('never stops a render, wherever it is damaged or cut short', async () => {
    const images = fc.constantFrom(
      jpegOf('DeviceRGB'),
      pngOf({ colorType: 2, depth: 8 }),
      pngOf({ colorType: 6, depth: 16 }),
      pngOf({ colorType: 3, depth: 2, clear: true, interlaced: true }),
    )
    const property = fc.asyncProperty(
      images,
      fc.nat(),
      fc.option(fc.nat(255), { freq: 3 }),
      async (image, place, byte) => {
        // Past the size in the header, which the limit on pixels guards.
        const at = 24 + (place % (image.bytes.length - 24))
        const bytes =
          byte === null ? image.bytes.subarray(0, at) : Uint8Array.from(image.bytes).with(at, byte)
        const page = showing({ ...image, bytes })
        const pdf = await pdfOf([page])
        expect(openPdf(pdf).wasRepaired()).toBe(false)
        expect(embedded(pdf)[0]!.get('Width').asNumber()).toBeGreaterThan(0)
        expect((await renderRaster(page, PNG)).length).toBeGreaterThan(0)
      },
    )
    await fc.assert(property, { seed: 4, numRuns: 80 })
  })
})
