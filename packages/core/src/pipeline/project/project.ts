// What a dialect gives, and what it is given. `file` is always absolute, and `path` is as messages spell it.
import type { Node, Root } from 'mdast'
import type { PluggableList } from 'unified'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { Chapter } from '../../document/element-tree.ts'
import type { MarkdownParser } from '../../document/markdown/markdown-parser.ts'
import type { DialectName, Settings } from '../../settings/settings.ts'
import type { LookSettings } from '../../theme/overrides.ts'
import type { SheetReading } from '../styles/load-sheets.ts'
import type { Files } from './files.ts'
import type { Includes } from './includes.ts'
import type { PageData } from './page-data.ts'
import type { SourceText } from './source-text.ts'
import type { Unsupported } from './unsupported.ts'

type Awaitable<Value> = Value | Promise<Value>

/** What a dialect's folder exports as `open`. Nothing means that the marker is not this tool's after all. */
export type OpenProject = (opening: Opening) => Awaitable<Project | undefined>

export interface Opening {
  /** The marker's folder. Without a marker, the document's. */
  readonly root: string
  /** Absent where the dialect was named, or recognised by the document alone. Then `open` must give a project. */
  readonly marker?: string
  /** The front matter of the first page. It is empty while a book is planned. */
  readonly data: PageData
  readonly files: Files
  readonly warn: Warn
}

/** One project, with its configuration read. Every part is optional, and they are used in this order. */
export interface Project {
  /** Where its pages are, and what a leading slash means. A file outside it is not the project's. Else the root. */
  readonly sourceDir?: string
  /** Whether the files in a folder are the project's, where only some folders of `sourceDir` are. */
  hasPagesIn?(folder: string): boolean
  /** Its title, authors and language. They hold only for a book of the whole project. */
  readonly metadata?: Settings['metadata']
  /** A file, for the title page. */
  readonly logo?: string
  /** Weaker than all of the user's settings, but stronger than the theme's. */
  readonly settings?: Settings
  /** Weaker even than the theme. */
  readonly defaults?: LookSettings
  /** They count as the document's own style sheets, and come before the others. */
  readonly styles?: readonly ({ readonly file: string } | { readonly css: string })[]

  /** The front matter that speaks for the document, where its values hold the tool's markup. */
  frontMatter?(data: PageData): PageData
  /** Makes the document a deck of slides, whose CSS is read in this way. */
  readonly deck?: SheetReading

  /** The book's order. `folder` is the part that is wanted. Without it, pages go by folder and name. */
  navigation?(folder: string): Awaitable<Navigation | undefined>

  /** Edits a page's text, which comes without its front matter. Use `applyEdits`, so that lines keep their origin. */
  rewrite?(source: SourceText, page: Page): Awaitable<SourceText>
  /** remark plugins, for micromark extensions. With them a file is parsed whole, which is slower. */
  readonly syntax?: PluggableList
  /** Changes the Markdown tree in place. Nodes of `syntax` must become ordinary ones here. */
  transform?(root: Root, page: ParsedPage): Awaitable<void>
  /** Changes the element tree, in which raw HTML has been parsed too. `mapElements` helps. */
  revise?(chapter: Chapter, page: Page): Chapter

  /** The files that the path of a link or picture may mean, tried before the usual ones. A page needs no extension. */
  locate?(path: string, page: Page): readonly string[]
  /** The published address of the source folder. */
  readonly siteUrl?: string
  /** A page's address on the site, from the source folder: `/guide/install.html`. */
  routeOf?(file: string): string
  /** The anchor that the tool gives a heading, where that is not GitHub's. */
  slug?(heading: string): string
}

export interface Page {
  readonly file: string
  readonly path: string | undefined
  /** Its front matter. */
  readonly data: PageData
  /** The same as it was typed, with its fences. */
  readonly frontMatter: string
  /** Whether it is a page of its project's book. */
  readonly inBook: boolean
  readonly includes: Includes
  readonly unsupported: Unsupported
  /** Takes places as they were written: from `placeFinder` or `placeOf`. */
  readonly warn: Warn
}

export interface ParsedPage extends Page {
  readonly parser: MarkdownParser
  /** Where a node was written, which may be in an included file. */
  placeOf(node: Node): Place
}

export interface Navigation {
  readonly entries: readonly Entry[]
  /** The file that lists them, where its front matter speaks for the book. */
  readonly summary?: string
  /** What differs from the project's own for this part of it, such as a locale's language. */
  readonly metadata?: Settings['metadata']
  /** The entries are the folder's own book, also those that lie elsewhere, such as pages not yet translated. */
  readonly isWhole?: boolean
  /** The tool numbers its pages. */
  readonly isNumbered?: boolean
  /** Whether a page's absence from the entries needs no warning. */
  isAside?(file: string): boolean
}

/** A page, or without `file` a heading over its children. At the top level such a heading is a part. */
export interface Entry {
  readonly file?: string
  /** The heading, unless the page has one of its own. */
  readonly title?: string
  readonly children?: readonly Entry[]
  /** `false` for a preface or an appendix, and `true` for a heading that is a chapter and no part. */
  readonly numbered?: boolean
  /** Where it is listed. */
  readonly place?: Place
}

/** A heading that the navigation calls for. */
export interface BookHeading {
  readonly title?: string
  readonly level: number
  readonly numbered: boolean
}

export interface BookPage extends BookHeading {
  readonly path: string
  /** The parts and groups that open with this page. */
  readonly above: readonly BookHeading[]
  /** It is a section of a chapter that is already open, and so starts no new page. */
  readonly runsOn: boolean
}

/** A project's pages in order. It is plain data, so that it can go to a worker. */
export interface Book {
  readonly dialect: DialectName
  readonly marker: string
  readonly root: string
  readonly summary?: string
  readonly metadata?: Settings['metadata']
  readonly pages: readonly BookPage[]
  readonly isNumbered: boolean
  /** The paths of pages that the navigation does not list. */
  readonly leftOut: readonly string[]
}
