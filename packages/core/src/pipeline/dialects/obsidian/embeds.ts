import type { Root } from 'mdast'
import type { Place } from '../../../diagnostics/warning.ts'
import { isRefusal, type Refusal } from '../../project/includes.ts'
import { encodePath, nameOf, pathFrom } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import {
  applyEdits,
  continuationPrefix,
  continuedWith,
  splitFrontMatter,
  type SourceText,
} from '../../project/source-text.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { withoutComments } from './comments.ts'
import { definitionsFor, parseNote, partOf } from './parts.ts'
import { lineEnd, lineStart, scan, type Span } from './scan.ts'
import { noteName, type Vault } from './vault.ts'
import { labelOf, literal, type WikiLink } from './wiki-link.ts'

const PICTURE = /\.(?:avif|bmp|gif|jpe?g|png|svg|webp|tiff?|ico)$/i
const UNPRINTABLE: readonly (readonly [RegExp, string])[] = [
  [/\.base$/i, 'base'],
  [/\.canvas$/i, 'canvas'],
  [/\.pdf$/i, 'PDF'],
  [/\.excalidraw(?:\.md)?$/i, 'Excalidraw drawing'],
  [/\.(?:flac|m4a|mp3|ogg|opus|wav|3gp)$/i, 'recording'],
  [/\.(?:mkv|mov|mp4|ogv|webm)$/i, 'video'],
]

export const DRAWING = /^excalidraw-plugin:/m

/** A note, or the part of one, whose text is being read. */
export interface Reading {
  readonly file: string
  /** The parts that led here, each as `file#subpath`, ending with this one. */
  readonly chain: readonly string[]
  /** The labels of an embedded note's footnotes. Its serial number keeps them apart from those of the page. */
  readonly footnotes?: ReadonlySet<string>
  readonly serial?: number
}

type Expand = (source: SourceText, reading: Reading) => Promise<SourceText>

/** Draws pictures and other notes into one page. */
export class Embeds {
  /** What the embedded parts refer to. They go at the page's end. */
  readonly definitions: SourceText[] = []
  private readonly vault: Vault
  private readonly page: Page
  private readonly expand: Expand
  private readonly notes = new Map<string, { readonly note: SourceText; readonly tree: Root }>()
  private count = 0

  constructor(vault: Vault, page: Page, expand: Expand) {
    this.vault = vault
    this.page = page
    this.expand = expand
  }

  /** Markdown for a line of text, or else the blocks of a note: see `fitted`. */
  async contentOf(
    link: WikiLink,
    from: Reading,
    place: Place,
    inHtml: boolean,
  ): Promise<string | SourceText> {
    const { vault, page } = this
    const found = vault.find(link.path, from.file)
    const name = found ?? link.path
    if (PICTURE.test(name)) return this.picture(link, found, inHtml)
    const kind = UNPRINTABLE.find(([pattern]) => pattern.test(name))?.[1]
    if (kind || (found && !PAGE_FILE.test(found))) return this.unprintable(kind ?? 'file', link, from, place)

    const file = found ?? (await vault.findByAlias(link.path))
    const part = file
      ? await this.read(file, link, from, place)
      : {
          problem: 'the vault has no note of that name',
          hint: 'correct the name, or convert the note inside its vault',
        }
    if (typeof part === 'string' || !isRefusal(part)) return part
    return page.includes.refuse(labelOf({ ...link, label: undefined }, noteName(from.file)), part, place)
  }

  private picture({ path, subpath, label = '' }: WikiLink, file: string | undefined, inHtml = false): string {
    const address = encodePath(file ? `/${pathFrom(this.vault.root, file)}` : path)
    const suffix = file && subpath ? `#${encodePath(subpath)}` : ''
    const [, alt = '', width = '', height = ''] = /^(.*?)(?:(?:^|\|)(\d+)(?:x(\d+))?)?$/.exec(label) ?? []
    if (inHtml)
      return `<img src="${literal(address + suffix)}" alt="${literal(alt)}" width="${width}" height="${height}">`
    return `![${literal(label)}](<${literal(address + suffix)}>)`
  }

  private unprintable(kind: string, link: WikiLink, from: Reading, place: Place): string {
    // The Excalidraw plugin can keep a picture of each drawing beside it.
    const stem = link.path.replace(/\.md$/i, '')
    const exported = kind.startsWith('Excalidraw')
      ? ['svg', 'png', 'light.svg', 'light.png']
          .map((ending) => this.vault.find(`${stem}.${ending}`, from.file))
          .find(Boolean)
      : undefined
    if (exported) return this.picture({ ...link, subpath: '' }, exported)
    const name = labelOf({ ...link, path: nameOf(link.path), label: undefined })
    const hint = 'embed a picture of it, or link to it without the !'
    return this.page.unsupported.replace(`an embedded ${kind}`, `${kind}: ${name}`, place, hint)
  }

  private async read(
    file: string,
    link: WikiLink,
    from: Reading,
    place: Place,
  ): Promise<string | SourceText | Refusal> {
    const { subpath } = link
    const key = `${file}#${subpath.toLowerCase()}`
    // A note may show a part of itself, so only the same part again is a cycle.
    const whole = await this.page.includes.read(
      file,
      from.chain.map((other) => (other === key ? file : '')),
    )
    if (isRefusal(whole)) return whole
    const { head, body } = splitFrontMatter(whole)
    if (DRAWING.test(head.text)) return this.unprintable('Excalidraw drawing', link, from, place)

    const note = this.notes.get(file)?.note ?? withoutComments(body, this.page.warn)
    const tree = this.notes.get(file)?.tree ?? parseNote(note.text)
    this.notes.set(file, { note, tree })
    const part = partOf(note, tree, subpath)
    if (!part) {
      const what = subpath.startsWith('^') ? 'block with that id' : 'such heading'
      return { problem: `the note has no ${what}`, hint: 'correct what follows the #' }
    }
    const footnotes = new Set(
      tree.children.flatMap((node) => (node.type === 'footnoteDefinition' ? node.identifier : [])),
    )
    const reading = { file, chain: [...from.chain, key], footnotes, serial: ++this.count }
    for (const definition of definitionsFor(part, note, tree))
      this.definitions.push(await this.expand(definition, reading))
    const content = withClosedFence(await this.expand(part, reading))
    if (subpath !== '' || tree.children[0]?.type === 'heading') return content
    const title = `<strong class="markdown-embed-title">${literal(link.label ?? noteName(file))}</strong>\n\n`
    return applyEdits(content, [{ start: 0, end: 0, replacement: title }])
  }
}

/** A fence may run to the end of its note, but not on into the note that embeds it. */
function withClosedFence(source: SourceText): SourceText {
  const { text } = source
  const last = scan(text).at(-1)
  if (last?.kind !== 'fence' || last.isClosed || last.start !== lineStart(text, last.start)) return source
  return applyEdits(source, [{ start: text.length, end: text.length, replacement: `\n${last.marks}` }])
}

/** An embedded part as it can stand in the place of its embed: within the line, or as blocks of their own. */
export function fitted(part: SourceText, text: string, { start, end }: Span): string | SourceText {
  const [before, after] = [text.slice(lineStart(text, start), start), text.slice(end, lineEnd(text, end))]
  if (/^[ \t>]*(?:\||#{1,6} )/.test(before))
    return part.text
      .replace(/(?<!\\)\|/g, '\\|')
      .replace(/^#{1,6} +(.*)/gm, '**$1**')
      .replace(/\n+/g, '<br>')
  const prefix = continuationPrefix(text, start)
  const [isFirst, isLast] = [before.length === prefix.length, after.trim() === '']
  const [only, second] = parseNote(part.text).children
  const isInline = only?.type === 'paragraph' && !second && (!isFirst || !isLast)
  if (isInline) return continuedWith(prefix, part)
  const opensItem = isFirst && before !== prefix
  const padding = [
    { start: 0, end: 0, replacement: opensItem ? '' : isFirst ? '\n' : '\n\n' },
    { start: part.text.length, end: part.text.length, replacement: isLast ? '\n' : '\n\n' },
  ]
  return continuedWith(prefix, applyEdits(part, padding))
}
