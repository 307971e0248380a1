import type { Inline } from './model.ts'

/** Opening and closing double quotes, then single ones. */
const QUOTES: readonly (readonly [string, string])[] = [
  ['„“‚‘', 'de cs sk sl et is lt bg ka'],
  ['«»‹›', 'de-ch de-li fr-ch fa'],
  ['«»“”', 'fr es it ca el pt-pt'],
  ['«»„“', 'ru uk be'],
  ['«»‘’', 'no nb nn'],
  ['„”«»', 'pl ro'],
  ['„”»«', 'hu'],
  ['„”‘’', 'hr sr'],
  ['””’’', 'sv fi he'],
  ['”“’‘', 'ar ur'],
  ['「」『』', 'ja zh-tw zh-hk zh-hant'],
]
const ENGLISH = '“”‘’'
const APOSTROPHE = '’'
const NO_BREAK_SPACE = '\u00A0'

/** Two hyphens before a word, with none behind them, are a command's option. */
const DASHES = /(?<![-<!|])(?:---|(?<=[^\s([])--|--(?![\p{L}]))(?![->|])/gu
const ELISION = /^(?:\d\ds?\b(?!')|(?:tis|twas|em|til|cause)\b|n')/i
const WORD = /[\p{L}\p{N}]/u
const OPENS_AFTER = /[\s([{<\-–—/]/

export type Punctuate = (inlines: readonly Inline[], typed: ReadonlySet<Inline>) => Inline[]

function quotesOf(lang: string): string {
  const [language = '', region] = lang.toLowerCase().split(/[-_]/)
  const find = (tag: string): string | undefined =>
    QUOTES.find(([, tags]) => tags.split(' ').includes(tag))?.[0]
  return find(`${language}-${region}`) ?? find(language) ?? ENGLISH
}

/** Curls the quotes and joins the dashes and dots of one paragraph, except in code and in the `typed` pieces. */
export function punctuator(documentLang = 'en'): Punctuate {
  return (inlines, typed) => {
    // Other content counts as a word, so that the quotes around a formula or an image face it.
    const texts = inlines.map((inline) =>
      inline.type === 'text'
        ? inline.text
        : inline.type === 'break'
          ? ' '
          : inline.type === 'anchor'
            ? ''
            : 'x',
    )
    const quoter = new Quoter(texts.join(''))
    let offset = 0
    return inlines.map((inline, index) => {
      const start = offset
      offset += texts[index]?.length ?? 0
      if (inline.type !== 'text' || inline.marks.code || inline.marks.keyboard || typed.has(inline))
        return inline
      const lang = inline.marks.lang ?? documentLang
      const text = inline.text
        .replace(/["']/g, (_, at: number) => quoter.curl(start + at, lang))
        .replace(DASHES, (hyphens) => (hyphens.length === 3 ? '—' : '–'))
        .replace(/(?<!\.)\.\.\.(?!\.)/g, '…')
      return { ...inline, text }
    })
  }
}

class Quoter {
  private readonly text: string
  private inDouble = false
  private inSingle = false

  constructor(text: string) {
    this.text = text
  }

  curl(index: number, lang: string): string {
    const [before = ' ', after = ' '] = [this.text[index - 1], this.text[index + 1]]
    const quotes = quotesOf(lang)
    const followsOpener = (before === '"' && this.inDouble) || (before === "'" && this.inSingle)
    const opens = (OPENS_AFTER.test(before) || followsOpener) && !/\s/.test(after)
    if (this.text[index] === "'") return this.curlSingle(index, opens, quotes)

    if (!this.inDouble && /\d/.test(before)) return '"'
    // Scripts without spaces give no hint from the neighbours, so there quotes simply alternate.
    this.inDouble = !this.inDouble && (opens || WORD.test(after))
    if (!/^fr\b(?!-ch)/i.test(lang)) return quotes.charAt(this.inDouble ? 0 : 1)
    return this.inDouble ? quotes.charAt(0) + NO_BREAK_SPACE : NO_BREAK_SPACE + quotes.charAt(1)
  }

  private curlSingle(index: number, opens: boolean, quotes: string): string {
    const ahead = this.text.slice(index + 1, index + 8)
    if (opens && !this.inSingle && !ELISION.test(ahead)) {
      this.inSingle = true
      return quotes.charAt(2)
    }
    if (WORD.test(ahead.charAt(0)) && !(/\d/.test(ahead.charAt(0)) && !opens)) return APOSTROPHE
    if (!this.inSingle) return /\d/.test(this.text.charAt(index - 1)) ? "'" : APOSTROPHE
    this.inSingle = false
    return quotes.charAt(3)
  }
}
