import type { Tag } from '@markset/core/graphics/structure'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { jpegOf, pngOf } from './support/images.ts'
import { items, line, onWhite, pageOf, pdfOf } from './support/pages.ts'
import { mupdfText, objectsWith, openPdf } from './support/readers.ts'
import { SCENES } from './support/scenes.ts'

afterEach(() => void vi.useRealTimers())

describe('writing a PDF', () => {
  it('gives the same bytes at any time, alone or beside other renders', async () => {
    const images = [
      pngOf({ colorType: 6, depth: 8 }),
      jpegOf('DeviceRGB'),
      pngOf({ colorType: 3, depth: 4, interlaced: true }),
    ]
    const pages = [
      ...images.map((image) => onWhite([{ kind: 'image', x: 0, y: 0, width: 9, height: 9, image }])),
      ...Object.values(SCENES).map(onWhite),
    ]
    const alone = await pdfOf(pages)
    vi.setSystemTime(new Date('2001-01-01'))
    const [first, , second] = await Promise.all([pdfOf(pages), pdfOf(pages.toReversed()), pdfOf(pages)])
    expect(first.equals(alone) && second.equals(alone)).toBe(true)
  })

  it('gives different documents different ids', async () => {
    const idOf = async (text: string) =>
      openPdf(await pdfOf([onWhite(line(text))]))
        .getTrailer()
        .get('ID')
        .toString()
    expect(await idOf('one')).not.toBe(await idOf('two'))
  })

  it('stops between pages when told to from the event loop', async () => {
    const controller = new AbortController()
    const written: number[] = []
    const onPage = (index: number): void => {
      written.push(index)
      if (index === 2) setImmediate(() => controller.abort())
    }
    const pages = Array.from({ length: 50 }, () => pageOf([]))
    await expect(pdfOf(pages, { signal: controller.signal, onPage })).rejects.toMatchObject({
      code: 'aborted',
    })
    expect(written).toEqual([0, 1, 2])
  })

  it('packs thousands of links and elements into object streams, at under 60 bytes a pair', async () => {
    const root: Tag = { role: 'Document' }
    const links = (page: number) =>
      Array.from({ length: 40 }, (_, row) => {
        const target = { kind: 'external', url: `https://example.com/${page}/${row}` } as const
        const tag: Tag = { role: 'Link', parent: root }
        return {
          kind: 'link',
          x: 9,
          y: 4 * row,
          width: 9,
          height: 4,
          target,
          description: 'a link',
          tag,
        } as const
      })
    const pdf = await pdfOf(
      Array.from({ length: 60 }, (_, page) => pageOf([...items(line(`page ${page}`)), ...links(page)])),
    )
    const document = openPdf(pdf)
    expect(mupdfText(pdf, 59)).toBe('page 59')
    expect(objectsWith(document, 'Subtype', 'Link')).toHaveLength(2400)
    expect(document.wasRepaired()).toBe(false)
    expect(pdf.length).toBeLessThan(2400 * 60)
  })
})
