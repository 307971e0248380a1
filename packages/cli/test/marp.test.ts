import { describe, expect, it } from 'vitest'
import { convert } from './project-support.ts'
import { inFolder } from './support.ts'

const deck = (theme: string) => `---\nmarp: true\ntheme: ${theme}\n---\n# Title\n`
const says = (word: string) => `h1::after { content: " ${word}" }`

describe("a Marp deck's theme", () => {
  it('is found near the deck by its name, with the theme that it builds on', async () => {
    inFolder({
      'talk/deck.md': deck('child'),
      'themes/a.css': `/* @theme child */ @import 'parent';`,
      'themes/b.css': `/* @theme parent */ @import 'gaia'; ${says('parent')}`,
      'themes/c.css': `/* @theme other */ ${says('other')}`,
    })
    expect(await convert('talk/deck.md')).toMatchObject({ stderr: '', texts: ['Title parent'] })
  })

  it('is replaced by a theme from --stylesheet, which is stronger than the files that it imports', async () => {
    inFolder({
      'deck.md': deck('uncover'),
      'own.css': `/* @theme own */ @import 'part.css'; ${says('own')}`,
      'part.css': `h1::before { content: "Part " } ${says('part')}`,
    })
    const { stderr, texts } = await convert('deck.md', '--stylesheet', 'own.css')
    expect([stderr, texts]).toEqual(['', ['Part Title own']])
  })
})
