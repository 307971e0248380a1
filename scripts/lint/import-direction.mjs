import { isBuiltin } from 'node:module'
import path from 'node:path'

/** The stages of `core`, earliest first. */
const STAGES = [
  'diagnostics',
  'graphics',
  'css',
  'document',
  'theme',
  'settings',
  'text',
  'assets',
  'layout',
  'paginate',
  'paint',
  'pipeline',
]

/** The workspace packages that each one may import. */
const EARLIER_PACKAGES = {
  core: [],
  pdf: ['core'],
  skia: ['core'],
  node: ['core', 'pdf', 'skia'],
  cli: ['core', 'pdf', 'skia', 'node'],
  site: ['core', 'pdf', 'skia', 'node'],
}

/** The packages that must run in a browser, and the libraries that each does without. PDFKit has a browser build. */
const BARRED_LIBRARIES = {
  core: /^(skia-canvas|pngjs|pdfkit)(\/|$)/,
  pdf: /^(skia-canvas|pngjs)(\/|$)/,
}

function locate(file) {
  const match = /packages\/([^/]+)\/src\/([^/]+)(?!.*\/packages\/)/.exec(file.replaceAll(path.sep, '/'))
  return match ? { name: match[1], stage: match[2] } : undefined
}

function findFault(file, specifier) {
  const from = locate(file)
  if (!from) return undefined
  const barred = BARRED_LIBRARIES[from.name]
  if (barred && (isBuiltin(specifier) || barred.test(specifier))) {
    return `${from.name} must run in a browser, so it cannot import ${specifier}`
  }

  const workspace = /^@markset\/([^/]+)/.exec(specifier)?.[1]
  if (workspace && !EARLIER_PACKAGES[from.name]?.includes(workspace)) {
    return `${workspace} does not come before ${from.name}`
  }

  const to = specifier.startsWith('.') ? locate(path.resolve(path.dirname(file), specifier)) : undefined
  if (!to) return undefined
  if (to.name !== from.name) return `import another package by its name, @markset/${to.name}`
  if (from.name !== 'core') return undefined
  const unknown = [from.stage, to.stage].find((stage) => !STAGES.includes(stage))
  if (unknown) return `${unknown} is not a stage of core`
  if (STAGES.indexOf(to.stage) > STAGES.indexOf(from.stage)) return `${to.stage} comes after ${from.stage}`
  return undefined
}

/** Unlike `no-restricted-imports`, this resolves relative paths and also sees `import()`. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && findFault(context.filename, source.value)
      if (message) context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
