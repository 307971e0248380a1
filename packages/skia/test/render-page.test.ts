import type { Graphic, RectGraphic } from '@markset/core/graphics/graphic'
import { Canvas } from 'skia-canvas'
import { describe, expect, it } from 'vitest'
import { jpegOf } from '../../pdf/test/support/images.ts'
import { color, items, line, onWhite, pageOf } from '../../pdf/test/support/pages.ts'
import { decode, difference, pixelAt } from '../../pdf/test/support/pictures.ts'
import { renderRaster, renderSvg } from '../src/render-page.ts'
import { toPng } from '../src/transcode.ts'

const PNG = { format: 'png', scale: 2, quality: 1 } as const
const square: RectGraphic = { kind: 'rect', x: 0, y: 0, width: 100, height: 100, fill: color('black') }
const transparent = pageOf(items([square]))

describe('a raster page', () => {
  it.each([
    ['png', /^.PNG/s, [0, 0, 0, 0]],
    ['webp', /^RIFF.{4}WEBP/s, [0, 0, 0, 0]],
    ['jpeg', /^\xff\xd8\xff/, [255, 255, 255, 255]],
  ] as const)(
    'as %s is transparent where it can be, and else white',
    async (format, signature, background) => {
      const file = await renderRaster(transparent, { format, scale: 1, quality: 0.9 })
      expect(file.toString('latin1')).toMatch(signature)
      expect(pixelAt(decode(file), 300, 150)).toEqual(background)
      expect(pixelAt(decode(file), 50, 50)).toEqual([0, 0, 0, 255])
    },
  )

  it.each([
    [0.5, 200, 100],
    [1.333, 533, 267],
    [3, 1200, 600],
  ])('at scale %f is filled to its last pixel', async (scale, width, height) => {
    const picture = decode(await renderRaster(onWhite([]), { format: 'png', scale, quality: 1 }))
    expect([picture.width, picture.height]).toEqual([width, height])
    expect(pixelAt(picture, width - 1, height - 1)).toEqual([255, 255, 255, 255])
  })

  it.each(['jpeg', 'webp'] as const)('as %s is smaller at a lower quality', async (format) => {
    const size = async (quality: number) =>
      (await renderRaster(onWhite(line('Some words')), { format, scale: 2, quality })).length
    expect(await size(0.2)).toBeLessThan(await size(0.9))
  })

  it('shows no seam between rectangles that meet within a pixel', async () => {
    const halves = [0, 50.3].map((x): Graphic => ({ ...square, x, width: 50.3 }))
    const picture = decode(await renderRaster(onWhite(halves), PNG))
    expect([100, 101].map((x) => pixelAt(picture, x, 20)[0])).toEqual([0, 0])
  })

  it('averages the pixels of an image that it shrinks', async () => {
    const stripes = new Canvas(1000, 1000)
    for (let x = 0; x < 1000; x += 4) stripes.getContext('2d').fillRect(x, 0, 1, 1000)
    const image = await toPng(await stripes.toBuffer('png'))
    const picture = decode(
      await renderRaster(onWhite([{ kind: 'image', x: 0, y: 0, width: 43, height: 43, image }]), PNG),
    )
    const row = Array.from({ length: 70 }, (_, x) => pixelAt(picture, 8 + x, 40)[0]!)
    expect(row.filter((level) => Math.abs(level - 191) > 12)).toEqual([])
  })

  it('draws repeated glyphs as it draws single ones', async () => {
    const text = [20, 50, 80, 110].flatMap((y) =>
      line('Jumpy 🎉 हिन्दी fig', { x: 20 + y / 7, y, color: color('#c008') }),
    )
    const asOutlines = await renderRaster(onWhite([{ kind: 'group', children: text }]), PNG)
    const gap = difference(decode(await renderRaster(onWhite(text), PNG)), decode(asOutlines))
    // Not nothing, or the repeats were not stamped at all.
    expect(gap).toBeGreaterThan(0)
    expect(gap).toBeLessThan(8)
  })

  it('has the same bytes whatever was drawn before it', async () => {
    const page = onWhite(line('banana bandana', { font: { size: 17 } }))
    const first = await renderRaster(page, PNG)
    await renderRaster(onWhite(line('bbbb dddd', { font: { size: 17 } })), PNG)
    expect((await renderRaster(page, PNG)).equals(first)).toBe(true)
  })

  it.each([1, 7, 14])("with %i lines is at most 1.4 times the size of Skia's default PNG", async (count) => {
    const size = { width: 1080, height: 720 }
    const words = 'Each line of this card has enough words to reach its far margin'
    const text = Array.from({ length: count }, (_, row) =>
      line(words.slice(row) + words.slice(0, row), { y: 60 + 44 * row, font: { size: 28 } }),
    )
    const png = await renderRaster(
      pageOf(items([{ ...square, ...size, fill: color('white') }, ...text.flat()]), size),
      PNG,
    )
    expect(png.length / (await toPng(png)).bytes.length).toBeLessThan(1.4)
  })

  it('is refused, with the remedy, when the format cannot hold it', async () => {
    const rendering = renderRaster(pageOf([], { height: 16_384 }), { format: 'webp', scale: 2, quality: 0.9 })
    await expect(rendering).rejects.toMatchObject({
      code: 'invalid-option',
      hint: expect.stringContaining('scale'),
    })
  })
})

describe('an SVG page', () => {
  it('needs no font or file, and defines each glyph and image once', async () => {
    const image: Graphic = { kind: 'image', x: 0, y: 0, width: 9, height: 9, image: jpegOf('DeviceRGB') }
    const svg = await renderSvg(
      pageOf(items([...line('aaa bbb'), ...line('ab', { font: { size: 40 } }), image, image])),
    )
    expect(svg).not.toMatch(/<text|font|href="(?!#|data:)/)
    expect(svg.match(/<path/g)).toHaveLength(2)
    expect(svg.match(/<image/g)).toHaveLength(1)
  })

  it('shares no id with a page that draws something else', async () => {
    const idsOf = async (text: string) => (await renderSvg(pageOf(items(line(text))))).match(/ id="[^"]+"/g)!
    expect(new Set([...(await idsOf('ab')), ...(await idsOf('cd'))]).size).toBe(4)
  })

  it('is transparent where nothing is drawn', async () => {
    expect(pixelAt(decode(await renderSvg(transparent)), 300, 150)).toEqual([0, 0, 0, 0])
  })

  it('keeps links and anchors, and all that users wrote as text', async () => {
    const hostile = '"><script>&\u0001'
    const escaped = '&quot;&gt;&lt;script&gt;&amp;'
    const area = { kind: 'link', x: 1, y: 2, width: 3, height: 4, description: hostile } as const
    const svg = await renderSvg(
      pageOf([
        ...items(line(hostile)),
        { ...area, target: { kind: 'external', url: `https://example.com/?${hostile}` } },
        { ...area, target: { kind: 'internal', anchor: 'café' } },
        { kind: 'anchor', name: hostile, x: 0, y: 0 },
      ]),
    )
    expect(svg).not.toContain('<script')
    expect(svg).toContain(`href="https://example.com/?${escaped}"`)
    expect(svg).toContain('href="#caf%C3%A9"')
    expect(svg).toContain(`id="${escaped}"`)
    expect(decode(svg).width).toBe(400)
  })
})

describe('transcoding', () => {
  it('keeps the size and transparency of a WebP', async () => {
    const canvas = new Canvas(30, 20)
    canvas.getContext('2d').fillRect(0, 0, 10, 20)
    const image = await toPng(await canvas.toBuffer('webp', { quality: 1 }))
    const picture = decode(Buffer.from(image.bytes))
    expect(image).toMatchObject({ format: 'png', pixelWidth: 30, pixelHeight: 20, orientation: 1 })
    expect([pixelAt(picture, 5, 5), pixelAt(picture, 25, 5)]).toEqual([
      [0, 0, 0, 255],
      [0, 0, 0, 0],
    ])
  })

  it('takes the first frame of a GIF', async () => {
    const frame = (data: string) => `2c 00000000 01000100 00 02 02 ${data} 00`
    const redThenBlue = `474946383961 01000100 800000 ff0000 0000ff ${frame('4401')} ${frame('4c01')} 3b`
    const image = await toPng(Buffer.from(redThenBlue.replaceAll(' ', ''), 'hex'))
    expect(pixelAt(decode(Buffer.from(image.bytes)), 0, 0)).toEqual([255, 0, 0, 255])
  })

  it('rejects what is no image', async () => {
    await expect(toPng(Buffer.from('only words'))).rejects.toThrow()
  })
})
