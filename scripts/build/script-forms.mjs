// Says how each chunk can run as the body of a function, for the loader in packages/cli/src/launch.
import { parse } from 'acorn'
import { ancestor } from 'acorn-walk'

const field = (name, local) => (name === local ? name : `${name}:${local}`)

function declarationOf({ specifiers }, index) {
  if (specifiers.some(({ imported }) => !imported)) throw new Error('only a list of names can be imported')
  return `const{${specifiers.map(({ imported, local }) => field(imported.name, local.name)).join()}}=$imports[${index}];`
}

const isFunction = ({ type }) => type.includes('Function')

/** The functions that only the top level calls, and that nothing keeps. D3 sets its default formats in such a one. */
function setUpFunctions(program, exported) {
  const declared = program.body.filter(
    ({ type, id }) => type === 'FunctionDeclaration' && !exported.has(id.name),
  )
  const atOnce = declared.filter(({ async, generator }) => !async && !generator)
  const byName = new Map(atOnce.map((node) => [node.id.name, node]))
  ancestor(program, {
    Identifier(node, ancestors) {
      if (byName.has(node.name) && (ancestors.at(-2).callee !== node || ancestors.some(isFunction)))
        byName.delete(node.name)
    },
  })
  return new Set(byName.values())
}

/** Exports are handed over once, so a module that changes one later cannot be run in this way. */
export function scriptFormOf(text) {
  const program = parse(text, { ecmaVersion: 'latest', sourceType: 'module' })
  const imports = []
  const edits = []
  const exported = new Map()
  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      edits.push([node.start, node.end, declarationOf(node, imports.push(node.source.value) - 1)])
    } else if (node.type.startsWith('Export')) {
      if (!node.specifiers?.length || node.source) throw new Error('only a list of names can be exported')
      for (const specifier of node.specifiers) exported.set(specifier.exported.name, specifier.local.name)
      edits.push([node.start, node.end, ';'])
    }
  }

  const locals = new Set(exported.values())
  const checkTarget = (node, ancestors) => {
    const { name } = node
    // esbuild renames whatever would hide a name of the top level, so the name is enough.
    if (!locals.has(name)) return
    const around = ancestors.findLast((outer) => isFunction(outer) && outer.id !== node)
    if (around && !setUpFunctions(program, locals).has(around))
      throw new Error(`the export ${name} is assigned after its module has run`)
  }
  ancestor(program, {
    ImportExpression: ({ start }) => edits.push([start, start + 'import'.length, '$load']),
    MetaProperty: ({ meta, start, end }) => meta.name === 'import' && edits.push([start, end, '$meta']),
    VariablePattern: checkTarget,
    UpdateExpression: ({ argument }, ancestors) => checkTarget(argument, ancestors),
  })
  const fields = [...exported].map(([name, local]) => field(name, local))
  edits.push([text.length, text.length, `\n;return{${fields.join()}}`])
  return { imports, edits: edits.sort(([a], [b]) => a - b) }
}
