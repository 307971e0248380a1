// What bundled CommonJS needs in order to behave as it does under Node.
import { readFile } from 'node:fs/promises'
import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'

const require = createRequire(import.meta.url)

/**
 * An ES module has no `require`, which CommonJS still calls for Node's own modules. Imports take the same route,
 * because importing a built-in module runs all its lazy getters, and so loads much that is never used.
 */
export const builtinsOnDemand = {
  name: 'builtins-on-demand',
  setup(build) {
    // A stub for each importer, since a shared one would become a chunk of its own.
    build.onResolve({ filter: /^[a-z_:/]+\d?$/ }, ({ path: name, importer, kind }) =>
      isBuiltin(name) && kind !== 'dynamic-import'
        ? { path: name, suffix: `?${path.basename(importer)}`, namespace: 'builtin' }
        : undefined,
    )
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: name }) => ({
      contents: `module.exports = process.getBuiltinModule('${name}')`,
    }))
  },
}

async function isCommonJs(file) {
  if (!/\.c?js$/.test(file)) return false
  const source = await readFile(file, 'utf8')
  return /\bmodule\.exports\b|\bexports\.\w+ ?=/.test(source) && !/^(?:import|export)\b/m.test(source)
}

/** Node gives `import()` of CommonJS its named exports. A chunk that esbuild splits off has only `default`. */
export const namedExports = {
  name: 'named-exports',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, async ({ path: specifier, kind, resolveDir }) => {
      if (kind !== 'dynamic-import' || isBuiltin(specifier)) return undefined
      const found = await build.resolve(specifier, { kind: 'import-statement', resolveDir })
      if (found.external || !(await isCommonJs(found.path))) return undefined
      return { path: specifier, namespace: 'named', pluginData: found.path }
    })
    build.onLoad({ filter: /./, namespace: 'named' }, ({ pluginData: file }) => {
      const names = Object.keys(require(file)).filter(
        (name) => /^[a-z_$][\w$]*$/i.test(name) && name !== 'default',
      )
      const lines = names.map((name) => `const _${name} = all.${name}; export { _${name} as ${name} }`)
      const specifier = JSON.stringify(`./${path.basename(file)}`)
      return {
        contents: [`const all = require(${specifier})`, 'export default all', ...lines].join('\n'),
        resolveDir: path.dirname(file),
      }
    })
  },
}
