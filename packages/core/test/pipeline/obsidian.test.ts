import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withoutComments } from '../../src/pipeline/dialects/obsidian/comments.ts'
import { scan } from '../../src/pipeline/dialects/obsidian/scan.ts'
import { isNote } from '../../src/pipeline/dialects/obsidian/signs.ts'
import { sourceText } from '../../src/pipeline/project/source-text.ts'

const visible = (text: string, warn = () => {}) => withoutComments(sourceText(text, 'a.md'), warn)

describe('comments', () => {
  it.each([
    ['a %%b%% c', 'a  c'],
    ['a\n%%b%% %%c%%\nd', 'a\nd'],
    ['a %%b\n\n# c%% d', 'a  d'],
    ['- a\n- %%b%%\n- c', '- a\n- c'],
    ['- a\n\n\tb %%c%%', '- a\n\n\tb '],
    ['> a\n> %%\n> b\n> %%\n> c', '> a\n> c'],
    ['a\n%%\n```\n%%\nb %%c%%', 'a\nb '],
    ['a ` b\n- %%c%% d `', 'a ` b\n- d `'],
    ['$5 %%b%% 6$', '$5  6$'],
    ['> ```\n> a\n\nb %%c%%', '> ```\n> a\n\nb '],
    ['100%% sure\n\nb %%c%%', '100%% sure\n\nb '],
    ['~~~tabs\ntab: A\nb %%c%%\n~~~', '\n\n**A**\n\nb \n'],
    ['in 2024%% c %% d', 'in 2024 d'],
    ['```ad-tip\ntitle: T\na %%b%%\n```', '> [!tip] T\n> \n> a \n'],
  ])('are taken out of %j', (text, expected) => {
    expect(visible(text).text).toBe(expected)
  })

  it.each([
    '`%%a%%` ``b ` %%c%%``',
    '```mermaid\n%% a\n```\n~~~\n%%\n~~~',
    '````\n```\n%%a%%\n```\n````',
    '- a\n\t```\n\t%%b%%\n\t```',
    'a\n\n    printf("%%")',
    '$$\na %% b\n$$',
    '\\%\\%a\\%\\% <code>%%</code> <!-- %% -->',
  ])('are not in %j', (text) => {
    expect(visible(text).text).toBe(text)
  })

  it('hide the rest when never closed, and say so', () => {
    const warnings = []
    expect(visible('a\n\n%% b\n\nc', (warning) => warnings.push(warning)).text).toBe('a\n')
    expect(warnings).toMatchObject([{ code: 'unclosed-comment', line: 3 }])
  })

  const pieces = [
    '\n',
    '\n\n',
    ' ',
    '\t',
    '`',
    '```',
    '~~~',
    '$',
    '$$',
    '> ',
    '- ',
    '<!--',
    '[[',
    '|',
    'word',
    '\\',
  ]
  const noise = (more: string[] = []) =>
    fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 20 }).map((all) => all.join(''))

  it('never show, whatever they hold', () => {
    const property = fc.property(fc.array(noise(), { maxLength: 4 }), (insides) => {
      const { text } = visible(insides.map((inside) => `open %%secret${inside}secret%% kept\n\n`).join(''))
      expect(text).toBe('open  kept\n\n'.repeat(insides.length))
    })
    fc.assert(property, { seed: 1 })
  })

  it('are found in order in any text, whose lines keep an origin', () => {
    const property = fc.property(noise(['%%', '%%', '```ad-note\n']), (text) => {
      const edges = scan(text).flatMap(({ start, end }) => [start, end])
      expect(edges).toEqual(edges.toSorted((a, b) => a - b))
      const result = visible(text)
      expect(result.origins).toHaveLength(result.text.split('\n').length)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})

describe('a file with no vault', () => {
  it.each([
    'a %%private%% b',
    'Some words %% private %% b',
    'a %%TODO%%',
    'a\r\n\r\n%%\r\nb\r\n\r\nc\r\n%%',
    '%% never closed',
    'text %% never closed, with [[A link]]',
    '![[Other]]',
    'see [[Other#^abc]]',
    'a ^3f9a1c',
    '> [!note]\n> [[Other]]',
    '```dataview\nLIST\n```',
  ])('is a note by %j', (text) => {
    expect(isNote(text, {})).toBe(true)
  })

  it.each([
    'Write `%%a%%` or `![[a]]`.',
    '```mermaid\n%% a\n%% b\n```',
    '%%{init: {}}%%',
    'Use %%time and %%bash.',
    '%%time',
    'From 50%% to 100%%.',
    'x %% 2 and y %% 3',
    'Dear %%FIRST_NAME%%,',
    'Write %% for one sign.\n\nAnd %% again.',
    '[[toc]]\n\n> [!NOTE]\n> a[[1]] and [[1]](a.md)',
    'See [[A heading]].',
    'x ^2',
  ])('is no note by %j', (text) => {
    expect(isNote(text, {})).toBe(false)
  })
})
