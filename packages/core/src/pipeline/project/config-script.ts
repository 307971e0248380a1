// Configuration in JavaScript or TypeScript is read as a syntax tree, for its literals. It is never run.
import { parse } from '@babel/parser'
import type * as Js from '@babel/types'
import type { Files } from './files.ts'
import { tableAt, valueAt } from './page-data.ts'
import { extensionOf, folderOf, join, withoutExtension } from './paths.ts'
import { mapped, ofTable, type Closure } from './script-methods.ts'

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

export interface Scope {
  readonly file: string
  readonly names: Map<string, Lazy>
  readonly outer?: Scope
}

const ENDINGS = [
  '',
  '.ts',
  '.mts',
  '.js',
  '.mjs',
  '.cjs',
  '.json',
  '.tsx',
  '.jsx',
  ...['ts', 'js', 'tsx', 'jsx'].map((end) => `/index.${end}`),
]
/** `defineConfig(…)`, `withMermaid(…)` and their kin give back what they are given, or near enough. */
const WRAPPER = /^(?:define|with)[A-Z]|^Object\.freeze$/
/** Of nodes visited and of items and characters copied, so that no file can keep the reader busy. */
const MOST_WORK = 1_000_000
const MOST_CALLS = 2_000

export function nameOf(node: Js.Node): string {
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

export class Reader {
  private readonly files: Pick<Files, 'isFile' | 'read'>
  private readonly modules = new Map<string, Map<string, Lazy>>()
  private work = 0
  private calls = 0

  constructor(files: Pick<Files, 'isFile' | 'read'>) {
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
    this.readModule(text, { file, names: new Map() }, exported)
    return exported
  }

  protected readModule(text: string, scope: Scope, exported = new Map<string, Lazy>()): void {
    const plugins = /ts$/.test(scope.file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const)
    const { body } = parse(text, { sourceType: 'module', errorRecovery: true, plugins: [...plugins] }).program
    for (const statement of body) this.readStatement(statement, scope, exported)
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
      this.declare(node.declaration, scope)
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
    return bindings.flatMap(([id, value]) =>
      id && value
        ? this.bind(
            id,
            once(() => this.evaluate(value, scope)),
            scope,
          )
        : [],
    )
  }

  /** Gives the names of a pattern their parts of a value, and lists them. */
  private bind(pattern: Js.Node, value: Lazy, scope: Scope): string[] {
    const part = (key: string) => async () => this.member(await value(), key)
    if (pattern.type === 'AssignmentPattern')
      return this.bind(
        pattern.left,
        once(async () => (await value()) ?? this.evaluate(pattern.right, scope)),
        scope,
      )
    if (pattern.type === 'ArrayPattern')
      return pattern.elements.flatMap((item, index) =>
        item ? this.bind(item, part(String(index)), scope) : [],
      )
    if (pattern.type === 'ObjectPattern') {
      const keys = pattern.properties.map((property) => ('key' in property ? nameOf(property.key) : ''))
      const rest: Lazy = async () =>
        Object.fromEntries(Object.entries(tableAt(await value())).filter(([key]) => !keys.includes(key)))
      return pattern.properties.flatMap((property) =>
        property.type === 'RestElement'
          ? this.bind(property.argument, rest, scope)
          : this.bind(property.value, part(nameOf(property.key)), scope),
      )
    }
    if (pattern.type !== 'Identifier') return []
    scope.names.set(pattern.name, value)
    return [pattern.name]
  }

  protected member(value: unknown, key: string): unknown {
    return valueAt(value, [key])
  }

  /** Only the project's own files are followed. */
  protected async imported(path: string, name: string, scope: Scope): Promise<unknown> {
    if (!path.startsWith('.')) return undefined
    const stem = join(folderOf(scope.file), path)
    const file = [...ENDINGS.map((ending) => stem + ending), `${withoutExtension(stem)}.ts`].find(
      (candidate) => /\.(?:[cm]?[jt]sx?|json)$/.test(candidate) && this.files.isFile(candidate),
    )
    if (!file) return undefined
    const exported = await this.exportsOf(file)
    return exported.has(name) ? exported.get(name)?.() : valueAt(await exported.get('default')?.(), [name])
  }

  protected async lookUp(name: string, start: Scope): Promise<unknown> {
    let scope: Scope | undefined = start
    while (scope && !scope.names.has(name)) scope = scope.outer
    return scope?.names.get(name)?.()
  }

  protected spend(amount: number): void {
    this.work += amount
    if (this.work > MOST_WORK) throw new Error('it takes too many steps to read')
  }

  /** Nothing for what only running the file could tell. */
  protected async evaluate(node: Js.Node, scope: Scope): Promise<unknown> {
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
        return isText(key) ? this.member(await this.evaluate(node.object, scope), String(key)) : undefined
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
    const [first] = values
    const list =
      name.endsWith('.map') && 'object' in node.callee && (await this.evaluate(node.callee.object, scope))
    const reshaped =
      Array.isArray(list) && typeof first === 'function'
        ? await mapped(list, first as Closure)
        : first instanceof Call || first === undefined || !name.startsWith('Object.')
          ? undefined
          : ofTable(name, first)
    this.spend(reshaped?.length ?? 0)
    if (reshaped) return reshaped
    const callee = await this.evaluate(node.callee, scope)
    if (typeof callee === 'function') return (callee as Closure)(values)
    return WRAPPER.test(name) ? values[0] : new Call(name, values)
  }

  /** The value in a function's own `return`. Any other statement but a declaration is passed over. */
  protected async returned(
    { params, body }: Js.Function,
    values: readonly unknown[],
    outer: Scope,
  ): Promise<unknown> {
    if (++this.calls > MOST_CALLS) return undefined
    const scope: Scope = { file: outer.file, names: new Map(), outer }
    params.forEach((param, index) => this.bind(param, async () => values[index], scope))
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
