import { posix } from 'node:path'
import { readFrontMatter } from '@markset/core/document/front-matter'
import { readDocument } from '@markset/core/document/read-document'
import { plainText, walk } from '@markset/core/document/walk'
import { resolveDesign } from '@markset/core/settings/resolve-design'
import { openFonts } from '@markset/node/fonts/open-fonts'
import { renderRaster } from '@markset/skia/render-page'
import type { Job } from '../job.ts'
import { textAt, type Page } from '../page.ts'
import { cardPage } from './card-page.ts'
import { removeHostSyntax, type IncludeContext } from './host-syntax.ts'

async function firstHeading(page: Page, context: IncludeContext): Promise<string | undefined> {
  // What is wrong in the rest of the page is no fault of its card.
  const quiet = { ...context, warn: () => {} }
  const { text } = await removeHostSyntax(page, quiet)
  const { children } = await readDocument([{ markdown: text }], {
    ...quiet,
    flavor: 'extended',
    smartPunctuation: false,
  })
  let title = ''
  walk(children, {
    block(block) {
      if (block.type === 'heading') title ||= plainText(block.children).trim()
    },
  })
  return title || undefined
}

export async function printCard(
  { page, siteTitle, render }: Job & { readonly kind: 'card' },
  context: IncludeContext,
): Promise<Uint8Array> {
  const { layout, warn } = context
  const title =
    textAt(page.data, 'title') ?? (await firstHeading(page, context)) ?? posix.parse(page.path).name
  const text = {
    title,
    description: textAt(page.data, 'description') ?? textAt(page.data, 'hero', 'tagline'),
    siteTitle: siteTitle === title ? undefined : siteTitle,
    domain: layout.siteUrl && new URL(layout.siteUrl).hostname.replace(/^www\./, ''),
  }

  const frontMatter = await readFrontMatter(page.markdown, { warn: () => {} })
  const { theme, metadata } = resolveDesign({ frontMatter, options: render, warn: () => {} })
  const shaper = await openFonts({
    fonts: render.fonts,
    systemFonts: render.systemFonts ?? true,
    lang: metadata.lang ?? textAt(page.data, 'lang'),
    sample: Object.values(text).join('\n'),
    warn: (warning) => warn({ ...warning, file: page.path }),
  })
  return renderRaster(cardPage(text, theme, shaper), { format: 'png', scale: 1, quality: 1 })
}
