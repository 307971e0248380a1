import type { ResourceKind, Resources } from '../../assets/resources.ts'
import type { CssWarnings } from '../../css/css-warnings.ts'
import { readFontFace, type FontFaceRule, type FontSource } from '../../css/syntax/font-face.ts'
import type { Block } from '../../css/syntax/parse-sheet.ts'
import { limitError, type Limits } from '../../diagnostics/limits.ts'
import { MarksetError, messageOf } from '../../diagnostics/markset-error.ts'
import type { Warn } from '../../diagnostics/warning.ts'
import { countCovered, coverageOf, intersect, type Coverage } from '../../text/fonts/coverage.ts'
import { NORMAL_WIDTH_CLASS } from '../../text/fonts/describe-font.ts'
import {
  findFace,
  nameKey,
  type DeclaredFonts,
  type FontEntry,
  type FontLibrary,
} from '../../text/fonts/font-library.ts'

export interface FaceRequest {
  /** Those whose conditions hold, in the order of the cascade. */
  readonly rules: readonly Block[]
  readonly isUsed: (family: string) => boolean
  /** Every character that may be drawn. */
  readonly characters: Coverage
  readonly resources: Resources
  readonly limits: Limits
  readonly warn: Warn
  readonly warnings: CssWarnings
}

const FONTS: ResourceKind = { name: 'fonts', limit: 'fontBytes' }
/** A file costs something even if it is short or missing, which bounds how many are asked for. */
const LEAST_FILE_BYTES = 32 * 2 ** 10
/** Few enough that little is fetched past the limit. */
const FACES_AT_ONCE = 6

/** The fonts of `@font-face` rules. A family that fails is warned of once, and the next in its list stands in. */
export async function loadFontFaces(request: FaceRequest, library: FontLibrary): Promise<DeclaredFonts> {
  const { rules, isUsed, characters, warnings, warn } = request
  const declared = rules.flatMap((rule) => readFontFace(rule, isUsed, warnings) ?? [])
  const faces = declared.filter(
    ({ ranges }) => ranges?.some(([first, last]) => countCovered(characters, first, last + 1) > 0) ?? true,
  )
  const loader = new FaceLoader(request, library)
  const entries: FontEntry[] = []
  const failed = new Set<string>()
  for (let start = 0; start < faces.length; start += FACES_AT_ONCE) {
    const batch = faces.slice(start, start + FACES_AT_ONCE)
    for (const face of batch) loader.prefetch(face)
    for (const face of batch) {
      const outcome = await loader.load(face)
      // Of two rules for the same characters, the later counts.
      if (!(outcome instanceof MarksetError)) entries.unshift(described(outcome, face))
      else if (!failed.has(nameKey(face.family))) {
        failed.add(nameKey(face.family))
        const message = `a font of "${face.family}" is left out: ${outcome.reason}`
        warn({ code: 'missing-font', message, hint: outcome.hint, ...face.place })
      }
    }
  }
  return { entries, families: declared.map(({ family }) => family) }
}

class FaceLoader {
  /** By what each address names, since one variable font often serves several rules. */
  private readonly downloads = new Map<string, Promise<Uint8Array>>()
  private readonly fonts = new Map<string, Promise<readonly FontEntry[]>>()
  private readonly request: FaceRequest
  private readonly library: FontLibrary
  private room: number

  constructor(request: FaceRequest, library: FontLibrary) {
    this.request = request
    this.library = library
    this.room = request.limits.fontBytes
  }

  /** Files arrive in any order but are counted in the rules' order, so the limit always stops the same one. */
  prefetch({ sources: [first], place }: FontFaceRule): void {
    // A failure is told by `load`.
    if (first && 'url' in first && this.room > 0) this.download(first.url, place.file).catch(() => {})
  }

  /** The first source that serves, or else why the first file did not. */
  async load({ sources, place }: FontFaceRule): Promise<FontEntry | MarksetError> {
    let failure: MarksetError | undefined
    for (const source of sources) {
      try {
        const entry = await this.open(source, place.file)
        if (entry) return entry
      } catch (error) {
        if (!(error instanceof MarksetError) || error.code === 'aborted') throw error
        failure ??= error
      }
    }
    const reason =
      sources.length > 0
        ? 'no font that its local() names is installed'
        : 'its src names no font that can be read'
    return (
      failure ??
      new MarksetError('invalid-font', reason, { hint: 'add a url() of a WOFF2, WOFF, TTF or OTF file' })
    )
  }

  private async open(source: FontSource, file: string | undefined): Promise<FontEntry | undefined> {
    if ('local' in source) return findFace(this.library, source.local)
    const identity = this.request.resources.identify(source.url, file)
    if (!this.fonts.has(identity)) this.fonts.set(identity, this.unpack(source.url, file))
    const entries = await this.fonts.get(identity)!
    // A fragment names one member of a collection.
    return (
      entries.find(({ faceNames }) => faceNames.some((name) => source.url.endsWith(`#${name}`))) ?? entries[0]
    )
  }

  private download(url: string, file: string | undefined): Promise<Uint8Array> {
    const { resources } = this.request
    const identity = resources.identify(url, file)
    if (!this.downloads.has(identity)) this.downloads.set(identity, resources.read(url, file, FONTS))
    return this.downloads.get(identity)!
  }

  private async unpack(url: string, file: string | undefined): Promise<readonly FontEntry[]> {
    const tooLarge = (): MarksetError =>
      limitError('fontBytes', this.request.limits, 'the fonts have too many bytes')
    const { room } = this
    if (room <= 0) throw tooLarge()
    this.room -= LEAST_FILE_BYTES
    const bytes = await this.download(url, file)
    this.room = room - Math.max(LEAST_FILE_BYTES, bytes.length)
    const font = await this.library.load(bytes, room).catch((cause: unknown) => {
      const hint = 'give a WOFF2, WOFF, TTF or OTF font with outlines or COLRv0 colour layers'
      throw new MarksetError('invalid-font', messageOf(cause), { hint, cause })
    })
    if (!font) throw tooLarge()
    this.room = Math.min(this.room, room - font.size)
    return font.entries
  }
}

/** A font under the name and style that a rule gives it. */
function described(
  entry: FontEntry,
  { family, weights, italic, widthClass, ranges }: FontFaceRule,
): FontEntry {
  return {
    file: entry.file,
    index: entry.index,
    families: [family],
    faceNames: [],
    weights: weights ?? entry.weights,
    slant: italic === undefined || entry.slant === 'either' ? entry.slant : italic ? 'italic' : 'upright',
    widthClass: widthClass ?? NORMAL_WIDTH_CLASS,
    coverage: ranges ? intersect(entry.coverage, coverageOf(ranges)) : entry.coverage,
  }
}
