import { build } from 'esbuild'
import { appendFile, chmod, copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fromRoot, ROOT } from '../set-up/run.mjs'
import { MERMAID_INPUTS } from '../set-up/steps.mjs'
import { namedExports, builtinsOnDemand } from './commonjs.mjs'
import { LAUNCHER, PRIVATE_ENTRIES, PUBLIC_ENTRIES } from './entries.mjs'
import { withholdFiles } from './file-notices.mjs'
import { gatherLicenses } from './licenses.mjs'
import { findWorkerEntries, runtimeFiles } from './runtime-files.mjs'
import { scriptFormOf } from './script-forms.mjs'
import { storedPatterns } from './stored-patterns.mjs'
import { TRACED_FILES, TRACED_IMPORT, tracedFilesModule } from './traced-files.mjs'

const DIST = fromRoot('dist')

/** PDFKit imports these to open fonts, break lines and decode PNG. We hand it all of that ready made. */
const PDFKIT_UNUSED = {
  fontkit: 'export const create = undefined',
  linebreak: 'export const LineBreaker = undefined',
  'png-js': 'export default undefined',
}

const leanPdfkit = {
  name: 'lean-pdfkit',
  setup(build) {
    const filter = new RegExp(`^(${Object.keys(PDFKIT_UNUSED).join('|')})$`)
    build.onResolve({ filter }, ({ path: name, importer }) =>
      path.basename(importer).startsWith('pdfkit.node.') ? { path: name, namespace: 'unused' } : undefined,
    )
    build.onLoad({ filter, namespace: 'unused' }, ({ path: name }) => ({ contents: PDFKIT_UNUSED[name] }))
  },
}

/** Replaces dist/ with the library, the command and the site plugins, split so that heavy parts load on demand. */
export async function bundle(buildId) {
  const manifest = JSON.parse(await readFile(fromRoot('package.json'), 'utf8'))
  const copies = {}
  const options = {
    absWorkingDir: ROOT,
    outdir: DIST,
    bundle: true,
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
    write: false,
    logLevel: 'warning',
  }
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: { ...PUBLIC_ENTRIES, ...PRIVATE_ENTRIES, ...findWorkerEntries() },
    splitting: true,
    plugins: [
      withholdFiles,
      builtinsOnDemand,
      namedExports,
      leanPdfkit,
      storedPatterns,
      runtimeFiles(copies),
    ],
    metafile: true,
  })
  const launcher = await build({
    ...options,
    entryPoints: LAUNCHER,
    external: ['./command.js'],
    plugins: [builtinsOnDemand],
  })
  const scriptForms = outputFiles
    .filter((file) => path.dirname(file.path) === DIST)
    .map((file) => [`./${path.basename(file.path)}`, scriptFormOf(file.text)])

  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
  const inMermaid = JSON.parse(await readFile(fromRoot(MERMAID_INPUTS), 'utf8'))
  const licenses = gatherLicenses([...bundled, ...inMermaid, ...Object.values(copies)])

  await rm(DIST, { recursive: true, force: true })
  for (const file of [...outputFiles, ...launcher.outputFiles]) {
    await mkdir(path.dirname(file.path), { recursive: true })
    await writeFile(file.path, file.contents)
  }
  for (const [name, source] of Object.entries(copies)) await copyFile(source, path.join(DIST, name))
  await writeFile(path.join(DIST, TRACED_FILES), tracedFilesModule(Object.keys(copies)))
  await appendFile(path.join(DIST, 'index.js'), TRACED_IMPORT)
  await writeFile(path.join(DIST, 'script-forms.json'), JSON.stringify(Object.fromEntries(scriptForms)))
  await writeFile(path.join(DIST, 'THIRD-PARTY-LICENSES.txt'), licenses)
  await chmod(path.join(DIST, 'md2pdf.js'), 0o755)
}
