import { describe, expect, it } from 'vitest'
import { blockDirection, documentDirection } from '../../../src/text/direction.ts'
import { guessLanguage } from '../../../src/text/language.ts'
import { squareShaper } from '../../support/square-shaper.ts'
import { box, code, edges, prepare, setText, shown, text, wrap } from './set-text.ts'

const RTL = { direction: 'rtl' } as const
/** The characters from left to right, apart, so that no editor reorders them again. */
const order = (...args: Parameters<typeof wrap>): string[][] => wrap(...args).map((line) => [...line])

describe('reordering', () => {
  it('reverses right-to-left words but not the numbers and Latin among them', () => {
    expect(order('אב 12 cd ג.', 40, RTL)).toEqual([['.', 'ג', ' ', 'c', 'd', ' ', '1', '2', ' ', 'ב', 'א']])
  })

  it('breaks in logical order, then reorders each line', () => {
    expect(order('a אב גד b', 4)).toEqual([
      ['a', ' ', 'ב', 'א', ' '],
      ['ד', 'ג', ' ', 'b'],
    ])
  })

  it('isolates code, whose signs stay where they were written', () => {
    expect(order(['א ', code('-f()'), '.'], 40, RTL)).toEqual([['.', '-', 'f', '(', ')', ' ', 'א']])
  })

  it.each(['C++', 'https://a.bc/'])('keeps the last signs of %s at its end', (name) => {
    expect(wrap(`א ${name}.`, 40, RTL)).toEqual([`.${name} א`])
  })

  it('makes one isolate of neighbouring spans with the same direction', () => {
    const spans = ['x ', text('א ', { dir: 'rtl' }), text('b!', { dir: 'rtl' })]
    expect(order(spans, 40)).toEqual([['x', ' ', '!', 'b', ' ', 'א']])
  })

  it('classes characters beyond the BMP by their code points', () => {
    expect(order('א😀ב', 40)).toEqual([['ב', '😀', 'א']])
    expect(order('\u{1e900}\u{1e901}', 40)).toEqual([['\u{1e901}', '\u{1e900}']])
  })

  it('keeps the parts of a formula in order, and runs images with the text', () => {
    const widths = (dir?: 'ltr'): number[] | undefined =>
      setText(
        [
          { ...box(1), dir },
          { ...box(2), dir },
        ],
        9,
        RTL,
      )[0]?.pieces.map((piece) => piece.width)
    expect(widths('ltr')).toEqual([1, 2])
    expect(widths()).toEqual([2, 1])
  })

  it('keeps an isolate open through a very long paragraph', () => {
    const lines = wrap([text('אב! '.repeat(3000), { dir: 'rtl' })], 3)
    expect(new Set(lines.map((line) => line.trim()))).toEqual(new Set([['!', 'ב', 'א'].join('')]))
  })

  it('tells the reading order of the pieces of a line', () => {
    const pieces = setText(['א ', code('b'), ' ג'], 9, RTL)[0]?.pieces ?? []
    expect(pieces.toSorted((a, b) => a.order - b.order).map((piece) => piece.x)).toEqual([3, 2, 0])
  })

  it('indents from the right', () => {
    expect(setText('אבג דה', 6, { ...RTL, align: 'right', firstIndent: 2 }).map(edges)).toEqual([
      [1, 4],
      [4, 6],
    ])
  })

  it('joins Arabic letters across a change of style, and copies no joiner', () => {
    const shaper = squareShaper()
    const asked: string[] = []
    const forOptions: typeof shaper.forOptions = (options) => ({
      shape: (word) => {
        asked.push(word)
        return shaper.forOptions(options).shape(word)
      },
    })
    const lines = prepare(['ب', 'ا', 'ب'], RTL, { ...shaper, forOptions }).breakLines({
      width: 9,
      align: 'right',
    })
    expect(asked).toEqual(['ب\u200d', '\u200dا', 'ب'])
    expect(lines.map(shown)).toEqual(['باب'])
  })
})

describe('detection', () => {
  it.each([
    ['React یک کتابخانه برای ساخت رابط کاربری است', 'ltr', 'rtl'],
    ['Visual Studio Code را نصب کنید', 'rtl', 'rtl'],
    ['The word שלום means peace', 'ltr', 'ltr'],
    ['שלום is the Hebrew word for peace', 'ltr', 'ltr'],
    ['This whole paragraph is in English.', 'rtl', 'ltr'],
    ['Node.js', 'rtl', 'rtl'],
    ['123', 'rtl', 'rtl'],
  ] as const)('sets %s in a %s document as %s', (block, inherited, expected) => {
    expect(blockDirection(block, inherited)).toBe(expected)
  })

  it('judges a document by its prose, not its code and links', () => {
    const markdown = `# שלום עולם\n\n[כאן](https://example.com/a/b/c)\n\n\`\`\`js\n${'const a = b\n'.repeat(50)}\`\`\`\n`
    expect(documentDirection(markdown)).toBe('rtl')
    expect(guessLanguage(markdown)).toBe('he')
    expect(documentDirection('An English page that quotes שלום once')).toBe('ltr')
  })

  it.each([
    ['en', 'Plain text with an α and 😀 in it'],
    ['ja', 'JavaScriptの関数について説明します'],
    ['zh', '这个函数会返回数据'],
    ['zh-Hant', '這個函數會傳回資料'],
    ['ko', '이 함수는 JSON 데이터를 반환합니다'],
    ['ar', 'هذه مكتبة لبناء واجهات المستخدم'],
    ['fa', 'این یک کتابخانه برای ساخت رابط کاربری است'],
    ['ur', 'یہ ایک لائبریری ہے'],
    ['hi', 'यह एक पुस्तकालय है'],
    ['th', 'ภาษาไทย'],
    ['el', 'Αυτή είναι μια βιβλιοθήκη'],
    ['ru', 'Это библиотека для интерфейсов'],
    ['uk', 'Це бібліотека для інтерфейсів'],
  ])('guesses %s', (lang, sample) => {
    expect(guessLanguage(sample)).toBe(lang)
  })
})
