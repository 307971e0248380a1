import type { Nodes, Root, RootContent } from 'mdast'
import type { Place } from '../../../diagnostics/warning.ts'
import { countLineEnds } from '../../../document/source.ts'
import type { ParsedPage } from '../../project/project.ts'
import { readDirectives, withDirectives, type Directive, type Directives } from './directives.ts'

/** The attribute that tells a slide's `section` from one that the author wrote. It holds the slide's index. */
export const SLIDE_INDEX = 'data-slide-index'

export interface Slide {
  readonly directives: Directives
  /** The number that it shows, if any. */
  readonly number: number | undefined
}

/** A comment, or CSS in which the signs of one mean nothing. */
const COMMENT = /<style\b[^]*?(?:<\/style|$)|<!--+([^]*?)(?:-{2,}>|$)/gi
const UNPRINTED_HTML = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*|<style\b(?:(?!<\/style)[^])*<\/style>\s*)*$/i

/** Cuts a deck's files into slides. Directives and numbers run on from one file to the next. */
export class Deck {
  readonly slides: Slide[] = []
  globals: Directives = {}
  lastNumber = 0
  private inherited: Directives = {}

  /** Leaves one `section` for each slide in the tree. */
  cut(root: Root, page: ParsedPage): void {
    const opening = directivesAt(
      page.frontMatter.replace(/^(\s*)---|(?:---|\.\.\.)\s*$/g, '$1'),
      { file: page.path, line: 1 },
      page,
    )
    const written = new Map(root.children.map((node) => [node, directivesIn(node, page)]))
    this.globals = withDirectives(this.globals, [...opening, ...[...written.values()].flat()], 'deck')
    root.children = divide(root.children, dividingLevels(this.globals.headingDivider, page)).map(
      (nodes, index) => {
        const own = [...(index === 0 ? opening : []), ...nodes.flatMap((node) => written.get(node) ?? [])]
        this.inherited = withDirectives(this.inherited, own, 'onward')
        const directives = withDirectives(this.inherited, own, 'slide')
        this.slides.push({ directives, number: this.count(directives.paginate?.value.trim()) })
        const content = nodes.filter(({ type }) => type !== 'thematicBreak')
        return {
          type: 'division',
          data: { hName: 'section', hProperties: { [SLIDE_INDEX]: this.slides.length - 1 } },
          children: [
            ...margin('header', directives, page),
            ...content,
            ...margin('footer', directives, page),
          ],
          position: (content[0] ?? nodes[0])?.position,
        } as RootContent
      },
    )
  }

  private count(paginate = 'false'): number | undefined {
    if (paginate !== 'hold' && paginate !== 'skip') this.lastNumber++
    if (!/^(?:true|hold)$/i.test(paginate)) return undefined
    return (this.lastNumber ||= 1)
  }
}

function directivesAt(text: string, place: Place, { warn }: ParsedPage): Directive[] {
  const directives = readDirectives(text, place)
  if (directives) return directives
  const hint = 'write one `name: value` on each line, and give notes a comment of their own'
  warn({
    code: 'invalid-setting',
    message: 'these directives are not valid YAML, so they are ignored',
    hint,
    ...place,
  })
  return []
}

/** It also marks the headings that ask to be fitted, and the breaks that are no `<br>` of the author's. */
function directivesIn(node: Nodes, page: ParsedPage): Directive[] {
  if (
    node.type === 'heading' &&
    node.children.some((child) => child.type === 'html' && /^<!--+\s*fit\s*--+>$/.test(child.value))
  )
    node.data = { ...node.data, hProperties: { ...node.data?.hProperties, 'data-fit': '' } }
  if (node.type === 'break') node.data = { hProperties: { 'data-line-end': '' } }
  if ('children' in node) return node.children.flatMap((child) => directivesIn(child, page))
  if (node.type !== 'html') return []
  let { line = 1 } = page.placeOf(node)
  let reached = 0
  return [...node.value.matchAll(COMMENT)].flatMap(({ 1: text, index }) => {
    line += countLineEnds(node.value, reached, index)
    reached = index
    return text === undefined ? [] : directivesAt(text, { file: page.path, line }, page)
  })
}

function dividingLevels(divider: Directive | undefined, { warn }: ParsedPage): number[] {
  if (!divider || /^(?:false)?$/.test(divider.value)) return []
  const levels = divider.value.split(' ').map(Number)
  if (levels.every((level) => Number.isInteger(level) && level >= 1 && level <= 6))
    return divider.isList ? levels : Array.from({ length: levels[0]! }, (_, index) => index + 1)
  const hint = 'give a level from 1 to 6, or a list such as [1, 3]'
  warn({
    code: 'invalid-setting',
    message: 'headingDivider names no heading level; it is ignored',
    hint,
    ...divider.place,
  })
  return []
}

/** A rule stays as the first node of the slide that it opens, to give an empty slide a place. */
function divide(nodes: readonly RootContent[], levels: readonly number[]): RootContent[][] {
  const slides: RootContent[][] = [[]]
  let hasContent = false
  for (const node of nodes) {
    const isRule = node.type === 'thematicBreak'
    if (isRule || (hasContent && node.type === 'heading' && levels.includes(node.depth))) slides.push([])
    slides.at(-1)!.push(node)
    const isUnprinted =
      node.type === 'definition' || (node.type === 'html' && UNPRINTED_HTML.test(node.value))
    hasContent = !isRule && (hasContent || !isUnprinted)
  }
  return slides
}

function margin(name: 'header' | 'footer', directives: Directives, { parser }: ParsedPage): RootContent[] {
  const { value = '', place = {} } = directives[name] ?? {}
  if (value.trim() === '') return []
  const lines = value.trim().split(/\s*\n\s*/)
  const children = lines.flatMap((line, index) => [
    ...(index > 0 ? [{ type: 'break' } as const] : []),
    ...parser.parseInlines(line, place.line ?? 1),
  ])
  return [{ type: 'paragraph', data: { hName: name }, children }]
}
