// Next.js and Vercel deploy only the files that they can see a program use. markset finds its own at run time,
// which no tracer can follow. So dist/ has a module that names them in a form that tracers read. It never runs.
// It is CommonJS because Turbopack follows `__dirname` to a folder, but not `import.meta.url`.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { fromRoot } from '../set-up/run.mjs'

export const TRACED_FILES = 'traced-files.cjs'

/** Ends an entry. The condition is never true, but a bundler cannot tell, and so keeps the module. */
export const TRACED_IMPORT = `if(process.pid<0)import("./${TRACED_FILES}");\n`

/** From dist/, where dependencies are: below markset, beside it, and in the folder that pnpm hoists to. */
const MODULE_FOLDERS = ['../node_modules', '../..', '../../../../node_modules']

const manifestIn = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))

function installedFolder(name, from) {
  const folder = path.join(from, 'node_modules', name)
  if (existsSync(folder)) return realpathSync(folder)
  return path.dirname(from) === from ? undefined : installedFolder(name, path.dirname(from))
}

/** Every package that is installed with the one in `folder`, on any platform. */
function packagesBelow(folder, names = new Set()) {
  const { dependencies, optionalDependencies } = manifestIn(folder)
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    if (names.has(name)) continue
    names.add(name)
    const installed = installedFolder(name, folder)
    if (installed) packagesBelow(installed, names)
  }
  return names
}

/** `dataFiles` are the names in dist/ of the files that are read and not imported. */
export function tracedFilesModule(dataFiles) {
  const own = ['../package.json', '../fonts', ...dataFiles]
  const beside = [...packagesBelow(fromRoot())].flatMap((name) =>
    MODULE_FOLDERS.map((folder) => `${folder}/${name}`),
  )
  return [
    '// This never runs. It shows file tracers, such as that of Next.js, what markset reads at run time.',
    "const fs = require('fs')",
    "const path = require('path')",
    ...[...own, ...beside].map((name) => `fs.statSync(path.join(__dirname, '${name}'))`),
    '',
  ].join('\n')
}
