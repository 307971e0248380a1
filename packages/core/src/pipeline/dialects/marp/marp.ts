import { element } from '../../../document/element-tree.ts'
import { textAt } from '../../project/page-data.ts'
import type { Opening, Project } from '../../project/project.ts'
import { DeckSheets } from './deck-sheets.ts'
import { findTheme } from './find-theme.ts'
import { Sections } from './sections.ts'
import { Deck } from './slides.ts'

export function open({ root, data, files, warn }: Opening): Project {
  const deck = new Deck()
  const sections = new Sections(deck)
  const styles: { file: string }[] = []
  const subject = textAt(data, 'description')
  return {
    settings: { breaks: true, ...(subject && { metadata: { subject } }) },
    // Contents would call for them, but a deck numbers its slides itself.
    defaults: { pageNumbers: false },
    styles,
    deck: new DeckSheets(() => deck.globals, warn),
    async transform(tree, page) {
      deck.cut(tree, page)
      const name = deck.globals.theme?.value
      if (name && styles.length === 0)
        for (const file of await findTheme(name, root, files)) styles.push({ file })
    },
    revise(chapter, page) {
      const built = sections.build(chapter)
      const { style } = deck.globals
      if (!style || style.place.file !== page.path) return built
      return { ...built, body: [element('STYLE', style.place, [], { CSS: style.value }), ...built.body] }
    },
  }
}
