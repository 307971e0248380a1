import type { Role, Tag, TagDetails } from '@markset/core/graphics/structure'
import type { PaintItem } from '@markset/core/paint/paint-page'
import { describe, expect, it } from 'vitest'
import { pngOf } from './support/images.ts'
import { color, items, line, pageOf, pdfOf } from './support/pages.ts'
import { listOf, objectsWith, openPdf, openWithPdfJs } from './support/readers.ts'
import { describeStructure, structureParent, structureRoot } from './support/structure.ts'

const root: Tag = { role: 'Document' }
const tag = (role: Role, parent = root, details: TagDetails = {}): Tag => ({ role, parent, ...details })
const words = (text: string, owner?: Tag): PaintItem[] => items(line(text), owner)
const link = (owner?: Tag): PaintItem => {
  const target = { kind: 'external', url: 'https://example.com/' } as const
  return { kind: 'link', x: 0, y: 0, width: 9, height: 9, target, description: 'the site', tag: owner }
}

describe('the structure of a PDF', async () => {
  const paragraph = tag('P')
  const anchor = tag('Link', paragraph)
  const list = tag('L', root, { listNumbering: 'Decimal' })
  const item = tag('LI', list)
  const row = tag('TR', tag('Table'))
  const image = {
    kind: 'image',
    x: 40,
    y: 40,
    width: 80,
    height: 40,
    image: pngOf({ colorType: 2, depth: 8 }),
  } as const
  const pdf = await pdfOf([
    pageOf([
      ...items([{ kind: 'rect', x: 0, y: 0, width: 400, height: 200, fill: color('ivory') }]),
      ...words('Title', tag('H1')),
      ...words('before', paragraph),
      ...words('site', anchor),
      link(anchor),
      ...words('folio'),
    ]),
    pageOf([
      ...words('more', anchor),
      link(anchor),
      ...words('after', paragraph),
      ...words('1.', tag('Lbl', item, { actualText: 'first' })),
      ...words('eins', tag('LBody', item, { lang: 'de_DE' })),
      ...words('head', tag('TH', row, { scope: 'Row', rowSpan: 2 })),
      { kind: 'element', tag: tag('TD', row, { columnSpan: 3 }) },
      ...items([image], tag('Figure', root, { alt: 'A “test” (card)' })),
      ...words('one', tag('Note')),
      ...words('two', tag('Note')),
      link(),
    ]),
  ])
  const document = openPdf(pdf)
  const element = (role: Role) => objectsWith(document, 'S', role)[0]!

  it('is in reading order, with elements whole across pages', () => {
    expect(describeStructure(document)).toBe(
      'Document(H1(1) P(1 Link(1 @1 2 @2) 2) L(LI(Lbl(2) LBody(2))) Table(TR(TH(2) TD())) Figure(2) Note(2) Note(2) Link(@2))',
    )
  })

  it('is announced, with a language, a shown title and a tab order', () => {
    const catalog = document.getTrailer().get('Root')
    expect(catalog.get('MarkInfo', 'Marked').asBoolean()).toBe(true)
    expect(catalog.get('Lang').asString()).toBe('en')
    expect(catalog.get('ViewerPreferences', 'DisplayDocTitle').asBoolean()).toBe(true)
    expect([0, 1].map((index) => document.findPage(index).get('Tabs').asName())).toEqual(['S', 'S'])
  })

  it('leaves no painting outside marked content, and marks furniture as artifacts', async () => {
    const { OPS } = await import('pdfjs-dist/legacy/build/pdf.mjs')
    const { fnArray, argsArray } = await (await (await openWithPdfJs(pdf)).getPage(1)).getOperatorList()
    const open: string[] = []
    const painted: string[] = []
    fnArray.forEach((operator, index) => {
      if (operator === OPS.beginMarkedContent) open.push(argsArray[index][0].name)
      if (operator === OPS.beginMarkedContentProps) open.push(argsArray[index][0])
      if (operator === OPS.endMarkedContent) open.pop()
      if (operator === OPS.fill || operator === OPS.showText) painted.push(open.join())
    })
    expect(painted).toEqual(['Artifact', 'H1', 'P', 'Link', 'Artifact'])
    expect(open).toEqual([])
  })

  it('leads from marked content back to its element', () => {
    const owners = listOf(structureParent(document, document.findPage(0).get('StructParents')))
    expect(owners.map((owner) => owner.get('S').asName())).toEqual(['H1', 'P', 'Link'])
  })

  it('has every link annotation in a Link, described and printable', () => {
    const annotations = objectsWith(document, 'Subtype', 'Link')
    expect(annotations).toHaveLength(3)
    for (const annotation of annotations) {
      const owner = structureParent(document, annotation.get('StructParent'))
      const references = listOf(owner.get('K')).filter((kid) => kid.isDictionary())
      expect(owner.get('S').asName()).toBe('Link')
      expect(references.map((kid) => kid.get('Obj').asIndirect())).toContain(annotation.asIndirect())
      expect(annotation.get('Contents').asString()).toBe('the site')
      expect(annotation.get('F').asNumber()).toBe(4)
    }
  })

  it('gives lists their numbering, and cells their scope and spans', () => {
    expect(element('L').get('A').asJS()).toEqual({ O: 'List', ListNumbering: 'Decimal' })
    expect(element('TH').get('A').asJS()).toEqual({ O: 'Table', Scope: 'Row', RowSpan: 2 })
    expect(element('TD').get('A').asJS()).toEqual({ O: 'Table', ColSpan: 3 })
  })

  it('gives a figure its alternative text and its box', () => {
    expect(element('Figure').get('Alt').asString()).toBe('A “test” (card)')
    expect(element('Figure').get('A', 'BBox').asJS()).toEqual([30, 90, 90, 120])
  })

  it('keeps a change of language, and the text that a marker stands for', () => {
    expect(element('LBody').get('Lang').asString()).toBe('de-DE')
    expect(element('Lbl').get('ActualText').asString()).toBe('first')
  })

  it('gives each note an id of its own, and lists the ids', () => {
    const ids = objectsWith(document, 'S', 'Note').map((note) => note.get('ID').asString())
    const listed = listOf(structureRoot(document).get('IDTree', 'Names')).filter((entry) => entry.isString())
    expect(new Set(ids).size).toBe(2)
    expect(listed.map((id) => id.asString())).toEqual(ids.toSorted())
  })

  it('has its one element even when the document is empty', async () => {
    expect(describeStructure(openPdf(await pdfOf([pageOf([])])))).toBe('Document()')
  })
})
