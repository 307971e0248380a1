import { build } from 'esbuild'
import { chmod, copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { fromRoot, ROOT } from '../set-up/run.mjs'
import { COMMAND_ENTRY, PUBLIC_ENTRIES } from './entries.mjs'
import { gatherLicenses } from './licenses.mjs'
import { findWorkerEntries, runtimeFiles } from './runtime-files.mjs'

const DIST = fromRoot('dist')

/** An ES module has no `require`, which bundled CommonJS still calls for Node's own modules. */
const requiredBuiltins = {
  name: 'required-builtins',
  setup(build) {
    build.onResolve({ filter: /^[a-z_:/]+\d?$/ }, ({ path: name, kind }) =>
      kind === 'require-call' && isBuiltin(name) ? { path: name, namespace: 'builtin' } : undefined,
    )
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: name }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(name)})`,
    }))
  },
}

/** Replaces dist/ with the library, the command and the site plugins, split so that heavy parts load on demand. */
export async function bundle(buildId) {
  const manifest = JSON.parse(await readFile(fromRoot('package.json'), 'utf8'))
  const copies = {}
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { ...PUBLIC_ENTRIES, ...findWorkerEntries(), md2pdf: COMMAND_ENTRY },
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    external: Object.keys(manifest.dependencies),
    define: { 'process.env.MARKSET_BUILD_ID': JSON.stringify(buildId) },
    // Names are kept, so that stack traces and profiles stay readable.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    legalComments: 'eof',
    plugins: [requiredBuiltins, runtimeFiles(copies)],
    metafile: true,
    write: false,
    logLevel: 'warning',
  })

  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
  const licenses = gatherLicenses([...bundled, ...Object.values(copies)])

  await rm(DIST, { recursive: true, force: true })
  await mkdir(DIST)
  for (const file of outputFiles) await writeFile(file.path, file.contents)
  for (const [name, source] of Object.entries(copies)) await copyFile(source, path.join(DIST, name))
  await writeFile(path.join(DIST, 'THIRD-PARTY-LICENSES.txt'), licenses)
  await chmod(path.join(DIST, 'md2pdf.js'), 0o755)
}
