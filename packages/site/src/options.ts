import { MarksetError } from '@markset/core/diagnostics/markset-error'
import { nearest } from '@markset/core/diagnostics/nearest'
import type { RenderMarkdownOptions } from '@markset/node/options'

/** One glob or several, matched against a page's path from the site's source folder. */
type Globs = string | readonly string[]

/** The library's options, less those that the site decides. */
export type SiteRenderOptions = Omit<RenderMarkdownOptions, 'format' | 'painter' | 'onProgress'>

export interface BookOptions {
  /** From the site's output folder: `manual.pdf`. */
  readonly output: string
  /** Paths or globs. It orders the pages that no sidebar does. */
  readonly order?: readonly string[]
  /** Gives the book a title page. */
  readonly title?: string
  readonly include?: Globs
  readonly exclude?: Globs
  /** Over the site's own. */
  readonly render?: SiteRenderOptions
}

export interface SiteOptions {
  /** A PDF beside each page. On unless set. */
  readonly pages?: boolean
  readonly book?: BookOptions | readonly BookOptions[]
  /** A 1200×630 PNG beside each page. */
  readonly cards?: boolean
  readonly include?: Globs
  readonly exclude?: Globs
  /** Where the site is published, for links that leave a PDF. */
  readonly siteUrl?: string
  readonly cacheDir?: string
  readonly render?: SiteRenderOptions
}

/** What a plugin would learn from its host. */
export interface BuildSiteOptions extends SiteOptions {
  /** The folder of the Markdown. The working directory unless set. */
  readonly root?: string
  /** `dist` in the root unless set. */
  readonly outDir?: string
  /** Where `/logo.png` is. `public` in the root unless set. */
  readonly publicDir?: string
  /** The path under which the site is served: `/docs/`. */
  readonly base?: string
}

interface Kind {
  readonly description: string
  fits(value: unknown): boolean
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isTable = (value: unknown): value is object => typeof value === 'object' && value !== null
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText)

const SWITCH: Kind = { description: 'true or false', fits: (value) => typeof value === 'boolean' }
const TEXT: Kind = { description: 'a string', fits: isText }
const GLOBS: Kind = {
  description: 'a glob or a list of globs',
  fits: (value) => isText(value) || isList(value),
}
const RENDER: Kind = { description: "an object of the library's options", fits: isTable }

const BOOK_KINDS: Record<keyof BookOptions, Kind> = {
  output: {
    description: 'a path inside the output folder that ends in .pdf',
    fits: (value) => isText(value) && /\.pdf$/i.test(value) && !value.split(/[/\\]/).includes('..'),
  },
  order: { description: 'a list of paths or globs', fits: isList },
  title: TEXT,
  include: GLOBS,
  exclude: GLOBS,
  render: RENDER,
}

const SITE_KINDS: Record<keyof SiteOptions, Kind> = {
  pages: SWITCH,
  book: { description: "{ output: 'book.pdf' } or a list of such books", fits: isTable },
  cards: SWITCH,
  include: GLOBS,
  exclude: GLOBS,
  siteUrl: {
    description: 'an address such as https://example.org',
    fits: (value) => isText(value) && /^https?:\/\//i.test(value) && URL.canParse(value),
  },
  cacheDir: TEXT,
  render: RENDER,
}

function checkTable(table: unknown, kinds: Readonly<Record<string, Kind>>, prefix = ''): void {
  if (!isTable(table)) throw new MarksetError('invalid-option', `${prefix}options must be in an object`)
  const names = Object.keys(kinds)
  for (const [name, value] of Object.entries(table)) {
    const kind = names.includes(name) ? kinds[name] : undefined
    if (!kind) {
      const meant = nearest(name, names)
      const hint = meant
        ? `did you mean ${prefix}${meant}?`
        : `the options are ${names.join(', ')}; those of the library go under render`
      throw new MarksetError('invalid-option', `there is no site option ${prefix}${name}`, { hint })
    }
    if (value !== undefined && !kind.fits(value)) {
      throw new MarksetError('invalid-option', `${prefix}${name} must be ${kind.description}`)
    }
  }
}

export function booksOf({ book = [] }: SiteOptions): readonly BookOptions[] {
  return [book].flat()
}

/** `ownNames` are further options, all strings. `render` is checked by the renderer, when something is drawn. */
export function checkOptions(options: SiteOptions, ownNames: readonly string[] = []): void {
  checkTable(options, { ...SITE_KINDS, ...Object.fromEntries(ownNames.map((name) => [name, TEXT])) })
  for (const book of booksOf(options)) {
    checkTable(book, BOOK_KINDS, 'book.')
    if (book.output === undefined) {
      throw new MarksetError('invalid-option', 'a book has no output', { hint: "add output: 'book.pdf'" })
    }
  }
}
