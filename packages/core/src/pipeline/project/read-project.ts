import type { Resources } from '../../assets/resources.ts'
import type { Limits } from '../../diagnostics/limits.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import { readFrontMatter, type FrontMatter } from '../../document/front-matter.ts'
import type { Source } from '../../document/source.ts'
import { chosenSettings } from '../../settings/resolve-design.ts'
import type { DialectName, Settings, SettingsLayer } from '../../settings/settings.ts'
import { DIALECTS } from '../dialects/dialect-table.ts'
import { readInput, type MarkdownInput } from '../read-input.ts'
import { Files } from './files.ts'
import { plainSource } from './plain-source.ts'
import type { Book, Project } from './project.ts'
import { Recogniser, type Candidate, type Recognised } from './recognise.ts'
import { Unsupported } from './unsupported.ts'

export interface ProjectRequest {
  readonly input: MarkdownInput
  readonly options: Settings
  /** Weaker than front matter, where options are stronger. */
  readonly config?: SettingsLayer
  /** The project whose pages the input is, in order. */
  readonly book?: Book
  /** Hears each dialect that was recognised, with its marker if it had one. */
  readonly onDialect?: (dialect: DialectName, marker: string | undefined) => void
}

export interface ProjectContext {
  readonly resources: Resources
  readonly limits: Limits
  /** Dialects build on the extended flavor. */
  readonly isExtended: boolean
  readonly warn: Warn
}

/** The input as Markdown that needs no tool. */
export interface ProjectInput {
  readonly sources: readonly Source[]
  /** The one that speaks for the document. */
  readonly frontMatter: FrontMatter | undefined
  /** With the project's own settings beneath. */
  readonly config: SettingsLayer | undefined
  readonly deck?: Project['deck']
  /** From a place in `sources` to where it was written. */
  asWritten<Placed extends Place>(placed: Placed): Placed
  /** Gives the warnings that are known only once every page is parsed. */
  finish(): void
}

export type RecognisedSource = Candidate & { readonly path?: string; readonly found?: Recognised }

const SILENT: Warn = () => {}

/** Reads the input, and has each file's dialect, if it has one, prepare it. */
export async function readProject(request: ProjectRequest, context: ProjectContext): Promise<ProjectInput> {
  const { input, options, config } = request
  const { resources, limits, isExtended, warn } = context
  const isProject = typeof input === 'object' && input !== null && 'project' in input
  if (isProject)
    return readProject({ ...request, ...(await pagesOf(input.project, request, context)) }, context)

  const sources = await readInput(input, limits, warn)
  const [first] = sources
  const frontMatter = isExtended
    ? await readFrontMatter(first?.markdown ?? '', { file: first?.path, warn })
    : undefined
  const plain = {
    sources,
    frontMatter,
    config,
    asWritten: <Placed>(placed: Placed) => placed,
    finish: () => {},
  }
  const chosen = chosenSettings({ config, frontMatter, options, warn: SILENT })
  if (!isExtended || chosen.dialect === 'none') return plain

  const isFromWeb = sources.some(({ path }) => /^https?:\/\//i.test(path ?? ''))
  const files = new Files(isFromWeb ? undefined : resources, warn)
  const candidates: RecognisedSource[] = []
  for (const source of sources) {
    const own = source === first ? frontMatter : await readFrontMatter(source.markdown, { warn: SILENT })
    candidates.push({
      ...source,
      file: files.folders.absolute(source.path ?? 'document'),
      data: own?.data ?? {},
    })
  }
  const pages = await recognise(
    candidates,
    new Recogniser(files, chosen.dialect ?? 'auto', warn),
    request.book,
  )
  const projects = new Set(pages.flatMap(({ found }) => found ?? []))
  if (projects.size === 0) {
    const unsupported = new Unsupported()
    const watched = sources.map((source) => plainSource(source, unsupported))
    return { ...plain, sources: watched, finish: () => unsupported.report(warn) }
  }
  for (const { dialect, marker } of projects) request.onDialect?.(dialect, marker && files.shown(marker))
  const { preparePages } = await import('./prepare-pages.ts')
  return preparePages(pages, { ...context, files, chosen, frontMatter, config, book: request.book })
}

async function recognise(
  sources: readonly RecognisedSource[],
  recogniser: Recogniser,
  book: Book | undefined,
): Promise<RecognisedSource[]> {
  const entry = DIALECTS.find(({ name }) => name === book?.dialect)
  const whole =
    book && entry && (await recogniser.open(entry, book.root, book.marker, sources[0]?.data ?? {}))
  const pages: RecognisedSource[] = []
  const folder = recogniser.folderAround(sources.map(({ file }) => file))
  let suggested: Recognised | undefined
  for (const source of sources) {
    const found = whole ?? (await recogniser.ofFile(source, folder))
    if (!found) suggested ??= await recogniser.ofText(source, folder)
    pages.push({ ...source, found })
  }
  return asOneKind(pages.map((page) => ({ ...page, found: page.found ?? suggested })))
}

/** A document is slides throughout or not at all, and its first file decides. */
function asOneKind(pages: readonly RecognisedSource[]): RecognisedSource[] {
  const deck = pages[0]?.found?.project.deck && pages[0].found
  return pages.map((page) => ((deck ?? page.found?.project.deck) ? { ...page, found: deck } : page))
}

async function pagesOf(
  path: string,
  { options, config }: ProjectRequest,
  { resources, warn }: ProjectContext,
): Promise<Pick<ProjectRequest, 'input' | 'book'>> {
  const { planBook } = await import('./plan-book.ts')
  const files = new Files(resources, warn)
  const named = options.dialect ?? config?.settings.dialect ?? 'auto'
  const book = await planBook(String(path), { files, dialect: named === 'none' ? 'auto' : named, warn })
  if (!book) {
    const hint = 'give its folder or its marker, such as book.toml, inside baseDir'
    throw new MarksetError('invalid-input', `no project was found at ${path}`, { hint })
  }
  const input = []
  for (const page of book.pages)
    input.push({ path: page.path, markdown: await files.read(files.folders.absolute(page.path)) })
  return { input, book }
}

/** An error from a later stage, at the place where its cause was written. */
export function errorAsWritten(error: unknown, { asWritten }: ProjectInput): unknown {
  if (!(error instanceof MarksetError)) return error
  const place = asWritten({ file: error.file, line: error.line, column: error.column })
  if (place.file === error.file && place.line === error.line) return error
  return new MarksetError(error.code, error.reason, { hint: error.hint, cause: error.cause, place })
}
