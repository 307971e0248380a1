import { readFrontMatter, type FrontMatter } from '../document/front-matter.ts'
import type { Heading, MarkdownDocument } from '../document/model.ts'
import type { Source } from '../document/source.ts'
import { plainText, walk } from '../document/walk.ts'
import { namesTitle } from '../layout/outline.ts'
import type { Design } from '../settings/design.ts'
import type { LookSettings } from '../theme/overrides.ts'

/** What a document's content calls for, where no source of settings says otherwise. */
export async function impliedSettings(
  document: MarkdownDocument,
  sources: readonly Source[],
  design: Design,
  frontMatter: FrontMatter | undefined,
): Promise<LookSettings | undefined> {
  const headings: Heading[] = []
  let hasContents = design.toc.enabled
  walk(document.children, {
    block(block) {
      if (block.type === 'heading') headings.push(block)
      hasContents ||= block.type === 'contents'
    },
  })
  const pageNumbers = hasContents && headings.length > 0 && !design.singlePage
  const titleBlock =
    frontMatter?.data.title !== undefined &&
    !design.slides &&
    areSections(headings, design) &&
    !(await titlesEachFile(sources))
  if (!pageNumbers && !titleBlock) return undefined
  return { ...(pageNumbers && { pageNumbers }), ...(titleBlock && { titleBlock }) }
}

/** Whether the `#` headings divide the text, so that none of them is its title. */
function areSections(headings: readonly Heading[], { metadata: { title, authors } }: Design): boolean {
  const [first, ...others] = headings.filter(({ level }) => level === 1)
  if (!first || !title || namesTitle(plainText(first.children), title)) return false
  // A site's page often has a short title for its menu, and a fuller one as its only heading.
  return others.length > 0 || authors.length > 0
}

/** Then the first file's title is that of a page, and not of the book. */
async function titlesEachFile(sources: readonly Source[]): Promise<boolean> {
  for (const { markdown, path } of sources.slice(1)) {
    if ((await readFrontMatter(markdown, { file: path, warn: () => {} }))?.data.title) return true
  }
  return false
}
