import type { CssNode, List } from 'css-tree'
import parse from 'css-tree/parser'

export interface Declaration {
  readonly property: string
  readonly value: string
  readonly important: boolean
}

export interface CssRule {
  readonly selectors: string
  readonly declarations: readonly Declaration[]
}

export interface CssSheet {
  readonly rules: CssRule[]
  /** The last frame of each animation. */
  readonly finalFrames: Map<string, readonly Declaration[]>
}

// Values and selectors stay text, to be read where they are used.
const SHALLOW = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false }

export function parseDeclarations(css: string): Declaration[] {
  const list = parse(css, { ...SHALLOW, context: 'declarationList' })
  return list.type === 'DeclarationList' ? declarationsIn(list.children) : []
}

/** `@import` and `@font-face` are passed over, so a style sheet never reaches outside its image. */
export function parseSheet(css: string, dark: boolean): CssSheet {
  const sheet: CssSheet = { rules: [], finalFrames: new Map() }
  const collect = (nodes: List<CssNode>): void => {
    for (const node of nodes) {
      if (node.type === 'Rule') {
        sheet.rules.push({
          selectors: textOf(node.prelude),
          declarations: declarationsIn(node.block.children),
        })
      }
      if (node.type !== 'Atrule' || !node.block) continue
      const prelude = textOf(node.prelude)
      if (node.name === 'keyframes') sheet.finalFrames.set(prelude, finalFrame(node.block.children))
      if (node.name === 'layer' || (node.name === 'media' && mediaApplies(prelude, dark)))
        collect(node.block.children)
    }
  }
  const tree = parse(css, SHALLOW)
  if (tree.type === 'StyleSheet') collect(tree.children)
  return sheet
}

/** As on a large screen, where nothing moves. */
function mediaApplies(queries: string, dark: boolean): boolean {
  const holds = (term: string): boolean =>
    /^(?:all|screen|\((?:min-(?:width|height):.*|prefers-reduced-motion(?::reduce)?)\))$/.test(term) ||
    term === `(prefers-color-scheme:${dark ? 'dark' : 'light'})`
  return queries.split(',').some((query) => {
    const terms = query.replace(/\b(?:not|only)\b/, '').split(/\band\b/)
    return terms.every((term) => holds(term.replace(/\s/g, ''))) !== /^\s*not\b/.test(query)
  })
}

function finalFrame(frames: List<CssNode>): Declaration[] {
  return frames.toArray().flatMap((frame) => {
    const isLast = frame.type === 'Rule' && /\bto\b|100%/.test(textOf(frame.prelude))
    return isLast ? declarationsIn(frame.block.children) : []
  })
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Declaration') return []
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase()
    const value = textOf(node.value)
    const parts = property === 'font' ? fontLonghands(value) : [[property, value] as const]
    return parts.map(([property, value]) => ({ property, value, important: node.important !== false }))
  })
}

function fontLonghands(shorthand: string): (readonly [string, string])[] {
  const match = /^((?:[\w-]+\s+){0,4}?)([\d.]+(?:[a-z]+|%))(?:\s*\/\s*\S+)?\s+(.+)$/is.exec(shorthand)
  if (!match) return []
  const [, keywords = '', size = '', families = ''] = match
  return [
    ['font-style', /italic|oblique/.exec(keywords)?.[0] ?? 'normal'],
    ['font-weight', /bolder|bold|lighter|\d+/.exec(keywords)?.[0] ?? 'normal'],
    ['font-variant', /small-caps/.exec(keywords)?.[0] ?? 'normal'],
    ['font-size', size],
    ['font-family', families],
  ]
}

function textOf(node: CssNode | null): string {
  return node?.type === 'Raw' ? node.value.replace(/\/\*.*?(?:\*\/|$)/gs, '').trim() : ''
}
