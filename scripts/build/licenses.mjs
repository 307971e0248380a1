import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fromRoot } from '../set-up/run.mjs'
import { isPermissive, noticesOfFiles } from './file-notices.mjs'

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/
const NOTICE_FILE = /^(licen[cs]e|copying|notice|third[-_]?party)(?!.*\.m?js$)/i

const PERMISSIVE = /^(MIT(-0)?|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|CC0-1\.0|Unlicense|Zlib)$/

/** MuPDF reads PDFs in the tests. Bundling it, or its like, would change the licence of the whole package. */
function checkLicense(name, license, notices) {
  const allowed = license
    ? license
        .replace(/[()]/g, '')
        .split(' AND ')
        .every((part) => part.split(' OR ').some((id) => PERMISSIVE.test(id)))
    : isPermissive(notices.join('\n'))
  if (!allowed) throw new Error(`${name} is under ${license ?? 'no known licence'} and cannot be bundled`)
}

function describe(folder, files) {
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const license = manifest.license?.type ?? manifest.license ?? manifest.licenses?.[0]?.type
  const notices = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').trim())
  checkLicense(manifest.name, license, notices)
  const facts = {
    Licence: license ?? 'see below',
    Author: manifest.author?.name ?? manifest.author,
    Source: manifest.repository?.url ?? manifest.repository ?? manifest.homepage,
  }
  const heading = Object.entries(facts).flatMap(([label, value]) => (value ? [`${label}: ${value}`] : []))
  return [
    [`${manifest.name} ${manifest.version}`, ...heading].join('\n'),
    ...notices,
    ...noticesOfFiles(manifest, files),
  ].join('\n\n')
}

/** The licences of every package that one of `files` belongs to. Throws if one may not be bundled. */
export function gatherLicenses(files) {
  const byFolder = new Map()
  for (const file of files.map((name) => path.resolve(fromRoot(), name).replaceAll('\\', '/'))) {
    const [folder] = PACKAGE_FOLDER.exec(file) ?? []
    if (folder) byFolder.set(folder, [...(byFolder.get(folder) ?? []), file])
  }
  const sections = new Set([...byFolder].map(([folder, own]) => describe(folder, own)))
  const opening =
    'This folder holds code and data from the packages below. The fonts have their licences in ../fonts.'
  return `${[opening, ...[...sections].sort()].join(`\n\n${'='.repeat(80)}\n\n`)}\n`
}
