import { createRequire, isBuiltin } from 'node:module'
import { fromRoot } from '../set-up/run.mjs'
import { PUBLIC_ENTRIES } from './entries.mjs'

const requireTool = createRequire(fromRoot('tooling/build/package.json'))

/** Writes declarations that stand alone: the types of bundled packages are inlined, as their code is. */
export async function bundleTypes() {
  const { rollup } = requireTool('rollup')
  const { dts } = requireTool('rollup-plugin-dts')
  const build = await rollup({
    input: Object.fromEntries(Object.entries(PUBLIC_ENTRIES).map(([name, file]) => [name, fromRoot(file)])),
    external: (specifier) => isBuiltin(specifier),
    plugins: [
      dts({
        tsconfig: fromRoot('tsconfig.json'),
        respectExternal: true,
        compilerOptions: { preserveSymlinks: false },
      }),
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
