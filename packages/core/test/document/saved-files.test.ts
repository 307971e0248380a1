import { describe, expect, it } from 'vitest'
import type { Warning } from '../../src/diagnostics/warning.ts'
import { decodeText } from '../../src/document/decode.ts'
import { readFrontMatter } from '../../src/document/front-matter.ts'
import { read, sketch } from './sketch.ts'

async function decode(bytes: Uint8Array, encoding?: string): Promise<{ text: string; warnings: Warning[] }> {
  const warnings: Warning[] = []
  return {
    text: await decodeText(bytes, { encoding, file: 'a.md', warn: (warning) => warnings.push(warning) }),
    warnings,
  }
}

/** Encodes by searching the decoder's table, since the platform has no legacy encoders. */
function encode(text: string, encoding: string): Uint8Array {
  const table = new Map<string, number[]>()
  const decoder = new TextDecoder(encoding)
  const enter = (bytes: number[]): void => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode()
    if (!table.has(character)) table.set(character, bytes)
  }
  for (let first = 0; first < 256; first++) enter([first])
  if (!encoding.startsWith('windows')) {
    for (let first = 0x81; first < 0xff; first++)
      for (let second = 0x40; second < 0xff; second++) enter([first, second])
  }
  return Uint8Array.from([...text].flatMap((character) => table.get(character) ?? []))
}

describe('encodings', () => {
  const text = '# Café 日本 😀\n\nText.\n'

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads %s with no warning', async (_, bytes) => {
    expect(await decode(bytes)).toEqual({ text, warnings: [] })
  })

  it('reads UTF-16 with no mark', async () => {
    expect((await decode(Buffer.from(text, 'utf16le'))).text).toBe(text)
    expect((await decode(Buffer.from(text, 'utf16le').swap16())).text).toBe(text)
  })

  it.each([
    ['windows-1252', 'Café'],
    ['windows-1252', '# Prices\n\nIt’s “only” 5 € – naïve, señor, Größe.'],
    ['windows-1252', 'Voilà, très bientôt: crème brûlée, São João, Ærø.'],
    ['windows-1250', 'Příliš žluťoučký kůň úpěl ďábelské ódy, a proto se na to podíváme ještě jednou.'],
    ['windows-1251', '# Отчёт\n\nЭто простой текст на русском языке.'],
    ['shift_jis', '# 日本語\n\nこれはテストです。'],
    ['shift_jis', '# 議事録\n\nSee the notes below.'],
    ['euc-jp', '# 日本語\n\nこれはテストです。'],
    ['gbk', '# 中文\n\n这是一个测试。'],
    ['gbk', '# 安装\n\nRun the installer.'],
    ['big5', '# 說明\n\n這是一個測試的文件。'],
    ['euc-kr', '# 안내\n\n이것은 시험 문서입니다.'],
  ])('guesses %s for %j, and says so', async (encoding, text) => {
    const result = await decode(encode(text, encoding))
    expect(result.text).toBe(text)
    expect(result.warnings).toMatchObject([{ code: 'guessed-encoding', file: 'a.md' }])
    expect(result.warnings[0]?.hint).toContain('--encoding')
  })

  it('takes a named encoding without a warning, and refuses an unknown one', async () => {
    expect(await decode(encode('日本', 'shift_jis'), 'CP932')).toEqual({ text: '日本', warnings: [] })
    await expect(decode(Buffer.from('a'), 'klingon')).rejects.toMatchObject({ code: 'invalid-option' })
  })

  it('stays with UTF-8 when one byte is damaged, and gives its line', async () => {
    const result = await decode(Buffer.concat([Buffer.from('日本語です\n'), Buffer.from([0xe9])]))
    expect(result).toMatchObject({
      text: '日本語です\n\uFFFD',
      warnings: [{ code: 'invalid-bytes', line: 2 }],
    })
  })

  it.each([
    [Buffer.from('%PDF-1.7\n'), 'a.md: this is a PDF, not Markdown'],
    [
      Uint8Array.from({ length: 4096 }, (_, index) => (index * 37) % 256),
      'a.md: this is a binary file, not Markdown',
    ],
    [new Uint8Array(100), 'a.md: this is a binary file, not Markdown'],
  ])('refuses binary file %# by name', async (bytes, message) => {
    await expect(decode(bytes)).rejects.toMatchObject({ code: 'invalid-input', message })
  })
})

describe('line ends and accents', () => {
  const clean =
    '---\ntitle: é\n---\n# Café\n\n[a](#café) b\nc\n\n```\né\n\td\n```\n\n::: tip\n$$\nx\n$$\n:::\n'

  it.each([
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte-order mark', `\uFEFF${clean}`],
    ['decomposed accents', clean.normalize('NFD')],
  ])('gives the same document with %s', async (_, variant) => {
    expect(await read(variant)).toEqual(await read(clean))
    expect((await readFrontMatter(variant, { warn: () => {} }))?.data).toEqual({ title: 'é' })
  })
})

describe('front matter', () => {
  async function frontMatter(text: string) {
    const warnings: Warning[] = []
    return {
      found: await readFrontMatter(text, { file: 'a.md', warn: (warning) => warnings.push(warning) }),
      warnings,
    }
  }

  it.each([
    ['YAML', '---\ntoc: 1\nmd2pdf:\n  toc: true\n---\na'],
    ['TOML', '+++\ntoc = 1\n[md2pdf]\n  toc = true\n+++\na'],
  ])('reads %s, knows where each key is, and does not print it', async (_, text) => {
    const { found } = await frontMatter(text)
    expect(found?.data).toEqual({ toc: 1, md2pdf: { toc: true } })
    expect(found?.placeOf(['md2pdf', 'toc'])).toEqual({ file: 'a.md', line: 4, column: 3 })
    expect(await sketch(text)).toBe('p(a)')
  })

  it.each([
    ['---\nA title\n---\nb', 'rule h2[a-title](A title) p(b)'],
    ['---\n\nNote: a\n\n---\nb', 'rule p(Note: a) rule p(b)'],
    ['---\n# A\n\n- b\n\n---', 'rule h1[a](A) list(p(b)) rule'],
    ['---\nWarning: this is long,\nand goes on.\n\n---', 'rule p(Warning: this is long,\nand goes on.) rule'],
    ['---\na: b', 'rule p(a: b)'],
  ])('keeps the text of %j, which only opens with a rule', async (text, wanted) => {
    expect(await frontMatter(text)).toEqual({ found: undefined, warnings: [] })
    expect(await sketch(text)).toBe(wanted)
  })

  it.each(['---\na: 1\ntitle: b: c\n---\n', '+++\na = 1\ntitle = \n+++\n'])(
    'warns of %j with the line',
    async (text) => {
      expect(await frontMatter(text)).toMatchObject({
        found: undefined,
        warnings: [{ code: 'invalid-front-matter', file: 'a.md', line: 3 }],
      })
    },
  )
})
