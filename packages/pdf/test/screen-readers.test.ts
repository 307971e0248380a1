import { describe, expect, it } from 'vitest'
import { renderMarkdown } from '../../node/src/render-markdown.ts'
import { objectsWith, openPdf, openWithPdfJs, streamText } from './support/readers.ts'

const OPTIONS = { format: 'pdf', systemFonts: false } as const

describe('page furniture', () => {
  const rendering = renderMarkdown('# Body', {
    ...OPTIONS,
    header: 'Above',
    footer: 'Below',
    watermark: 'Draft',
  })

  it('is marked as pagination, each piece with its subtype', async () => {
    const [{ data }] = await rendering
    const document = openPdf(data)
    const content = streamText(document.findPage(0).get('Contents'))
    const marks = [...content.matchAll(/\/Artifact\s*<<(.*?)>>\s*BDC/g)].map(([, entries]) => entries)
    expect(marks).toEqual([
      '/Type/Pagination/Subtype/Header/Attached[/Top]',
      '/Type/Pagination/Subtype/Footer/Attached[/Bottom]',
      '/Type/Pagination/Subtype/Watermark',
    ])
  })

  it('holds its own text, and none of the body', async () => {
    const [{ data }] = await rendering
    const page = await (await openWithPdfJs(data)).getPage(1)
    const { items } = await page.getTextContent({ includeMarkedContent: true })
    const owners: Record<string, string> = {}
    let open = ''
    for (const item of items as { type?: string; tag?: string; str?: string }[]) {
      if (item.type) open = `${item.type} ${item.tag}`
      else if (item.str?.trim()) owners[item.str] = open
    }
    expect(owners).toEqual({
      Body: 'beginMarkedContentProps H1',
      Above: 'beginMarkedContentProps Artifact',
      Below: 'beginMarkedContentProps Artifact',
    })
  })
})

describe('the alternative text of an SVG', () => {
  const svg = (attributes: string, content = '') =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="90" ${attributes}>${content}<rect width="9" height="9"/></svg>`

  async function altsOf(markdown: string, file = '') {
    const options = { ...OPTIONS, pdfStandard: ['a-2a' as const], resolveResource: () => Buffer.from(file) }
    const [{ data }] = await renderMarkdown(markdown, options)
    return objectsWith(openPdf(data), 'S', 'Figure').map((figure) => figure.get('Alt').asString())
  }

  it.each([
    ['its title', svg('', '<title> Sales &amp;\n costs </title>'), 'Sales & costs'],
    ['its aria-label, before its title', svg('aria-label="Label"', '<title>Title</title>'), 'Label'],
    ['its title, if its aria-label is blank', svg('aria-label=" "', '<title>Title</title>'), 'Title'],
    [
      'what aria-labelledby names',
      svg('aria-labelledby="t d none"', '<title id="t">Sales</title><desc id="d">rose</desc>'),
      'Sales rose',
    ],
  ])('is %s, inline or in a file, alone or among text', async (_, markup, alt) => {
    const markdown = `${markup}\n\nSee ${markup} here.\n\n![](a.svg)\n\nSee <img src="a.svg"> here.`
    expect(await altsOf(markdown, markup)).toEqual([alt, alt, alt, alt])
  })

  it("is the author's, where there is one", async () => {
    expect(await altsOf('![Mine](a.svg) ![](a.svg)', svg('', '<title>Its own</title>'))).toEqual([
      'Mine',
      'Its own',
    ])
  })

  it('is not the title of one of its shapes', async () => {
    await expect(altsOf(svg('', '<g><title>A part</title></g>'))).rejects.toThrow('no alt text')
  })
})
