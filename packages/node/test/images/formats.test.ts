import { readFileSync } from 'node:fs'
import { readAvifHeader } from '@markset/core/assets/images/avif'
import { readBmpHeader, readLargestIcon } from '@markset/core/assets/images/bmp'
import { hasSoundPixels, readGifHeader } from '@markset/core/assets/images/gif'
import { hasSoundScans } from '@markset/core/assets/images/jpeg-scans'
import { readTiffHeader } from '@markset/core/assets/images/tiff'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { ImageGraphic } from '@markset/core/graphics/graphic'
import { loadSkia } from '@markset/skia/load-skia'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { decodeTiff } from '../../src/images/decode-tiff.ts'
import { dataUrl, load } from '../access/support.ts'

// ImageMagick wrote the files. Most are 40 by 24 pixels, in quarters of red, green, blue and white.
const file = (name: string) => readFileSync(new URL(`files/${name}`, import.meta.url))

/** The middle of each quarter, as one digit for each of red, green, blue and alpha. */
function quartersOf({ image }: ImageGraphic): string {
  const { Canvas, Image } = loadSkia()
  const context = new Canvas(40, 24, { gpu: false }).getContext('2d')
  context.drawImage(new Image(Buffer.from(image.bytes)), 0, 0)
  const at = (x: number, y: number) =>
    Array.from(context.getImageData(x, y, 1, 1).data, (value) =>
      value < 24 ? 0 : value > 231 ? 1 : '?',
    ).join('')
  return [at(10, 6), at(36, 6), at(10, 20), at(36, 20)].join(' ')
}

const altered = (original: Uint8Array) =>
  fc
    .array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 5 })
    .map((changes) => {
      const bytes = Uint8Array.from(original)
      for (const [at, value] of changes) bytes[at] = value
      return bytes
    })

describe('AVIF, TIFF, BMP and ICO', () => {
  const opaque =
    'plain.avif plain.bmp runs.bmp lzw.tif deep.tif planar.tif tiled.tif cmyk.tif palette.tif jpeg.tif jpeg-rgb.tif'
  it.each([
    ...opaque.split(' ').map((name) => [name, '1001 0101 0011 1111']),
    ['alpha.tif', '1001 0101 0011 0000'],
    ['two.ico', '1001 0101 0011 0000'],
    ['fax3.tif', '0001 1111 0001 1111'],
    ['fax4.tif', '0001 1111 0001 1111'],
  ])('decodes %s, and prints nothing', async (name, quarters) => {
    const log = vi.spyOn(console, 'log')
    const { drawings, warnings } = await load([dataUrl(file(name))])
    expect({ drawings, warnings }).toMatchObject({ drawings: [{ width: 40, height: 24 }], warnings: [] })
    expect(quartersOf(drawings[0]!.graphics[0] as ImageGraphic)).toBe(quarters)
    expect([log.mock.calls, 'ImageData' in globalThis]).toEqual([[], false])
  })

  it('turns a picture upright', async () => {
    // In place of the box that gives the depth of the channels, one that asks for a quarter turn.
    const avif = Buffer.from(file('plain.avif'))
    avif.write('irot\x01', avif.indexOf('pixi'), 'latin1')
    expect(readAvifHeader(avif).orientation).toBe(8)
    const { drawings } = await load([dataUrl(file('turned.tif'))])
    expect(drawings).toMatchObject([{ width: 40, height: 24, graphics: [{ image: { orientation: 6 } }] }])
  })

  it('says that a TIFF has more pages', async () => {
    const { drawings, warnings } = await load([dataUrl(file('pages.tif'))])
    expect(drawings).toMatchObject([{ width: 40 }])
    expect(warnings).toMatchObject([
      { code: 'image-incomplete', message: expect.stringContaining('only the first') },
    ])
  })

  it.each(['plain.avif', 'lzw.tif', 'plain.bmp', 'two.ico'])(
    'refuses %s with too many pixels, or cut short',
    async (name) => {
      const large = await load([dataUrl(file(name))], { limits: { imagePixels: 40 * 24 - 1 } })
      expect(large).toMatchObject({ drawings: [undefined], warnings: [{ code: 'image-too-large' }] })
      const short = await load([dataUrl(file(name).subarray(0, file(name).length * 0.6))])
      expect(short).toMatchObject({
        drawings: [undefined],
        warnings: [{ message: expect.stringContaining('is damaged') }],
      })
    },
  )

  it.each([
    ['plain.avif', readAvifHeader],
    ['tiled.tif', readTiffHeader],
    ['runs.bmp', readBmpHeader],
    ['two.ico', readLargestIcon],
  ])('gives a header or a clear error for any altered %s', (name, readHeader) => {
    const property = fc.property(
      altered(file(name).subarray(0, name === 'two.ico' ? 80 : undefined)),
      (start) => {
        try {
          const header = readHeader(Buffer.concat([start, file(name).subarray(start.length)]))
          return (
            header.pixelWidth > 0 &&
            header.pixelHeight > 0 &&
            header.orientation >= 1 &&
            header.orientation <= 8
          )
        } catch (error) {
          return error instanceof MarksetError
        }
      },
    )
    fc.assert(property, { seed: 3, numRuns: 300 })
  })

  it.each(['lzw.tif', 'fax3.tif', 'fax4.tif', 'planar.tif'])('comes to an end on any altered %s', (name) => {
    const property = fc.property(altered(file(name)), (bytes) => {
      let area = 0
      try {
        const { pixelWidth, pixelHeight } = readTiffHeader(bytes)
        area = pixelWidth * pixelHeight
        return area > 10_000 || decodeTiff(bytes).data.length === 4 * area
      } catch (error) {
        return error instanceof (area > 0 ? Error : MarksetError)
      }
    })
    fc.assert(property, { seed: 4, numRuns: 150 })
  })
})

describe('damage in the middle of the pixels', () => {
  it.each(['baseline.jpg', 'progressive.jpg', 'noise.gif'])(
    'is warned of in %s, which is still shown',
    async (name) => {
      const sound = file(name)
      const middle = Math.floor(sound.length * 0.7)
      const damaged = name.endsWith('gif')
        ? Buffer.from(sound).fill(0xff, middle, middle + 8)
        : Buffer.concat([sound.subarray(0, middle), sound.subarray(middle + 60)])
      const { drawings, warnings } = await load([dataUrl(sound), dataUrl(damaged)])
      expect(drawings).toMatchObject([{ width: 96 }, { width: 96 }])
      expect(warnings).toMatchObject([
        { line: 2, code: 'image-incomplete', message: expect.stringContaining('is damaged') },
      ])
    },
  )

  it('gives an answer, and no error, for any altered data', () => {
    const gif = readGifHeader(file('noise.gif'))
    const property = fc.property(
      altered(file('progressive.jpg')),
      altered(file('noise.gif')),
      (jpeg, other) =>
        [hasSoundScans(jpeg), hasSoundPixels(other, gif)].every((answer) => typeof answer === 'boolean'),
    )
    fc.assert(property, { seed: 5, numRuns: 200 })
  })
})
