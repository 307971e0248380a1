import { MarksetError } from '../../../diagnostics/markset-error.ts'
import { readFrontMatter } from '../../../document/front-matter.ts'
import type { Files } from '../../project/files.ts'
import { extensionOf, folderOf, isInside, join, nameOf, pathFrom } from '../../project/paths.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { aliasesOf } from './properties.ts'

/** A note with no vault may lie in a home folder, of which only the nearest part is worth a search. */
const MOST_ENTRIES_WITHOUT_VAULT = 10_000

export const nameKey = (name: string): string => name.normalize('NFC').trim().toLowerCase()

export const noteName = (file: string): string => nameOf(file).replace(PAGE_FILE, '').normalize('NFC')

/** Finds files as Obsidian does: by name, whatever the case, wherever in the vault they are. */
export class Vault {
  readonly root: string
  private readonly files: Files
  private readonly isMarked: boolean
  private names: Map<string, string[]> | undefined
  private aliases: Map<string, string> | undefined

  constructor(root: string, files: Files, isMarked: boolean) {
    this.root = root
    this.files = files
    this.isMarked = isMarked
  }

  /** `from` is the note that names it. A note's name needs no extension. */
  find(written: string, from: string): string | undefined {
    const path = written.trim()
    if (path === '') return from
    const spellings = extensionOf(path) ? [path, `${path}.md`] : [`${path}.md`, path]
    const folders = path.startsWith('/') ? [this.root] : [folderOf(from), this.root]
    // A path with folders starts at the vault's root, unless its dots say otherwise.
    if (/^[^.].*\//.test(path)) folders.reverse()
    const exact = folders
      .flatMap((folder) => spellings.map((name) => join(folder, name)))
      .find((file) => this.holds(file) && this.files.isFile(file))
    return exact ?? spellings.map((name) => this.nearest(name, from)).find(Boolean)
  }

  /** It reads every note, so it is the last thing to try. */
  async findByAlias(alias: string): Promise<string | undefined> {
    if (!this.aliases) {
      this.aliases = new Map()
      for (const file of [...this.index().values()].flat().filter((name) => PAGE_FILE.test(name))) {
        const text = await this.files.read(file).catch((error: unknown) => {
          if (error instanceof MarksetError && error.code !== 'aborted') return ''
          throw error
        })
        const frontMatter = /^alias/im.test(text)
          ? await readFrontMatter(text, { warn: () => {} })
          : undefined
        for (const name of aliasesOf(frontMatter?.data ?? {})) this.aliases.set(nameKey(name), file)
      }
    }
    return this.aliases.get(nameKey(alias))
  }

  /** The trash and the settings are in hidden folders, which Obsidian does not show. */
  private holds(file: string): boolean {
    return isInside(this.root, file) && !/(?:^|\/)\./.test(pathFrom(this.root, file))
  }

  /** Of the files whose paths end so, one below the note's own folder, else the one nearest the root. */
  private nearest(path: string, from: string): string | undefined {
    const ending = nameKey(join('/', path))
    const matches = (this.index().get(nameOf(ending)) ?? []).filter((file) => nameKey(file).endsWith(ending))
    return matches.find((file) => isInside(folderOf(from), file)) ?? matches[0]
  }

  /** Breadth first, so that each name's files come shallowest first. */
  private index(): Map<string, string[]> {
    if (this.names) return this.names
    const { folders } = this.files
    const names = (this.names = new Map<string, string[]>())
    const [pending, seen] = [[this.root], new Set<string>()]
    let left = this.isMarked ? Infinity : MOST_ENTRIES_WITHOUT_VAULT
    for (const folder of pending) {
      if (left < 0 || seen.size === seen.add(folders.real(folder)).size) continue
      for (const name of folders.list(folder).toSorted()) {
        if (name.startsWith('.') || name === 'node_modules' || left-- < 0) continue
        const file = join(folder, name)
        const kind = folders.kindOf(file)
        if (kind === 'folder') pending.push(file)
        else if (kind === 'file') names.set(nameKey(name), [...(names.get(nameKey(name)) ?? []), file])
      }
    }
    return names
  }
}
