import { afterEach, describe, expect, it, vi } from 'vitest'
import { highlightCode, type HighlightOptions } from '../../../src/assets/code/highlight.ts'
import { languageId } from '../../../src/assets/code/languages.ts'
import { DEFAULT_LIMITS } from '../../../src/diagnostics/limits.ts'
import type { Warning } from '../../../src/diagnostics/warning.ts'
import type { CodeBlock } from '../../../src/document/model.ts'
import { BLACK, contrast, formatColor, parseColor, WHITE } from '../../../src/graphics/color.ts'

const block = (language: string | undefined, text: string): CodeBlock => ({
  type: 'code',
  language,
  text,
  place: { line: 10 },
})

async function highlight(
  language: string | undefined,
  text: string,
  options: Partial<HighlightOptions> = {},
  limits = DEFAULT_LIMITS,
) {
  const warnings: Warning[] = []
  const code = block(language, text)
  const context = { limits, warn: (warning: Warning) => warnings.push(warning) }
  const result = await highlightCode([code], { background: WHITE, ...options }, context)
  const lines = result.tokens.get(code)
  const colorOf = (word: string) => {
    const color = lines?.flat().find((token) => token.text.includes(word))?.color
    return color && formatColor(color)
  }
  return { ...result, lines, colorOf, warnings }
}

afterEach(() => vi.restoreAllMocks())

describe('languageId', () => {
  it.each([
    ['JS', 'javascript'],
    ['console', 'shellsession'],
    ['shell', 'shellscript'],
    ['rust,ignore', 'rust'],
    ['C++', 'cpp'],
    ['c#', 'csharp'],
    ['{.python}', 'python'],
    ['{r setup}', 'r'],
    ['ts:line-numbers', 'typescript'],
    ['js{1,3}', 'javascript'],
    ['golang', 'go'],
    ['src/main.rs', 'rust'],
    ['constructor', undefined],
  ])('reads %s as %s', (info, id) => expect(languageId(info)).toBe(id))
})

describe('highlightCode', () => {
  it('keeps every character, line for line', async () => {
    const text = 'const a = `é 😀\n\n\t${b}`  \n// end'
    const { lines } = await highlight('js', text)
    expect(lines?.map((line) => line.map((token) => token.text).join('')).join('\n')).toBe(text)
  })

  it('uses github-light, or github-dark on a dark background, and leaves ordinary text to the page', async () => {
    const light = await highlight('js', 'return value')
    expect([light.colorOf('return'), light.colorOf('value'), light.background]).toEqual([
      '#d73a49',
      undefined,
      undefined,
    ])
    expect((await highlight('js', 'return', { background: BLACK })).colorOf('return')).toBe('#f97583')
  })

  it.each([undefined, 'text', 'no-such-language'])('leaves %s plain, silently', async (language) => {
    expect(await highlight(language, 'return 1')).toMatchObject({ lines: undefined, warnings: [] })
  })

  it('gives the colours of a named theme', async () => {
    const { background, foreground, colorOf } = await highlight('js', 'return', { theme: 'dracula' })
    expect([background, foreground]).toEqual([parseColor('#282a36'), parseColor('#f8f8f2')])
    expect(colorOf('return')).toBe('#ff79c6')
  })

  it('refuses an unknown theme with the nearest name, even if there is no code', async () => {
    await expect(highlight(undefined, '', { theme: 'github-drak' })).rejects.toMatchObject({
      code: 'unknown-theme',
      hint: 'did you mean "github-dark"?',
    })
  })

  it.each(['#3b4252', '#777777', '#d0b090'])('keeps every token readable on %s', async (css) => {
    const background = parseColor(css) ?? WHITE
    const { lines = [] } = await highlight('js', 'function f(a) { return "s" + 1 } // note', { background })
    const ratios = lines.flat().flatMap(({ color }) => (color ? [contrast(color, background)] : []))
    expect(ratios.length).toBeGreaterThan(4)
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(3)
  })

  it('finds the end of a docstring', async () => {
    const { colorOf } = await highlight('python', 'def f():\n    """Words."""\n    return 1')
    expect(colorOf('return')).toBe('#d73a49')
  })

  it('colours the languages that a block embeds', async () => {
    expect((await highlight('md', '```rust\nlet a = 1;\n```')).colorOf('let')).toBe('#d73a49')
  })

  it('gives the same tokens whatever was highlighted before or meanwhile', async () => {
    const text = 'const page = html`<b class="x">${1}</b>`'
    const before = await highlight('js', text)
    const [, , after] = await Promise.all([
      highlight('ts-tags', text),
      highlight('js', text, { theme: 'nord' }),
      highlight('js', text),
    ])
    expect(after.lines).toEqual(before.lines)
  })

  it('gives the same tokens when each step seems to take an hour', async () => {
    const text = 'if (a) { call("b", 2) }'
    const quick = await highlight('js', text)
    let now = 0
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 3_600_000))
    expect((await highlight('js', text)).lines).toEqual(quick.lines)
  })

  it('leaves only an overlong line plain, and warns with its number', async () => {
    const long = 'return 1 + 2 + 3 + 4'
    const limits = { ...DEFAULT_LIMITS, highlightedLineLength: 12 }
    const { lines, warnings } = await highlight('js', `a\n${long}\nreturn 2`, {}, limits)
    expect(lines?.[1]).toMatchObject([{ text: long, color: undefined }])
    expect(lines?.[2]?.[0]?.color).toBeDefined()
    expect(warnings).toMatchObject([{ code: 'code-line-too-long', line: 12 }])
  })

  it('stops inside a long block when the signal aborts', async () => {
    const context = { limits: DEFAULT_LIMITS, warn: () => undefined, signal: AbortSignal.abort() }
    const work = highlightCode([block('json', '[1, 2, 3]\n'.repeat(10_000))], { background: WHITE }, context)
    await expect(work).rejects.toMatchObject({ code: 'aborted' })
  })
})
