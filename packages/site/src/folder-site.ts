import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { glob } from 'tinyglobby'
import { isInside, urlOfHtml } from './paths.ts'
import type { HostPage, Site } from './site.ts'

/** The Markdown files under a folder, by their paths from it. Hidden folders and `skipped` ones are passed over. */
export async function findMarkdown(folder: string, skipped: readonly string[] = []): Promise<string[]> {
  const names = await glob('**/*.{md,mdx,markdown}', { cwd: folder, ignore: ['**/node_modules/**'] })
  const inner = skipped.filter((other) => !isInside(other, folder))
  return names.filter((name) => !inner.some((other) => isInside(other, join(folder, name)))).sort()
}

/** `a.md` is `a.html`, unless the output folder shows that the site's generator spells it otherwise. */
function htmlOf(name: string, outDir: string): string {
  const stem = name.replace(/\.\w+$/, '')
  const spellings = [
    `${stem}.html`,
    `${stem}/index.html`,
    `${stem.replace(/(?<=^|\/)readme$/i, 'index')}.html`,
  ]
  return spellings.find((html) => existsSync(join(outDir, html))) ?? `${stem}.html`
}

/** A site that is simply the Markdown files in a folder. */
export async function folderSite(
  folders: Pick<Site, 'root' | 'outDir' | 'publicDir' | 'base'>,
): Promise<Site> {
  const { root, outDir, publicDir = outDir } = folders
  const names = await findMarkdown(root, [outDir, publicDir])
  const pages = names.map((name): HostPage => {
    const html = htmlOf(name, outDir)
    return { file: join(root, name), html, url: urlOfHtml(html) }
  })
  return { ...folders, dialect: 'generic', sourceDir: root, pages }
}
