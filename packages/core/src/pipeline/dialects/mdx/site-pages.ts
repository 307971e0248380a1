// What Docusaurus and Starlight share: a page's front matter has a say in its address and its place.
import type { Chapter } from '../../../document/element-tree.ts'
import { readFrontMatter } from '../../../document/front-matter.ts'
import { routeKey } from '../../project/addresses.ts'
import type { Files } from '../../project/files.ts'
import type { PageData } from '../../project/page-data.ts'
import { pathFrom } from '../../project/paths.ts'
import { mapElements, withAttributes } from '../../project/trees.ts'

export interface SitePage {
  readonly file: string
  readonly data: PageData
}

/** A name that starts with an underscore is that of a part for other pages to import. */
export const isPartial = (folder: string, file: string): boolean => /(?:^|\/)_/.test(pathFrom(folder, file))

export async function readPages(files: Files, wanted: readonly string[]): Promise<SitePage[]> {
  const pages: SitePage[] = []
  for (const file of wanted) {
    if (!/\.(?:mdx?|markdown)$/i.test(file)) continue
    const frontMatter = await readFrontMatter(await files.read(file), { warn: () => {} })
    pages.push({ file, data: frontMatter?.data ?? {} })
  }
  return pages
}

/** The addresses of the pages that have been read so far. */
export class Routes {
  private readonly byFile = new Map<string, string>()
  private readonly byRoute = new Map<string, string>()

  add(file: string, route: string): void {
    this.byFile.set(file, route)
    this.byRoute.set(routeKey(route), file)
  }

  of(file: string): string | undefined {
    return this.byFile.get(file)
  }

  /** The page that a browser would reach by this path from another. */
  fileAt(path: string, from = ''): string | undefined {
    const folder = path.startsWith('/') ? '' : (this.of(from) ?? '/').replace(/[^/]*$/, '')
    return this.byRoute.get(routeKey(folder + path))
  }
}

/** Spells the addresses within a site from its source folder, by taking off the first of `prefixes` that fits. */
export function withoutPrefixes(chapter: Chapter, prefixes: readonly (string | undefined)[]): Chapter {
  const folders = prefixes.flatMap((prefix) => prefix?.replace(/\/+$/, '') || [])
  return mapElements(chapter, (node) => {
    const name = node.tag === 'img' ? 'src' : 'href'
    const address = node.attributes[name]?.replace(/^pathname:\/\//, '')
    if (address === undefined) return node
    const folder = folders.find((prefix) => `${address}/`.startsWith(`${prefix}/`))
    return withAttributes(node, { [name]: folder ? address.slice(folder.length) || '/' : address })
  })
}

/** Of two pictures for the two colour modes, paper takes the light one. */
export function withoutDarkPictures(chapter: Chapter): Chapter {
  return mapElements(chapter, (node) => {
    const { src = '', class: classes = '' } = node.attributes
    return src.endsWith('#gh-dark-mode-only') || classes.includes('light:sl-hidden') ? [] : node
  })
}
