import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { say } from '../set-up/run.mjs'
import { installInto } from './project.mjs'

export const HOSTS = ['@11ty/eleventy', 'astro', 'vite', 'vitepress']

/** Older than any host, newer than any, and a prerelease, which not even the range `*` admits. */
const VERSIONS = ['0.1.0', '99.0.0', '2.0.0-alpha.21']

/** npm judges a conflict by name and version alone, so empty packages do. Resolving the real ones takes minutes. */
export function checkHosts(tarball, scratch) {
  for (const version of VERSIONS) {
    const folders = HOSTS.map((name) => {
      const folder = path.join(scratch, 'hosts', version, name)
      mkdirSync(folder, { recursive: true })
      writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name, version }))
      return folder
    })
    installInto(path.join(scratch, `beside-${version}`), [
      '--package-lock-only',
      '--strict-peer-deps',
      ...folders,
      tarball,
    ])
  }
  say('No version of a site generator blocks the install')
}
