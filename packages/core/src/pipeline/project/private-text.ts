import { DIALECTS } from '../dialects/dialect-table.ts'
import type { Files } from './files.ts'
import { folderOf, join } from './paths.ts'
import type { Page } from './project.ts'
import type { Recognised } from './recognise.ts'
import type { SourceText } from './source-text.ts'

/** Slides or a site's pages may be kept in another tool's project, and hold what that tool keeps private. */
export async function withoutPrivateText(source: SourceText, { dialect }: Recognised, page: Page, files: Files): Promise<SourceText> {
  for (const { name, privateText, markers = [], weakMarkers = [] } of DIALECTS) {
    if (name === dialect || !privateText || !source.text.includes(privateText.opener)) continue
    const isMarked = (folder: string): boolean => [...markers, ...weakMarkers].some((marker) => files.exists(join(folder, marker)))
    if ([...files.upFrom(folderOf(page.file))].some(isMarked)) return (await privateText.load())(source, page.warn)
  }
  return source
}
