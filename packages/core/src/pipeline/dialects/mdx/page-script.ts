// A page's imports, expressions and components are read as syntax trees, like a configuration. They are never run.
import { parseExpression } from '@babel/parser'
import type * as Js from '@babel/types'
import { MarksetError } from '../../../diagnostics/markset-error.ts'
import { Call, nameOf, Reader, type Scope } from '../../project/config-script.ts'
import { isRefusal, type Includes } from '../../project/includes.ts'
import { tableAt, valueAt, type PageData } from '../../project/page-data.ts'
import { encodePath, folderOf, join, pathFrom } from '../../project/paths.ts'
import type { Closure } from '../../project/script-methods.ts'
import type { MdxPage, MdxSite } from './mdx-page.ts'
import { Children, Imported, isUnknown, Jsx, Missing, UNKNOWN } from './values.ts'

const RAW = /^!*raw-loader(?:\?[^!]*)?!(.+)$|^(.+)\?raw$/
const PRINTABLE = /\.(?:mdx?|png|jpe?g|gif|svg|webp|avif|bmp|ico|pdf)$/i
/** They give back what they are given, as far as paper can tell. */
const TRANSPARENT = /^(?:(?:React\.)?(?:memo|forwardRef)|useBaseUrl|withBase|String)$/
const LITERAL =
  /Literal$|^TS|^(?:Array|Object|Call|Binary|Await|Function|ArrowFunction)Expression$|^FunctionDec/

const tagOf = (node: Js.JSXOpeningElement['name']): string =>
  node.type === 'JSXMemberExpression'
    ? `${tagOf(node.object)}.${node.property.name}`
    : node.type === 'JSXIdentifier'
      ? node.name
      : node.name.name

/** JSX drops the white space around a line end, and joins the lines that are left with a space. */
const jsxText = (typed: string): string =>
  typed.replace(/^\s*\n\s*|(?<!\s)\s*\n\s*$/g, '').replace(/(?<!\s)\s*\n\s*/g, ' ')

async function readScript(includes: Includes, file: string): Promise<string> {
  const read = await includes.read(file)
  if (isRefusal(read)) throw new Error(read.problem)
  return read.text
}

/** Where a configuration takes what it cannot tell as unset, this keeps it unknown, so that nothing false prints. */
export class PageScript extends Reader {
  private readonly page: MdxPage
  private readonly site: MdxSite

  constructor(page: MdxPage, site: MdxSite) {
    super({ isFile: (file) => site.files.isFile(file), read: (file) => readScript(page.includes, file) })
    this.page = page
    this.site = site
  }

  /** The names that a page's imports and exports declare. `given` are those that the tool adds. */
  async scopeOf(file: string, statements: readonly string[], given: PageData): Promise<Scope> {
    const names = new Map(Object.entries(given).map(([name, value]) => [name, async () => value]))
    const scope = { file, names }
    for (const text of statements) await this.orUnknown(async () => this.readModule(text, scope))
    return scope
  }

  readExpression(expression: string, scope: Scope): Promise<unknown> {
    return this.orUnknown(() => this.evaluate(parseExpression(expression, { plugins: ['jsx'] }), scope))
  }

  /** An element of this name, or the imported page that the name stands for. */
  async element(name: string, props: PageData, scope: Scope): Promise<Jsx> {
    if (/^[a-z][^.]*$/.test(name)) return new Jsx(name, props)
    const [first = '', ...keys] = name.split('.')
    const declared = await this.orUnknown(async () => {
      const own = (await this.lookUp(first, scope)) ?? (await this.sharedComponent(first, scope))
      return keys.reduce((value, key) => this.member(value, key), own)
    })
    if (declared instanceof Imported || typeof declared === 'string')
      return typeof declared === 'string' ? new Jsx(declared, props) : new Jsx(name, props, declared)
    if (typeof declared !== 'function')
      return new Jsx((isUnknown(declared) && declared.name) || name, props, UNKNOWN)
    const content = await this.orUnknown(() => (declared as Closure)([props]))
    return new Jsx(name, props, content === undefined ? UNKNOWN : content)
  }

  /** The file that an import names. A package's is none. */
  fileAt(path: string, from: string): string | undefined {
    return path.startsWith('.') ? join(folderOf(from), path) : this.site.resolve?.(path)
  }

  addressOf(file: string): string {
    return encodePath(pathFrom(folderOf(this.page.file), file))
  }

  private async sharedComponent(name: string, scope: Scope): Promise<unknown> {
    const { sharedComponents } = this.site
    return sharedComponents && valueAt(await this.imported(sharedComponents, 'default', scope), [name])
  }

  private async orUnknown(read: () => Promise<unknown>): Promise<unknown> {
    try {
      return await read()
    } catch (error) {
      if (error instanceof MarksetError) throw error
      return UNKNOWN
    }
  }

  protected override async imported(path: string, name: string, scope: Scope): Promise<unknown> {
    const [, loaded, raw = loaded] = RAW.exec(path) ?? []
    const file = this.fileAt(raw ?? path.replace(/^!.*!|\?.*/g, ''), scope.file)
    if (raw !== undefined) {
      const read = file ? await this.page.includes.read(file) : { problem: 'it is not a file of the project' }
      return 'problem' in read ? new Missing(raw, read) : read.text
    }
    if (!file) return new Call(/^@theme(?:-\w+)?\/(\w+)$/.exec(path)?.[1] ?? name.replace('default', ''), [])
    if (PRINTABLE.test(file))
      return /^(?:default|Content)$/.test(name) ? new Imported(file, this.addressOf(file)) : UNKNOWN
    const relative = `./${pathFrom(folderOf(scope.file), file)}`
    return (await this.orUnknown(() => super.imported(relative, name, scope))) ?? UNKNOWN
  }

  protected override member(value: unknown, key: string): unknown {
    // What `require` gives is a module, and what Astro gives for a picture is its description.
    const isSame = key === 'default' || (key === 'src' && value instanceof Imported)
    if (isSame && (typeof value === 'string' || value instanceof Imported || value instanceof Missing))
      return value
    if (key === 'length' && (Array.isArray(value) || typeof value === 'string')) return value.length
    return isUnknown(value) || value instanceof Children || value instanceof Jsx
      ? UNKNOWN
      : super.member(value, key)
  }

  protected override async evaluate(node: Js.Node, scope: Scope): Promise<unknown> {
    this.spend(1)
    switch (node.type) {
      case 'JSXElement':
      case 'JSXFragment':
        return this.readJsx(node, scope)
      case 'JSXText':
        return jsxText(node.value)
      case 'JSXExpressionContainer':
        return node.expression.type === 'JSXEmptyExpression' ? '' : this.evaluate(node.expression, scope)
      case 'Identifier': {
        let owner: Scope | undefined = scope
        while (owner && !owner.names.has(node.name)) owner = owner.outer
        return owner || node.name === 'undefined' ? super.evaluate(node, scope) : UNKNOWN
      }
      case 'ConditionalExpression':
      case 'LogicalExpression':
      case 'UnaryExpression': {
        const test = 'test' in node ? node.test : 'left' in node ? node.left : node.argument
        return isUnknown(await this.evaluate(test, scope)) ? UNKNOWN : super.evaluate(node, scope)
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return node.computed && isUnknown(await this.evaluate(node.property, scope))
          ? UNKNOWN
          : super.evaluate(node, scope)
      default: {
        if (node.type === 'CallExpression' && TRANSPARENT.test(nameOf(node.callee)) && node.arguments[0])
          return this.evaluate(node.arguments[0], scope)
        const value = LITERAL.test(node.type) ? await super.evaluate(node, scope) : undefined
        return value === undefined ? UNKNOWN : value
      }
    }
  }

  /** A function that takes steps, such as a loop or an early return, gives what only running it could tell. */
  protected override async returned(
    node: Js.Function,
    values: readonly unknown[],
    outer: Scope,
  ): Promise<unknown> {
    const statements = node.body.type === 'BlockStatement' ? node.body.body : []
    const isPlain = statements.every(({ type }) => /Declaration$|^ReturnStatement$/.test(type))
    const value = isPlain ? await super.returned(node, values, outer) : undefined
    return value === undefined ? UNKNOWN : value
  }

  private async readJsx(node: Js.JSXElement | Js.JSXFragment, scope: Scope): Promise<unknown> {
    const children: unknown[] = []
    for (const child of node.children) children.push(await this.evaluate(child, scope))
    if (node.type === 'JSXFragment') return children
    const props: [string, unknown][] = []
    for (const attribute of node.openingElement.attributes) {
      if (attribute.type === 'JSXAttribute')
        props.push([
          tagOf(attribute.name),
          attribute.value ? await this.evaluate(attribute.value, scope) : true,
        ])
      else props.push(...spread(await this.evaluate(attribute.argument, scope)))
    }
    const given = children.filter((child) => child !== '')
    if (given.length > 0) props.push(['children', given.length > 1 ? given.flat() : given[0]])
    return this.element(tagOf(node.openingElement.name), Object.fromEntries(props), scope)
  }
}

/** The attributes that `{...value}` gives. */
export function spread(value: unknown): [string, unknown][] {
  return isUnknown(value) ? [] : Object.entries(tableAt(value))
}
