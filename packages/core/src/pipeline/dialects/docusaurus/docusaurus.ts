import { extensionOf } from '../../project/paths.ts'
import type { Page, Project } from '../../project/project.ts'
import type { SourceText } from '../../project/source-text.ts'
import { replaceComponents } from '../vitepress/vue.ts'

/** A page that is not valid MDX still loses the tags of its components. */
export async function rewriteMdx(
  source: SourceText,
  { data, warn }: Pick<Page, 'data' | 'warn'>,
): Promise<SourceText> {
  const { mdxToMarkdown } = await import('./mdx.ts')
  return mdxToMarkdown(source, data, warn) ?? replaceComponents(source, data)
}

export function open(): Project {
  return {
    rewrite: (source, page) =>
      extensionOf(page.file).toLowerCase() === 'md' ? source : rewriteMdx(source, page),
  }
}
