import type { Warn } from '../diagnostics/warning.ts'
import { classesOf, type Element } from '../document/element-tree.ts'
import { withoutFrontMatter } from '../document/front-matter.ts'
import { cleanText, type Source } from '../document/source.ts'
import { mapElements } from './project/trees.ts'
import { verbatimFinder } from './project/verbatim.ts'

const NOTE_START = /^ {0,3}notes?:/i
/** Marp has no such notes and prints the word, so there a sentence that starts with it is the slide's own text. */
const LONE_NOTE_START = /^ {0,3}notes?:\s*$/i
const SLIDE_END = /^ {0,3}(?:([-*_])(?:[ \t]*\1){2,}|--|\\newpage|\\pagebreak)\s*$/
const HEADING = /^ {0,3}#{1,6}\s/
/** Any slide may use a link's or a footnote's definition. */
const DEFINITION = /^ {0,3}(\[[^\]]+\]):/
const ONE_LINE_COMMENT = /^<!--(?:(?!-->).)*-->\s*$/

/** A file of slides without what is meant for the speaker alone. `isDeck` if it is Marp's. */
export function withoutSpeakerNotes(source: Source, isDeck: boolean, warn: Warn): Source {
  const isNotes = (node: Element): boolean =>
    (node.tag === 'CALLOUT' && node.attributes.NAME === 'notes') ||
    ((node.tag === 'aside' || (node.tag === 'div' && !isDeck)) && classesOf(node).includes('notes'))
  return {
    ...source,
    markdown: /^ {0,3}notes?:/im.test(source.markdown) ? blankNotes(source, isDeck, warn) : source.markdown,
    revise(chapter) {
      const shown = mapElements(chapter, (node) => (isNotes(node) ? [] : node))
      return source.revise?.(shown) ?? shown
    },
  }
}

/** As reveal.js has it, a line that starts with `Note:` opens notes that run to the end of the slide. */
function blankNotes({ markdown, path }: Source, isDeck: boolean, warn: Warn): string {
  const text = cleanText(markdown)
  const body = withoutFrontMatter(text)
  const isVerbatim = verbatimFinder(body)
  const endsAtHeading = isDeck && /\bheadingDivider\s*:/.test(text)
  let [offset, isInNote] = [0, false]
  const inNote = body.split('\n').map((line, index) => {
    const start = offset + Math.max(0, line.search(/\S/))
    offset += line.length + 1
    if (isInNote) {
      const isEnd = SLIDE_END.test(line) || (endsAtHeading && HEADING.test(line))
      return (isInNote = !isEnd || isVerbatim(start))
    }
    isInNote = (isDeck ? LONE_NOTE_START : NOTE_START).test(line) && !isVerbatim(start)
    if (isInNote && isDeck) {
      const message = "the rest of this slide is taken for the speaker's notes, and is left out"
      warn({
        code: 'speaker-notes',
        message,
        hint: 'write **Note:** to print it, or a comment for notes',
        file: path,
        line: index + 1,
      })
    }
    return isInNote
  })
  const lines = text.split('\n')
  const shown = lines
    .filter((_, index) => !inNote[index])
    .join('\n')
    .toLowerCase()
  const labels = new Set(shown.match(/\[[^[\]]+\]/g))
  const isNeeded = (line: string): boolean =>
    labels.has(DEFINITION.exec(line)?.[1]!.toLowerCase() ?? '') || ONE_LINE_COMMENT.test(line)
  return lines.map((line, index) => (!inNote[index] || isNeeded(line) ? line : '')).join('\n')
}
