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
}
