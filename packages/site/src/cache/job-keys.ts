import { readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { today } from '@markset/node/clock'
import { findFontFiles, packageFontFolders, systemFontFolders } from '@markset/node/fonts/font-folders'
import { packageRoot } from '@markset/node/package-root'
import type { Job } from '../job.ts'
import type { SiteRenderOptions } from '../options.ts'
import { pathFrom } from '../paths.ts'
import type { SiteLayout } from '../site.ts'
import type { FileStates } from './file-states.ts'
import { describeValue, hashOf } from './hash.ts'

/** The version, and the build too, because installs from git share a version. */
function productVersion(): string {
  const manifest = readFileSync(resolve(packageRoot(), 'package.json'), 'utf8')
  return `${(JSON.parse(manifest) as { version: string }).version} ${process.env.MARKSET_BUILD_ID}`
}

/** The given fonts by content. Those that are only installed by name and size: they may be gigabytes. */
function describeFonts({ fonts = [], systemFonts = true }: SiteRenderOptions, files: FileStates): string {
  const given = [fonts].flat().map((font) => {
    const path: unknown = typeof font === 'string' ? font : Object(font).path
    return typeof path === 'string' ? files.stateOf(resolve(path)).hash : ''
  })
  const folders = [
    ...packageFontFolders([process.cwd(), packageRoot()]),
    ...(systemFonts ? systemFontFolders(process.platform, process.env) : []),
  ]
  const installed = findFontFiles(folders).map(({ path, stamp }) => `${basename(path)} ${parseInt(stamp)}`)
  return [...given, ...installed].join()
}

/** A header or footer with `{date}` in it is different every day. */
const dated = (description: string): string =>
  description.includes('{date}') ? description + today() : description

/** Hashes all that is known of a job before it runs. No absolute path enters, so a cache can move. */
export function jobKeys(layout: SiteLayout, files: FileStates): (job: Job) => string {
  const { root, sourceDir, publicDir = root, ...spelling } = layout
  const folders = [pathFrom(root, sourceDir), pathFrom(root, publicDir)]
  const shared = describeValue([productVersion(), spelling, folders, process.env.SOURCE_DATE_EPOCH])
  const byOptions = new Map<SiteRenderOptions, string>()
  return ({ render, ...job }) => {
    const options =
      byOptions.get(render) ?? hashOf(shared + dated(describeValue(render)) + describeFonts(render, files))
    byOptions.set(render, options)
    return hashOf(options + dated(describeValue(job)))
  }
}
