import type { Warn } from '../../diagnostics/warning.ts'
import type { DialectName } from '../../settings/settings.ts'
import { DIALECTS, type DialectEntry } from '../dialects/dialect-table.ts'
import type { Files } from './files.ts'
import type { PageData } from './page-data.ts'
import { extensionOf, folderOf, isInside, join, sharedFolder } from './paths.ts'
import type { Project } from './project.ts'

export interface Recognised {
  readonly dialect: DialectName
  readonly root: string
  readonly marker?: string
  readonly project: Project
}

export interface Candidate {
  readonly file: string
  readonly markdown: string
  readonly data: PageData
}

/** Finds out which dialect files are in. It opens each project once, and loads nothing for a plain file. */
export class Recogniser {
  private readonly files: Files
  private readonly warn: Warn
  private readonly named: DialectEntry | undefined
  private readonly opened = new Map<string, Recognised | undefined>()

  constructor(files: Files, dialect: DialectName | 'auto', warn: Warn) {
    this.files = files
    this.warn = warn
    this.named = DIALECTS.find(({ name }) => name === dialect)
  }

  /** By the dialect's name, else by front matter that demands one, the extension, or the nearest marker. */
  async ofFile({ file, data }: Candidate, folder = folderOf(file)): Promise<Recognised | undefined> {
    const demanded = this.named ?? DIALECTS.find(({ isDemanded }) => isDemanded?.(data))
    // Of the tools that share an extension, the first stands in where none of the others has a marker.
    const [certain, ...kindred] = demanded
      ? [demanded]
      : DIALECTS.filter(({ extensions }) => extensions?.includes(extensionOf(file).toLowerCase()))
    for (const entry of kindred) {
      const found = await this.around(folderOf(file), data, entry)
      if (found) return found
    }
    const found = await this.around(folderOf(file), data, certain)
    return (
      found ?? (certain && this.open(certain, certain.isSuggested ? folder : folderOf(file), undefined, data))
    )
  }

  /** The root for files with no marker. Includes may come from all of it, so files from far apart have none. */
  folderAround(pages: readonly string[]): string | undefined {
    const folder = sharedFolder(pages)
    const isNear = isInside(this.files.folders.absolute('.'), folder) || pages.map(folderOf).includes(folder)
    return isNear ? folder : undefined
  }

  /** By what the text itself shows. `folder` holds all the files of the document. */
  async ofText(
    { file, markdown, data }: Candidate,
    folder = folderOf(file),
  ): Promise<Recognised | undefined> {
    const entry = DIALECTS.find(({ isSuggested }) => isSuggested?.(markdown, data))
    return entry && this.open(entry, folder, undefined, data)
  }

  /** The nearest project that has this folder among its sources. */
  async around(folder: string, data: PageData = {}, only = this.named): Promise<Recognised | undefined> {
    let weak: Recognised | undefined
    for (const root of this.files.upFrom(folder)) {
      const found = await this.at(root, data, only)
      if (!found || !isInside(found.project.sourceDir ?? root, folder)) continue
      if (found.project.hasPagesIn?.(folder) === false) continue
      if (!isWeak(found)) return weak && weak.root !== (found.project.sourceDir ?? root) ? weak : found
      weak ??= found
    }
    return weak
  }

  /** The project whose marker is in this very folder. */
  async at(root: string, data: PageData = {}, only = this.named): Promise<Recognised | undefined> {
    for (const key of ['markers', 'weakMarkers'] as const) {
      for (const entry of only ? [only] : DIALECTS) {
        const marker = entry[key]?.map((name) => join(root, name)).find((file) => this.files.exists(file))
        const found = marker && (await this.open(entry, root, marker, data))
        if (found) return found
      }
    }
    return undefined
  }

  async open(
    entry: DialectEntry,
    root: string,
    marker: string | undefined,
    data: PageData,
  ): Promise<Recognised | undefined> {
    const key = `${entry.name} ${marker ?? root}`
    if (!this.opened.has(key)) {
      const { open } = await entry.load()
      const project = await open({ root, marker, data, files: this.files, warn: this.warn })
      this.opened.set(key, project && { dialect: entry.name, root, marker, project })
    }
    return this.opened.get(key)
  }
}

function isWeak({ dialect, root, marker }: Recognised): boolean {
  const weakMarkers = DIALECTS.find(({ name }) => name === dialect)?.weakMarkers ?? []
  return weakMarkers.some((name) => join(root, name) === marker)
}
