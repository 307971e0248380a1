// Carries out a page's Liquid. As in Jekyll that includes its code, but there a tag that is not understood stays as typed.
import type { Place } from '../../../diagnostics/warning.ts'
import { countLineEnds } from '../../../document/source.ts'
import { isRefusal } from '../../project/includes.ts'
import { tableAt } from '../../project/page-data.ts'
import { folderOf, join } from '../../project/paths.ts'
import type { Page } from '../../project/project.ts'
import { withoutLastLineEnd, type SourceText } from '../../project/source-text.ts'
import { codeBlock, type Span } from '../../project/template-tags.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import { parseLiquid, type LiquidNode, type TagNode } from './liquid-tree.ts'
import { evaluate, holds, memberOf, textOf, UNKNOWN, type Values } from './liquid-values.ts'

export interface LiquidSite {
  readonly includesDir: string
  /** With no slash at the end. */
  readonly url: string
  /** A value under `site`, `page` or `jekyll`. */
  lookUp(keys: readonly string[], page: Page): Promise<unknown>
  /** What `link` and `post_url` lead to, as a path from the source folder. */
  pathOf(tag: string, name: string): Promise<string>
}

/** What a page shares with the files that it includes. */
interface Run {
  readonly site: LiquidSite
  readonly page: Page
  readonly variables: Map<string, unknown>
  /** What loops and variables may still add, in characters. */
  budget: number
}

const BUDGET = 2_000_000
const STEP_COST = 20
const PARAMETER = /([\w-]+)\s*=\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\S+)/g
/** What stands before the address of a link or picture. */
const BEFORE_ADDRESS = /(?:\]\( *<?|\]: *|(?:href|src)=["']?)(?:\{\{[^{}]*\}\})?$/

function concatenate(pieces: readonly SourceText[]): SourceText {
  const origins: Place[] = [pieces[0]?.origins[0] ?? {}]
  let isLineEmpty = true
  for (const { text, origins: own } of pieces) {
    if (text === '') continue
    if (isLineEmpty) origins[origins.length - 1] = own[0] ?? {}
    for (let line = 1, count = countLineEnds(text); line <= count; line++)
      origins.push(own[line] ?? own[0] ?? {})
    isLineEmpty = text.endsWith('\n')
  }
  return { text: pieces.map(({ text }) => text).join(''), origins }
}

class Template {
  private readonly source: SourceText
  private readonly run: Run
  /** The files that led here, ending with this one. */
  private readonly chain: readonly string[]
  private readonly lines: Uint32Array
  readonly isVerbatim: (offset: number) => boolean

  constructor(source: SourceText, run: Run, chain: readonly string[]) {
    this.source = source
    this.run = run
    this.chain = chain
    // An HTML file's indented lines are no code.
    this.isVerbatim = /\.html?$/.test(chain.at(-1) ?? '') ? () => false : verbatimFinder(source.text)
    this.lines = new Uint32Array(source.text.length + 1)
    for (let offset = 0, line = 0; offset < source.text.length; offset++)
      this.lines[offset + 1] = source.text[offset] === '\n' ? ++line : line
  }

  async render(nodes: readonly LiquidNode[], inCode: boolean): Promise<SourceText> {
    const pieces: SourceText[] = []
    for (const node of nodes) {
      const result = 'name' in node ? await this.renderTag(node, inCode) : this.typed(node)
      pieces.push(typeof result === 'string' ? { text: result, origins: [this.placeOf(node)] } : result)
    }
    return concatenate(pieces)
  }

  private placeOf({ start }: Span): Place {
    return this.source.origins[this.lines[start] ?? 0] ?? {}
  }

  private typed({ start, end }: Span): SourceText {
    const { text, origins } = this.source
    return {
      text: text.slice(start, end),
      origins: origins.slice(this.lines[start], (this.lines[end] ?? 0) + 1),
    }
  }

  /** In an address the site's own root is left off, so that the page or picture is found on the disk. */
  private valuesAt({ start, end }: Span): Values {
    const { site, page, variables } = this.run
    const { text } = this.source
    const isAddress = BEFORE_ADDRESS.test(text.slice(Math.max(0, start - 60), start))
    const hasPath = /^[/{]/.test(text.slice(end, end + 1))
    return {
      lookUp: async ([name = '', ...keys]) => {
        if (variables.has(name)) return memberOf(variables.get(name), keys)
        const isRoot = name === 'site' && (keys[0] === 'baseurl' || (keys[0] === 'url' && hasPath))
        return isRoot && isAddress ? '' : site.lookUp([name, ...keys], page)
      },
      address: (path) =>
        /^\w+:/.test(path) ? path : `${isAddress ? '' : site.url}/${path.replace(/^\//, '')}`,
    }
  }

  private async renderTag(node: TagNode, isInsideCode: boolean): Promise<SourceText | string> {
    const { name, written } = node
    const inCode = isInsideCode || this.isVerbatim(node.start)
    const result = (this.run.budget -= STEP_COST) < 0 ? undefined : await this.carryOut(node, inCode)
    if (result !== undefined) return result
    if (inCode) return this.typed(node)
    // The content of a plugin's block prints, and its opening tag has spoken for both.
    if (name.startsWith('end')) return ''
    const hint =
      this.run.budget < 0 ? "the page's loops and variables give too much text; shorten them" : undefined
    const kind = name ? `the tag {% ${name} %}` : 'a Liquid expression'
    const mark = this.run.page.unsupported.replace(kind, `${name} ${written}`, this.placeOf(node), hint)
    // A placeholder would break the link or the HTML tag around it.
    const before = this.source.text.slice(Math.max(0, node.start - 300), node.start)
    return /(?:\]\([^()\n]*|<\w[^<>]*=["'][^<>"']*)$/.test(before) ? '' : mark
  }

  /** Nothing where it cannot be done. */
  private async carryOut(node: TagNode, inCode: boolean): Promise<SourceText | string | undefined> {
    const { name, written, branches } = node
    const { variables, site } = this.run
    const values = this.valuesAt(node)
    const content = (isCode = inCode): Promise<SourceText> => this.render(branches?.[0]?.nodes ?? [], isCode)
    if (name === '#') return ''
    if (name === '' || name === 'echo') {
      const value = await evaluate(written, values)
      // A parameter that was not given is meant to print nothing.
      const isLost = value === UNKNOWN || (value === undefined && (inCode || !this.isOwn(written)))
      const text = textOf(value)
      return isLost || (this.run.budget -= text.length) < 0 ? undefined : text
    }
    if (name === 'assign') {
      const [, key, expression] = /^([\w-]+)\s*=(.*)$/s.exec(written) ?? []
      if (!key || !expression) return undefined
      const value = await evaluate(expression, values)
      variables.set(key, value)
      return inCode && (value ?? UNKNOWN) === UNKNOWN ? undefined : ''
    }
    if (name === 'link' || name === 'post_url')
      return site.pathOf(name, await this.withValues(written, values))
    if (name === 'include' || name === 'include_relative') return this.include(node, values, inCode)
    if (!branches) return undefined
    if (name === 'capture') {
      variables.set(written.replace(/["']/g, ''), (await content()).text)
      return ''
    }
    if (name === 'highlight') {
      const info = written.replace('mark_lines', 'hl_lines')
      return codeBlock(await content(true), info, this.source.text, node)
    }
    return name === 'for' ? this.loop(node, values, inCode) : this.choose(node, values, inCode)
  }

  private isOwn(expression: string): boolean {
    return this.run.variables.has(/^[\w-]+/.exec(expression)?.[0] ?? '')
  }

  private async choose(
    node: TagNode,
    values: Values,
    inCode: boolean,
  ): Promise<SourceText | string | undefined> {
    // In a listing, a condition on names that the site lacks is the listing's own.
    if (inCode && !this.isOwn(node.written) && !/^(?:site|page|jekyll)\./.test(node.written)) return undefined
    for (const { tag, nodes } of node.branches ?? []) {
      if (tag.name === 'case') continue
      const choices = tag.written.match(/"[^"]*"|'[^']*'|(?!or\b)\b[^\s,]+/g) ?? []
      const condition =
        tag.name === 'when' ? choices.map((one) => `${node.written} == ${one}`).join(' or ') : tag.written
      const result = tag.name === 'else' || (await holds(condition, values))
      if (result === UNKNOWN) return undefined
      if (result !== (tag.name === 'unless')) return this.render(nodes, inCode)
    }
    return ''
  }

  private async loop(node: TagNode, values: Values, inCode: boolean): Promise<SourceText | undefined> {
    const { variables } = this.run
    const [, key = '', expression = '', options = ''] =
      /^([\w-]+)\s+in\s+(\S+)(.*)$/s.exec(node.written) ?? []
    const value = await evaluate(expression, values)
    if (value === UNKNOWN || (value === undefined && !this.isOwn(expression))) return undefined
    const [offset = 0, limit = Infinity] = [/offset: *(\d+)/, /limit: *(\d+)/].map(
      (option) => option.exec(options)?.[1],
    )
    const all: readonly unknown[] = Array.isArray(value) ? value : Object.entries(tableAt(value))
    const items = all.slice(Number(offset)).slice(0, Number(limit))
    if (/\breversed\b/.test(options)) items.reverse()
    const [body, otherwise] = node.branches ?? []
    if (items.length === 0) return this.render(otherwise?.nodes ?? [], inCode)
    const pieces: SourceText[] = []
    const outer = variables.get('forloop')
    for (const [index, item] of items.entries()) {
      const { length } = items
      variables.set(key, item)
      variables.set('forloop', {
        index: index + 1,
        index0: index,
        first: index === 0,
        last: index === length - 1,
        length,
      })
      const piece = await this.render(body?.nodes ?? [], inCode)
      if ((this.run.budget -= STEP_COST + piece.text.length) < 0) return undefined
      pieces.push(piece)
    }
    variables.set('forloop', outer)
    return concatenate(pieces)
  }

  /** A file's name may have `{{ variables }}` in it. */
  private async withValues(written: string, values: Values): Promise<string> {
    let text = ''
    for (const [index, part] of written.split(/\{\{(.*?)\}\}/).entries())
      text += index % 2 === 0 ? part : textOf(await evaluate(part, values))
    return text.replace(/^["']|["']$/g, '')
  }

  private async include(node: TagNode, values: Values, inCode: boolean): Promise<SourceText | string> {
    const { page, site, variables } = this.run
    const [, named = '', rest = ''] = /^((?:\{\{.*?\}\}|\S)*)(.*)$/s.exec(node.written) ?? []
    const path = await this.withValues(named, values)
    const file = join(node.name === 'include' ? site.includesDir : folderOf(page.file), path)
    const read = await page.includes.read(file, this.chain)
    if (isRefusal(read)) return page.includes.refuse(path, read, this.placeOf(node), inCode)
    const parameters: [string, unknown][] = []
    for (const [, key = '', value = ''] of rest.matchAll(PARAMETER)) {
      const isQuoted = /^["']/.test(value)
      parameters.push([
        key,
        isQuoted ? value.slice(1, -1).replace(/\\(["'])/g, '$1') : await evaluate(value, values),
      ])
    }
    const outer = variables.get('include')
    variables.set('include', Object.fromEntries(parameters))
    const template = new Template(withoutLastLineEnd(read), this.run, [...this.chain, file])
    const result = await template.render(
      parseLiquid(template.source.text, () => false),
      inCode,
    )
    variables.set('include', outer)
    return result
  }
}

/** Jekyll runs Liquid only in a file with front matter. In any other, such as a README, code is left as it is. */
export async function expandLiquid(source: SourceText, site: LiquidSite, page: Page): Promise<SourceText> {
  if (!/\{[{%]/.test(source.text)) return source
  const template = new Template(source, { site, page, variables: new Map(), budget: BUDGET }, [page.file])
  const hasFrontMatter = (source.origins[0]?.line ?? 1) > 1
  const nodes = parseLiquid(source.text, ({ name, written, start }) => {
    if (hasFrontMatter) return false
    const isQuoted = source.text[start - 1] === '`' || (name !== 'raw' && template.isVerbatim(start))
    return isQuoted || (name === '' && /^[\w -]*$/.test(written))
  })
  return template.render(nodes, false)
}
