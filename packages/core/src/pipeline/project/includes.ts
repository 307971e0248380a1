import { checkInputBytes, type Limits } from '../../diagnostics/limits.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { Files } from './files.ts'
import { isInside, join } from './paths.ts'
import { sourceText, type SourceText } from './source-text.ts'
import { placeholder } from './unsupported.ts'

export const INCLUDE_DEPTH = 10

/** An empty file costs something too, or files that include each other many times would never reach the limit. */
const LEAST_COST = 1024

export interface Refusal {
  readonly problem: string
  readonly hint?: string
}

/** What all the includes of one document have used. */
export interface Included {
  bytes: number
  readonly texts: Map<string, string>
}

interface IncludeOptions {
  readonly files: Files
  /** The project's folder. */
  readonly root: string
  readonly limits: Limits
  readonly warn: Warn
  readonly included?: Included
}

/** Reads the files that pages draw in, as long as they belong to the project and together are not too long. */
export class Includes {
  private readonly options: IncludeOptions
  private readonly included: Included
  private boundary: string | undefined

  constructor(options: IncludeOptions) {
    this.options = options
    this.included = options.included ?? { bytes: 0, texts: new Map() }
  }

  /** `chain` is the files that led here, from the page on. It is empty for a listing, which includes nothing. */
  async read(file: string, chain: readonly string[] = []): Promise<SourceText | Refusal> {
    const { files, limits } = this.options
    if (chain.includes(file)) return { problem: 'it includes itself', hint: 'remove one of the includes' }
    if (chain.length > INCLUDE_DEPTH)
      return {
        problem: `includes are nested more than ${INCLUDE_DEPTH} deep`,
        hint: 'include it from higher up',
      }
    const text = this.trespass(file) ?? this.included.texts.get(file) ?? (await this.load(file))
    if (typeof text !== 'string') return text
    this.included.texts.set(file, text)
    this.included.bytes += Math.max(text.length, LEAST_COST)
    checkInputBytes(this.included.bytes, limits, files.shown(file))
    return sourceText(text, files.shown(file))
  }

  /** Warns, and gives what prints in the file's place: Markdown, or plain text for the inside of a code block. */
  refuse(
    written: string,
    { problem, hint = 'check the path' }: Refusal,
    place: Place,
    inCode = false,
  ): string {
    const message = `${written} is not included: ${problem}`
    this.options.warn({ code: 'missing-include', message, hint, ...place })
    return inCode ? `[not included: ${written}]` : placeholder(`not included: ${written}`)
  }

  private async load(file: string): Promise<string | Refusal> {
    const { files, limits } = this.options
    try {
      return await files.read(file)
    } catch (error) {
      if (!(error instanceof MarksetError) || error.code === 'aborted') throw error
      if (error.code === 'limit-exceeded') checkInputBytes(Infinity, limits, files.shown(file))
      return error.code === 'file-not-found'
        ? { problem: 'there is no such file' }
        : { problem: error.reason, hint: error.hint }
    }
  }

  private trespass(file: string): Refusal | undefined {
    const { files, root } = this.options
    const real = files.folders.real(file)
    // Its configuration may hold the token that the repository was cloned with.
    if (/\/\.git(?:\/|$)/i.test(real)) return { problem: "it is one of Git's own files" }
    if (files.folders.isConfined) return undefined
    this.boundary ??= files.folders.real(
      [...files.upFrom(root)].find((folder) => files.exists(join(folder, '.git'))) ?? root,
    )
    if (isInside(this.boundary, real)) return undefined
    return {
      problem: "it lies outside the project's repository",
      hint: 'give --root a folder that holds both',
    }
  }
}

export function isRefusal(read: SourceText | Refusal): read is Refusal {
  return 'problem' in read
}
