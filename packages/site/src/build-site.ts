import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import { folderSite } from './folder-site.ts'
import { checkOptions, type BuildSiteOptions } from './options.ts'
import { normalizeBase } from './paths.ts'
import { writeSite, type SiteResult } from './write-site.ts'

/** Makes the PDFs, books and cards of a folder of Markdown. Run it after the site's own generator. */
export async function buildSite(options: BuildSiteOptions = {}): Promise<SiteResult> {
  checkOptions(options, ['root', 'outDir', 'publicDir', 'base'])
  const root = resolve(options.root ?? '.')
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new MarksetError('file-not-found', `there is no folder ${root}`, {
      hint: 'set root to the folder of the Markdown',
    })
  }
  const site = await folderSite({
    root,
    outDir: resolve(options.outDir ?? resolve(root, 'dist')),
    publicDir: resolve(options.publicDir ?? resolve(root, 'public')),
    base: normalizeBase(options.base),
  })
  return writeSite(site, options)
}
