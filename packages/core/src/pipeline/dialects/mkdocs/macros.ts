// The Jinja of the macros plugin, as far as it can be read without running anything.
import { isRefusal } from '../../project/includes.ts'
import { join } from '../../project/paths.ts'
import { itemsAt, tableAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { evaluate } from '../../project/expressions.ts'
import type { Page } from '../../project/project.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import type { Site } from './site.ts'
import { readOptions } from './slash-blocks.ts'

const CONDITION = /^(not\s+)?([\w.]+)(?:\s*([=!])=\s*(\S.*))?$/

/** An `if`, or a loop. `unknown` ones print all their branches, between placeholders. */
interface Branching {
  state: 'printing' | 'seeking' | 'done' | 'unknown'
}

/** Finds expressions, tags and comments. A site may choose other delimiters, to keep `{#id}` or `{{` as text. */
function jinjaPattern(options: PageData): RegExp {
  const between = (
    kind: string,
    usual: readonly [string, string],
    inside: (text: string) => string,
  ): string => {
    const [start, end] = ['start', 'end'].map((edge, index) =>
      (textAt(options, `j2_${kind}_${edge}_string`) ?? usual[index] ?? '').replace(/[$(-+.?[-^{-}]/g, '\\$&'),
    )
    return `${start}${inside(`(?:(?!${start}|${end})[^]){0,5000}?`)}${end}`
  }
  const parts = [
    between('variable', ['{{', '}}'], (text) => `-?(${text})-?`),
    between('block', ['{%', '%}'], (text) => `[-+]?\\s*(\\w+)(${text})-?`),
    between('comment', ['{#', '#}'], (text) => text),
  ]
  return new RegExp(parts.join('|'), 'g')
}

/** The files of `include_yaml`, each merged in or under a name of its own. */
async function dataFiles(options: PageData, site: Site, page: Page): Promise<PageData> {
  let data: PageData = {}
  for (const item of itemsAt(options, 'include_yaml')) {
    const [[name, path] = ['', item]] = Object.entries(tableAt(item))
    const read = await page.includes.read(join(site.root, textAt(path) ?? ''))
    const values = isRefusal(read) ? undefined : readOptions([read.text])
    data = { ...data, ...(name ? { [name]: values } : values) }
  }
  return data
}

function valueOf(expression: string, variables: PageData): unknown {
  const source = expression.trim()
  if (/^(?:true|false)$/i.test(source)) return source.toLowerCase() === 'true'
  const path = source.replace(/\[["']([\w-]+)["']\]/g, '.$1')
  return evaluate(source, {}) ?? valueAt(variables, path.split('.'))
}

function stateFor(condition: string, variables: PageData): Branching['state'] {
  const [, not, name = '', operator, other = ''] = CONDITION.exec(condition.trim()) ?? []
  const [left, right] = [valueOf(name, variables), operator ? valueOf(other, variables) : true]
  if (left === undefined || right === undefined) return 'unknown'
  const holds = operator ? (textAt(left) === textAt(right)) === (operator === '=') : Boolean(left)
  return holds === !not ? 'printing' : 'seeking'
}

export function macroOptions(site: Site): PageData | undefined {
  return site.plugin('macros') ?? site.extension('macros') ?? site.plugin('markdownextradata')
}

export async function expandMacros(source: SourceText, site: Site, page: Page): Promise<SourceText> {
  const options = macroOptions(site)
  const isOn = page.data.render_macros ?? (options?.render_by_default !== false && !page.data.ignore_macros)
  if (!options || !isOn) return source
  const { config } = site
  const extra = tableAt(config, 'extra')
  const variables: Record<string, unknown> = {
    ...extra,
    ...(await dataFiles(options, site, page)),
    ...page.data,
    extra,
    config,
    page: { meta: page.data, title: page.data.title },
  }
  const { text } = source
  const isVerbatim = verbatimFinder(text)
  const placeAt = placeFinder(source)
  const edits: Edit[] = []
  const open: Branching[] = []
  const isHidden = (): boolean => open.some(({ state }) => state === 'seeking' || state === 'done')
  let inRaw = false
  let reached = 0
  for (const { 0: typed, 1: expression, 2: tag, 3: rest = '', index: start } of text.matchAll(
    jinjaPattern(options),
  )) {
    if (inRaw && tag !== 'endraw') continue
    const wasHidden = isHidden()
    const unknown = (kind: string): string =>
      wasHidden || isVerbatim(start)
        ? typed
        : page.unsupported.replace(kind, expression ?? `${tag}${rest}`, placeAt(start))
    const branching = open.at(-1)
    const [, name, assigned = ''] = (tag === 'set' && /^\s*(\w+)\s*=(.+)$/s.exec(rest)) || []
    let replacement = ''
    if (expression !== undefined) replacement = textAt(valueOf(expression, variables)) ?? unknown('a macro')
    else if (tag === 'raw' || tag === 'endraw') inRaw = tag === 'raw'
    else if (name && valueOf(assigned, variables) !== undefined) {
      if (!wasHidden) variables[name] = valueOf(assigned, variables)
    } else if (tag === 'if' || tag === 'for') {
      open.push({ state: tag === 'if' ? stateFor(rest, variables) : 'unknown' })
      if (open.at(-1)?.state === 'unknown') replacement = unknown(`the tag {% ${tag} %}`)
    } else if (branching && (tag === 'else' || tag === 'elif')) {
      if (branching.state === 'printing') branching.state = 'done'
      if (branching.state === 'seeking')
        branching.state = tag === 'else' ? 'printing' : stateFor(rest, variables)
      if (branching.state === 'unknown') replacement = unknown(`the tag {% ${tag} %}`)
    } else if (tag === 'endif' || tag === 'endfor') open.pop()
    else if (tag && !tag.startsWith('end')) replacement = unknown(`the tag {% ${tag} %}`)
    const end = start + typed.length
    edits.push(wasHidden ? { start: reached, end, replacement: '' } : { start, end, replacement })
    reached = end
  }
  return applyEdits(source, edits)
}
