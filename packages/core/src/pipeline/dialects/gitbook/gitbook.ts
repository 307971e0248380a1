import type { Root } from 'mdast'
import { decodeAddress } from '../../../document/convert/anchors.ts'
import { readConfigFile } from '../../project/config-file.ts'
import { tableAt, textAt } from '../../project/page-data.ts'
import { folderOf, join, nameOf } from '../../project/paths.ts'
import type { Entry, Opening, Page, Project } from '../../project/project.ts'
import { pagesAmong, readSummary } from '../../project/summary.ts'
import { visitNodes } from '../../project/trees.ts'
import { expandTags } from './tags.ts'

function transform(tree: Root, page: Page, pages: readonly Entry[]): void {
  visitNodes(tree, (node, parent) => {
    // GitBook has only `$$`, which within a sentence is an inline formula.
    if (node.type === 'inlineMath' && parent.children.length > 1) node.display = false
    if (node.type !== 'link') return
    // A mention of a page is saved with the file's name as its text, and shown with the page's title.
    const [text] = node.children
    if (text?.type !== 'text' || !(node.title === 'mention' || text.value === nameOf(node.url))) return
    const file = join(folderOf(page.file), decodeAddress(node.url).replace(/\/$/, '/README.md'))
    text.value = pages.find((entry) => entry.file === file)?.title ?? text.value
    if (node.title === 'mention') node.title = null
  })
  const description = textAt(page.data, 'description')
  const title = tree.children.findIndex((node) => node.type === 'heading' && node.depth === 1)
  if (!description || title < 0) return
  tree.children.splice(title + 1, 0, {
    type: 'paragraph',
    children: [{ type: 'emphasis', children: [{ type: 'text', value: description }] }],
  })
}

export async function open(opening: Opening): Promise<Project | undefined> {
  const { root, marker, files } = opening
  const isConfigured = marker !== undefined && nameOf(marker) !== 'SUMMARY.md'
  const config = {
    ...(await readConfigFile(marker && files.find(root, ['book.json']), opening)),
    ...(await readConfigFile(isConfigured ? marker : undefined, opening)),
  }
  const sourceDir = isConfigured ? join(root, textAt(config, 'root') ?? '') : root
  const summary = marker && files.find(sourceDir, [textAt(config, 'structure', 'summary') ?? 'SUMMARY.md'])
  const listed = summary ? readSummary(await files.read(summary), summary, files.shown(summary)) : []
  const pages = pagesAmong(listed)
  // A file of that name that links to no chapter is a document like any other.
  if (marker && !isConfigured && pages.length === 0) return undefined

  const readme = files.find(sourceDir, [textAt(config, 'structure', 'readme') ?? 'README.md'])
  // GitBook opens with the README even where the summary does not list it. A summary alone may be another tool's.
  const isGitBook = isConfigured || Object.keys(config).length > 0
  const lacksReadme = isGitBook && readme && pages.length > 0 && !pages.some(({ file }) => file === readme)
  const entries = lacksReadme ? [{ file: readme, title: 'Introduction', numbered: false }, ...listed] : listed
  const variables = {
    book: tableAt(config, 'variables'),
    space: { vars: await readConfigFile(files.find(sourceDir, ['.gitbook/vars.yaml']), opening) },
  }
  return {
    sourceDir,
    metadata: {
      title: textAt(config, 'title'),
      author: textAt(config, 'author'),
      subject: textAt(config, 'description'),
      lang: textAt(config, 'language'),
    },
    navigation: () => ({ entries, summary }),
    rewrite: (source, page) =>
      expandTags(source, { page, sourceDir, variables: { ...variables, page: page.data } }, [page.file]),
    transform: (tree, page) => transform(tree, page, pages),
  }
}
