import { extend } from '../../diagnostics/extend.ts'
import { runAtOnce } from '../../diagnostics/steps.ts'
import type { Block, Footnote, FootnoteReference } from '../../document/model.ts'
import { walk } from '../../document/walk.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import { containerDirection } from '../block-direction.ts'
import { addBlocks } from '../blocks.ts'
import type { Note } from '../flow/flow.ts'
import { FlowBuilder } from '../flow/flow-builder.ts'
import { noteAnchor, noteMarkAnchor } from '../prose/inline-spans.ts'
import { labelMarker, markerX } from './list.ts'
import { childTag, inset, type Scope } from '../scope.ts'

export function firstReferences(blocks: readonly Block[]): Set<FootnoteReference> {
  const firsts = new Map<Footnote, FootnoteReference>()
  walk(blocks, {
    inline(inline) {
      if (inline.type === 'footnoteReference' && !firsts.has(inline.note)) firsts.set(inline.note, inline)
    },
  })
  return new Set(firsts.values())
}

// A picture in a note must leave room for the line that refers to it.
const TALLEST_NOTE_CONTENT = 0.4

/** Lays out a note at the width of `column`, followed by the notes that it is the first to refer to. */
export function layoutNotes(note: Footnote, column: Scope): Note[] {
  const notes: Note[] = []
  const waiting = [note]
  const defer = (inner: Footnote): Note[] => {
    waiting.push(inner)
    return []
  }
  for (const next of waiting) notes.push(layoutNote(next, { ...column, notesFor: defer }))
  return notes
}

function layoutNote(note: Footnote, column: Scope): Note {
  const { styles, shaper } = column.context
  const text = styles.footnote
  const tag = childTag(column.tag, 'Note')
  const direction = containerDirection({ type: 'group', children: note.children, place: {} }, column)
  const label = shapeLabel(String(note.number), { font: extend(text.font, { tabularFigures: true }) }, shaper)
  const reach = label.width + text.font.size * 0.55
  const scope: Scope = {
    ...inset(column, direction, Math.min(Math.max(reach, text.font.size * 1.8), column.width / 2)),
    height: column.height * TALLEST_NOTE_CONTENT,
    text,
    scale: text.font.size / styles.body.font.size,
    tag,
    containerDir: direction,
    paragraphGap: text.lineHeight * 0.3,
    within: 'note',
  }
  const linkTag = childTag(childTag(tag, 'Lbl'), 'Link')
  const target = { kind: 'internal', anchor: noteMarkAnchor(note) } as const
  const look = {
    color: styles.colors.link,
    tag: linkTag,
    link: { target, description: String(note.number), tag: linkTag },
  }
  const marker = labelMarker(label, markerX(scope, direction, reach, label.width), scope, look)

  const builder = new FlowBuilder()
  builder.anchor(noteAnchor(note))
  runAtOnce(builder.marked([marker], addBlocks(note.children, scope, builder)))
  return { flow: builder.finish(), gap: styles.blocks.footnote.gap }
}
