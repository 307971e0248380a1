import ignore from 'ignore'
import type { Warn } from '../../../diagnostics/warning.ts'
import { readFrontMatter } from '../../../document/front-matter.ts'
import { readConfigFile } from '../../project/config-file.ts'
import { itemsAt, tableAt, textAt, type PageData } from '../../project/page-data.ts'
import { folderOf, isElsewhere, isInside, join, nameOf, pathFrom } from '../../project/paths.ts'
import type { Entry, Navigation } from '../../project/project.ts'
import { titleFromName } from '../../project/reading-order.ts'
import { readSummary } from '../../project/summary.ts'
import { PAGE_FILE } from '../dialect-table.ts'
import { readInherited, textsOf, type Site } from './site.ts'

const INDEX = /\/(?:index|readme)\.\w+$/i
/** Where the plugins awesome-pages and awesome-nav keep a folder's order. */
const ORDER_FILES = ['.nav.yml', '.pages', '.pages.yml']
/** `...` and patterns stand for the pages of a folder that are not named elsewhere. */
const REST = /^\.\.\.(?:\s*\|.*)?$|\*/

/** MkDocs writes sets of pages as `.gitignore` does. */
function matcher(patterns: unknown, folder: string): (file: string) => boolean {
  const rules = ignore({ allowRelativePaths: true }).add(
    textsOf(patterns)
      .flatMap((text) => text.split('\n'))
      .map((line) => line.replace(/\s+#.*/, '').trim()),
  )
  return (file) => file !== folder && isInside(folder, file) && rules.ignores(pathFrom(folder, file))
}

function filesOf(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ file, children = [] }) => [...(file ? [file] : []), ...filesOf(children)])
}

/** Reads the order of a site's pages from `nav`, or from the folders and the plugins that arrange them. */
export class NavigationReader {
  /** What the navigation names, but is no page on disk. */
  readonly missing: string[] = []
  private readonly site: Site
  private readonly opening: { readonly files: Site['files']; readonly warn: Warn }
  private readonly isExcluded: (file: string) => boolean
  /** The folders and configurations already read, so that none is read twice. */
  private readonly seen = new Set<string>()
  private readonly aside = new Set<string>()

  constructor(site: Site, warn: Warn) {
    const { config, docsDir, files } = site
    this.site = site
    this.opening = { files, warn }
    const translations = localesOf(site).others.flatMap((locale) => [`*.${locale}.md`, `/${locale}/`])
    this.isExcluded = matcher(
      [
        '/templates/',
        config.exclude_docs,
        config.draft_docs,
        site.plugin('exclude')?.glob,
        translations,
      ].flat(),
      docsDir,
    )
  }

  async read(): Promise<Navigation> {
    const { config, docsDir, files } = this.site
    const localeDir = join(docsDir, localesOf(this.site).main ?? '')
    const home = files.exists(localeDir) ? localeDir : docsDir
    const nav = itemsAt(config.nav ?? config.pages)
    const entries = nav.length > 0 ? await this.listed(nav, home) : await this.ofFolder(home)
    const isUnlisted = matcher(config.not_in_nav, docsDir)
    return { entries, isAside: (file) => this.aside.has(file) || this.isExcluded(file) || isUnlisted(file) }
  }

  /** A section's index is the section's own page. */
  private section(title: string | undefined, children: readonly Entry[]): Entry {
    const [first, ...rest] = children
    const isLabelled = first?.title !== undefined && first.title !== title
    const features = textsOf(tableAt(this.site.config, 'theme').features)
    const hasIndexes = features.includes('navigation.indexes') || this.site.plugin('section-index')
    const isOwn =
      first?.file !== undefined && (!title || (INDEX.test(first.file) && (hasIndexes || !isLabelled)))
    if (!isOwn) return { title, children }
    return { file: first.file, title: title || first.title, children: [...(first.children ?? []), ...rest] }
  }

  private async listed(items: readonly unknown[], base: string): Promise<Entry[]> {
    const parts: (Entry[] | string)[] = []
    for (const item of items) {
      const pairs = typeof item === 'string' ? [[undefined, item] as const] : Object.entries(tableAt(item))
      for (const [title, target] of pairs) {
        const path = textAt(target)
        if (Array.isArray(target)) parts.push([this.section(title, await this.listed(target, base))])
        else if (path === undefined) continue
        else if (!REST.test(path) || path.startsWith('*include'))
          parts.push(await this.named(title, path, base))
        else if (title) parts.push([this.section(title, await this.matching(path, base, new Set()))])
        else parts.push(path)
      }
    }
    const taken = new Set(parts.flatMap((part) => (typeof part === 'string' ? [] : filesOf(part))))
    const entries: Entry[] = []
    for (const part of parts)
      entries.push(...(typeof part === 'string' ? await this.matching(part, base, taken) : part))
    return entries
  }

  private async matching(written: string, base: string, taken: ReadonlySet<string>): Promise<Entry[]> {
    const pattern = written.replace(/^\.\.\.|\|\s*(?:flat|regex=.*)|\||glob=/g, '').trim() || '*'
    const folder = join(base, /^[^*]*\//.exec(pattern)?.[0] ?? '')
    const fits = matcher(pattern, base)
    const kept = (entries: readonly Entry[]): Entry[] =>
      entries.flatMap((entry) => {
        const children = kept(entry.children ?? [])
        const file = entry.file && fits(entry.file) && !taken.has(entry.file) ? entry.file : undefined
        return file || children.length > 0 ? { ...entry, file, children } : []
      })
    return kept(await this.byName(folder))
  }

  private async named(title: string | undefined, path: string, base: string): Promise<Entry[]> {
    const { files, root } = this.site
    const other = /^!include\s+(.+)/.exec(path)?.[1]
    if (other && files.isFile(join(root, other))) return this.ofOtherSite(title, join(root, other))
    if (isElsewhere(path)) return []
    const file = join(base, path.replace(/#.*/, ''))
    const kind = files.folders.kindOf(file)
    if (this.isExcluded(file)) return []
    if (kind === 'file' && PAGE_FILE.test(file)) return [{ file, title, children: await this.postsOf(file) }]
    if (kind === 'folder' && file !== base) return this.folderSection(file, title)
    // An absolute path or an HTML file is a link to something that is no page.
    if (!/^[/#]|\.html$/.test(path)) this.missing.push(path)
    return []
  }

  /** The monorepo plugin's `!include`. */
  private async ofOtherSite(title: string | undefined, marker: string): Promise<Entry[]> {
    if (this.seen.size === this.seen.add(marker).size) return []
    const config = await readInherited(marker, this.opening)
    const docs = join(folderOf(marker), textAt(config, 'docs_dir') ?? 'docs')
    const nav = itemsAt(config, 'nav')
    return [this.section(title, await (nav.length > 0 ? this.listed(nav, docs) : this.ofFolder(docs)))]
  }

  private orderOf(folder: string): Promise<PageData> {
    return readConfigFile(this.site.files.find(folder, ORDER_FILES), this.opening)
  }

  private async folderSection(folder: string, title?: string): Promise<Entry[]> {
    const order = await this.orderOf(folder)
    const children = order.hide === true ? [] : await this.ofFolder(folder)
    const label = title ?? textAt(order, 'title') ?? titleFromName(folder)
    return children.length > 0 ? [this.section(label, children)] : []
  }

  private async ofFolder(folder: string): Promise<Entry[]> {
    const { files } = this.site
    if (this.seen.size === this.seen.add(files.folders.real(folder)).size) return []
    const literate = this.site.plugin('literate-nav')
    const summary = literate && files.find(folder, [textAt(literate, 'nav_file') ?? 'SUMMARY.md'])
    if (summary) {
      this.aside.add(summary)
      return this.existing(readSummary(await files.read(summary), summary, files.shown(summary)))
    }
    const order = await this.orderOf(folder)
    const nav = [...itemsAt(order, 'nav'), ...itemsAt(order, 'arrange')]
    if (nav.length > 0) return this.listed(nav, folder)
    const entries = await this.byName(folder)
    return order.order === 'desc' ? entries.reverse() : entries
  }

  /** In a literate navigation, a link to a folder stands for that folder's pages. */
  private async existing(entries: readonly Entry[]): Promise<Entry[]> {
    const kept: Entry[] = []
    for (const { file, title, children = [] } of entries) {
      const below = await this.existing(children)
      if (!file) kept.push({ title, children: below })
      else if (this.site.files.isFile(file)) kept.push({ file, title, children: below })
      else {
        const path = pathFrom(this.site.docsDir, file.replace(/\/README\.md$/, ''))
        kept.push(...(await this.named(title, path, this.site.docsDir)), ...below)
      }
    }
    return kept
  }

  /** MkDocs's own order: the index, the other pages by name, and then the folders. */
  private async byName(folder: string): Promise<Entry[]> {
    const { files } = this.site
    const inside = files.folders
      .list(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .sort()
      .map((name) => join(folder, name))
      .filter((file) => !this.isExcluded(file))
    const pages = inside.filter((file) => PAGE_FILE.test(file) && files.isFile(file))
    const index = pages.findLast((file) => INDEX.test(file))
    const entries: Entry[] = []
    for (const file of [...(index ? [index] : []), ...pages.filter((page) => !INDEX.test(page))])
      entries.push({ file, children: await this.postsOf(file) })
    for (const file of inside) {
      if (files.folders.kindOf(file) === 'folder' && file !== this.blog()?.posts)
        entries.push(...(await this.folderSection(file)))
    }
    return entries
  }

  private blog(): { readonly index: string; readonly posts: string } | undefined {
    const options = this.site.plugin('blog')
    const folder = textAt(options, 'blog_dir') ?? 'blog'
    const posts = (textAt(options, 'post_dir') ?? '{blog}/posts').replace('{blog}', folder)
    const { docsDir } = this.site
    return options && { index: join(docsDir, folder, 'index.md'), posts: join(docsDir, posts) }
  }

  /** Material lists a blog's posts below its index, the newest first, and publishes no draft. */
  private async postsOf(index: string): Promise<Entry[]> {
    const { files } = this.site
    const blog = this.blog()
    if (blog?.index !== index) return []
    const posts: { file: string; date: string }[] = []
    for (const file of files.under(blog.posts)) {
      if (!PAGE_FILE.test(file) || this.isExcluded(file)) continue
      const data = (await readFrontMatter(await files.read(file), { warn: () => {} }))?.data
      const date = textAt(data, 'date') ?? textAt(data, 'date', 'created') ?? nameOf(file)
      if (data?.draft === true) this.aside.add(file)
      else posts.push({ file, date })
    }
    return posts.sort((a, b) => (a.date < b.date ? 1 : -1)).map(({ file }) => ({ file }))
  }
}

/** The languages of the i18n plugin. The book is in the main one. */
function localesOf(site: Site): { readonly main: string | undefined; readonly others: readonly string[] } {
  const languages = itemsAt(site.plugin('i18n'), 'languages')
  const main = textAt(
    languages.find((language) => tableAt(language).default === true),
    'locale',
  )
  const all = languages.flatMap((language) => textAt(language, 'locale') ?? [])
  return { main, others: all.filter((locale) => locale !== main) }
}
