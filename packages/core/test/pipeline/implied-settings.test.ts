import { describe, expect, it } from 'vitest'
import { linesOn, pageOf, typesetPages } from '../support/typeset-pages.ts'

const PAGE = pageOf(30)
const linesOf = async (markdown, options) =>
  linesOn((await typesetPages(markdown, { ...PAGE, ...options }))[0])
const front = (keys) => `---\n${keys}\n---\n`
const FULL = front('title: Field notes\nauthor: A. Writer\ndate: 2031-05-04')

describe('a title in front matter', () => {
  it('prints as a title block where the # headings are sections', async () => {
    expect(await linesOf(`${FULL}# Intro\n# Method`)).toEqual([
      'Field notes',
      'A. Writer',
      '2031-05-04',
      'Intro',
      'Method',
    ])
  })

  it('makes a lone # heading the first section of a signed text', async () => {
    expect((await linesOf(`${FULL}# Intro\n## Aim`, { numberHeadings: true })).slice(3)).toEqual([
      '1\u2002Intro',
      '1.1\u2002Aim',
    ])
  })

  it('prints above a book whose chapters have no titles of their own', async () => {
    const chapters = [{ markdown: `${FULL}# One` }, { markdown: '# Two' }]
    expect((await linesOf(chapters))[0]).toBe('Field notes')
  })

  it.each([
    [
      'the first heading repeats it',
      `${FULL}# Field Notes, 2031\n# Method`,
      {},
      ['Field Notes, 2031', 'Method'],
    ],
    ['it is the short name of a page', `${front('title: Start')}# Getting going`, {}, ['Getting going']],
    ['the block is turned off', `${FULL}# Intro\n# Method`, { titleBlock: false }, ['Intro', 'Method']],
    [
      'each file has one',
      [{ markdown: `${FULL}# One` }, { markdown: `${front('title: B')}# Two` }],
      {},
      ['One'],
    ],
  ])('is left out where %s', async (_case, markdown, options, lines) => {
    expect(await linesOf(markdown, options)).toEqual(lines)
  })
})

describe('contents', () => {
  it.each([
    ['the option', '## A\n\ntext', { toc: true }, '1'],
    ['a marker', '[TOC]\n\n## A\n\ntext', {}, '1'],
    ['the option, unless they are set false', '## A\n\ntext', { toc: true, pageNumbers: false }, 'text'],
    ['the option, unless there is nothing to list', 'text', { toc: true }, 'text'],
  ])('turn page numbers on by %s', async (_case, markdown, options, last) => {
    expect((await linesOf(markdown, options)).at(-1)).toBe(last)
  })
})
