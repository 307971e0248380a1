// What MkDocs finds in plain text: abbreviations, symbols, and short links to issues and people.
import {
  element,
  textOf,
  type Chapter,
  type TextNode,
  type TreeNode,
} from '../../../document/element-tree.ts'
import { HEADING_TAGS } from '../../../document/html/element-kinds.ts'
import { textAt } from '../../project/page-data.ts'
import type { Site } from './site.ts'

const VERBATIM = new Set(['code', 'pre', 'kbd', 'samp', 'FORMULA', 'STYLE', 'SVG', 'style', 'script'])

const FRACTIONS = '1/4¼ 1/2½ 3/4¾ 1/3⅓ 2/3⅔ 1/5⅕ 2/5⅖ 3/5⅗ 4/5⅘ 1/6⅙ 5/6⅚ 1/8⅛ 3/8⅜ 5/8⅝ 7/8⅞'.split(' ')
/** Each with the option that turns it off. */
const SYMBOLS: readonly (readonly [string, RegExp, string])[] = [
  ['trademark', /\(tm\)/g, '™'],
  ['copyright', /\(c\)/g, '©'],
  ['registered', /\(r\)/g, '®'],
  ['care_of', /\bc\/o\b/g, '℅'],
  ['plusminus', /\+\/-/g, '±'],
  ['notequal', /=\/=/g, '≠'],
  ['arrows', /<-->/g, '↔'],
  ['arrows', /(?<!-)-->/g, '→'],
  ['arrows', /<--(?!-)/g, '←'],
]
const SHORT_LINK = /(?<![\w/&@.-])(?:(?:([\w-]+)\/)?([\w.-]+)?([#!])(\d+)|@([a-z\d][\w-]*)(\/[\w.-]*\w)?)\b/gi
const HOSTS = new Map([
  ['github', { url: 'https://github.com', '#': 'issues', '!': 'pull' }],
  ['gitlab', { url: 'https://gitlab.com', '#': '-/issues', '!': '-/merge_requests' }],
  ['bitbucket', { url: 'https://bitbucket.org', '#': 'issues', '!': 'pull-requests' }],
])

type Change = (text: TextNode) => TreeNode | TreeNode[]

function mapTexts(nodes: readonly TreeNode[], skips: (tag: string) => boolean, change: Change): TreeNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'text') return node.literal ? node : change(node)
    if (node.kind !== 'element' || VERBATIM.has(node.tag) || skips(node.tag)) return node
    return { ...node, children: mapTexts(node.children, skips, change) }
  })
}

/** A text with nodes in the place of some of a pattern's matches. */
function split(
  text: TextNode,
  pattern: RegExp,
  nodesFor: (match: RegExpExecArray) => TreeNode[] | undefined,
) {
  const nodes: TreeNode[] = []
  let done = 0
  for (const match of text.value.matchAll(pattern)) {
    const made = nodesFor(match)
    if (!made) continue
    nodes.push({ ...text, value: text.value.slice(done, match.index) }, ...made)
    done = match.index + match[0].length
  }
  return [...nodes, { ...text, value: text.value.slice(done) }]
}

export function withSymbols(nodes: readonly TreeNode[], site: Site): readonly TreeNode[] {
  const options = site.extension('smartsymbols')
  if (!options) return nodes
  const symbols = SYMBOLS.filter(([option]) => options[option] !== false)
  const fraction = (typed: string): string =>
    (options.fractions !== false && FRACTIONS.find((known) => known.startsWith(typed))?.at(-1)) || typed
  return mapTexts(
    nodes,
    () => false,
    (text) => ({
      ...text,
      value: symbols
        .reduce((value, [, pattern, symbol]) => value.replace(pattern, symbol), text.value)
        .replace(/(?<![\d/])\d\/\d(?![\d/])/g, fraction),
    }),
  )
}

/** MagicLink's `#12`, `user/repo#12` and `@user`. */
export function withShortLinks(nodes: readonly TreeNode[], site: Site): readonly TreeNode[] {
  const options = site.extension('magiclink')
  const host = HOSTS.get(textAt(options, 'provider') ?? 'github')
  if (options?.repo_url_shorthand !== true || !host) return nodes
  return mapTexts(
    nodes,
    (tag) => tag === 'a',
    (text) =>
      split(text, SHORT_LINK, (match) => {
        const [value, user = textAt(options, 'user'), repo = textAt(options, 'repo'), sign, number] = match
        const [person, project = ''] = match.slice(5)
        const issue = user && repo && `${user}/${repo}/${host[sign === '!' ? '!' : '#']}/${number}`
        const path = person ? person + project : issue
        return path
          ? [element('a', text.place, [{ ...text, value }], { href: `${host.url}/${path}` })]
          : undefined
      }),
  )
}

/**
 * Paper has no tooltips, so an abbreviation's meaning is a footnote to its first use in the document.
 * `explained` has the path of the page that explains each.
 */
export function withAbbreviations(
  chapter: Chapter,
  meanings: ReadonlyMap<string, string>,
  explained: Map<string, string | undefined>,
): Chapter {
  const keyOf = (term: string): string => `${term}\n${meanings.get(term)}`
  const isDue = (term: string): boolean =>
    !explained.has(keyOf(term)) || explained.get(keyOf(term)) === chapter.path
  const terms = [...meanings.keys()].filter((term) => meanings.get(term) && isDue(term))
  if (terms.length === 0) return chapter
  const choices = terms
    .sort((a, b) => b.length - a.length)
    .map((term) => term.replace(/[$(-+.?[-^{-}]/g, '\\$&'))
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${choices.join('|')})(?![\\p{L}\\p{N}_])`, 'gu')
  const notes = new Map(chapter.notes)
  const written = chapter.body.map(textOf).join(' ').toLowerCase()
  const body = mapTexts(
    chapter.body,
    (tag) => HEADING_TAGS.has(tag) || ['a', 'summary', 'thead'].includes(tag),
    (text) =>
      split(text, pattern, ([term]) => {
        const [label, meaning = ''] = [`abbreviation ${term}`, meanings.get(term)]
        explained.set(keyOf(term), chapter.path)
        if (notes.has(label) || written.includes(meaning.toLowerCase())) return undefined
        notes.set(label, [{ ...text, value: `${term}: ${meaning}` }])
        return [{ ...text, value: term }, element('NOTE', text.place, [], { LABEL: label })]
      }),
  )
  return { ...chapter, body, notes }
}
