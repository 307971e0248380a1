import type { ImageDecoders } from '../assets/assets.ts'
import type { Tokenize } from '../assets/code/tokenize.ts'
import type { Resources } from '../assets/resources.ts'
import type { Limits } from '../diagnostics/limits.ts'
import type { Pause } from '../diagnostics/steps.ts'
import type { Place, Warn } from '../diagnostics/warning.ts'
import type { DeclaredFonts, FontLibrary } from '../text/fonts/font-library.ts'
import type { Shaper } from '../text/shaper.ts'

export interface FontRequest {
  readonly lang?: string
  /** The document's text. */
  readonly sample: string
  readonly warn: Warn
  /** Where the document's CSS first names a family. */
  readonly familyPlaces?: ReadonlyMap<string, Place>
  /** Loads the fonts that the document's CSS brings. */
  readonly declare?: (library: FontLibrary) => Promise<DeclaredFonts>
}

/** Compression and hashing. Streams are in zlib's format, and may be worked on by other threads. */
export interface Codecs {
  deflate(bytes: Uint8Array): Promise<Uint8Array>
  /** Rejects if the stream is damaged, or holds more than `maxBytes`. */
  inflate(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array>
  /** Of the pieces, one after another. */
  sha256(pieces: readonly Uint8Array[]): Uint8Array
}

/** All that one render needs of the place where it runs. It already knows the caller's fonts and access rules. */
export interface Platform {
  openFonts(request: FontRequest): Promise<Shaper>
  openResources(limits: Limits): Resources
  /** Reads a file that the caller names, which needs no permission. `name` is its path as a document's would be. */
  readOwnFile(path: string): Promise<{ readonly bytes: Uint8Array; readonly name: string }>
  readonly decoders: ImageDecoders
  readonly codecs: Codecs
  /** As `2031-05-04`. */
  readonly today: () => string
  /** Called between the steps of long work. */
  readonly pause: Pause
  /** Colours code on another thread, in place of this one. */
  readonly tokenize?: Tokenize
}
