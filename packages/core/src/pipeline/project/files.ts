import type { Folders, ResourceKind, Resources } from '../../assets/resources.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import { decodeText } from '../../document/decode.ts'
import { cleanText } from '../../document/source.ts'
import { encodePath, folderOf, join, nameOf } from './paths.ts'

const TEXTS: ResourceKind = { name: 'included files', limit: 'inputBytes' }

const NO_FOLDERS: Folders = {
  isConfined: true,
  absolute: (path) => join('/', path),
  shown: (file) => file.slice(1),
  real: (file) => file,
  kindOf: () => 'refused',
  list: () => [],
}

/** The files around a document, under the access rules. */
export class Files {
  readonly folders: Folders
  private readonly resources: Resources | undefined
  private readonly warn: Warn
  private readonly encoding: string | undefined

  /** Without resources nothing can be read, as for a document from the web. */
  constructor(resources: Resources | undefined, warn: Warn, encoding?: string) {
    this.resources = resources
    this.folders = resources?.folders ?? NO_FOLDERS
    this.warn = warn
    this.encoding = encoding
  }

  shown(file: string): string {
    return this.folders.shown(file)
  }

  isFile(file: string): boolean {
    return this.folders.kindOf(file) === 'file'
  }

  exists(file: string): boolean {
    return ['file', 'folder'].includes(this.folders.kindOf(file))
  }

  /** The first of these names that is a file in the folder. */
  find(folder: string, names: readonly string[]): string | undefined {
    return names.map((name) => join(folder, name)).find((file) => this.isFile(file))
  }

  /** The folder and those above it, up to the repository's root or the edge of what may be read. */
  *upFrom(start: string): Generator<string> {
    for (let folder = start; this.folders.kindOf(folder) !== 'refused'; folder = folderOf(folder)) {
      yield folder
      if (folder === folderOf(folder) || this.exists(join(folder, '.git'))) return
    }
  }

  /** Every file at any depth, but none from hidden folders or `node_modules`. */
  under(folder: string, seen = new Set<string>()): string[] {
    // A link may lead back to a folder above it.
    if (seen.size === seen.add(this.folders.real(folder)).size) return []
    return this.folders.list(folder).flatMap((name) => {
      if (name.startsWith('.') || name === 'node_modules') return []
      const file = join(folder, name)
      const kind = this.folders.kindOf(file)
      return kind === 'folder' ? this.under(file, seen) : kind === 'file' ? [file] : []
    })
  }

  /** For configuration. What will be printed goes through `Includes`. Rejects with a MarksetError. */
  async read(file: string): Promise<string> {
    const path = this.shown(file)
    if (!this.resources)
      throw new MarksetError('access-denied', 'a document from the web names no local file')
    const bytes = await this.resources.read(encodePath(nameOf(file)), path, TEXTS)
    // A tool's configuration is in UTF-8, whatever its pages are in.
    const encoding = file.endsWith('.md') ? this.encoding : undefined
    return cleanText(await decodeText(bytes, { encoding, file: path, warn: this.warn }))
  }
}
