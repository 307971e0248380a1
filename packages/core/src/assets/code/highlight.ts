import type { BundledTheme } from 'shiki/themes'
import { limitHint } from '../../diagnostics/limits.ts'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { CodeBlock } from '../../document/model.ts'
import { BLACK, contrast, isDark, mixColors, parseColor, WHITE, type Color } from '../../graphics/color.ts'
import { nearest } from '../../diagnostics/nearest.ts'
import type { AssetContext, Assets, CodeToken } from '../assets.ts'
import type { RawToken } from './tokenize.ts'

export interface HighlightOptions {
  /** A Shiki theme, which then brings its own background. */
  readonly theme?: string
  /** What code stands on when no theme is named. */
  readonly background: Color
}

export interface HighlightedCode {
  readonly tokens: Assets['code']
  /** Those of a named theme. */
  readonly foreground?: Color
  readonly background?: Color
}

type HighlightContext = Pick<AssetContext, 'limits' | 'warn' | 'signal' | 'tokenize'>

// WCAG's least contrast for large text, and for ordinary text. A colour under the first is raised to the second.
const UNREADABLE = 3
const READABLE = 4.5
const NUDGE = 0.04

const PLAIN_TEXT = /^(?:text|txt|plain|plaintext|none|)$/i

export async function highlightCode(
  blocks: readonly CodeBlock[],
  options: HighlightOptions,
  context: HighlightContext,
): Promise<HighlightedCode> {
  const named = options.theme === undefined ? undefined : await checkTheme(options.theme)
  const wanted = blocks.filter(
    (block) => !block.styledLines && !block.terminalText && !PLAIN_TEXT.test(block.language ?? ''),
  )
  if (wanted.length === 0 && !named) return { tokens: await colorTerminalText(blocks, options.background) }

  const tokenize = context.tokenize ?? (await import('./tokenize.ts')).tokenize
  const request = {
    blocks: wanted.map(({ text, language = '' }) => ({ text, language })),
    theme: named ?? (isDark(options.background) ? 'github-dark' : 'github-light'),
    maxLineLength: context.limits.highlightedLineLength,
  }
  const result = await tokenize(request, context.signal)
  if (result.standInTheme) {
    context.warn({
      code: 'code-theme-not-shipped',
      message: `the code theme "${named}" is not shipped, because of its licence, so "${result.standInTheme}" is used`,
      hint: 'run "npm install shiki" where markset is installed, and the theme is taken from there',
    })
  }

  const background = (named && parseColor(result.background)) ?? options.background
  const colorOf = readableColors(background)
  const tokens = await colorTerminalText(blocks, background)
  for (const [index, block] of wanted.entries()) {
    const lines = result.blocks[index]?.map((line) => line.map((token) => toToken(token, colorOf)))
    if (!lines) continue
    tokens.set(block, lines)
    warnOfLongLines(block, context)
  }
  return named ? { tokens, foreground: colorOf(result.foreground), background } : { tokens }
}

function toToken(
  { text, color, bold, italic }: RawToken,
  colorOf: (css: string) => Color | undefined,
): CodeToken {
  return { text, color: color === undefined ? undefined : colorOf(color), bold, italic }
}

async function colorTerminalText(
  blocks: readonly CodeBlock[],
  background: Color,
): Promise<Map<CodeBlock, CodeToken[][]>> {
  const tokens = new Map<CodeBlock, CodeToken[][]>()
  const colorOf = readableColors(background)
  for (const block of blocks) {
    if (!block.terminalText) continue
    const { tokenizeAnsi } = await import('./ansi.ts')
    tokens.set(
      block,
      tokenizeAnsi(block.terminalText).map((line) => line.map((token) => toToken(token, colorOf))),
    )
  }
  return tokens
}

async function checkTheme(name: string): Promise<BundledTheme> {
  const { bundledThemes } = await import('shiki/themes')
  if (Object.hasOwn(bundledThemes, name)) return name as BundledTheme
  const names = Object.keys(bundledThemes)
  const likely = nearest(name, names)
  throw new MarksetError('unknown-theme', `there is no code theme named "${name}"`, {
    hint: likely ? `did you mean "${likely}"?` : `choose one of ${names.join(', ')}`,
  })
}

/** Turns a theme's CSS colours into opaque ones that can be read on the background. */
function readableColors(background: Color): (css: string) => Color | undefined {
  const known = new Map<string, Color | undefined>()
  const extreme = isDark(background) ? WHITE : BLACK
  const adjust = (color: Color): Color => {
    const opaque = { ...mixColors(background, color, color.alpha), alpha: 1 }
    if (contrast(opaque, background) >= UNREADABLE) return color.alpha === 1 ? color : opaque
    for (let share = NUDGE; share < 1; share += NUDGE) {
      const nudged = mixColors(opaque, extreme, share)
      if (contrast(nudged, background) >= READABLE) return nudged
    }
    return extreme
  }
  return (css) => {
    if (!known.has(css)) {
      const color = parseColor(css)
      known.set(css, color && adjust(color))
    }
    return known.get(css)
  }
}

function warnOfLongLines({ text, place }: CodeBlock, { limits, warn }: HighlightContext): void {
  const limit = limits.highlightedLineLength
  if (text.length <= limit) return
  const lines = text.split('\n')
  const first = lines.findIndex((line) => line.length > limit)
  if (first < 0) return
  const count = lines.filter((line) => line.length > limit).length
  const subject = count === 1 ? 'a line of code is' : `${count} lines of code are`
  warn({
    code: 'code-line-too-long',
    message: `${subject} too long to be coloured; limits.highlightedLineLength is ${limit}`,
    hint: limitHint('highlightedLineLength'),
    file: place.file,
    // The block's own line is its fence.
    line: place.line === undefined ? undefined : place.line + 1 + first,
  })
}
