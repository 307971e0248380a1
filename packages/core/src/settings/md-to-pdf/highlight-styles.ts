import { bundledThemes } from 'shiki/themes'

/** highlight.js's styles whose counterpart in Shiki has another name. */
const COUNTERPARTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:github|github-gist|default)$/, 'github-light'],
  [/^monokai/, 'monokai'],
  [/^(?:atom-one-dark|onedark)/, 'one-dark-pro'],
  [/^(?:atom-)?one-light$/, 'one-light'],
  [/^vs$/, 'light-plus'],
  [/^vs2015$/, 'dark-plus'],
  [/^tokyo-night-dark$/, 'tokyo-night'],
  [/^gruvbox-dark$/, 'gruvbox-dark-medium'],
  [/^gruvbox-light$/, 'gruvbox-light-medium'],
  [/^material$/, 'material-theme'],
]

const SOUNDS_DARK =
  /dark|night|black|obsidian|zenburn|agate|androidstudio|darcula|railscasts|sunburst|hybrid|rainbow|purple|ocean|srcery|xt256/

/** The Shiki theme for a style of highlight.js. Where there is none, `standIn` is at least as dark or light. */
export function codeThemeFor(style: string): { theme: string } | { standIn: string } {
  const name = style.toLowerCase().replace(/^base16[/-]|(?:\.min)?\.css$/g, '')
  const theme = Object.hasOwn(bundledThemes, name) ? name : COUNTERPARTS.find(([one]) => one.test(name))?.[1]
  return theme ? { theme } : { standIn: SOUNDS_DARK.test(name) ? 'github-dark' : 'github-light' }
}
