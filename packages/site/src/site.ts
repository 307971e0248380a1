/** What a page's Markdown may hold besides Markdown. `generic` is a site whose generator is not known. */
export type Dialect = 'generic' | 'vitepress' | 'astro' | 'eleventy'

/** A Markdown page, as its host knows it. */
export interface HostPage {
  /** Absolute. */
  readonly file: string
  /** From the output folder: `guide/install.html`. */
  readonly html: string
  /** Decoded, and without the site's base: `/guide/install`. */
  readonly url: string
  /** In place of the file's text, where the host generates it. */
  readonly markdown?: string
  /** What the host knows of the page. It outranks the front matter. */
  readonly data?: Readonly<Record<string, unknown>>
}

/** Where a site's files are, and how it spells things. Folders are absolute. */
export interface SiteLayout {
  readonly dialect: Dialect
  /** Images and includes come only from inside it, or from `publicDir`. */
  readonly root: string
  /** Where globs start, and what `@/` means. */
  readonly sourceDir: string
  readonly publicDir?: string
  /** Starts and ends with a slash. */
  readonly base: string
  readonly siteUrl?: string
}

/** All that an adapter finds out from its host. */
export interface Site extends SiteLayout {
  readonly outDir: string
  readonly title?: string
  readonly pages: readonly HostPage[]
  /** The sidebar's links in order, without the base. */
  readonly sidebar?: readonly string[]
}
