import type { Limits } from '../diagnostics/limits.ts'
import type { Place } from '../diagnostics/warning.ts'
import type { Direction } from '../document/model.ts'
import type { BuiltInThemeName, LookSettings, Named, ThemeOverrides } from '../theme/overrides.ts'
import type { Format, PdfStandard } from './design.ts'

export const DIALECT_NAMES = [
  'mdbook',
  'gitbook',
  'mkdocs',
  'vitepress',
  'jekyll',
  'hugo',
  'docusaurus',
  'starlight',
  'mdx',
  'obsidian',
  'marp',
] as const
export type DialectName = (typeof DIALECT_NAMES)[number]

export interface MetadataSettings {
  title?: string
  subtitle?: string
  author?: string | readonly string[]
  /** Text prints as it is, and a Date as `2031-05-04`. */
  date?: string | Date
  subject?: string
  keywords?: string | readonly string[]
  lang?: string
  dir?: Direction | 'auto'
}

/** Every option that a file can hold, but for `fonts`, whose type belongs to the host. */
export interface Settings extends LookSettings {
  theme?: Named<BuiltInThemeName> | ThemeOverrides
  metadata?: MetadataSettings
  /** Short for `metadata.lang`. */
  lang?: string
  /** Short for `metadata.dir`. */
  dir?: Direction | 'auto'
  flavor?: 'commonmark' | 'gfm' | 'extended'
  /** The tool that the Markdown was written for. */
  dialect?: DialectName | 'auto' | 'none'
  /** A newline inside a paragraph is a line break. */
  breaks?: boolean
  /** CSS files, over the theme. */
  stylesheet?: string | readonly string[]
  /** CSS as text, after the files. */
  css?: string
  /** Further classes of `body`, for a style sheet to select. */
  bodyClass?: string | readonly string[]
  /** `false` ignores the document's own `<style>` and `<link>`, and the CSS that its front matter names. */
  documentStyles?: boolean
  singlePage?: boolean
  /** Enlarges or shrinks the content. The paper, its margins, the header and the footer keep their size. */
  zoom?: number
  /** The only pages to write, as in `1-5, 8`. */
  pageRanges?: string | number
  /** Device pixels for each px. */
  scale?: number
  /** Of JPEG and WebP, from 0 to 1. */
  quality?: number
  /** `maxDpi` downsamples the photographs in a PDF or SVG. */
  images?: { maxDpi?: number }
  pdfStandard?: PdfStandard | readonly PdfStandard[]
  format?: Format
  /** Take neither metadata nor options from the document. */
  ignoreFrontMatter?: boolean
  systemFonts?: boolean
  /** The only folder that local images may come from. */
  baseDir?: string
  /** Fetch http and https images. */
  remote?: boolean
  allowPrivateNetwork?: boolean
  /** Fetch as `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY` say. */
  proxy?: boolean
  limits?: Partial<Limits>
}

/** Finds where a key was written. */
export type PlaceOf = (keyPath: readonly string[]) => Place

/** What the command read from files. It is checked already, and is plain data that can go to a worker. */
export interface SettingsLayer {
  readonly settings: Settings
  /** Where they were written. */
  readonly file?: string
  /** Weaker even than the theme. */
  readonly defaults?: LookSettings
  /** The document is slides, whatever the size of its pages. */
  readonly isDeck?: boolean
  /** Theme files, under the names that `theme` and `extends` call them by. */
  readonly themes?: Readonly<Record<string, ThemeOverrides>>
}
