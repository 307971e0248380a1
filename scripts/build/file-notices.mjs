// Some packages gather the work of many authors, and their own `license` field says nothing about it.
// Each bundled file of such a package must have a notice of its own, and that notice must allow bundling.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fromRoot } from '../set-up/run.mjs'

const read = (name) => readFileSync(fromRoot(name), 'utf8').replaceAll('\r\n', '\n')
const withheld = JSON.parse(read('packages/core/src/assets/code/withheld.json'))

const SECTION_START = /^={100,}\nFiles: +/m
const PERMISSIVE_ID = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|Unlicense|CC0-1\.0)$/
const PERMISSIVE_GRANT =
  /Permission is hereby granted|Permission to (use|copy), |Redistribution and use in source|Apache License/i
const RESTRICTION = /General Public License|(Mozilla|Eclipse) Public License|non-?commercial/i

/** By the licence that was recognised in the notice, and where none was, by its words. */
export function isPermissive(notice) {
  const id = /^SPDX: +(\S+)/m.exec(notice)?.[1] ?? 'NOASSERTION'
  if (id !== 'NOASSERTION') return PERMISSIVE_ID.test(id)
  const words = notice.replace(/\s+/g, ' ')
  return PERMISSIVE_GRANT.test(words) && !RESTRICTION.test(words)
}

/** Patterns are data in files of their own, so terms that bind only that file will do. The GPL alone will not. */
export function allowsPatterns(notice) {
  const terms = notice.slice(notice.indexOf('\nlicence:'))
  return /name: (MIT|BSD|LPPL|MPL|Unlicen[cs]e)/.test(terms) || !/GPL|General Public/.test(terms)
}

const ours = (name) => `scripts/build/notices/${name}.txt`
const catalogue = (name) => `tooling/build/node_modules/${name}`

const COLLECTIONS = {
  '@shikijs/langs': {
    file: /\/dist\/([^/]+)\.mjs$/,
    madeFrom: 'tm-grammars',
    sources: [`${catalogue('tm-grammars')}/NOTICE`, ours('grammars')],
    allows: isPermissive,
  },
  '@shikijs/themes': {
    file: /\/dist\/([^/]+)\.mjs$/,
    madeFrom: 'tm-themes',
    sources: [`${catalogue('tm-themes')}/NOTICE`],
    allows: isPermissive,
  },
  hyphen: { file: /\/patterns\/([^/]+)\.js$/, sources: [ours('hyphenation')], allows: allowsPatterns },
}

/** Work by others inside a package, which has one notice. */
const CARRIED_WORK = {
  '@jsquash/avif': ours('avif'),
  '@mermaid-js/parser': ours('mermaid-parser'),
  '@viz-js/viz': ours('graphviz'),
  harfbuzzjs: ours('harfbuzz'),
  'layout-base': ours('layout-base'),
  mermaid: ours('mermaid'),
  pdfkit: ours('srgb'),
  utif2: ours('utif'),
  'woff2-encoder': ours('woff2'),
}

/** The comment that a package's own bundler left above each file that it copied in. */
const COPIED_FILE = /^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/.][^/]*)\//gm
/** Graphviz's licence asks that its source be named, so the notice must have the version. */
const GRAPHVIZ_VERSION = /graphvizVersion = "([\d.]+)"/g

function carriedNotice(name, files) {
  const notice = read(CARRIED_WORK[name]).trim()
  const words = new Set(notice.split(/[.,:]?(?:\s+|$)/))
  for (const file of new Set(files)) {
    const text = readFileSync(file, 'latin1')
    const carried = [...text.matchAll(COPIED_FILE), ...text.matchAll(GRAPHVIZ_VERSION)]
    const unnamed = carried.find(([, word]) => !words.has(word))
    if (unnamed) throw new Error(`${name} carries ${unnamed[1]}, which ${CARRIED_WORK[name]} does not name`)
  }
  return notice
}

function sectionsOf(source) {
  const [, ...sections] = read(source).split(SECTION_START)
  return sections.map((section) => ({
    names: section
      .slice(0, section.indexOf('\n'))
      .split(', ')
      .map((file) => path.parse(file).name),
    text: `Files:   ${section.trim()}`,
  }))
}

function checkCatalogue(manifest, name) {
  const { version } = JSON.parse(read(`${catalogue(name)}/package.json`))
  const wanted = manifest.devDependencies?.[name]?.replace(/^\^/, '')
  if (wanted !== version) {
    throw new Error(`${manifest.name} was made from ${name} ${wanted}: put that version in tooling/build`)
  }
}

/** The notices that a package's bundled `files` need besides its own. Throws if one of them may not be bundled. */
export function noticesOfFiles(manifest, files) {
  if (Object.hasOwn(CARRIED_WORK, manifest.name)) return [carriedNotice(manifest.name, files)]
  if (!Object.hasOwn(COLLECTIONS, manifest.name)) return []
  const { file, madeFrom, sources, allows } = COLLECTIONS[manifest.name]
  if (madeFrom) checkCatalogue(manifest, madeFrom)
  const sections = sources.flatMap(sectionsOf)
  const needed = files
    .flatMap((each) => file.exec(each)?.[1] ?? [])
    .map((name) => {
      const section = sections.find(({ names }) => names.includes(name))
      if (section && allows(section.text)) return section
      const fault = section ? 'a licence that does not allow bundling' : 'no licence notice'
      throw new Error(`${name} in ${manifest.name} has ${fault}: see "Licences" in docs/development.md`)
    })
  const preface = madeFrom ? [] : [read(sources[0]).split(SECTION_START)[0].trim()]
  return [...preface, ...sections.filter((section) => needed.includes(section)).map(({ text }) => text)]
}

/** An esbuild plugin that empties the withheld grammars and themes, also where another grammar imports one. */
export const withholdFiles = {
  name: 'withhold-files',
  setup(build) {
    const names = [...withheld.grammars, ...Object.keys(withheld.themes)].join('|')
    const filter = new RegExp(`^(@shikijs/(langs|themes)/(${names})|\\./(${names})\\.mjs)$`)
    build.onResolve({ filter }, ({ importer }) =>
      /shiki/.test(importer) ? { path: 'withheld', namespace: 'withheld' } : undefined,
    )
    build.onLoad({ filter: /./, namespace: 'withheld' }, () => ({ contents: 'export default []' }))
  },
}
