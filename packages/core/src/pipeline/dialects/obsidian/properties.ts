import { textAt, type PageData } from '../../project/page-data.ts'
import { labelOf, literal, readWikiLink, WIKI_LINK_INSIDE } from './wiki-link.ts'

const WIKI_LINK = new RegExp(String.raw`\[\[(${WIKI_LINK_INSIDE})\]\]`, 'g')
/** Those that steer Obsidian or markset, and say nothing of the note's subject. */
const STEERING = /^(?:alias(?:es)?|cssclass(?:es)?|publish|permalink|title|markset|md2pdf)$/i

const withoutComment = (text: string): string => text.replace(/\s*%%[^]*?(?:%%|$)/g, '').trim()

/** Older notes have one text with commas in place of a list. */
function listOf(value: unknown): string[] {
  const items: unknown[] = Array.isArray(value) ? value : (textAt(value)?.split(',') ?? [])
  return items.flatMap((item) => textAt(item) ?? [])
}

export function aliasesOf(data: PageData): string[] {
  return listOf(data.aliases ?? data.alias)
}

export function cssClassesOf(data: PageData): string[] {
  return listOf(data.cssclasses ?? data.cssclass)
}

/** Properties with their links as labels, since an author or a title is printed as plain text. */
export function plainProperties(data: PageData): PageData {
  const plain = (value: unknown): unknown =>
    typeof value === 'string' && /%%|\[\[/.test(value)
      ? withoutComment(value).replace(WIKI_LINK, (_, inside: string) => labelOf(readWikiLink(inside)))
      : value
  const entries = Object.entries(data).filter(([, value]) => value !== null)
  return Object.fromEntries(
    entries.map(([key, value]) => [key, Array.isArray(value) ? value.map(plain) : plain(value)]),
  )
}

/** A table in Obsidian's Markdown, for a note that is nothing but its properties. */
export function propertyTable(data: PageData): string {
  const cellOf = (text: string): string =>
    withoutComment(text)
      .replace(/\s+/g, ' ')
      .split(/(\[\[[^[\]]+\]\]|https?:\/\/[^\s|]+)/)
      .map((part, index) => (index % 2 === 1 ? part : literal(part)))
      .join('')
  const rows = Object.entries(data).flatMap(([key, value]) => {
    const items = [value].flat().flatMap((item) => textAt(item) ?? [])
    return items.length === 0 || STEERING.test(key)
      ? []
      : `| ${literal(key)} | ${items.map(cellOf).join(', ')} |`
  })
  return rows.length === 0 ? '' : ['', '| | |', '|-|-|', ...rows].join('\n')
}
