import { readFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import { decodeText } from '@markset/core/document/decode'
import { readFrontMatter } from '@markset/core/document/front-matter'
import { frontMatterSettings } from '@markset/core/settings/front-matter-settings'
import type { Settings } from '@markset/core/settings/settings'
import { fileError } from '../failure.ts'
import { isInside, realPathOf, statOf } from '../paths.ts'
import type { Flags } from '../program.ts'
import { withLogoFrom } from '../settings/document-logo.ts'
import type { Found } from './find-inputs.ts'
import type { Input } from './job.ts'

const SUMMARY = 'SUMMARY.md'

export interface Book {
  readonly chapters: readonly Input[]
  /** From the summary's own front matter, which speaks for the whole book. */
  readonly settings: readonly Settings[]
}

/** The summary that the command line asks for: by its name alone, or as a folder that becomes one document. */
export function summaryAmong(
  found: readonly Found[],
  flags: Flags,
  oneDocument: boolean,
): string | undefined {
  const [only, second] = found
  if (only?.base === undefined || second || flags.shard) return undefined
  const [first] = only.inputs
  if (!only.searched)
    return first?.kind === 'file' && basename(first.path) === SUMMARY ? first.path : undefined
  const path = join(only.base, SUMMARY)
  const listed = only.inputs.some((input) => input.kind === 'file' && input.path === path)
  return oneDocument && listed ? path : undefined
}

/** Nothing where the summary links to no chapter, and so is a document like any other. */
export async function readBook(
  file: string,
  { encoding, root, warn }: { readonly encoding?: string; readonly root?: string; readonly warn: Warn },
): Promise<Book | undefined> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw fileError('read', file, error)
  })
  const markdown = await decodeText(bytes, { encoding, file, warn })
  const { readSummary } = await import('@markset/core/document/summary')
  const chapters = [...new Set(readSummary(markdown))].map((link): Input => {
    const path = join(dirname(file), link)
    const index = markdown.indexOf(link)
    const place = { file, line: index < 0 ? undefined : markdown.slice(0, index).split('\n').length }
    if (root !== undefined && !isInside(realPathOf(root), realPathOf(path))) {
      throw new MarksetError('access-denied', `the chapter ${link} lies outside --root`, { place })
    }
    if (!statOf(path)?.isFile()) {
      throw new MarksetError('file-not-found', `the chapter ${link} does not exist`, { place })
    }
    return { kind: 'file', path }
  })
  if (chapters.length === 0) return undefined
  const frontMatter = await readFrontMatter(markdown, { file, warn })
  const layers = frontMatter ? frontMatterSettings(frontMatter, warn) : []
  return { chapters, settings: layers.map((layer) => withLogoFrom(file, layer)) }
}
