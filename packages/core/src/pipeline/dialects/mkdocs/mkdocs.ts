import { decodeHTML } from 'entities'
import type { Place } from '../../../diagnostics/warning.ts'
import type { Chapter, TreeNode } from '../../../document/element-tree.ts'
import { tableAt, textAt } from '../../project/page-data.ts'
import { folderOf, isElsewhere, join, pathFrom, withoutExtension } from '../../project/paths.ts'
import type { Opening, Page, Project } from '../../project/project.ts'
import { applyEdits, type SourceText } from '../../project/source-text.ts'
import { noteStrayMarkup } from '../../project/stray-markup.ts'
import { mapElements } from '../../project/trees.ts'
import { readBlocks } from './blocks.ts'
import { fromAdmonitionHtml, fromLabel } from './callouts.ts'
import { captionReader } from './captions.ts'
import { readCriticMarks } from './critic.ts'
import { ICON_HINT, Icons } from './icons.ts'
import { expandIncludes } from './include-plugins.ts'
import { readInlines } from './inlines.ts'
import { expandMacros, macroOptions } from './macros.ts'
import { withAnnotations, withButtonLook, withThemeClasses } from './material.ts'
import { NavigationReader } from './navigation.ts'
import { References, repeatNamer, slugOf } from './references.ts'
import { readSite, textsOf, type Site } from './site.ts'
import { expandSnippets } from './snippets.ts'
import { withAbbreviations, withShortLinks, withSymbols } from './words.ts'

function logoOf({ config, docsDir, root, files }: Site): string | undefined {
  const favicon = textAt(config, 'theme', 'favicon')
  // Any other favicon is too coarse for a title page.
  const logo = textAt(config, 'theme', 'logo') ?? (favicon?.endsWith('.svg') ? favicon : undefined)
  if (!logo || isElsewhere(logo)) return undefined
  return (
    files.find(docsDir, [logo]) ?? files.find(join(root, textAt(config, 'theme', 'custom_dir') ?? ''), [logo])
  )
}

function routeOf(file: string, { config, docsDir }: Site): string {
  const stem = `/${withoutExtension(pathFrom(docsDir, file))}`.replace(/\/readme$/i, '/index')
  return config.use_directory_urls === false ? `${stem}.html` : `${stem.replace(/\/index$/, '')}/`
}

/** Follows the redirects plugin, and reads a path in raw HTML as a browser does: from the page's address. */
function locate(path: string, page: Page, site: Site): string[] {
  const { docsDir, files, config } = site
  const base = textAt(config, 'site_url')?.replace(/^\w+:\/\/[^/]*/, '') || '/'
  const usual = join(path.startsWith('/') ? docsDir : folderOf(page.file), path)
  if (files.isFile(usual)) return []
  const moved = textAt(site.plugin('redirects'), 'redirect_maps', pathFrom(docsDir, usual))
  if (moved && !isElsewhere(moved)) return [join(docsDir, moved.replace(/#.*/, ''))]
  if (path.startsWith('/')) return path.startsWith(base) ? [join(docsDir, path.slice(base.length))] : []
  return [join(docsDir, routeOf(page.file, site).replace(/[^/]*$/, ''), path)]
}

/** MkDocs also takes `Title: …` lines at the very top as metadata, with no rules around them. */
function withoutMetaLines(source: SourceText): SourceText {
  const meta = /^(?:title|summary|description|authors?|date|tags|template):.*(?:\n(?:[\w-]+:| {4}).*)*/i.exec(
    source.text,
  )
  return meta ? applyEdits(source, [{ start: 0, end: meta[0].length, replacement: '' }]) : source
}

/** Takes each page of one site through MkDocs's own steps, in their order. */
class PageReader {
  private readonly site: Site
  private readonly marker: string | undefined
  private readonly icons: Icons
  private readonly references: References
  private readonly abbreviations = new Map<string, ReadonlyMap<string, string>>()
  private readonly refusedAppends = new Set<string>()
  private readonly explained = new Map<string, string | undefined>()
  private readonly missingIcons: { readonly code: string; readonly place: Place }[] = []

  constructor(site: Site, marker: string | undefined) {
    this.site = site
    this.marker = marker
    this.icons = new Icons(site)
    this.references = new References(site)
  }

  async rewrite(typed: SourceText, page: Page): Promise<SourceText> {
    const { site, icons } = this
    if (page.inBook && this.abbreviations.size === 0) await this.warnOfWhatIsBuilt(page)
    const template = textAt(page.data, 'template')
    if (template) page.unsupported.note('a page’s own template', { file: page.path, line: 1 })
    const included = await expandIncludes(withoutMetaLines(typed), { site, page, chain: [page.file] })
    const whole = await expandSnippets(
      await expandMacros(included, site, page),
      site,
      page,
      this.refusedAppends,
    )
    const { source, abbreviations, directives } = readBlocks(whole, page)
    this.abbreviations.set(page.file, abbreviations)
    const critic = site.extension('critic')
    const settled = critic ? readCriticMarks(source, textAt(critic, 'mode')) : source
    const onMissingIcon = (code: string, place: Place): unknown => this.missingIcons.push({ code, place })
    const read = await readInlines(settled, { site, page, icons, onMissingIcon })
    this.references.learn(read.text, page.file, directives)
    return read
  }

  revise(chapter: Chapter, page: Page): Chapter {
    const { site } = this
    this.warnOfMissingIcons(page)
    const [withCaptions, withRepeatName] = [captionReader(), repeatNamer(site)]
    const arranged = (nodes: readonly TreeNode[]): TreeNode[] => withAnnotations(withCaptions(nodes))
    const themed = mapElements(chapter, (node) => {
      if (node.tag === 'a') return this.references.resolve(withButtonLook(node), page.file)
      const named = withRepeatName({ ...node, children: arranged(node.children) })
      return withThemeClasses(fromAdmonitionHtml(site.extension('callouts') ? fromLabel(named) : named))
    })
    const body = withSymbols(withShortLinks(arranged(themed.body), site), site)
    return withAbbreviations(
      { ...themed, body },
      this.abbreviations.get(page.file) ?? new Map(),
      this.explained,
    )
  }

  /** A page that is missing stops no book: MkDocs builds the site without it too, and plugins often write one. */
  private async warnOfWhatIsBuilt({ warn, unsupported }: Page): Promise<void> {
    const file = this.marker && this.site.files.shown(this.marker)
    if (textsOf(this.site.config.hooks).length > 0)
      unsupported.note(
        'the Python code in hooks',
        { file },
        'pages print as they are written, without its changes',
      )
    const reader = new NavigationReader(this.site, warn)
    await reader.read()
    if (reader.missing.length === 0) return
    warn({
      code: 'invalid-project',
      message: `the navigation names what is no Markdown page here, and is left out: ${reader.missing.join(', ')}`,
      hint: 'correct the path; where a plugin writes the page, save it in the docs folder first',
      file,
    })
  }

  /** Every page has been rewritten by now, so one warning counts them all. */
  private warnOfMissingIcons({ warn }: Page): void {
    const [first, ...others] = this.missingIcons.splice(0)
    if (!first) return
    const subject =
      others.length > 0
        ? `:${first.code}: and ${others.length} more icons are`
        : `the icon :${first.code}: is`
    const message = `${subject} left out, because no installed package has ${others.length > 0 ? 'them' : 'it'}`
    warn({ code: 'unsupported-markup', message, hint: ICON_HINT, ...first.place })
  }
}

export async function open(opening: Opening): Promise<Project> {
  const site = await readSite(opening)
  const { config } = site
  const reader = new PageReader(site, opening.marker)
  const stated = (key: string): string | undefined => {
    const text = textAt(config, key)
    return text && decodeHTML(text.replace(/<[^<>]*>/g, ''))
  }
  const theme = tableAt(config, 'theme')
  const highlighting = site.extension('highlight') ?? site.extension('codehilite')
  return {
    sourceDir: site.docsDir,
    metadata: {
      title: stated('site_name'),
      subtitle: stated('site_description'),
      author: stated('site_author'),
      lang: (textAt(theme, 'language') ?? textAt(theme, 'locale'))?.replace('_', '-'),
      dir: theme.direction === 'rtl' ? 'rtl' : undefined,
    },
    logo: logoOf(site),
    settings: site.extension('nl2br') ? { breaks: true } : {},
    defaults: {
      ...(site.extension('smarty') && { smartPunctuation: true }),
      ...(highlighting?.linenums === true && { codeHighlighting: { lineNumbers: true } }),
    },
    navigation: () => new NavigationReader(site, opening.warn).read(),
    rewrite: (source, page) => reader.rewrite(source, page),
    transform(tree, page) {
      // With macros, whatever is left was marked as raw.
      if (macroOptions(site)) return
      noteStrayMarkup(tree, page.parser, {
        note(kind, { line = 1 }) {
          const start = { line, column: 1 }
          page.unsupported.note(kind, page.placeOf({ type: 'text', position: { start, end: start } }))
        },
      })
    },
    revise: (chapter, page) => reader.revise(chapter, page),
    locate: (path, page) => locate(path, page, site),
    siteUrl: textAt(config, 'site_url'),
    routeOf: (file) => routeOf(file, site),
    slug: (heading) => slugOf(heading, site),
  }
}
