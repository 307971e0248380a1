// Sheets of our own under the names of Marp's themes. They keep its type sizes, margins and the names of its colour
// variables, so that a deck that was written for one of them has the room that it expects.
import { OUTER_EM } from './scoping.ts'
import { FRAME, GROUND } from './sections.ts'

/** What surrounds the slides. `size` is a width and a height. */
export function frameCss(size: string): string {
  return `
@page { size: ${size}; margin: 0 }
html { font-size: ${OUTER_EM}px; background-color: #fff }
body > nav.toc { padding: 72px 78px; font-size: 29px }
.${FRAME} { position: relative; height: 100vh }
.${FRAME} > section:not([data-marpit-pagination])::after, .${FRAME} > [${GROUND}]::before { display: none !important }`
}

/** Beneath every theme. */
export const SLIDE_CSS = `
section { line-height: 1.3 }
section::after { content: attr(data-marpit-pagination); position: absolute; right: 0; bottom: 0; padding: inherit }
h1, h2, h3, h4, h5, h6 { color: inherit }
h1 { font-size: 2em }
h2 { font-size: 1.5em }
h3 { font-size: 1.17em }
table { font-size: 1em }
ol:where(.footnotes) { font-size: 0.6em; margin-top: 1.6em }`

const SHARED = `
section { color: var(--slide-ink); background-color: var(--slide-ground); font-family: sans-serif; flex-direction: column }
:where(h1, h2, h3, h4, h5, h6) { margin: 0.7em 0 0.45em; line-height: 1.18; font-weight: 700; border-bottom: none }
h1, h2 { letter-spacing: -0.015em }
h4, h5 { font-size: 1em }
h6 { font-size: 0.85em }
:where(p, ul, ol, dl, blockquote, table, pre, figure) { margin-block: 0 0.6em }
ul, ol { padding-inline-start: 1.4em }
li { margin-top: 0.2em }
:where(li) :is(ul, ol) { margin-bottom: 0 }
section > :where(:first-child, header + *), :where(div, blockquote) > :where(:first-child) { margin-top: 0 }
section > :where(:last-child, :has(+ footer)), :where(blockquote) > :where(:last-child) { margin-bottom: 0 }
a { color: var(--slide-accent); text-decoration: none }
code { font-size: 0.85em; color: inherit; background-color: var(--slide-panel) }
pre { font-size: 0.72em; line-height: 1.35; padding: 0.7em 0.9em; border-radius: 8px; text-align: left; color: var(--slide-code-ink, var(--slide-ink)); background-color: var(--slide-code, var(--slide-panel)) }
:where(pre) code { font-size: 1em; background-color: transparent }
blockquote { padding: 0.1em 0 0.1em 0.8em; border-left: 0.16em solid var(--slide-line); background-color: transparent; color: var(--slide-muted) }
table { font-size: 0.88em; line-height: 1.3; border-collapse: collapse }
th, td { padding: 0.3em 0.65em; border-bottom: 1px solid var(--slide-line); color: inherit }
th { border-bottom-width: 2px; background-color: transparent }
header, footer { position: absolute; left: 32px; right: 32px; font-size: 18px; line-height: 1.3; text-align: start; color: var(--slide-muted) }
header { top: 22px }
section:where(.invert, .gaia) :where(.mermaid) { padding: 0.5em; border-radius: 8px; background-color: #fff }
footer { bottom: 22px; right: 96px }
section::after { right: 32px; bottom: 22px; padding: 0; font-size: 18px; line-height: 1.3; color: var(--slide-muted) }
section { --slide-panel: rgb(128 138 152 / 0.13); --slide-line: rgb(128 138 152 / 0.45); --slide-muted: color-mix(in srgb, currentcolor 72%, transparent) }`

const DEFAULT = `${SHARED}
section {
  --slide-ink: var(--fgColor-default, var(--color-fg-default, #1d232b));
  --slide-ground: var(--bgColor-default, var(--color-canvas-default, #fff));
  --slide-accent: #0b62d0; --h1-color: #17406d;
  padding: 72px 78px; font-size: 29px; line-height: 1.42; align-content: center;
}
section:where(.invert) { --slide-ink: #e9edf2; --slide-ground: #12171e; --slide-accent: #6cb2ff; --slide-code: #1c232d; --h1-color: #bcdcff }
section:where([data-color]) { --h1-color: currentcolor }
section:where(.lead) { text-align: center }
h1 { font-size: 1.65em; color: var(--h1-color) }
h2 { font-size: 1.35em }
h3 { font-size: 1.12em }
:where(h1, h2, h3, h4, h5, h6) strong { color: var(--heading-strong-color, var(--slide-accent)) }
section:where(.lead) :where(ul, ol, table) { width: fit-content; margin-inline: auto; text-align: start }`

const GAIA = `${SHARED}
section {
  --color-background: #fdf7e4; --color-foreground: #3d505a; --color-highlight: #0779bd;
  --slide-ink: var(--color-foreground); --slide-ground: var(--color-background); --slide-accent: var(--color-highlight);
  padding: 70px; font-size: 33px; line-height: 1.38;
}
section:where(.invert) { --color-background: #3d505a; --color-foreground: #fdf7e4; --color-highlight: #8ad3f7; --slide-code: #212d34 }
section:where(.gaia) { --color-background: #0779bd; --color-foreground: #fdf7e4; --color-highlight: #b5e5fd; --slide-code: #073d5e }
section:where(.lead) { align-content: center; text-align: center }
h1 { font-size: 1.8em }
h2 { font-size: 1.5em }
h3 { font-size: 1.25em }
:where(h1, h2, h3, h4, h5, h6) strong { color: var(--color-highlight) }
section:where(.lead) :where(ul, ol, table) { width: fit-content; margin-inline: auto; text-align: start }`

const UNCOVER = `${SHARED}
section {
  --color-background: #fcfcfe; --color-foreground: #22252b; --color-highlight: #0784b5;
  --slide-ink: var(--color-foreground); --slide-ground: var(--color-background); --slide-accent: var(--color-highlight);
  padding: 50px 70px; font-size: 39px; line-height: 1.35; align-content: center; text-align: center;
}
section:where(.invert) { --color-background: #22252b; --color-foreground: #fcfcfe; --color-highlight: #55c1ec }
h1 { font-size: 2em }
h2 { font-size: 1.65em }
h3 { font-size: 1.35em }
h4 { font-size: 1.15em }
:where(h1, h2, h3, h4, h5, h6) strong { color: var(--color-highlight-heading, var(--color-highlight)) }
ul, ol, table, blockquote { width: fit-content; margin-inline: auto; text-align: start }
:where(li) :is(ul, ol) { margin-inline: 0 }
pre { font-size: 0.6em; --slide-code: var(--color-background-code, var(--slide-panel)) }
header, footer { left: 96px; right: 96px; text-align: center; color: var(--color-header, var(--slide-muted)) }`

export const BUILT_IN_THEMES: ReadonlyMap<string, string> = new Map([
  ['default', DEFAULT],
  ['gaia', GAIA],
  ['uncover', UNCOVER],
])
