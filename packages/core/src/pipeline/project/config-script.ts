// Configuration in JavaScript or TypeScript is read as a syntax tree, for its literals. It is never run.
import { parse } from '@babel/parser'
import type * as Js from '@babel/types'
import type { Files } from './files.ts'
import { tableAt, valueAt } from './page-data.ts'
import { extensionOf, folderOf, join, withoutExtension } from './paths.ts'

/** A call of a function from elsewhere, such as `starlight({ … })` or `require.resolve('./sidebars.js')`. */
export class Call {
  readonly name: string
  readonly values: readonly unknown[]

  constructor(name: string, values: readonly unknown[]) {
    this.name = name
    this.values = values
  }
}

type Lazy = () => Promise<unknown>

interface Scope {
  readonly file: string
  readonly names: Map<string, Lazy>
  readonly outer?: Scope
}

/** A local function. It has no properties that a look-up could reach. */
type Closure = (values: readonly unknown[]) => Promise<unknown>

const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js']
/** `defineConfig(…)`, `withMermaid(…)` and their kin give back what they are given, or near enough. */
const WRAPPER = /^(?:define|with)[A-Z]|^Object\.freeze$/
/** Of nodes visited and of items and characters copied, so that no file can keep the reader busy. */
const MOST_WORK = 1_000_000
const MOST_CALLS = 2_000

function nameOf(node: Js.Node): string {
  if (node.type === 'MemberExpression') return `${nameOf(node.object)}.${nameOf(node.property)}`
  return node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : ''
}

/** A value that depends on itself is unknown. Values are worked out one at a time, so nothing else asks meanwhile. */
function once(compute: Lazy): Lazy {
  let isStarted = false
  let value: unknown
  return async () => {
    if (isStarted) return value
    isStarted = true
    // From a fresh stack, however long a chain of names is.
    await Promise.resolve()
    return (value = await compute())
  }
}

const isText = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number'

class Reader {
  private readonly files: Files
  private readonly modules = new Map<string, Map<string, Lazy>>()
  private work = 0
  private calls = 0

  constructor(files: Files) {
    this.files = files
  }

  async exportsOf(file: string): Promise<Map<string, Lazy>> {
    const known = this.modules.get(file)
    if (known) return known
    const exported = new Map<string, Lazy>()
    this.modules.set(file, exported)
    const text = await this.files.read(file)
    if (extensionOf(file) === 'json')
      return exported.set(
        'default',
        once(async () => JSON.parse(text)),
      )
    const plugins = /ts$/.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const)
    const { body } = parse(text, { sourceType: 'module', errorRecovery: true, plugins: [...plugins] }).program
    const scope: Scope = { file, names: new Map() }
    for (const statement of body) this.readStatement(statement, scope, exported)
    return exported
  }

  private readStatement(node: Js.Statement, scope: Scope, exported: Map<string, Lazy>): void {
    const lazy = (value: Js.Node): Lazy => once(() => this.evaluate(value, scope))
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default'
        scope.names.set(
          specifier.local.name,
          once(() => this.imported(node.source.value, name, scope)),
        )
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      exported.set('default', lazy(node.declaration))
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? this.declare(node.declaration, scope) : [])
        exported.set(name, () => this.lookUp(name, scope))
      for (const specifier of node.specifiers) {
        if (specifier.type !== 'ExportSpecifier') continue
        const [from, name] = [node.source?.value, specifier.local.name]
        exported.set(
          nameOf(specifier.exported),
          once(() => (from ? this.imported(from, name, scope) : this.lookUp(name, scope))),
        )
      }
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      if (nameOf(node.expression.left) === 'module.exports')
        exported.set('default', lazy(node.expression.right))
    } else {
      this.declare(node, scope)
    }
  }

  /** Gives the names that it declared. */
  private declare(node: Js.Node, scope: Scope): string[] {
    const bindings: [Js.Node | null | undefined, Js.Node | null | undefined][] =
      node.type === 'FunctionDeclaration'
        ? [[node.id, node]]
        : node.type === 'VariableDeclaration'
          ? node.declarations.map(({ id, init }) => [id, init])
          : []
    return bindings.flatMap(([id, value]) => {
      if (id?.type !== 'Identifier' || !value) return []
      scope.names.set(
        id.name,
        once(() => this.evaluate(value, scope)),
      )
      return id.name
    })
  }

  /** Only the project's own files are followed. */
  private async imported(path: string, name: string, scope: Scope): Promise<unknown> {
    if (!path.startsWith('.')) return undefined
    const stem = join(folderOf(scope.file), path)
    const file = [...ENDINGS.map((ending) => stem + ending), `${withoutExtension(stem)}.ts`].find(
      (candidate) => /\.(?:[cm]?[jt]s|json)$/.test(candidate) && this.files.isFile(candidate),
    )
    if (!file) return undefined
    const exported = await this.exportsOf(file)
    return exported.has(name) ? exported.get(name)?.() : valueAt(await exported.get('default')?.(), [name])
  }

  private async lookUp(name: string, start: Scope): Promise<unknown> {
    let scope: Scope | undefined = start
    while (scope && !scope.names.has(name)) scope = scope.outer
    return scope?.names.get(name)?.()
  }

  private spend(amount: number): void {
    this.work += amount
    if (this.work > MOST_WORK) throw new Error('it takes too many steps to read')
  }

  /** Nothing for what only running the file could tell. */
  private async evaluate(node: Js.Node, scope: Scope): Promise<unknown> {
    this.spend(1)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value
      case 'NullLiteral':
        return null
      case 'Identifier':
        return this.lookUp(node.name, scope)
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return this.evaluate(node.expression, scope)
      case 'AwaitExpression':
        return this.evaluate(node.argument, scope)
      case 'UnaryExpression': {
        const value = await this.evaluate(node.argument, scope)
        return node.operator === '!'
          ? !value
          : node.operator === '-' && typeof value === 'number'
            ? -value
            : undefined
      }
      case 'TemplateLiteral': {
        const values = await this.evaluateAll(node.expressions, scope)
        return this.joined(
          node.quasis.flatMap(({ value, tail }, index) =>
            tail ? [value.cooked] : [value.cooked, values[index]],
          ),
        )
      }
      case 'BinaryExpression': {
        const values = await this.evaluateAll([node.left, node.right], scope)
        return node.operator === '+' && values.some((value) => typeof value === 'string')
          ? this.joined(values)
          : undefined
      }
      case 'LogicalExpression': {
        // What is unknown is mostly the environment, so it counts as unset.
        const left = await this.evaluate(node.left, scope)
        const isSettled = node.operator === '&&' ? !left : node.operator === '||' ? left : left != null
        return isSettled ? left : this.evaluate(node.right, scope)
      }
      case 'ConditionalExpression':
        return this.evaluate(
          (await this.evaluate(node.test, scope)) ? node.consequent : node.alternate,
          scope,
        )
      case 'ArrayExpression':
        return (await this.evaluateAll(node.elements, scope)).filter((value) => value !== undefined)
      case 'ObjectExpression':
        return this.table(node, scope)
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = node.computed ? await this.evaluate(node.property, scope) : nameOf(node.property)
        return isText(key) ? valueAt(await this.evaluate(node.object, scope), [String(key)]) : undefined
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return ((values) => this.returned(node, values, scope)) satisfies Closure
      case 'CallExpression':
        return this.call(node, scope)
      default:
        return undefined
    }
  }

  private joined(parts: readonly unknown[]): string | undefined {
    const text = parts.every(isText) ? parts.join('') : undefined
    this.spend(text?.length ?? 0)
    return text
  }

  private async evaluateAll(nodes: readonly (Js.Node | null)[], scope: Scope): Promise<unknown[]> {
    const values: unknown[] = []
    for (const node of nodes) {
      const isSpread = node?.type === 'SpreadElement'
      const value = node ? await this.evaluate(isSpread ? node.argument : node, scope) : undefined
      const items: unknown[] = !isSpread ? [value] : Array.isArray(value) ? value : []
      this.spend(items.length)
      for (const item of items) values.push(item)
    }
    return values
  }

  private async table({ properties }: Js.ObjectExpression, scope: Scope): Promise<unknown> {
    const entries: [string, unknown][] = []
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        const spread = await this.evaluate(property.argument, scope)
        if (!(spread instanceof Call))
          for (const entry of Object.entries(tableAt(spread))) entries.push(entry)
      } else if (property.type === 'ObjectProperty') {
        const isName = !property.computed && property.key.type === 'Identifier'
        const key = isName ? nameOf(property.key) : await this.evaluate(property.key, scope)
        if (isText(key)) entries.push([String(key), await this.evaluate(property.value, scope)])
      }
    }
    this.spend(entries.length)
    return Object.fromEntries(entries)
  }

  private async call(node: Js.CallExpression, scope: Scope): Promise<unknown> {
    const name = nameOf(node.callee)
    const values = await this.evaluateAll(node.arguments, scope)
    if (name === 'require' && typeof values[0] === 'string') return this.imported(values[0], 'default', scope)
    const callee = await this.evaluate(node.callee, scope)
    if (typeof callee === 'function') return (callee as Closure)(values)
    return WRAPPER.test(name) ? values[0] : new Call(name, values)
  }

  /** The value in a function's own `return`. Any other statement but a declaration is passed over. */
  private async returned(
    { params, body }: Js.Function,
    values: readonly unknown[],
    outer: Scope,
  ): Promise<unknown> {
    if (++this.calls > MOST_CALLS) return undefined
    const scope: Scope = { file: outer.file, names: new Map(), outer }
    params.forEach((param, index) => {
      const [id, fallback] = param.type === 'AssignmentPattern' ? [param.left, param.right] : [param]
      scope.names.set(nameOf(id), async () => values[index] ?? (fallback && this.evaluate(fallback, outer)))
    })
    if (body.type !== 'BlockStatement') return this.evaluate(body, scope)
    for (const statement of body.body) this.declare(statement, scope)
    const result = body.body.find((statement) => statement.type === 'ReturnStatement')?.argument
    return result ? this.evaluate(result, scope) : undefined
  }
}

/**
 * What a file exports by default, as far as it is literal. It follows constants, spreads, imports of local files and
 * local functions. A value that is unknown is `undefined` in a table, and absent from a list.
 */
export async function readConfigScript(file: string, files: Files): Promise<unknown> {
  const value = await (await new Reader(files).exportsOf(file)).get('default')?.()
  return typeof value === 'function' ? (value as Closure)([]) : value
}
