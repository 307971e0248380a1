import type { Root } from 'mdast'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import { admitSources } from '../../document/chapters.ts'
import type { Source } from '../../document/source.ts'
import { escapeXml } from '../../graphics/escape-xml.ts'
import { Addresses } from './addresses.ts'
import { placeInBook } from './book-headings.ts'
import { Includes, type Included } from './includes.ts'
import { textAt } from './page-data.ts'
import { encodePath, folderOf, pathFrom } from './paths.ts'
import { plainSource } from './plain-source.ts'
import { withoutPrivateText } from './private-text.ts'
import type { Page, Project } from './project.ts'
import { projectSettings, type SettingsContext } from './project-settings.ts'
import type { ProjectContext, ProjectInput, RecognisedSource } from './read-project.ts'
import { titleFromName } from './reading-order.ts'
import type { Recognised } from './recognise.ts'
import { splitFrontMatter, type SourceText } from './source-text.ts'
import { Unsupported } from './unsupported.ts'

const NAMED_PAGES = 12
/** In a longer book the contents list only the pages, or they would run on for a dozen sheets. */
const MOST_PAGES_WITH_SECTIONS = 25

/** Rewrites each page by its dialect, and attaches what the dialect does to its trees. */
export async function preparePages(
  pages: readonly RecognisedSource[],
  context: ProjectContext & SettingsContext,
): Promise<ProjectInput> {
  const { files, limits, warn, book, chosen } = context
  // The limits apply now, because finding a tool's syntax takes a parse of its own.
  admitSources(pages, { flavor: 'extended', limits, warn })
  const included: Included = {
    bytes: pages.reduce((sum, { markdown }) => sum + markdown.length, 0),
    texts: new Map(),
  }
  const unsupported = new Unsupported()
  const printed = new Map(
    pages.flatMap(({ file, path }) => (path === undefined ? [] : [[file, path] as const])),
  )
  const tools = new Map<Recognised, { readonly includes: Includes; readonly addresses: Addresses }>()
  const rewritten = new Map<string | undefined, SourceText>()
  const sources: Source[] = []
  const isLong = (book?.pages.length ?? 0) > MOST_PAGES_WITH_SECTIONS
  const listed =
    !(book?.isNumbered || isLong) || chosen.numberHeadings !== undefined || chosen.toc?.depth !== undefined
  const sections = { numbered: chosen.numberHeadings === true, listed }

  for (const [index, source] of pages.entries()) {
    const { found, file, path, data } = source
    const written = await withoutPrivateText(source, files, warn)
    if (!found) {
      sources.push(plainSource({ markdown: written.text, path }, unsupported))
      continue
    }
    const { project, root } = found
    const isFirst = !tools.has(found)
    const { includes, addresses } = tools.get(found) ?? {
      includes: new Includes({ files, root, limits, warn, included }),
      addresses: new Addresses(found, printed, files),
    }
    tools.set(found, { includes, addresses })
    const bookPage = book?.pages[index]
    const frontMatter = splitFrontMatter(written).head.text
    const page: Page = {
      file,
      path,
      data,
      frontMatter,
      inBook: bookPage !== undefined,
      includes,
      unsupported,
      warn,
    }
    const text = await rewrite(written, project, page)
    rewritten.set(path, text)
    sources.push({
      markdown: text.text,
      path,
      syntax: project.syntax,
      isTitled: page.inBook,
      async transform(tree, parser) {
        await project.transform?.(tree, {
          ...page,
          parser,
          placeOf: (node) => originIn(text, parser.placeOf(node)),
        })
        if (isFirst) addStyles(tree, project, file)
      },
      revise(chapter) {
        const resolved = addresses.resolveIn(project.revise?.(chapter, page) ?? chapter, page)
        const titles = { stated: textAt(data, 'title'), fallback: titleFromName(file) }
        return bookPage ? placeInBook(resolved, bookPage, titles, sections) : resolved
      },
    })
  }

  return {
    sources,
    ...projectSettings(pages, context),
    asWritten: (place) => originIn(rewritten.get(place.file), place),
    finish() {
      unsupported.report(warn)
      const leftOut = book?.leftOut.filter((path) => !included.texts.has(files.folders.absolute(path))) ?? []
      if (book && leftOut.length > 0) warnOfLeftOut(leftOut, book.summary ?? files.shown(book.marker), warn)
    },
  }
}

/** The front matter stays as it is, for the later stages to read. */
async function rewrite(source: SourceText, project: Project, page: Page): Promise<SourceText> {
  if (!project.rewrite) return source
  const { head, body } = splitFrontMatter(source)
  const { text, origins } = await project.rewrite(body, page)
  return head.text === ''
    ? { text, origins }
    : { text: `${head.text}\n${text}`, origins: [...head.origins, ...origins] }
}

function originIn<Placed extends Place>(source: SourceText | undefined, placed: Placed): Placed {
  return { ...placed, ...(placed.line !== undefined && source?.origins[placed.line - 1]) }
}

function addStyles(tree: Root, { styles = [] }: Project, page: string): void {
  const tags = styles.map((style) =>
    'css' in style
      ? `<style data-project>${style.css.replaceAll('</', '<\\/')}</style>`
      : `<link data-project rel="stylesheet" href="${escapeXml(encodePath(pathFrom(folderOf(page), style.file)))}">`,
  )
  tree.children.unshift(...tags.map((value) => ({ type: 'html', value }) as const))
}

function warnOfLeftOut(paths: readonly string[], file: string, warn: Warn): void {
  const more = paths.length > NAMED_PAGES ? ` and ${paths.length - NAMED_PAGES} more` : ''
  const count = paths.length === 1 ? '1 page' : `${paths.length} pages`
  warn({
    code: 'pages-left-out',
    message: `the navigation leaves out ${count}: ${paths.slice(0, NAMED_PAGES).join(', ')}${more}`,
    hint: 'list a page in the navigation to have it in the book',
    file,
  })
}
