import type { Place } from '../../../diagnostics/warning.ts'
import { decodeAddress } from '../../../document/convert/anchors.ts'
import { encodePath, isElsewhere, pathFrom } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import { Embeds, fitted, type Reading } from './embeds.ts'
import type { NoteLinks } from './note-links.ts'
import { BLOCK_ID } from './parts.ts'
import { lineStart } from './scan.ts'
import { noteName, type Vault } from './vault.ts'
import { labelOf, literal, readWikiLink, WIKI_LINK_INSIDE, type WikiLink } from './wiki-link.ts'

const TAG_LETTER = String.raw`[\p{L}\p{M}\p{N}\p{Extended_Pictographic}\u200D_/-]`

/** Escapes and HTML tags are matched only so that nothing is found inside them. */
const MARKUP = new RegExp(
  [
    String.raw`\\.|<[a-z][a-z\d]*\s[^<>]{0,2000}>`,
    String.raw`(?<template><%(?:(?!<%)[^]){1,20000}?%>)`,
    String.raw`(?<variable>\{\{(?:title|date|time)(?::[^{}\n]{1,80})?\}\})`,
    String.raw`(?<bang>!)?\[\[(?<wiki>${WIKI_LINK_INSIDE})\]\](?!\([^\s()]*[/.][^\s()]*\))`,
    String.raw`!\[(?<alt>[^[\]\n]{0,300})\]\((?<embed>[^\s()]+\.(?:md|pdf|base|canvas|mp[34]|m4a|ogg|wav|webm|mov)(?:#[^\s()]*)?)\)`,
    String.raw`\]\(<?[^\n()#]{0,1000}#(?<fragment>[^\n()<>]{1,1000})>?\)`,
    String.raw`\[\^(?<footnote>[^\s[\]]{1,200})\]`,
    String.raw`(?<blockId>${BLOCK_ID})`,
    String.raw`(?<=^|\s)#(?<tag>(?!\d+(?!${TAG_LETTER}))${TAG_LETTER}+)`,
    String.raw`(?<task>\[[^\s\]xX]\])(?<=^[ \t>]*(?:[-+*]|\d{1,9}[.)]) \[.\])(?=[ \t])`,
  ].join('|'),
  'gmu',
)

type Groups = Readonly<Record<string, string | undefined>>

/** Turns Obsidian's markup in one page, and in the notes that it embeds, into Markdown and HTML. */
export class NoteRewriter {
  private readonly vault: Vault
  private readonly links: NoteLinks
  private readonly page: Page
  private readonly embeds: Embeds

  constructor(vault: Vault, links: NoteLinks, page: Page) {
    this.vault = vault
    this.links = links
    this.page = page
    this.embeds = new Embeds(vault, page, (source, reading) => this.expand(source, reading))
  }

  /** `source` has lost its comments already. */
  async rewrite(source: SourceText): Promise<SourceText> {
    const { file } = this.page
    const parts = [await this.expand(source, { file, chain: [`${file}#`] }), ...this.embeds.definitions]
    return {
      text: parts.map(({ text }) => text).join('\n\n'),
      origins: parts.flatMap(({ origins }, index) =>
        index === 0 ? origins : [origins[0] ?? {}, ...origins],
      ),
    }
  }

  private async expand(source: SourceText, reading: Reading): Promise<SourceText> {
    const { text } = source
    const [isVerbatim, placeAt] = [verbatimFinder(text), placeFinder(source)]
    const edits: Edit[] = []
    for (const { 0: typed, index: start, groups = {} } of text.matchAll(MARKUP)) {
      if (groups.fragment) this.links.expect(decodeAddress(groups.fragment))
      if (groups.fragment ?? (groups.footnote && !reading.footnotes)) continue
      if (!Object.values(groups).some(Boolean) || isVerbatim(start)) continue
      const [end, place] = [start + typed.length, placeAt(start)]
      if (groups.blockId) {
        if (reading.chain.length === 1) this.links.addBlock(reading.file, typed.trim(), place)
        edits.push(withoutBlockId(text, start, end))
        continue
      }
      const embedded = embedIn(groups)
      const content = embedded
        ? await this.embeds.contentOf(embedded, reading, place, isInHtml(text, start))
        : this.inline(groups, reading, place)
      if (content === undefined) continue
      edits.push({
        start,
        end,
        replacement: typeof content === 'string' ? content : fitted(content, text, { start, end }),
      })
    }
    return applyEdits(source, edits)
  }

  private inline(groups: Groups, reading: Reading, place: Place): string | undefined {
    const { wiki, tag, task, footnote, template, variable } = groups
    const { unsupported } = this.page
    if (wiki) return /^_?toc_?$/i.test(wiki) ? undefined : this.link(readWikiLink(wiki), reading.file)
    if (tag) return `<span class="tag">${literal(`#${tag}`)}</span>`
    // Any character between the brackets ticks a task.
    if (task) return '[x]'
    if (footnote)
      return reading.footnotes?.has(footnote.toLowerCase()) ? `[^${footnote}~${reading.serial}]` : undefined
    const hint = 'convert a note that was made from the template'
    if (template) return unsupported.replace('a Templater command', 'Templater command', place, hint)
    return variable && unsupported.replace("a template's variable", variable.slice(2, -2), place, hint)
  }

  private link(link: WikiLink, from: string): string {
    const { vault, links, page } = this
    links.expect(link.subpath)
    // The page finds its own links' notes later. An embedded note may mean others by the same names.
    const file = from === page.file ? undefined : vault.find(link.path, from)
    const path = file ? `/${pathFrom(vault.root, file)}` : link.path
    const href = encodePath(path) + (link.subpath && `#${encodePath(link.subpath)}`)
    const label = link.label?.replaceAll('|', '&#124;') ?? literal(labelOf(link, noteName(from)))
    return `<a class="internal-link" href="${literal(href)}">${label}</a>`
  }
}

/** Whether the lines at hand open with a tag, and so may be HTML in which Markdown is not read. */
function isInHtml(text: string, offset: number): boolean {
  const near = text.slice(Math.max(0, offset - 2000), offset)
  return /^[ \t>]*<[a-z][a-z\d]*[\s>]/im.test(near.slice(near.lastIndexOf('\n\n') + 1))
}

function embedIn({ bang, wiki, alt, embed }: Groups): WikiLink | undefined {
  if (bang && wiki) return readWikiLink(wiki)
  if (!embed || isElsewhere(embed)) return undefined
  return { ...readWikiLink(decodeAddress(embed)), label: alt || undefined }
}

/** An id on a line of its own takes the line along. */
function withoutBlockId(text: string, start: number, end: number): Edit {
  const first = lineStart(text, start)
  const before = text.slice(first, start)
  const from = /^[ \t>]*$/.test(before) ? Math.max(0, first - 1) : first + before.trimEnd().length
  return { start: from, end, replacement: '' }
}
