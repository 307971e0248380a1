import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import ts from 'typescript'
import { fromRoot, ROOT } from '../set-up/run.mjs'
import { PUBLIC_ENTRIES } from './entries.mjs'

const requireTool = createRequire(fromRoot('tooling/build/package.json'))

const declarationPath = (source) => path.resolve(source.replace(/\.ts$/, '.d.ts'))

/**
 * A rollup plugin that stands a declaration file in for each source file. rollup-plugin-dts could read the source
 * itself, but it would compile the workspace several times over.
 */
function declarations() {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
  const program = ts.createProgram(fileNames, { ...options, noEmit: false, noCheck: true, declaration: true })
  const own = program.getSourceFiles().filter((source) => !source.isDeclarationFile)
  const sources = new Map(own.map((source) => [declarationPath(source.fileName), source]))
  return {
    name: 'declarations',
    async resolveId(specifier, importer) {
      if (!importer) return specifier
      if (specifier === 'unified') return fromRoot('scripts/build/unified-stand-in.d.ts')
      if (specifier === 'postcss-value-parser') return fromRoot('scripts/build/value-parser-stand-in.d.ts')
      const found = await this.resolve(specifier, importer)
      return found && sources.has(declarationPath(found.id)) ? declarationPath(found.id) : found
    },
    load(id) {
      let emitted = null
      if (sources.has(id)) program.emit(sources.get(id), (_, text) => (emitted = text), undefined, true)
      return emitted
    },
  }
}

/** Writes declarations that stand alone: the types of bundled packages are inlined, as their code is. */
export async function bundleTypes() {
  const { rollup } = requireTool('rollup')
  const { dts } = requireTool('rollup-plugin-dts')
  const entries = Object.entries(PUBLIC_ENTRIES).map(([name, file]) => [
    name,
    declarationPath(fromRoot(file)),
  ])
  const compilerOptions = { preserveSymlinks: false }
  const build = await rollup({
    input: Object.fromEntries(entries),
    external: (specifier) => isBuiltin(specifier),
    plugins: [
      declarations(),
      dts({ tsconfig: fromRoot('tsconfig.json'), respectExternal: true, compilerOptions }),
    ],
    onwarn(warning) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message)
    },
  })
  await build.write({
    dir: fromRoot('dist'),
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'types-[hash].d.ts',
  })
  await build.close()
}
