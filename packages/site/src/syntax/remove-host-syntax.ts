import { resolve } from 'node:path'
import { admitSources } from '@markset/core/document/chapters'
import type { Page } from '../page.ts'
import { homePageMarkdown } from './home-page.ts'
import { resolveIncludes, type IncludeContext } from './includes.ts'
import { applyEdits, sourceText, type SourceText } from './source-text.ts'
import { replaceComponents, replaceInterpolations } from './vue.ts'

async function convertBody(
  body: SourceText,
  { path, data }: Page,
  context: IncludeContext,
): Promise<SourceText> {
  const { layout, warn } = context
  if (/\.mdx$/i.test(path)) {
    const { mdxToMarkdown } = await import('./mdx.ts')
    return mdxToMarkdown(body, data, warn) ?? replaceComponents(body, data)
  }
  const included = (): SourceText => resolveIncludes(body, resolve(layout.root, path), context)
  switch (layout.dialect) {
    // Astro's Markdown has no syntax of its own, and Eleventy has run its templates already.
    case 'astro':
    case 'eleventy':
      return body
    case 'generic':
      return replaceComponents(included(), data)
    case 'vitepress': {
      const page = applyEdits(included(), [{ start: 0, end: 0, replacement: homePageMarkdown(data) }])
      return replaceComponents(replaceInterpolations(page, data, warn), data)
    }
  }
}

/** A page as Markdown that needs no host. Its front matter has become blank lines. */
export function removeHostSyntax(page: Page, context: IncludeContext): Promise<SourceText> {
  // The limits apply now, because finding host syntax takes a parse of its own.
  const [admitted] = admitSources([page], { ...context, flavor: 'extended' })
  return convertBody(sourceText(admitted?.markdown ?? '', page.path), page, context)
}
