import type { Role, Tag } from '@markset/core/graphics/structure'
import type { PaintPage } from '@markset/core/paint/paint-page'
import type { PdfStandard } from '@markset/core/settings/design'
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom'
import * as mupdf from 'mupdf'
import { describe, expect, it } from 'vitest'
import { jpegOf, pngOf } from './support/images.ts'
import { items, line, onWhite, pageOf, pdfOf } from './support/pages.ts'
import { listOf, objectsWith, openPdf } from './support/readers.ts'
import { SCENES } from './support/scenes.ts'

const root: Tag = { role: 'Document' }
const EMPTY = [pageOf([])]

/** The values of an XMP property. Throws unless the packet is well-formed XML. */
function xmp(pdf: Buffer, property: string): string[] {
  const packet = openPdf(pdf).getTrailer().get('Root', 'Metadata').readStream().asString()
  const parsed = new DOMParser({ onError: onWarningStopParsing }).parseFromString(packet, 'text/xml')
  return [...parsed.getElementsByTagName(property)].map((node) => node.textContent ?? '')
}

describe('metadata', () => {
  it('says the same in XMP and in the information dictionary, and stays text in both', async () => {
    const title = 'Tom & Jerry </rdf:li> (1) \\ “語”'
    const info = {
      title: `${title}\0`,
      author: 'A. <Author>',
      subject: 'S)',
      keywords: ['a', 'é'],
      lang: 'fr',
      rtl: false,
    }
    const pdf = await pdfOf(EMPTY, { info, creationDate: new Date('2024-02-03T04:05:06.789Z') })
    const pairs = [
      ['Title', 'dc:title', title],
      ['Author', 'dc:creator', 'A. <Author>'],
      ['Subject', 'dc:description', 'S)'],
      ['Keywords', 'pdf:Keywords', 'a, é'],
      ['Producer', 'pdf:Producer', 'markset'],
      ['Creator', 'xmp:CreatorTool', 'markset'],
    ] as const
    for (const [key, property, text] of pairs) {
      expect([openPdf(pdf).getMetaData(`info:${key}`), ...xmp(pdf, property)]).toEqual([text, text])
    }
    expect(openPdf(pdf).getMetaData('info:CreationDate')).toBe('D:20240203040506Z')
    expect(xmp(pdf, 'xmp:CreateDate')).toEqual(['2024-02-03T04:05:06Z'])
  })

  it('has no date unless one is given', async () => {
    const pdf = await pdfOf(EMPTY)
    expect(openPdf(pdf).getMetaData('info:CreationDate')).toBeUndefined()
    expect(xmp(pdf, 'xmp:CreateDate')).toEqual([])
  })

  it.each<[PdfStandard[], string[], string[], string[]]>([
    [[], [], [], []],
    [['a-2b'], ['B'], [], []],
    [['a-2b', 'a-2a'], ['A'], [], []],
    [['ua-1'], [], ['1'], []],
    [['a-2a', 'ua-1'], ['A'], ['1'], ['pdfuaid']],
  ])('claims exactly %j', async (standards, level, part, described) => {
    const pdf = await pdfOf(EMPTY, { standards })
    expect(xmp(pdf, 'pdfaid:part')).toEqual(level.map(() => '2'))
    expect(xmp(pdf, 'pdfaid:conformance')).toEqual(level)
    expect(xmp(pdf, 'pdfuaid:part')).toEqual(part)
    expect(xmp(pdf, 'pdfaSchema:prefix')).toEqual(described)
  })
})

describe('a file that claims every standard', async () => {
  const images = [jpegOf('DeviceCMYK'), pngOf({ colorType: 6, depth: 8 })]
  const pages = [
    ...['gradients', 'groups', 'other scripts and emoji'].map((name) => onWhite(SCENES[name]!)),
    onWhite([
      ...line('Office'),
      ...images.map((image) => ({ kind: 'image', x: 0, y: 0, width: 9, height: 9, image }) as const),
    ]),
  ]
  const pdf = await pdfOf(pages, { standards: ['a-2a', 'ua-1'] })
  const document = openPdf(pdf)

  it('opens with a version and a binary comment, has an id and is not encrypted', () => {
    expect(pdf.toString('latin1', 0, 15)).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}\n/)
    expect(pdf.toString('latin1', pdf.length - 6)).toBe('%%EOF\n')
    expect(document.getTrailer().get('ID').length).toBe(2)
    expect(document.getTrailer().get('Encrypt').isNull()).toBe(true)
  })

  it('has an RGB output intent, and no device CMYK', () => {
    const [intent, ...others] = listOf(document.getTrailer().get('Root', 'OutputIntents'))
    const profile = Buffer.from(intent!.get('DestOutputProfile').readStream().asUint8Array())
    expect([intent!.get('S').asName(), others]).toEqual(['GTS_PDFA1', []])
    expect(profile.toString('latin1', 12, 20)).toBe('mntrRGB ')
    expect(objectsWith(document, 'ColorSpace', 'DeviceCMYK')).toEqual([])
  })

  it('asks for no interpolation or blend mode, and leaves its metadata unfiltered', () => {
    expect([...objectsWith(document, 'Interpolate'), ...objectsWith(document, 'BM')]).toEqual([])
    expect(document.getTrailer().get('Root', 'Metadata', 'Filter').isNull()).toBe(true)
  })

  it('embeds every font, with the widths that its dictionary states', () => {
    const fonts = objectsWith(document, 'CIDSystemInfo')
    expect(new Set(fonts.map((font) => font.get('Subtype').asName()))).toEqual(
      new Set(['CIDFontType0', 'CIDFontType2']),
    )
    for (const font of fonts) {
      const isTrueType = font.get('Subtype').asName() === 'CIDFontType2'
      const program = new mupdf.Font(
        'embedded',
        font.get('FontDescriptor', isTrueType ? 'FontFile2' : 'FontFile3').readStream(),
      )
      if (isTrueType) expect(font.get('CIDToGIDMap').asName()).toBe('Identity')
      listOf(font.get('W', 1)).forEach((width, index) => {
        expect(Math.abs(program.advanceGlyph(index + 1) * 1000 - width.asNumber())).toBeLessThan(1)
      })
    }
  })

  it('shows no .notdef, and maps every glyph that it shows to Unicode', () => {
    const shown: [glyph: number, unicode: number][] = []
    const fillText = (text: mupdf.Text) =>
      text.walk({ showGlyph: (_font, _matrix, glyph, unicode) => void shown.push([glyph, unicode]) })
    for (const index of pages.keys())
      document.loadPage(index).run(new mupdf.Device({ fillText }), mupdf.Matrix.identity)
    expect(shown.length).toBeGreaterThan(50)
    expect(
      shown.filter(([glyph, unicode]) => glyph === 0 || [-1, 0, 0xfffd, 0xfeff, 0xfffe].includes(unicode)),
    ).toEqual([])
  })

  it('gives a private-use character its actual text', async () => {
    const page = openPdf(await pdfOf([onWhite(line('\ue123'))])).findPage(0)
    expect(page.get('Contents').readStream().asString()).toContain('/ActualText<FEFFe123>')
  })
})

describe('a document that cannot conform', () => {
  const at = (role: Role, lineNumber: number, text = 'x') =>
    items(line(text), { role, parent: root, place: { file: 'a.md', line: lineNumber } })
  const refusal = (pages: PaintPage[], standard: PdfStandard) =>
    expect(pdfOf(pages, { standards: [standard] })).rejects
  const error = (message: string) => ({ code: 'not-conformant', message, hint: expect.any(String) })

  it('is refused for an image without alt text, unless the standard is only about looks', async () => {
    const pages = [pageOf(at('Figure', 7))]
    await refusal(pages, 'ua-1').toMatchObject(
      error('a.md:7: an image has no alt text, which PDF/UA-1 does not allow'),
    )
    await refusal(pages, 'a-2a').toMatchObject(
      error('a.md:7: an image has no alt text, which PDF/A-2a does not allow'),
    )
    await expect(pdfOf(pages, { standards: ['a-2b'] })).resolves.toBeInstanceOf(Buffer)
  })

  it('is refused by PDF/UA for a skipped heading level, but not for a jump upwards', async () => {
    const headings = (...roles: Role[]) => roles.map((role, index) => pageOf(at(role, index + 1)))
    await refusal(headings('H1', 'H3'), 'ua-1').toMatchObject({
      line: 2,
      reason: expect.stringContaining('from level 1 to level 3'),
    })
    await refusal(headings('H2'), 'ua-1').toMatchObject({ line: 1, code: 'not-conformant' })
    await expect(pdfOf(headings('H1', 'H2', 'H3', 'H1'), { standards: ['ua-1'] })).resolves.toBeInstanceOf(
      Buffer,
    )
  })

  it.each(['a-2b', 'a-2a', 'ua-1'] as const)('is refused by %s for a missing glyph', async (standard) => {
    await refusal([pageOf(at('P', 3, 'a \u{10400}'))], standard).toMatchObject({
      line: 3,
      reason: expect.stringContaining('U+10400'),
    })
  })

  it('is refused by PDF/UA without a title', async () => {
    const writing = pdfOf(EMPTY, { standards: ['ua-1'], info: { keywords: [], lang: 'en', rtl: false } })
    await expect(writing).rejects.toMatchObject(
      error('the document has no title, which PDF/UA-1 does not allow'),
    )
  })

  it('is refused by PDF/A for a page over 200 inches', async () => {
    await refusal([pageOf([], { height: 20_000 })], 'a-2b').toMatchObject({ code: 'not-conformant' })
  })
})
