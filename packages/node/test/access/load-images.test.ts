import { pathToFileURL } from 'node:url'
import { join } from 'node:path'
import { deflateSync, gzipSync } from 'node:zlib'
import { readGifHeader } from '@markset/core/assets/images/gif'
import { readJpegHeader } from '@markset/core/assets/images/jpeg'
import { readPngHeader } from '@markset/core/assets/images/png'
import { readWebpHeader } from '@markset/core/assets/images/webp'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import { renderRaster } from '@markset/skia/render-page'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { jpegOf, pngChunk, pngOf, SIDES } from '../../../pdf/test/support/images.ts'
import { HEIGHT, onWhite, WIDTH } from '../../../pdf/test/support/pages.ts'
import { dataUrl, folderWith, load, serve } from './support.ts'

const PNG = pngOf({ colorType: 6, depth: 8 }).bytes
const JPEG = jpegOf('DeviceRGB').bytes
const WEBP = await renderRaster(onWhite([]), { format: 'webp', scale: 1, quality: 0.5 })
/** One red pixel. */
const GIF = Buffer.from(
  '474946383961 01000100800000 ff0000ffffff 2c000000000100010000 0202440100 3b'.replaceAll(' ', ''),
  'hex',
)
const svg = (content = '', width = 30): string => `<svg width="${width}" height="20">${content}</svg>`

function pngWith(width: number, data: Uint8Array): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 2, 8, 0, 0, 0, 0])
  header.writeUInt32BE(width)
  return Buffer.concat([
    PNG.subarray(0, 8),
    pngChunk('IHDR', header),
    pngChunk('IDAT', data),
    pngChunk('IEND', []),
  ])
}

describe('formats', () => {
  it.each([
    ['a palette PNG', pngOf({ colorType: 3, depth: 2, clear: true }).bytes, SIDES],
    ['an interlaced 16-bit PNG', pngOf({ colorType: 2, depth: 16, interlaced: true }).bytes, SIDES],
    ['an interlaced 1-bit PNG', pngOf({ colorType: 0, depth: 1, interlaced: true }).bytes, SIDES],
    ['a CMYK JPEG', jpegOf('DeviceCMYK').bytes, { width: 64, height: 32 }],
    ['a JPEG with more after its end', Buffer.concat([JPEG, Buffer.from('video')]), { width: 64 }],
    ['WebP', WEBP, { width: WIDTH, height: HEIGHT }],
    ['GIF', GIF, { width: 1, height: 1 }],
    ['SVG after a comment', Buffer.from(`\ufeff<!-- a -->${svg()}`), { width: 30 }],
    ['SVG in UTF-16', Buffer.from(`\ufeff${svg()}`, 'utf16le'), { width: 30 }],
    ['compressed SVG', gzipSync(svg()), { width: 30 }],
  ])('recognises %s by its content', async (_, bytes, size) => {
    const baseDir = folderWith({ 'misnamed.jpg': bytes })
    expect(await load(['misnamed.jpg'], { baseDir })).toMatchObject({ drawings: [size], warnings: [] })
  })

  it.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'sizes a JPEG of orientation %d upright, and keeps its bytes',
    async (orientation) => {
      const { bytes } = jpegOf('DeviceRGB', orientation)
      const { drawings } = await load([dataUrl(bytes)])
      expect(drawings).toMatchObject([
        { width: orientation < 5 ? 64 : 32, graphics: [{ image: { orientation, bytes } }] },
      ])
    },
  )
})

describe('bad files', () => {
  it.each([
    ['PNG file is damaged: it ends too early', PNG.subarray(0, -20)],
    ['JPEG file is damaged: it ends too early', JPEG.subarray(0, -20)],
    ['WebP file is damaged: it ends too early', WEBP.subarray(0, -20)],
    ['WebP file is damaged: its pixels', Buffer.from(WEBP).fill(0xff, 30)],
    ['GIF file is damaged: it ends too early', GIF.subarray(0, -4)],
    ['checksum', Buffer.from(PNG).fill(7, 50, 54)],
    ['cannot be decompressed', pngWith(2, Buffer.from('nonsense'))],
    ['cannot be decompressed', pngWith(2, deflateSync(Buffer.alloc(3)))],
    ['unknown filter', pngWith(2, deflateSync(Buffer.alloc(6, 9)))],
    ['limits.imagePixels', pngWith(2 ** 30, Buffer.alloc(0))],
    ['a web page', '<!DOCTYPE html><title>404</title>'],
    ['Git LFS', 'version https://git-lfs.github.com/spec/v1'],
    ['an empty file', ''],
    ['not an image', 'Not Found'],
  ])('leaves the image out and says "%s"', async (reason, bytes) => {
    const { drawings, warnings } = await load([dataUrl(bytes)])
    expect(drawings).toEqual([undefined])
    expect(warnings).toMatchObject([{ line: 1 }])
    expect(warnings[0]?.message).toContain(reason)
    expect(warnings[0]?.hint).toBeTruthy()
  })

  it.each([
    ['PNG', readPngHeader, PNG],
    ['JPEG', readJpegHeader, jpegOf('DeviceRGB', 6).bytes],
    ['GIF', readGifHeader, GIF],
    ['WebP', readWebpHeader, WEBP],
  ])('gives a header or a clear error for any altered %s', (_, readHeader, original) => {
    const edits = fc.array(fc.tuple(fc.nat(240), fc.nat(255)), { maxLength: 6 })
    const property = fc.property(
      edits,
      fc.option(fc.nat(original.length), { nil: undefined, freq: 2 }),
      (changes, length) => {
        const bytes = Uint8Array.from(original.subarray(0, length))
        for (const [at, value] of changes) bytes[at % original.length] = value
        try {
          const { pixelWidth, pixelHeight, orientation } = readHeader(bytes)
          return pixelWidth > 0 && pixelHeight > 0 && orientation >= 1 && orientation <= 8
        } catch (error) {
          return error instanceof MarksetError
        }
      },
    )
    fc.assert(property, { seed: 9, numRuns: 1_000 })
  })
})

describe('limits', () => {
  it('leaves out an image with too many bytes, by any route', async () => {
    const { origin } = await serve((_, response) => response.end(PNG))
    const access = { baseDir: folderWith({ a: PNG }), remote: true, allowPrivateNetwork: true }
    const { warnings } = await load(['a', origin, dataUrl(PNG)], { ...access, limits: { imageBytes: 50 } })
    expect(warnings.map(({ hint }) => hint?.includes('limits.imageBytes'))).toEqual([true, true, true])
  })

  it('refuses too many distinct images before it reads any', async () => {
    const resolveResource = vi.fn(() => PNG)
    const loading = load(['a', 'a', 'b', 'c'], { resolveResource, limits: { imageCount: 2 } })
    await expect(loading).rejects.toMatchObject({ code: 'limit-exceeded', line: 4 })
    expect(resolveResource).not.toHaveBeenCalled()
  })

  it('stops when the signal aborts, even if a resolver never answers', async () => {
    const controller = new AbortController()
    const resolveResource = () => new Promise<never>(() => controller.abort())
    await expect(load(['a'], { resolveResource, signal: controller.signal })).rejects.toMatchObject({
      code: 'aborted',
    })
  })
})

describe('sharing', () => {
  it('reads an image once, and gives its spellings and its copies one drawing', async () => {
    const onFile = vi.fn()
    const baseDir = folderWith({ 'a b': PNG, copy: PNG })
    const { drawings } = await load(['a b', './a%20b', 'a b?raw=true', 'copy'], { baseDir, onFile })
    expect([...new Set(drawings)]).toMatchObject([SIDES])
    expect(onFile).toHaveBeenCalledTimes(2)
  })

  it("keeps two chapters' images of one name apart", async () => {
    const baseDir = folderWith({ 'one/a': svg('', 1), 'two/a': svg('', 2) })
    const images = ['one/doc.md', 'two/doc.md'].map((file) => ({
      source: { kind: 'url', url: 'a' } as const,
      place: { file },
    }))
    expect((await load(images, { baseDir })).drawings).toMatchObject([{ width: 1 }, { width: 2 }])
  })

  it('takes the dark source on a dark page, if it can be had', async () => {
    const baseDir = folderWith({ light: svg('', 1), dark: svg('', 2) })
    const images = ['dark', 'absent'].map(
      (url) => ({ source: { kind: 'url', url: 'light' }, darkSource: { kind: 'url', url } }) as const,
    )
    expect((await load(images, { baseDir })).drawings).toMatchObject([{ width: 1 }, { width: 1 }])
    expect((await load(images, { baseDir, dark: true })).drawings).toMatchObject([{ width: 2 }, { width: 1 }])
  })
})

describe('warnings', () => {
  it('come in document order whatever the timing, once for each image', async () => {
    const resolveResource = async (url: string): Promise<Uint8Array> => {
      if (url === 'slow') await new Promise((resume) => setTimeout(resume, 20))
      throw new Error('gone')
    }
    const { warnings } = await load(['slow', 'quick', 'slow'], { resolveResource })
    expect(warnings.map(({ line }) => line)).toEqual([1, 2])
  })

  it('are one for all the remote images when offline, and nothing is fetched', async () => {
    const { origin, requests } = await serve((_, response) => response.end(PNG))
    const badges = Array.from({ length: 90 }, (_, index) => `${origin}/${index}`)
    const { warnings } = await load(badges, { allowPrivateNetwork: true })
    expect(warnings.map(({ message }) => message)).toEqual([
      `cannot show the image ${origin}/0 and 89 more (between lines 2 and 90): remote images are not fetched`,
    ])
    expect(requests).toEqual([])
  })
})

describe('images inside SVG', () => {
  const hasPicture = (drawing: unknown): boolean => JSON.stringify(drawing).includes('"kind":"image"')

  it('start at the folder of the SVG', async () => {
    const baseDir = folderWith({ 'img/a.svg': svg('<image href="b.png"/>'), 'img/b.png': PNG })
    expect((await load(['img/a.svg'], { baseDir })).drawings.map(hasPicture)).toEqual([true])
  })

  it('keep to baseDir and to the network rules', async () => {
    const { origin, requests } = await serve((_, response) => response.end(PNG))
    const baseDir = join(folderWith({ 'base/a': '', secret: PNG }), 'base')
    const markup = svg(`<image href="../secret"/><image href="${origin}"/>`)
    const { drawings, warnings } = await load([{ source: { kind: 'svg', markup } }], {
      baseDir,
      remote: true,
    })
    expect(drawings.map(hasPicture)).toEqual([false])
    expect(warnings).toMatchObject([{ code: 'image-not-allowed' }, { code: 'image-not-allowed' }])
    expect(requests).toEqual([])
  })

  it('are never local files when the SVG came from the web', async () => {
    const workingDir = folderWith({ secret: PNG })
    const markup = svg(
      `<image href="secret"/><image href="${pathToFileURL(join(workingDir, 'secret')).href}"/>`,
    )
    const { origin, requests } = await serve(({ url }, response) => response.end(url === '/a' ? markup : ''))
    const { drawings } = await load([`${origin}/a`], { workingDir, remote: true, allowPrivateNetwork: true })
    expect(drawings.map(hasPicture)).toEqual([false])
    expect(requests).toEqual(['/a', '/secret'])
  })

  it('end when an SVG includes itself', async () => {
    const { drawings, warnings } = await load(['a'], { baseDir: folderWith({ a: svg('<image href="a"/>') }) })
    expect(drawings).toMatchObject([{ width: 30 }])
    expect(warnings[0]?.message).toContain('nested too deeply')
  })
})
