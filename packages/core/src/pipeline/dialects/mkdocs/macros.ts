// The Jinja of the macros plugin, as far as it can be read without running anything.
import { tableAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { evaluate } from '../../project/expressions.ts'
import type { Page } from '../../project/project.ts'
import { applyEdits, placeFinder, type Edit, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'
import type { Site } from './site.ts'

const JINJA =
  /\{\{-?((?:(?!\{\{|\}\})[^]){1,1000}?)-?\}\}|\{%[-+]?\s*(\w+)((?:(?!\{%|%\})[^]){0,2000}?)-?%\}|\{#(?:(?!\{#)[^]){0,20000}?#\}/g
const CONDITION = /^(not\s+)?([\w.]+)(?:\s*([=!])=\s*(\S.*))?$/

/** An `if`, or a loop. `unknown` ones print all their branches, between placeholders. */
interface Branching {
  state: 'printing' | 'seeking' | 'done' | 'unknown'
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

export function expandMacros(source: SourceText, site: Site, page: Page): SourceText {
  const options = site.plugin('macros') ?? site.extension('macros') ?? site.plugin('markdownextradata')
  const isOn = page.data.render_macros ?? (options?.render_by_default !== false && !page.data.ignore_macros)
  if (!options || !isOn) return source
  const { config } = site
  const extra = tableAt(config, 'extra')
  const variables: Record<string, unknown> = {
    ...extra,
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
  for (const { 0: typed, 1: expression, 2: tag, 3: rest = '', index: start } of text.matchAll(JINJA)) {
    if (inRaw && tag !== 'endraw') continue
    const wasHidden = isHidden()
    const unknown = (kind: string): string =>
      wasHidden || isVerbatim(start)
        ? typed
        : page.unsupported.replace(kind, expression ?? `${tag}${rest}`, placeAt(start))
    const branching = open.at(-1)
    const [, name, assigned = ''] = (tag === 'set' && /^\s*(\w+)\s*=(.+)$/s.exec(rest)) || []
    let replacement = ''
    if (expression) replacement = textAt(valueOf(expression, variables)) ?? unknown('a macro')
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
