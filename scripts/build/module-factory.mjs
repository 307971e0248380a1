// Mermaid keeps settings, counters and measured text at the top level of its modules, and resets only some of them.
// Each of its modules is therefore made a function, so that every diagram can have a Mermaid that was never used.
import { parse } from 'acorn'
import { simple } from 'acorn-walk'

const isOwn = (specifier) => specifier.startsWith('.')

/** Their arguments copy whole graphs, whether or not anything is logged. */
const isChatter = ({ callee }) =>
  callee?.object?.name === 'log' && /^(trace|debug|info)$/.test(callee.property.name)

function applyEdits(text, edits) {
  let [result, done] = ['', 0]
  for (const [start, end, replacement] of edits.sort(([a], [b]) => a - b)) {
    if (start < done) continue
    result += text.slice(done, start) + replacement
    done = end
  }
  return result + text.slice(done)
}

/** Makes each turn of a loop cost some of the diagram's allowance, so that no input can keep one going. */
function loopEdits(program, cost) {
  const edits = []
  const charge = ({ body }) =>
    edits.push(
      [body.start, body.start, `{ if (($work.left -= ${cost}) < 0) $work.refuse(); `],
      [body.end, body.end, '}'],
    )
  const loops = ['For', 'ForIn', 'ForOf', 'While', 'DoWhile']
  simple(program, Object.fromEntries(loops.map((kind) => [`${kind}Statement`, charge])))
  return edits
}

const parseModule = (text) => parse(text, { ecmaVersion: 'latest', sourceType: 'module' })

export function withBoundedLoops(text, cost) {
  return applyEdits(text, loopEdits(parseModule(text), cost))
}

/**
 * The module as `export default ($use) => exports`, where `$use` runs another such module, once. Other packages are
 * imported as before, and so are shared. `revealed` are names of its top level to export as well.
 */
export function asFactory(text, revealed = []) {
  const program = parseModule(text)
  const head = []
  const edits = loopEdits(program, 1)
  const fields = [...revealed]
  for (const node of program.body) {
    const { type, start, end, source, specifiers } = node
    if (type === 'ImportDeclaration' && isOwn(source.value)) {
      const factory = `$module${head.length}`
      const names = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`)
      head.push(`import ${factory} from ${source.raw}`)
      edits.push([start, end, `const { ${names.join()} } = $use(${factory});`])
    } else if (type === 'ImportDeclaration') {
      head.push(text.slice(start, end))
      edits.push([start, end, ''])
    } else if (type.startsWith('Export')) {
      if (!specifiers?.length || source) throw new Error('only a list of names can be exported')
      fields.push(...specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`))
      edits.push([start, end, ''])
    }
  }
  simple(program, {
    ImportExpression({ source, end }) {
      if (isOwn(source.value)) edits.push([end, end, '.then((found) => $use(found.default))'])
    },
    ExpressionStatement({ expression, start, end }) {
      if (isChatter(expression)) edits.push([start, end, ';'])
    },
  })
  const body = applyEdits(text, edits)
  return `${head.join('\n')}\nexport default ($use) => {\n${body}\nreturn { ${fields.join()} }\n}`
}
