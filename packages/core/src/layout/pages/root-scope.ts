import type { Tag } from '../../graphics/structure.ts'
import { layoutNotes } from '../containers/footnotes.ts'
import type { LayoutContext, Scope } from '../scope.ts'

/** The scope of a column of main text. `tag` is the Document. */
export function rootScope(context: LayoutContext, tag: Tag, width: number, height: number): Scope {
  const { styles, design } = context
  const scope: Scope = {
    context,
    x: 0,
    width,
    height,
    text: styles.body,
    backdrop: styles.colors.page,
    scale: 1,
    tag,
    align: undefined,
    dir: design.metadata.dir,
    containerDir: undefined,
    paragraphGap: styles.blocks.paragraph.marginBottom,
    listDepth: 0,
    within: 'main',
    css: undefined,
    cssScale: 1,
    isBackdropStated: false,
    page: { width, height },
    positioner: undefined,
    boxHeight: undefined,
    arrangementDepth: 0,
    isInText: false,
    notesFor: (note) => layoutNotes(note, scope),
  }
  return scope
}
