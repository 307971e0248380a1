import { describe, expect, it } from 'vitest'
import { resolveScripts, scriptTag } from '../../../src/text/script.ts'
import { shapeLabel } from '../../../src/text/shape-label.ts'
import { squareShaper } from '../../support/square-shaper.ts'
import { box, BREAK, code, edges, FONT, POINT, prepare, setText, text, wrap } from './set-text.ts'

describe('prose', () => {
  it('fills each line, and keeps the space at a wrap with no width', () => {
    const lines = setText('one two three', 7)
    expect(wrap('one two three', 7)).toEqual(['one two ', 'three'])
    expect(lines.map(edges)).toEqual([
      [0, 7],
      [0, 5],
    ])
    expect(lines[0]?.pieces[0]?.runs.map(({ run }) => run.width)).toEqual([7])
  })

  it('gives an empty paragraph one line', () => {
    expect(wrap([], 10)).toEqual([''])
  })

  it('does not break a word where its style changes', () => {
    expect(wrap(['a un', 'break', 'able, b'], 12)).toEqual(['a ', 'unbreakable, ', 'b'])
  })

  it('collapses white space across spans, but not inside code', () => {
    expect(wrap([' a \n', ' \tb ', code('c  d'), BREAK, ' e'], 40)).toEqual(['a b c  d', 'e'])
  })

  it('makes an empty line of two hard breaks, and none of a last one', () => {
    expect(wrap(['a', BREAK, BREAK, 'b', BREAK], 40)).toEqual(['a', '', 'b'])
  })

  it.each(['', ' é—'])('breaks compounds but not flags, versions or names (followed by %j)', (tail) => {
    const atoms = (value: string): number => prepare(value + tail).minWidth
    expect(atoms('well-known')).toBe(5)
    expect(atoms('client/server')).toBe(7)
    for (const whole of ['--flag', 'e-mail', 'UTF-8', 'C++17', 'mot !', 'file(s)']) {
      expect(atoms(whole)).toBe(whole.length)
    }
    expect(atoms('use .NET')).toBe(4)
  })

  it('honours no-break spaces, word joiners and zero-width spaces', () => {
    expect(wrap('a 10\u00a0kg', 6)).toEqual(['a ', '10\u00a0kg'])
    expect(wrap('a bb—\u2060cc', 7)).toEqual(['a ', 'bb—\u2060cc'])
    expect(wrap('a bb\u200bcc', 6)).toEqual(['a bb\u200b', 'cc'])
  })

  it('shows a soft hyphen only at a break', () => {
    expect(wrap('a hy\u00adphen\u00adated', 9)).toEqual(['a hyphen\u00ad', 'ated'])
    expect(wrap('a hy\u00adphen\u00adated', 8)).toEqual(['a hy\u00ad', 'phenated'])
    expect(prepare('hy\u00adphen').minWidth).toBe(6)
  })

  it('keeps a footnote mark with its word', () => {
    expect(wrap(['漢字漢', text('1', {}, { attached: true })], 3)).toEqual(['漢字', '漢1'])
  })

  it('keeps punctuation with a box, and breaks between boxes', () => {
    expect(wrap(['ab (', box(2), '), c'], 7)).toEqual(['ab ', '(□), c'])
    expect(wrap([box(3), box(3), box(3)], 7)).toEqual(['□□', '□'])
  })

  it('sends an anchor down with the word after it', () => {
    const lines = setText(['one ', POINT, 'two'], 4)
    expect(lines.map((line) => line.pieces.map((piece) => piece.span.kind))).toEqual([
      ['text'],
      ['point', 'text'],
    ])
  })

  it('aligns and indents', () => {
    expect(setText('abc de', 4, { align: 'right' }).map(edges)).toEqual([
      [1, 4],
      [2, 4],
    ])
    expect(setText('ab', 6, { align: 'center' }).map(edges)).toEqual([[2, 4]])
    expect(setText('abc de', 6, { firstIndent: 2, hangingIndent: 1 }).map(edges)).toEqual([
      [2, 5],
      [1, 3],
    ])
  })

  it('spaces letters', () => {
    expect(prepare([text('abc', { letterSpacing: 0.5 })]).maxWidth).toBe(4.5)
  })
})

describe('code and addresses', () => {
  const url = 'https://example.com/docs/guide/index.html?page=2&lang=en'

  it.each(['--flag', 'a.b()', 'well-known', 'x/y/z'])('keeps %s whole', (piece) => {
    expect(wrap(['some words ', code(piece)], 15)).toEqual(['some words ', piece])
  })

  it('breaks a long address after its punctuation, starting on the current line', () => {
    expect(wrap(`see ${url}`, 24)).toEqual([
      'see https://example.com/',
      'docs/guide/index.html?',
      'page=2&lang=en',
    ])
  })

  it('moves long code down whole unless that leaves a wide gap', () => {
    const name = code('server.auth.strategy.defaults.options')
    expect(wrap(['x'.repeat(45), ' ', name], 60)[1]).toBe('server.auth.strategy.defaults.options')
    expect(wrap(['x'.repeat(30), ' ', name], 60)[1]).toBe('defaults.options')
  })

  it('falls back on camel case, then on clusters', () => {
    expect(wrap([code('getElementsByTagName')], 12)).toEqual(['getElements', 'ByTagName'])
    expect(wrap(['a ', code('0123456789abcdef')], 8)).toEqual(['a 012345', '6789abcd', 'ef'])
  })

  it('does not leave a comma alone after a broken word', () => {
    expect(wrap('abcdef,', 6)).toEqual(['abc\u00ad', 'def,'])
    expect(wrap('123456,', 6)).toEqual(['12345', '6,'])
  })

  it('keeps emergency breaks out of the least width, and long addresses too', () => {
    expect(prepare('a internationalization').minWidth).toBe(20)
    expect(prepare([code('max_connection_count')]).minWidth).toBe(20)
    expect(prepare(url).minWidth).toBe(8)
    expect(prepare(`https://example.com/${'f'.repeat(500)}`).minWidth).toBe(32)
  })

  it('pads code at its two ends only', () => {
    const lines = setText([code('ab cd', 0.5)], 3)
    expect(lines.map(edges)).toEqual([
      [0, 2.5],
      [0, 2.5],
    ])
    expect(lines.map((line) => line.pieces[0]?.runs[0]?.x)).toEqual([0.5, 0])
  })

  it('keeps every space of a preformatted line, and never wraps right after the indentation', () => {
    const options = { preformatted: true, hangingIndent: 2 }
    expect(wrap([code('  let a  = b + c')], 10, options)).toEqual(['  let a  = ', 'b + c'])
    expect(wrap([code('    abcdefgh')], 10, options)).toEqual(['    abcdef', 'gh'])
    expect(setText([code('  let a  = b + c')], 10, options).map(edges)).toEqual([
      [0, 10],
      [2, 7],
    ])
  })

  it('sets a label on one line with all of its spaces', () => {
    const label = shapeLabel(' 1. ', { font: FONT }, squareShaper())
    expect(label.width).toBe(4)
    expect(label.runs.map(({ x, run }) => [x, run.width])).toEqual([[0, 4]])
  })
})

describe('scripts without spaces', () => {
  it('starts no line with closing punctuation or a small kana, and ends none with an opening bracket', () => {
    expect(wrap('これは本。次', 4)).toEqual(['これは', '本。次'])
    expect(wrap('これは「本」', 4)).toEqual(['これは', '「本」'])
    expect(wrap('これはちょっと', 4)).toEqual(['これは', 'ちょっと'])
  })

  it('closes up two wide signs in a row, where the font leaves their halves blank', () => {
    const widthWithInkTo = (right: number): number => {
      const shaper = squareShaper()
      const forOptions: typeof shaper.forOptions = (options) => ({
        shape: (word) =>
          shaper
            .forOptions(options)
            .shape(word)
            .map((run) => ({
              ...run,
              face: {
                ...run.face,
                outlineOf: () => [
                  ['M', 0.1, 0],
                  ['L', right, 0],
                ],
              },
              glyphs: run.glyphs.map((glyph) => ({ ...glyph, advance: 1 })),
              advance: run.glyphs.length,
            })),
      })
      return prepare('本。」次', {}, { ...shaper, forOptions }).maxWidth / FONT.size
    }
    expect(widthWithInkTo(0.4)).toBe(3.5)
    expect(widthWithInkTo(0.7)).toBe(4)
  })

  it('breaks Korean between words', () => {
    expect(wrap('한국어 문장입니다', 6)).toEqual(['한국어 ', '문장입니다'])
  })

  it('adds no space for a soft line break between Chinese or Japanese characters', () => {
    expect(wrap(['日本\n語', '\n', '𠮷\nの。\nabc\n字'], 40)).toEqual(['日本語𠮷の。abc 字'])
    expect(wrap('한국\n어 ไทย\nไทย', 40)).toEqual(['한국 어 ไทย ไทย'])
  })

  it('breaks Thai between words, however long the sentence', () => {
    const lines = wrap('ภาษาไทย'.repeat(400), 5)
    expect(lines).toHaveLength(800)
    expect(new Set(lines)).toEqual(new Set(['ภาษา', 'ไทย']))
  })

  it('shapes each script apart', () => {
    const shaper = squareShaper()
    const asked: string[] = []
    const forOptions: typeof shaper.forOptions = (options) => ({
      shape: (word) => {
        asked.push(`${options.script} ${word}`)
        return shaper.forOptions(options).shape(word)
      },
    })
    prepare('Aวัน,да', {}, { ...shaper, forOptions })
    expect(asked).toEqual(['Latn A', 'Thai วัน,', 'Cyrl да'])
  })

  it.each([
    ['中“Rust”中', 'Hani'],
    ['Rust“所有权”', 'Hani'],
    ['да (yes) no', 'Cyrl'],
  ])('gives both halves of the pair in %s one script', (sample, script) => {
    const scripts = resolveScripts(sample)
    const halves = [...sample.matchAll(/[“”()]/g)].map(({ index }) => scriptTag(scripts?.[index] ?? 0))
    expect(halves).toEqual([script, script])
  })

  it('takes a doubled ellipsis in Chinese for Chinese, even after a Latin word', () => {
    expect([...(resolveScripts('a……中') ?? [])].map(scriptTag)).toEqual(['Latn', 'Hani', 'Hani', 'Hani'])
  })

  it('keeps a mark with its letter across a change of style', () => {
    expect(prepare(['क', 'िम']).maxWidth).toBe(2)
  })
})

describe('line heights', () => {
  const heights = (...args: Parameters<typeof setText>): number[] =>
    setText(...args).map((line) => Number((line.ascent + line.descent).toFixed(6)))

  it('stays the same with code, superscripts, emoji and marks that touch nothing', () => {
    const raised = text('2', { font: { ...FONT, size: 1.5 }, rise: 0.8 })
    expect(heights(['ab ', code('cd'), ' e', raised, ' 😀 ดี'], 2)).toEqual([3, 3, 3, 3, 3])
  })

  it('grows for a box and for larger type, on their lines only', () => {
    expect(heights(['ab ', box(2, 5, 2), ' cd ', text('e', { font: { ...FONT, size: 4 } })], 2)).toEqual([
      3, 7, 3, 6,
    ])
  })

  it('parts two lines whose ink would touch', () => {
    const [first, second] = setText('ab ที่', 2, { lineHeight: 2.4 })
    expect((first?.descent ?? 0) + (second?.ascent ?? 0)).toBeGreaterThan((0.2 + 1.3) * FONT.size)
  })
})

it('reports a missing character once, with its own line', () => {
  const shaper = squareShaper()
  prepare(
    [text('a\n\ue000 b\n\ue000\n\ue001', {}, { place: { file: 'a.md', line: 4, column: 3 } })],
    {},
    shaper,
  )
  expect(shaper.missing).toEqual([
    { cluster: '\ue000', place: { file: 'a.md', line: 5 } },
    { cluster: '\ue001', place: { file: 'a.md', line: 7 } },
  ])
})
