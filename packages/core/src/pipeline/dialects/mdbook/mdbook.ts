import { classesOf, type Element, type TreeNode } from '../../../document/element-tree.ts'
import { readConfigFile } from '../../project/config-file.ts'
import { itemsAt, tableAt, textAt, type PageData } from '../../project/page-data.ts'
import { join, pathFrom } from '../../project/paths.ts'
import type { Opening, Project } from '../../project/project.ts'
import { readSummary } from '../../project/summary.ts'
import { mapElements, withAttributes } from '../../project/trees.ts'
import { readCodeBlocks } from './code-blocks.ts'
import { expandDirectives, withDollarMath } from './directives.ts'

/** `site-url` is mostly a path alone, which says nothing without the host in `cname`. */
function siteUrlOf(html: PageData): string | undefined {
  const [url = '/', host] = [textAt(html, 'site-url'), textAt(html, 'cname')]
  return /^https?:/i.test(url) ? url : host && `https://${host}${join('/', url)}`
}

/** The classes that mdBook's own style sheet gives a meaning. */
function withThemeClasses(node: Element): TreeNode | TreeNode[] {
  const classes = classesOf(node)
  if (classes.includes('hidden')) return []
  if (node.tag === 'div' && classes.includes('warning'))
    return withAttributes({ ...node, tag: 'CALLOUT' }, { NAME: 'warning' })
  const side = node.tag === 'img' && classes.find((name) => name === 'left' || name === 'right')
  return side ? withAttributes(node, { align: side }) : node
}

export async function open(opening: Opening): Promise<Project> {
  const { root, marker, files } = opening
  const config = await readConfigFile(marker, opening)
  const html = tableAt(config, 'output', 'html')
  const sourceDir = marker ? join(root, textAt(config, 'book', 'src') ?? 'src') : root
  const direction = textAt(config, 'book', 'text-direction')
  return {
    sourceDir,
    metadata: {
      title: textAt(config, 'book', 'title'),
      author: itemsAt(config, 'book', 'authors').flatMap(
        (author) => textAt(author)?.replace(/\s*<[^<>]*>$/, '') ?? [],
      ),
      subject: textAt(config, 'book', 'description'),
      lang: textAt(config, 'book', 'language'),
      dir: direction === 'rtl' || direction === 'ltr' ? direction : undefined,
    },
    defaults: (html['smart-punctuation'] ?? html['curly-quotes']) === true ? { smartPunctuation: true } : {},
    async navigation() {
      const summary = files.find(sourceDir, ['SUMMARY.md'])
      if (!summary) return undefined
      const entries = readSummary(await files.read(summary), summary, files.shown(summary))
      const notFound = join(sourceDir, textAt(html, 'input-404') ?? '404.md')
      return {
        entries,
        summary,
        isNumbered: html['no-section-label'] !== true,
        isAside: (file) => file === notFound,
      }
    },
    async rewrite(source, page) {
      const expanded = await expandDirectives(source, page, [page.file])
      return html['mathjax-support'] === true ? withDollarMath(expanded) : expanded
    },
    transform: (tree, page) => readCodeBlocks(tree, page, tableAt(html, 'code', 'hidelines')),
    revise: (chapter) => mapElements(chapter, withThemeClasses),
    siteUrl: siteUrlOf(html),
    routeOf: (file) =>
      `/${pathFrom(sourceDir, file)}`.replace(/\/readme\.md$/i, '/index.md').replace(/\.md$/, '.html'),
  }
}
