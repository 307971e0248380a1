import { dirname, join, resolve } from 'node:path'
import { limitsWith } from '@markset/core/diagnostics/limits'
import type { Warn } from '@markset/core/diagnostics/warning'
import { readFrontMatter } from '@markset/core/document/front-matter'
import { Files } from '@markset/core/pipeline/project/files'
import { planBook, rootMarkedBy } from '@markset/core/pipeline/project/plan-book'
import type { Book } from '@markset/core/pipeline/project/project'
import { frontMatterSettings } from '@markset/core/settings/front-matter-settings'
import type { Settings } from '@markset/core/settings/settings'
import { openResources } from '@markset/node/access/resources'
import { usageError } from '../failure.ts'
import { shownPath, statOf } from '../paths.ts'
import type { Flags } from '../program.ts'
import { findConfig, readConfig } from '../settings/config-file.ts'
import { withLogoFrom } from '../settings/document-logo.ts'
import type { Found } from './find-inputs.ts'
import type { Input } from './job.ts'

export interface PlannedBook {
  readonly book: Book
  /** It gives the output its name, and the book its configuration file. */
  readonly lead: Input
  readonly found: Found
  /** From the summary's own front matter, which speaks for the whole book. */
  readonly settings: readonly Settings[]
}

interface Planning {
  /** Of the command line. */
  readonly settings: Settings
  readonly oneDocument: boolean
  readonly warn: Warn
}

/** The faults of a configuration file are reported when the job is given it. */
async function configuredIn(folder: string, flags: Flags, root: string | undefined): Promise<Settings> {
  const file = flags.config ?? findConfig(resolve(folder))
  if (file === undefined) return {}
  const reading = readConfig(file, { named: flags.config !== undefined, root, warn: () => {} })
  return reading.then(
    ({ settings }) => settings,
    () => ({}),
  )
}

/** The project that the only input stands for: by its marker, or as a folder that becomes one document. */
export async function projectAmong(
  args: readonly string[],
  flags: Flags,
  { settings, oneDocument, warn }: Planning,
): Promise<PlannedBook | undefined> {
  const [path, second] = [...args, ...(flags.path ?? [])]
  if (path === undefined || second !== undefined || flags.url || flags.string !== undefined || flags.shard)
    return undefined
  const stats = statOf(path)
  const isFolder = stats?.isDirectory() ?? false
  const isMarker = rootMarkedBy(resolve(path).replaceAll('\\', '/')) !== undefined
  if (!stats || !(isMarker || (isFolder && oneDocument))) return undefined

  const folder = isFolder ? path : dirname(path)
  const owner = { ...(await configuredIn(folder, flags, settings.baseDir)), ...settings }
  const { dialect = 'auto' } = owner
  if (dialect === 'none' && !isMarker) return undefined
  const access = { workingDir: process.cwd(), baseDir: owner.baseDir }
  const files = new Files(openResources(access, { limits: limitsWith(owner.limits) }), warn, flags.encoding)
  // With no dialect, a marker still gives the order of the pages.
  const book = await planBook(path, { files, dialect: dialect === 'none' ? 'auto' : dialect, warn })
  if (!book && isMarker && !/\.md$/.test(path))
    throw usageError(
      `${path} leads to no pages`,
      'check its source folder, and that --root holds the project',
    )
  if (!book) return undefined

  const { summary } = book
  const frontMatter =
    summary &&
    (await readFrontMatter(await files.read(files.folders.absolute(summary)), { file: summary, warn }))
  const layers = frontMatter
    ? frontMatterSettings(frontMatter, warn).map((layer) => withLogoFrom(summary, layer))
    : []
  const isNamed = !isFolder && !/(?:^|[/\\])\.(?:vitepress|gitbook)/.test(path)
  const lead = isNamed ? path : join(isFolder && !isMarker ? path : shownPath(resolve(book.root)), 'book')
  const inputs = book.pages.map((page): Input => ({ kind: 'file', path: page.path }))
  return {
    book,
    lead: { kind: 'file', path: lead },
    found: { inputs, base: dirname(lead), searched: false },
    settings: layers,
  }
}
