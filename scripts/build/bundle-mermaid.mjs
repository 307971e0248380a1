// Mermaid expects a browser's globals. It is bundled ahead of all else, with those names bound to objects of ours,
// so that it sets no global and the same files serve the tests, dist/ and any other platform.
import { build } from 'esbuild'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fromRoot, ROOT } from '../set-up/run.mjs'
import { MERMAID_FOLDER, MERMAID_INPUTS, MERMAID_LIBRARY } from '../set-up/steps.mjs'
import { asFactory, withBoundedLoops } from './module-factory.mjs'

const ours = (name) => fromRoot(MERMAID_LIBRARY, `${name}.ts`)

/** By the package that Mermaid asks for. A stand-in that imports its own package gets the real one. */
const STAND_INS = {
  cytoscape: 'cytoscape',
  'dagre-d3-es/src/dagre/index.js': 'dagre',
  dompurify: 'dompurify',
  fastdom: 'fastdom',
  'fastdom/extensions/fastdom-promised.js': 'fastdom',
  katex: 'katex',
  uuid: 'uuid',
}

const OWN_MODULE = /[\\/]mermaid[\\/]dist[\\/].*\.mjs$/
const RUNS_TEXT = /(?:(?<![\w$.])(?:eval|Function)\(|\(0, ?eval\)).*/

const REVEALED = ['addDiagrams', 'preprocessDiagram']

/** These change only its speed, so one that an upgrade no longer matches does no harm. */
const SHORTCUTS = [
  // It names each function for the debugger, which is most of the time that its modules take to run.
  [/^var __name = .*$/m, 'var __name = (target) => target;'],
  // It copies all of its settings several times for each node, to read one or two.
  [/return assignWithDepth_default\(\{\}, (currentConfig|siteConfig)\);/g, 'return $lazyCopy($1);'],
]

const adapted = {
  name: 'adapted-mermaid',
  async setup(build) {
    const resolveFrom = (resolveDir, name) =>
      build.resolve(name, { resolveDir, kind: 'import-statement', pluginData: 'real' })
    const findMermaid = () => resolveFrom(fromRoot('packages/core'), 'mermaid')

    build.onResolve({ filter: /^real:/ }, async ({ path: name }) => {
      const mermaid = await findMermaid()
      const wanted = name.slice('real:'.length)
      return wanted === 'mermaid' ? mermaid : resolveFrom(path.dirname(mermaid.path), wanted)
    })
    build.onResolve({ filter: /^[a-z]/ }, ({ path: name, importer }) =>
      OWN_MODULE.test(importer) && Object.hasOwn(STAND_INS, name)
        ? { path: ours(STAND_INS[name]) }
        : undefined,
    )
    build.onLoad({ filter: OWN_MODULE }, async ({ path: file }) => {
      const text = await readFile(file, 'utf8')
      const quicker = SHORTCUTS.reduce((changed, [slow, quick]) => changed.replace(slow, quick), text)
      return { contents: asFactory(quicker, file.endsWith('mermaid.core.mjs') ? REVEALED : []) }
    })
    // Rough.js hatches a shape line by line, however large it is, and keeps every line.
    build.onLoad({ filter: /rough\.esm\.js$/ }, async ({ path: file }) => ({
      contents: withBoundedLoops(await readFile(file, 'utf8'), 200),
    }))
    // Lodash's last way to find the global object, and a dead line in Chevrotain, would compile text.
    build.onLoad(
      { filter: /(lodash-es[\\/]_root\.js|cytoscape\.esm\.mjs|mermaid-parser\.core[\\/].*)$/ },
      async ({ path: file }) => ({
        contents: (await readFile(file, 'utf8'))
          .replace(/Function\(["']return this["']\)\(\)/g, 'globalThis')
          .replace('(0, eval)(toBecomeFast)', ''),
      }),
    )
  },
}

const SHARED = {
  absWorkingDir: ROOT,
  outdir: fromRoot(MERMAID_FOLDER),
  bundle: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2022',
  metafile: true,
  write: false,
  logLevel: 'error',
}

/**
 * Reaches the globals in a file of their own. Bundled with CommonJS that uses them, they would be set up lazily,
 * and the launcher cannot run a chunk whose exports are.
 */
const globalsFrom = (file, names) => ({
  name: 'globals-apart',
  setup(build) {
    build.onResolve({ filter: /^\.\/(host\.ts|mermaid-globals\.js)$/ }, () => ({
      path: file,
      external: true,
    }))
    build.onLoad({ filter: /library[\\/]globals\.ts$/ }, () => ({
      contents: `export { ${names.join()} } from '${file}'`,
    }))
  },
})

export async function bundleMermaid() {
  const globals = await build({ ...SHARED, entryPoints: { 'mermaid-globals': ours('globals') } })
  const [{ exports: names }] = Object.values(globals.metafile.outputs)
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: { mermaid: ours('entry') },
    chunkNames: 'mermaid-[name]-[hash]',
    splitting: true,
    inject: [ours('globals')],
    // Without `define`, UMD wrappers lose their AMD branch, whose names a user's bundler would try to resolve.
    define: { document: '$host.document', 'Math.random': '$host.random', define: 'undefined' },
    minifySyntax: true,
    legalComments: 'eof',
    plugins: [globalsFrom('./mermaid-globals.js', names), adapted],
  })
  const unsafe = outputFiles.find(({ text }) => RUNS_TEXT.test(text))
  if (unsafe)
    throw new Error(`${path.basename(unsafe.path)} runs text as code: ${RUNS_TEXT.exec(unsafe.text)}`)

  await rm(fromRoot(MERMAID_FOLDER), { recursive: true, force: true })
  await mkdir(fromRoot(MERMAID_FOLDER), { recursive: true })
  for (const file of [...globals.outputFiles, ...outputFiles]) await writeFile(file.path, file.contents)
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs))
  await writeFile(fromRoot(MERMAID_INPUTS), JSON.stringify(inputs))
}
