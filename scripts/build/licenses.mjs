import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fromRoot } from '../set-up/run.mjs'

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/
const NOTICE_FILE = /^(licen[cs]e|copying|notice|third[-_]?party)/i

/** Work by others inside a package, which the package's own licence file does not mention. */
const CARRIED_WORK = {
  '@shikijs/langs':
    "grammars under their authors' licences, which the NOTICE of the tm-grammars package lists",
  '@shikijs/themes': "themes under their authors' licences, which the NOTICE of the tm-themes package lists",
  harfbuzzjs: 'HarfBuzz, under the "Old MIT" licence in its COPYING file',
  hyphen: [
    "TeX hyphenation patterns, which are not under this package's licence. The files of CTAN's hyph-utf8",
    'package are their source, and give the authors and the full terms for each language:',
    '  MPL 1.1, LGPL 2.1 or GPL 2: hu',
    '  LPPL: af, ca, el, gl, is, ka, nl, ru, sr, sr-Latn, sv, tr, uk',
    '  the rest: MIT, BSD or like terms, for some as one choice among several',
  ].join('\n'),
}

function describe(folder) {
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const license = manifest.license?.type ?? manifest.license ?? manifest.licenses?.[0]?.type ?? 'see below'
  // MuPDF reads PDFs in the tests. Bundling it, or its like, would change the licence of the whole package.
  if (/^A?GPL/.test(license)) throw new Error(`${manifest.name} is under ${license} and cannot be bundled`)
  const notices = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').trim())
  const facts = {
    Licence: license,
    Author: manifest.author?.name ?? manifest.author,
    Source: manifest.repository?.url ?? manifest.repository ?? manifest.homepage,
    Contains: CARRIED_WORK[manifest.name],
  }
  const heading = Object.entries(facts).flatMap(([label, value]) => (value ? [`${label}: ${value}`] : []))
  return [[`${manifest.name} ${manifest.version}`, ...heading].join('\n'), ...notices].join('\n\n')
}

/** The licences of every package that one of `files` belongs to. */
export function gatherLicenses(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/')) ?? []))
  const sections = new Set([...folders].map((folder) => describe(path.resolve(fromRoot(), folder))))
  const opening =
    'This folder holds code and data from the packages below. The fonts have their licences in ../fonts.'
  return `${[opening, ...[...sections].sort()].join(`\n\n${'='.repeat(80)}\n\n`)}\n`
}
