import type { Warn } from '../../diagnostics/warning.ts'
import type { DialectName } from '../../settings/settings.ts'
import type { PageData } from '../project/page-data.ts'
import type { OpenProject } from '../project/project.ts'
import type { SourceText } from '../project/source-text.ts'
import { isNote } from './obsidian/signs.ts'
import { suggestsHugo, suggestsJekyll } from './template-signs.ts'

/** How a dialect is recognised, strongest sign first. Every document pays for these tests, so they stay cheap. */
export interface DialectEntry {
  readonly name: DialectName
  /** Front matter that selects it wherever the file lies. */
  readonly isDemanded?: (frontMatter: PageData) => boolean
  /** Of its pages, besides Markdown's: in lower case, without the dot. Folders are searched for them too. */
  readonly extensions?: readonly string[]
  /** Files or folders at a project's root. */
  readonly markers?: readonly string[]
  /** Those that another tool's project may also have, in its source folder. There they give way. */
  readonly weakMarkers?: readonly string[]
  /** Syntax or front matter that gives it away. It then holds for the document's other plain files too. */
  readonly isSuggested?: (markdown: string, frontMatter: PageData) => boolean
  /** What must not print even where a page of its project is read in another dialect, and what removes it. */
  readonly privateText?: {
    readonly opener: string
    readonly load: () => Promise<(source: SourceText, warn: Warn) => SourceText>
  }
  readonly load: () => Promise<{ readonly open: OpenProject }>
}

export const DIALECTS: readonly DialectEntry[] = [
  {
    name: 'marp',
    isDemanded: ({ marp }) => marp === true || marp === 'true',
    // Marp also takes front matter that is not valid YAML, such as `footer: Note: draft`.
    isSuggested: (markdown, data) =>
      Object.keys(data).length === 0 && /^---\s*?\n(?:(?!---).*\r?\n){0,200}?marp: *true\s/.test(markdown),
    load: () => import('./marp/marp.ts'),
  },
  { name: 'mdbook', markers: ['book.toml'], load: () => import('./mdbook/mdbook.ts') },
  {
    name: 'mkdocs',
    markers: ['mkdocs.yml', 'mkdocs.yaml', 'zensical.toml', 'zensical.yml'],
    load: () => import('./mkdocs/mkdocs.ts'),
  },
  { name: 'vitepress', markers: ['.vitepress'], load: () => import('./vitepress/vitepress.ts') },
  { name: 'mdx', extensions: ['mdx'], load: () => import('./mdx/mdx.ts') },
  {
    name: 'docusaurus',
    extensions: ['mdx'],
    markers: ['js', 'ts', 'mjs', 'cjs'].map((ending) => `docusaurus.config.${ending}`),
    // Many repositories keep the site in `website`, and its documents beside that.
    weakMarkers: ['website/docusaurus.config.js', 'website/docusaurus.config.ts'],
    load: () => import('./docusaurus/docusaurus.ts'),
  },
  {
    name: 'starlight',
    extensions: ['mdx'],
    markers: ['mjs', 'ts', 'js', 'mts'].map((ending) => `astro.config.${ending}`),
    load: () => import('./starlight/starlight.ts'),
  },
  {
    name: 'obsidian',
    // People also write a site's pages in it.
    weakMarkers: ['.obsidian'],
    isSuggested: isNote,
    privateText: { opener: '%%', load: async () => (await import('./obsidian/comments.ts')).withoutComments },
    load: () => import('./obsidian/obsidian.ts'),
  },
  {
    name: 'gitbook',
    markers: ['.gitbook.yaml', '.gitbook.yml'],
    weakMarkers: ['SUMMARY.md'],
    load: () => import('./gitbook/gitbook.ts'),
  },
  {
    name: 'hugo',
    markers: ['hugo.toml', 'hugo.yaml', 'hugo.yml', 'hugo.json'],
    weakMarkers: ['config.toml', 'config.yaml', 'config.yml', 'config/_default'],
    isSuggested: suggestsHugo,
    load: () => import('./hugo/hugo.ts'),
  },
  {
    name: 'jekyll',
    // GitHub Pages puts one beside the documents of any other tool.
    weakMarkers: ['_config.yml', '_config.yaml'],
    isSuggested: suggestsJekyll,
    load: () => import('./jekyll/jekyll.ts'),
  },
]

const PAGE_EXTENSIONS = [
  'md',
  'markdown',
  'mdown',
  'mkd',
  ...DIALECTS.flatMap(({ extensions = [] }) => extensions),
]

/** Matches the extension of a file that counts as a page. */
export const PAGE_FILE = new RegExp(`\\.(?:${PAGE_EXTENSIONS.join('|')})$`, 'i')
