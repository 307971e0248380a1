import type { Tags } from 'yaml'
import { readConfigFile } from '../../project/config-file.ts'
import type { Files } from '../../project/files.ts'
import { INCLUDE_DEPTH } from '../../project/includes.ts'
import { tableAt, textAt, type PageData } from '../../project/page-data.ts'
import { folderOf, join } from '../../project/paths.ts'
import type { Opening } from '../../project/project.ts'

/** What `mkdocs.yml` says, with its inheritance applied. */
export interface Site {
  readonly root: string
  readonly docsDir: string
  readonly config: PageData
  readonly files: Files
  /** The options of a Markdown extension that is on, by the last part of its name: `snippets`. */
  extension(name: string): PageData | undefined
  plugin(name: string): PageData | undefined
}

/** Stands for the folder of the page at hand, which is what a bare `!relative` means. */
export const PAGE_DIR = '$page_dir'

/** The environment may hold secrets, so `!ENV` always takes its default. Python's tags are read as plain data. */
const TAGS: Tags = [
  { tag: '!ENV', resolve: () => null },
  {
    tag: '!ENV',
    collection: 'seq',
    resolve: (names) => (names.items.length > 1 ? names.items.at(-1) : null),
  },
  { tag: '!relative', resolve: (path: string) => path || PAGE_DIR },
  { tag: '!include', resolve: (path: string) => `!include ${path}` },
]

/** Those that are on where no configuration lists any: under Zensical, in Backstage, or with no configuration. */
const USUAL_EXTENSIONS = 'caret critic emoji inlinehilite keys progressbar smartsymbols snippets tilde'.split(
  ' ',
)

export const isTable = (value: unknown): value is PageData =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A setting that takes one text or several. */
export function textsOf(value: unknown): string[] {
  return [value].flat().flatMap((item) => textAt(item) ?? [])
}

/** Tables merge, and anything else replaces. */
function merged(parent: PageData, child: PageData): PageData {
  const own = Object.entries(child).map(([key, value]) => [
    key,
    isTable(value) ? merged(tableAt(parent, key), value) : value,
  ])
  return { ...parent, ...Object.fromEntries(own) }
}

export async function readInherited(
  file: string | undefined,
  opening: Pick<Opening, 'files' | 'warn'>,
  chain: readonly string[] = [],
): Promise<PageData> {
  const config = await readConfigFile(file, opening, TAGS)
  const inherited = textAt(config, 'INHERIT')
  if (file === undefined || inherited === undefined) return config
  const parent = join(folderOf(file), inherited)
  if (!chain.includes(parent) && chain.length < INCLUDE_DEPTH)
    return merged(await readInherited(parent, opening, [...chain, file]), config)
  opening.warn({
    code: 'invalid-project',
    message: `INHERIT: ${inherited} is ignored: it leads in a circle, or more than ${INCLUDE_DEPTH} files deep`,
    hint: 'remove one INHERIT',
    file: opening.files.shown(file),
  })
  return config
}

/** Extensions and plugins are a list of names and tables, or one table. */
function optionsByName(listed: unknown): Map<string, PageData> {
  const entries = [listed ?? []].flat().flatMap((item) => {
    const table = typeof item === 'string' ? { [item]: {} } : tableAt(item)
    // TOML reads the dot in `pymdownx.keys` as nesting.
    return Object.entries({ ...table, ...tableAt(table, 'pymdownx') })
  })
  return new Map(
    entries
      .filter(([, options]) => tableAt(options).enabled !== false)
      .map(([name, options]) => [name.replace(/:.*/, '').replace(/^.*[./]/, ''), tableAt(options)]),
  )
}

export async function readSite(opening: Opening): Promise<Site> {
  const { root, marker, files } = opening
  const written = await readInherited(marker, opening)
  const isToml = marker?.endsWith('.toml') ?? false
  const config = isToml ? { ...written, ...tableAt(written, 'project') } : written
  const extensions = optionsByName(config.markdown_extensions)
  const plugins = optionsByName(config.plugins)
  const hasUsual = !marker || plugins.has('techdocs-core') || (isToml && extensions.size === 0)
  // A configuration that lies among its pages, or that cannot be read, has no `docs` beside it.
  const docs = textAt(config, 'docs_dir') ?? (marker && files.exists(join(root, 'docs')) ? 'docs' : '')
  return {
    root,
    docsDir: join(root, docs),
    config,
    files,
    extension: (name) =>
      extensions.get(name) ?? (hasUsual && USUAL_EXTENSIONS.includes(name) ? {} : undefined),
    plugin: (name) => plugins.get(name),
  }
}

/** A folder that an option names, which `!relative` may have marked. */
export function folderAt(path: string, { root, docsDir }: Site, page: string): string {
  const [, base, rest = path] = /^\$(config|docs|page)_dir(.*)/.exec(path) ?? []
  return join(base === 'docs' ? docsDir : base === 'page' ? folderOf(page) : root, rest)
}
