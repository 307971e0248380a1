import type { Warn } from '../diagnostics/warning.ts'
import { type Chapter, element, type TreeNode } from './element-tree.ts'
import { readFrontMatter } from './front-matter.ts'
import type { Source } from './source.ts'

/** Site generators take a page's heading from its front matter. A file with no h1 gets it as its own. */
export async function withChapterTitles(
  chapters: readonly Chapter[],
  sources: readonly Source[],
  warn: Warn,
): Promise<Chapter[]> {
  const titled: Chapter[] = []
  for (const [index, chapter] of chapters.entries()) {
    // The first file's front matter is also the book's, and its faults are reported there.
    const options = { file: chapter.path, warn: index === 0 ? () => {} : warn }
    const frontMatter = await readFrontMatter(sources[index]?.markdown ?? '', options)
    const title = frontMatter?.data.title
    if (
      !frontMatter ||
      sources[index]?.isTitled ||
      typeof title !== 'string' ||
      chapter.body.length === 0 ||
      hasTopHeading(chapter.body)
    ) {
      titled.push(chapter)
      continue
    }
    const place = frontMatter.placeOf(['title'])
    titled.push({
      ...chapter,
      body: [element('h1', place, [{ kind: 'text', value: title, place }]), ...chapter.body],
    })
  }
  // A title that only the first file needs is the book's, not a chapter's.
  const isBookTitle =
    titled.length > 1 && titled.every((chapter, index) => index === 0 || chapter === chapters[index])
  return isBookTitle ? [...chapters] : titled
}

function hasTopHeading(nodes: readonly TreeNode[]): boolean {
  return nodes.some((node) => node.kind === 'element' && (node.tag === 'h1' || hasTopHeading(node.children)))
}
