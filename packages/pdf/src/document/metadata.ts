import { escapeXml } from '@markset/core/graphics/escape-xml'
import type { DocumentInfo } from '@markset/core/paint/paint-page'
import { utf8Bytes } from '../file/bytes.ts'
import { languageTag, pdfString } from '../file/values.ts'
import type { Conformance } from './conformance.ts'

const PRODUCER = 'markset'
const NAMESPACES = {
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  pdfaid: 'http://www.aiim.org/pdfa/ns/id/',
  pdfuaid: 'http://www.aiim.org/pdfua/ns/id/',
  pdfaExtension: 'http://www.aiim.org/pdfa/ns/extension/',
  pdfaSchema: 'http://www.aiim.org/pdfa/ns/schema#',
  pdfaProperty: 'http://www.aiim.org/pdfa/ns/property#',
}

type TextKey = 'Title' | 'Author' | 'Subject' | 'Keywords' | 'Creator' | 'Producer'
export type Information = Partial<Record<TextKey, string>> & { CreationDate?: Date; ModDate?: Date }

/** The entries of the information dictionary. PDF/A wants XMP to say the same, so they hold only what XML can. */
export function informationOf({ title, author, subject, keywords }: DocumentInfo, date?: Date): Information {
  const given = { Title: title, Author: author, Subject: subject, Keywords: keywords.join(', ') }
  const texts = Object.entries(given)
    .map(
      ([key, text = '']) =>
        [key, pdfString(text.replace(/[\p{Cc}\ufffe\uffff]+/gu, ' ').trim()).valueOf()] as const,
    )
    .filter(([, text]) => text)
  return {
    ...Object.fromEntries(texts),
    Creator: PRODUCER,
    Producer: PRODUCER,
    ...(date && { CreationDate: date, ModDate: date }),
  }
}

const element = (name: string, content: string, attributes = ''): string =>
  `<${name}${attributes}>${content}</${name}>`
const simple = (name: string, text: string | undefined): string =>
  text ? element(name, escapeXml(text)) : ''
const resource = (content: string): string => element('rdf:li', content, ' rdf:parseType="Resource"')

function list(name: string, kind: 'Alt' | 'Seq' | 'Bag', text: string | undefined): string {
  if (!text) return ''
  const item = element('rdf:li', escapeXml(text), kind === 'Alt' ? ' xml:lang="x-default"' : '')
  return element(name, element(`rdf:${kind}`, item))
}

/** PDF/A-2 is older than PDF/UA, so a file that claims both has to describe the second claim's schema. */
function universalAccessSchema(): string {
  const property = resource(
    simple('pdfaProperty:name', 'part') +
      simple('pdfaProperty:valueType', 'Integer') +
      simple('pdfaProperty:category', 'internal') +
      simple('pdfaProperty:description', 'The part of ISO 14289 that the file follows'),
  )
  const schema = resource(
    simple('pdfaSchema:schema', 'PDF/UA identification') +
      simple('pdfaSchema:namespaceURI', NAMESPACES.pdfuaid) +
      simple('pdfaSchema:prefix', 'pdfuaid') +
      element('pdfaSchema:property', element('rdf:Seq', property)),
  )
  return element('pdfaExtension:schemas', element('rdf:Bag', schema))
}

export function xmpPacket(information: Information, lang: string, conformance: Conformance): Uint8Array {
  const { archivalLevel, universalAccess } = conformance
  const date = information.CreationDate?.toISOString().replace(/\.\d+/, '')
  const properties = [
    simple('dc:format', 'application/pdf'),
    list('dc:title', 'Alt', information.Title),
    list('dc:creator', 'Seq', information.Author),
    list('dc:description', 'Alt', information.Subject),
    list('dc:language', 'Bag', languageTag(lang)),
    simple('pdf:Keywords', information.Keywords),
    simple('pdf:Producer', information.Producer),
    simple('xmp:CreatorTool', information.Creator),
    simple('xmp:CreateDate', date),
    simple('xmp:ModifyDate', date),
    simple('pdfaid:part', archivalLevel && '2'),
    simple('pdfaid:conformance', archivalLevel),
    universalAccess ? simple('pdfuaid:part', '1') : '',
    universalAccess && archivalLevel ? universalAccessSchema() : '',
  ].filter(Boolean)
  const declarations = Object.entries(NAMESPACES)
    .filter(([prefix]) => properties.some((property) => property.includes(`<${prefix}:`)))
    .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  const description = element(
    'rdf:Description',
    `\n${properties.join('\n')}\n`,
    ` rdf:about=""${declarations.join('')}`,
  )
  const rdf = element('rdf:RDF', description, ' xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"')
  const packet = element('x:xmpmeta', rdf, ' xmlns:x="adobe:ns:meta/"')
  return utf8Bytes(`<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n${packet}\n<?xpacket end="w"?>`)
}
