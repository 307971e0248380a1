import type { Limits } from '@markset/core/diagnostics/limits'
import type { Warn } from '@markset/core/diagnostics/warning'
import { admitSources } from '@markset/core/document/chapters'
import { aliasesIn, rewriteMdx } from '@markset/core/pipeline/dialects/mdx/mdx'
import { resolveIncludes } from '@markset/core/pipeline/dialects/vitepress/includes'
import { rewriteVitePress } from '@markset/core/pipeline/dialects/vitepress/vitepress'
import { replaceComponents } from '@markset/core/pipeline/dialects/vitepress/vue'
import { Files } from '@markset/core/pipeline/project/files'
import { Includes } from '@markset/core/pipeline/project/includes'
import { sourceText, type SourceText } from '@markset/core/pipeline/project/source-text'
import { Unsupported } from '@markset/core/pipeline/project/unsupported'
import { openResources } from '@markset/node/access/resources'
import type { Page } from '../page.ts'
import type { SiteLayout } from '../site.ts'

export interface IncludeContext {
  readonly layout: SiteLayout
  readonly limits: Limits
  readonly warn: Warn
  onFile(file: string): void
}

/** A page as Markdown that needs no host. Its front matter has become blank lines. */
export async function removeHostSyntax(
  { markdown, path, data }: Page,
  context: IncludeContext,
): Promise<SourceText> {
  const { layout, limits, warn, onFile } = context
  // The limits apply now, because finding host syntax takes a parse of its own.
  const [admitted] = admitSources([{ markdown, path }], { ...context, flavor: 'extended' })
  const body = sourceText(admitted?.markdown ?? '', path)
  const files = new Files(openResources({ baseDir: layout.root, onFile }, { limits }), warn)
  const { absolute } = files.folders
  const includes = new Includes({ files, root: absolute(layout.root), limits, warn })
  const page = { file: absolute(path), sourceDir: absolute(layout.sourceDir), data, includes, warn }
  if (/\.mdx$/i.test(path)) {
    const unsupported = new Unsupported()
    const resolve = await aliasesIn(absolute(layout.root), files)
    const rewritten = await rewriteMdx(body, { ...page, unsupported }, { files, resolve })
    unsupported.report(warn)
    return rewritten
  }
  switch (layout.dialect) {
    // Astro's Markdown has no syntax of its own, and Eleventy has run its templates already.
    case 'astro':
    case 'eleventy':
      return body
    case 'generic':
      return replaceComponents(await resolveIncludes(body, page), data)
    case 'vitepress':
      return rewriteVitePress(body, page)
  }
}
