// Snippets are written for Obsidian's own HTML and variables, so a note is given as much of both as paper has.
import { element, type Chapter, type Element } from '../../../document/element-tree.ts'
import { itemsAt, textAt, type PageData } from '../../project/page-data.ts'
import { join, nameOf } from '../../project/paths.ts'
import type { Opening, Project } from '../../project/project.ts'
import { withAttributes } from '../../project/trees.ts'
import { cssClassesOf } from './properties.ts'

const TAG_STYLE = 'background-color: rgba(128, 128, 128, 0.18)'

const COLORS = {
  red: '220, 50, 70',
  orange: '230, 115, 0',
  yellow: '215, 165, 0',
  green: '15, 165, 80',
  cyan: '0, 170, 170',
  blue: '15, 110, 220',
  purple: '120, 85, 230',
  pink: '210, 60, 135',
}

/** What snippets most often read. */
const VARIABLES = [
  ...Object.entries(COLORS).map(([name, rgb]) => `--color-${name}: rgb(${rgb}); --color-${name}-rgb: ${rgb}`),
  '--text-normal: currentColor; --text-muted: #666; --text-faint: #999; --text-on-accent: #fff',
  '--color-accent: var(--color-purple); --text-accent: var(--color-accent); --interactive-accent: var(--color-accent)',
  '--background-primary: transparent; --background-primary-alt: #8881; --background-secondary: #8881',
  '--background-modifier-border: #8884; --radius-s: 4px; --radius-m: 8px; --radius-l: 12px',
].join('; ')

/** What snippets most often set, and the rule through which each variable shows. */
const EFFECTS: readonly (readonly [variable: string, selector: string, property: string])[] = [
  ...[1, 2, 3, 4, 5, 6].map((level) => [`--h${level}-color`, `h${level}`, 'color'] as const),
  ['--bold-color', 'strong', 'color'],
  ['--italic-color', 'em', 'color'],
  ['--link-color', 'a.internal-link', 'color'],
  ['--link-external-color', 'a.external-link', 'color'],
  ['--tag-color', '.tag', 'color'],
]

/** Obsidian's way to define a type of callout is to give it a colour, as three numbers or as CSS has it. */
function calloutRules(css: string): string[] {
  const rules = css.matchAll(
    /\[data-callout=["']?([\w-]+)["']?\]\s*\{[^{}]{0,500}?--callout-color:\s*([^;{}]{1,80})/g,
  )
  return Array.from(rules, ([, name, value = '']) => {
    const color = /^\d|-rgb\)/.test(value) ? `rgb(${value})` : value
    const callout = `.callout[data-callout="${name}"]`
    const tint = `color-mix(in srgb, ${color} 10%, transparent)`
    return `${callout} { border-color: ${color}; background-color: ${tint} } ${callout} > .callout-title { color: ${color} }`
  })
}

/** The snippets that are switched on, after the rules that they build on. */
export async function snippetsOf(
  appearance: PageData,
  { marker, files }: Opening,
): Promise<NonNullable<Project['styles']>> {
  const snippets = itemsAt(appearance, 'enabledCssSnippets')
    .map((name) => join(marker ?? '', 'snippets', `${nameOf(join('/', textAt(name) ?? ''))}.css`))
    // Obsidian keeps the names of deleted snippets in its list.
    .filter((file) => files.isFile(file))
  if (snippets.length === 0) return []
  // One that cannot be read is reported when it is loaded as a style sheet.
  const css = (await Promise.all(snippets.map((file) => files.read(file).catch(() => '')))).join('\n')
  const effects = EFFECTS.filter(([variable]) => css.includes(`${variable}:`)).map(
    ([variable, selector, property]) => `${selector} { ${property}: var(${variable}, inherit) }`,
  )
  const base = `@layer obsidian { :root { ${VARIABLES} } .tag { ${TAG_STYLE} } ${[...effects, ...calloutRules(css)].join(' ')} }`
  return [{ css: base }, ...snippets.map((file) => ({ file }))]
}

export function withObsidianNames(node: Element, hasSnippets: boolean): Element {
  const { tag, attributes } = node
  if (tag === 'CALLOUT') return withAttributes(node, { 'data-callout': attributes.NAME ?? '' })
  if (tag === 'a' && /^https?:/i.test(attributes.href ?? '') && !attributes.class)
    return withAttributes(node, { class: 'external-link' })
  return !hasSnippets && tag === 'span' && attributes.class === 'tag' && !attributes.style
    ? withAttributes(node, { style: TAG_STYLE })
    : node
}

/** Each note of a book has classes of its own, so they cannot go on `body`. */
export function inView(chapter: Chapter, data: PageData, hasSnippets: boolean): Chapter {
  const own = cssClassesOf(data)
  if (!hasSnippets && own.length === 0) return chapter
  const classes = ['markdown-preview-view', 'markdown-rendered', ...own].join(' ')
  return {
    ...chapter,
    body: [element('div', { file: chapter.path, line: 1 }, chapter.body, { class: classes })],
  }
}
