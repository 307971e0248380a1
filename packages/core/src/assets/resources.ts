import type { Limits } from '../diagnostics/limits.ts'

/** What a file is read as. That decides its limit and the wording of a refusal, but never whether it may be read. */
export interface ResourceKind {
  /** In the plural. */
  readonly name: string
  readonly limit: keyof Limits
}

export const IMAGES: ResourceKind = { name: 'images', limit: 'imageBytes' }
export const STYLE_SHEETS: ResourceKind = { name: 'style sheets', limit: 'styleBytes' }

/** The one route to every file that a document names. */
export interface Resources {
  /** The bytes at an address written in `file`, under the access rules. Rejects with a MarksetError. */
  read(url: string, file: string | undefined, kind: ResourceKind): Promise<Uint8Array>
  /** Equal for two addresses only if they name the same resource. */
  identify(url: string, file: string | undefined): string
  /** Absent where no local file may be read. */
  readonly folders?: Folders
}

/**
 * Looks around local folders, under the same access rules as reading. Paths are absolute, with forward slashes.
 * The calls are synchronous, since recognising a project takes dozens of them and each is tiny.
 */
export interface Folders {
  /** The caller has said which folder files may come from. */
  readonly isConfined: boolean
  /** Where a document's own path leads. */
  absolute(path: string): string
  /** The reverse: as documents and messages spell it. */
  shown(file: string): string
  /** With links followed. */
  real(file: string): string
  /** A refusal does not reveal whether anything is there. */
  kindOf(file: string): 'file' | 'folder' | 'absent' | 'refused'
  /** The names in a folder. None where it is absent or refused. */
  list(folder: string): readonly string[]
}
