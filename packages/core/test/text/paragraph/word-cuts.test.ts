import { expect, it } from 'vitest'
import { linesOn, pageOf, typesetPages } from '../../support/typeset-pages.ts'

async function cut(markdown, characters, options = {}) {
  const [page] = await typesetPages(markdown, { ...pageOf(40, characters), ...options })
  return linesOn(page).join('|').replaceAll('\u00ad', '~')
}

it.each([
  ['Replacement', 10, 'Replace~|ment'],
  ['# DESCRIPTION', 9, 'DESCRIP~|TION'],
  ['(documentation),', 12, '(documenta~|tion),'],
  ['Достопримечательность', 18, 'Достопримечатель~|ность'],
  ['**Replace**ment', 10, 'Replace~|ment'],
  ['strengths', 8, 'strengt~|hs'],
])('cuts %s with a hyphen', async (word, characters, lines) => {
  expect(await cut(word, characters)).toBe(lines)
})

it('cuts by the patterns where they are loaded', async () => {
  expect(await cut('understanding', 12, { hyphenate: true })).toBe('understand~|ing')
})

it.each([
  '`documentation`',
  'https://documentation.example',
  'documentation@example.com',
  '12345678901234567',
  'a3f9bcdeabcdefabc1',
  'getDocumentation',
  'ACGT'.repeat(30),
])('adds no hyphen to %s', async (text) => {
  const lines = await cut(text, 8)
  expect(lines).toContain('|')
  expect(lines.replaceAll('|', '')).toBe(text.replaceAll('`', ''))
})
