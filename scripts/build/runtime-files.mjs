// Code finds the files that it reads at run time relative to itself, and bundling moves the code.
// These references are rewritten, so that the same source runs unbundled (in tests) and from dist/.
import { readFileSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { listFiles } from '../set-up/fingerprint.mjs'
import { fromRoot, ROOT } from '../set-up/run.mjs'
import { sourceFolders } from '../set-up/steps.mjs'

const RELATIVE_URL = /new URL\(\s*(['"])([^'"\n]+)\1,\s*import\.meta\.url,?\s*\)/g
const PACKAGE_FILE = /import\.meta\.resolve\(\s*(['"])([^'"\n]+)\1,?\s*\)/g

/** A user's bundler moves the code again, and makes what it likes of a URL that it can read. */
const OWN_URL = /\bimport\.meta\.url\b/g
/** The AVIF decoder assigns it where there is none. */
const URL_ASSIGNMENT = /\bimport\.meta\.url=(?=")/g
const PACKAGE_ROOT = fromRoot('packages/node/src/package-root.ts')

/** What the package ships beside dist/. The empty name is the package's own folder. */
const SHIPPED = ['', 'fonts', 'themes', 'schema', 'package.json']

const workerName = (file) => `${path.basename(file, '.ts')}.entry`

/** The modules that the source names by URL, to start them as workers. */
export function findWorkerEntries() {
  const entries = {}
  for (const file of sourceFolders().flatMap(listFiles)) {
    for (const [, , reference] of readFileSync(fromRoot(file), 'utf8').matchAll(RELATIVE_URL)) {
      if (!reference.endsWith('.ts')) continue
      const worker = fromRoot(path.dirname(file), reference)
      claim(entries, workerName(worker), worker)
    }
  }
  return entries
}

function claim(names, name, file) {
  if (names[name] && names[name] !== file) throw new Error(`${file} and ${names[name]} share a name in dist/`)
  names[name] = file
}

/** An esbuild plugin. It adds to `copies`, by name in dist/, the files that must be copied there. */
export function runtimeFiles(copies) {
  function relocate(target, suffix = '') {
    const parts = path.relative(ROOT, target).split(path.sep)
    if (SHIPPED.includes(parts[0])) return path.posix.join('..', ...parts, suffix)
    if (target.endsWith('.ts')) return `./${workerName(target)}.js`
    // A dependency's manifest in dist/ would pass for that folder's own.
    if (path.basename(target) === 'package.json') return undefined
    if (!statSync(target, { throwIfNoEntry: false })?.isFile()) return undefined
    claim(copies, path.basename(target), target)
    return `./${path.basename(target)}`
  }
  const urlOf = (reference) => `new URL(${JSON.stringify(reference)}, import.meta.url)`

  async function rewrite(source, file, build) {
    const folder = path.dirname(file)
    const isOurs = !file.includes('node_modules')
    let contents = source.replace(RELATIVE_URL, (original, _quote, reference) => {
      const moved = relocate(path.resolve(folder, reference), reference.endsWith('/') ? '/' : '')
      if (!moved && isOurs) throw new Error(`${reference} is neither a file nor a shipped folder`)
      return moved ? urlOf(moved) : original
    })
    for (const [original, , specifier] of isOurs ? source.matchAll(PACKAGE_FILE) : []) {
      const found = await build.resolve(specifier, { resolveDir: folder, kind: 'import-statement' })
      if (found.errors.length > 0) throw new Error(`cannot resolve ${specifier}`)
      if (!found.external) contents = contents.replace(original, `${urlOf(relocate(found.path))}.href`)
    }
    if (file === PACKAGE_ROOT || !contents.includes('import.meta.url')) return contents
    const helper = `import { distUrl as __distUrl } from ${JSON.stringify(PACKAGE_ROOT)}`
    return `${contents.replace(URL_ASSIGNMENT, 'void ').replace(OWN_URL, '__distUrl()')}\n${helper}`
  }

  return {
    name: 'runtime-files',
    setup(build) {
      build.onLoad({ filter: /\.(ts|m?js)$/, namespace: 'file' }, async ({ path: file }) => {
        const source = await readFile(file, 'utf8')
        if (!source.includes('import.meta')) return undefined
        return { contents: await rewrite(source, file, build), loader: file.endsWith('.ts') ? 'ts' : 'js' }
      })
    },
  }
}
