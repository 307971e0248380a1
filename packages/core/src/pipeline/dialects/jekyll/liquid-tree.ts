import type { Span } from '../../project/template-tags.ts'

export interface Tag extends Span {
  /** Empty for `{{ output }}`. */
  readonly name: string
  readonly written: string
}

/** A tag and, if it opens a block, its content up to each `else`, `elsif` or `when` in it. */
export interface TagNode extends Tag {
  readonly branches?: readonly Branch[]
}

export interface Branch {
  readonly tag: Tag
  readonly nodes: LiquidNode[]
}

export type LiquidNode = TagNode | Span

const MARKUP =
  /\{%(-?)\s*([a-z][\w-]*|#)((?:(?!\{%|%\})[^]){0,2000}?)(-?)%\}|\{\{(-?)((?:(?!\{\{|\}\})[^]){0,1000}?)(-?)\}\}/gi
const BLOCK = /^(?:if|unless|case|for|capture|highlight)$/
const BRANCH = /^(?:else|elsif|when)$/
const DEEPEST = 50

/** A block that is never closed stays a lone tag, with its content after it. `isText` tells a tag that is none. */
export function parseLiquid(text: string, isText: (tag: Tag) => boolean): LiquidNode[] {
  const top: LiquidNode[] = []
  const open: Branch[][] = []
  const add = (node: LiquidNode): unknown => (open.at(-1)?.at(-1)?.nodes ?? top).push(node)
  const abandon = (): void => {
    for (const { tag, nodes } of open.pop() ?? []) for (const node of [tag, ...nodes]) add(node)
  }
  const unclosed = new Set<string>()
  let reached = 0
  for (const match of text.matchAll(MARKUP)) {
    const { 0: typed, 2: name = '', 3: inTag, 6: written = inTag ?? '', index: start } = match
    const tag = { name, written: written.trim(), start, end: start + typed.length }
    if (start < reached || isText(tag)) continue
    let [before, after] = [start, tag.end]
    if (match[1] || match[5]) while (before > reached && /\s/.test(text.charAt(before - 1))) before--
    if (match[4] || match[7]) while (/\s/.test(text.charAt(after))) after++
    add({ start: reached, end: before })
    reached = after

    if (name === 'raw' || name === 'comment') {
      const closer = new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, 'g')
      closer.lastIndex = after
      const closing = unclosed.has(name) ? null : closer.exec(text)
      if (closing) reached = closer.lastIndex
      else unclosed.add(name)
      if (!closing) add(tag)
      else if (name === 'raw') add({ start: after, end: closing.index })
    } else if (BLOCK.test(name) && open.length < DEEPEST) {
      open.push([{ tag, nodes: [] }])
    } else if (BRANCH.test(name) && open.length > 0) {
      open.at(-1)?.push({ tag, nodes: [] })
    } else {
      const depth = open.findLastIndex(([first]) => `end${first?.tag.name}` === name)
      while (depth >= 0 && open.length > depth + 1) abandon()
      const branches = depth < 0 ? undefined : open.pop()
      add(branches?.[0] ? { ...branches[0].tag, end: tag.end, branches } : tag)
    }
  }
  add({ start: reached, end: text.length })
  while (open.length > 0) abandon()
  return top
}
