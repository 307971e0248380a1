import { normalizeTheme, Resolver, type ThemeRegistrationResolved } from '@shikijs/primitive'
import { EncodedTokenMetadata, INITIAL, Registry, type IGrammar } from 'shiki/textmate'
import { bundledThemes, type BundledTheme } from 'shiki/themes'
import { throwIfAborted } from '../../diagnostics/markset-error.ts'
import type { InstalledShiki } from './installed-shiki.ts'
import { embeddedLanguages, languageId, loadGrammars } from './languages.ts'
import { loadStoredPatterns, regexEngine } from './regex-engine.ts'
import withheld from './withheld.json' with { type: 'json' }

// Requests and results are plain data, so that this work can move to another thread.

export interface TokenizeRequest {
  readonly blocks: readonly { readonly text: string; readonly language: string }[]
  readonly theme: BundledTheme
  /** A longer line is one plain token. */
  readonly maxLineLength: number
}

export interface RawToken {
  readonly text: string
  /** In CSS. Absent for the theme's ordinary foreground. */
  readonly color: string | undefined
  readonly bold: boolean
  readonly italic: boolean
}

export interface TokenizeResult {
  /** The tokens of each line of each block, or nothing where the language is unknown. */
  readonly blocks: readonly (readonly (readonly RawToken[])[] | undefined)[]
  readonly foreground: string
  readonly background: string
  /** The theme that was used, where the one asked for is neither shipped nor installed. */
  readonly standInTheme?: BundledTheme
}

export type Tokenize = (request: TokenizeRequest, signal?: AbortSignal) => Promise<TokenizeResult>

interface Tokenizer {
  readonly registry: Registry
  readonly grammar: IGrammar
  theme?: ThemeRegistrationResolved
  palette: readonly (string | undefined)[]
}

const MAX_TOKENIZERS = 48
const CHARACTERS_BETWEEN_PAUSES = 20_000
// With a time limit, colours would depend on how busy the machine is.
const NO_TIME_LIMIT = 0
// TextMate's font style flags.
const ITALIC = 1
const BOLD = 2

/** For each theme that the bundle leaves out, the nearest that it has. */
const STAND_IN_THEMES = withheld.themes as Partial<Record<BundledTheme, BundledTheme>>

const tokenizers = new Map<string, Tokenizer>()
const grammars = new Map<string, Awaited<ReturnType<typeof loadGrammars>>>()
const themes = new Map<BundledTheme, ThemeRegistrationResolved>()

export async function tokenize(
  request: TokenizeRequest,
  signal?: AbortSignal,
  installed?: InstalledShiki,
): Promise<TokenizeResult> {
  const { theme, standInTheme } = await loadTheme(request.theme, installed)
  const blocks: (RawToken[][] | undefined)[] = []
  let sincePause = 0
  for (const { text, language } of request.blocks) {
    const tokenizer = await tokenizerFor(language, text, installed)
    if (!tokenizer) {
      blocks.push(undefined)
      continue
    }
    const lines: RawToken[][] = []
    let state = INITIAL
    for (const line of text.split('\n')) {
      if (sincePause > CHARACTERS_BETWEEN_PAUSES) {
        sincePause = 0
        await new Promise((resume) => setTimeout(resume))
        throwIfAborted(signal)
      }
      if (line.length > request.maxLineLength) {
        lines.push([{ text: line, color: undefined, bold: false, italic: false }])
        continue
      }
      // For each line, because another render may have used the tokenizer during a pause.
      applyTheme(tokenizer, theme)
      const { tokens, ruleStack } = tokenizer.grammar.tokenizeLine2(compacted(line), state, NO_TIME_LIMIT)
      lines.push(decodeTokens(line, tokens, tokenizer.palette))
      state = ruleStack
      sincePause += line.length + 1
    }
    blocks.push(lines)
  }
  return { blocks, foreground: theme.fg, background: theme.bg, standInTheme }
}

/**
 * V8 stores a slice of a text as wide characters if any of that text needs them, and regular expressions for
 * wide strings take far longer to compile. A copy is stored as narrowly as it can be.
 */
function compacted(line: string): string {
  return JSON.parse(JSON.stringify(line)) as string
}

async function loadTheme(
  name: BundledTheme,
  installed?: InstalledShiki,
): Promise<{ theme: ThemeRegistrationResolved; standInTheme?: BundledTheme }> {
  const standInTheme = STAND_IN_THEMES[name]
  const registration = standInTheme ? await installed?.theme(name) : (await bundledThemes[name]()).default
  if (!registration) return { ...(await loadTheme(standInTheme!)), standInTheme }
  const theme = themes.get(name) ?? normalizeTheme(registration)
  themes.set(name, theme)
  return { theme }
}

/**
 * Grammars in one registry inject rules into each other. So each set of languages has its own registry,
 * and a block's colours never depend on what else was highlighted.
 */
async function tokenizerFor(
  language: string,
  text: string,
  installed: InstalledShiki | undefined,
): Promise<Tokenizer | undefined> {
  const id = languageId(language)
  if (id === undefined) return undefined
  const own = grammars.get(id) ?? (await loadGrammars(id, installed))
  grammars.set(id, own)
  const main = own.find(({ name }) => name === id)
  if (!main) return undefined
  const embedded = embeddedLanguages(main, text)
  const key = [id, ...embedded].join(' ')
  const known = tokenizers.get(key)
  if (known) return known

  const inner = await Promise.all(embedded.map((name) => loadGrammars(name, installed)))
  const all = [...inner.flat(), ...own]
  await Promise.all(all.map(({ name }) => loadStoredPatterns(name)))
  const registry = new Registry(new Resolver(regexEngine, all))
  const grammar = registry.loadGrammar(main.scopeName)
  if (!grammar) return undefined
  const tokenizer = { registry, grammar, palette: [] }
  if (tokenizers.size >= MAX_TOKENIZERS) tokenizers.clear()
  tokenizers.set(key, tokenizer)
  return tokenizer
}

function applyTheme(tokenizer: Tokenizer, theme: ThemeRegistrationResolved): void {
  if (tokenizer.theme === theme) return
  tokenizer.registry.setTheme(theme)
  tokenizer.theme = theme
  tokenizer.palette = tokenizer.registry.getColorMap().map((hex) => {
    const color = hex.toLowerCase()
    return color === theme.fg.toLowerCase() ? undefined : (theme.colorReplacements?.[color] ?? color)
  })
}

/** `encoded` holds pairs of a start offset and packed attributes. Neighbours that look alike are joined. */
function decodeTokens(line: string, encoded: Uint32Array, palette: Tokenizer['palette']): RawToken[] {
  const tokens: RawToken[] = []
  for (let at = 0; at < encoded.length; at += 2) {
    const text = line.slice(encoded[at], encoded[at + 2])
    if (text === '') continue
    const attributes = encoded[at + 1] ?? 0
    const style: number = EncodedTokenMetadata.getFontStyle(attributes)
    const color = palette[EncodedTokenMetadata.getForeground(attributes)]
    const bold = (style & BOLD) !== 0
    const italic = (style & ITALIC) !== 0
    const last = tokens.at(-1)
    if (
      last &&
      (text.trim() === '' || (last.color === color && last.bold === bold && last.italic === italic))
    ) {
      tokens[tokens.length - 1] = { ...last, text: last.text + text }
    } else {
      tokens.push({ text, color, bold, italic })
    }
  }
  return tokens
}
