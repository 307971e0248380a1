import { applyEdits, type Edit, type SourceText } from '../../project/source-text.ts'
import { verbatimFinder } from '../../project/verbatim.ts'

const OPENER = /\{(\+\+|--|~~|==|>>)/g
const TAGS: Readonly<Record<string, string>> = { '++': 'ins', '--': 'del', '==': 'mark' }
const COMMENT = { open: '<span style="color: #767676">/* ', close: ' */</span>' }

/** Shows CriticMarkup's changes, or with the mode `accept` or `reject` settles them and drops the comments. */
export function readCriticMarks(source: SourceText, mode = 'view'): SourceText {
  const { text } = source
  const isVerbatim = verbatimFinder(text)
  const edits: Edit[] = []
  const unclosed = new Set<string>()
  const mark = (kind: string, start: number, from: number, to: number, end: number): void => {
    const isDropped = mode !== 'view' && (kind === '>>' || kind === (mode === 'accept' ? '--' : '++'))
    const { open, close } = kind === '>>' ? COMMENT : { open: `<${TAGS[kind]}>`, close: `</${TAGS[kind]}>` }
    edits.push(
      { start, end: isDropped ? to : from, replacement: mode === 'view' ? open : '' },
      { start: to, end, replacement: mode === 'view' ? close : '' },
    )
  }
  let reached = 0
  for (const { 1: kind = '', index: start } of text.matchAll(OPENER)) {
    if (start < reached || unclosed.has(kind) || (mode === 'view' && isVerbatim(start))) continue
    const from = start + 3
    const to = text.indexOf(`${kind === '>>' ? '<<' : kind}}`, from)
    if (to < 0) {
      unclosed.add(kind)
      continue
    }
    reached = to + 3
    const arrow = from + text.slice(from, to).indexOf('~>')
    if (kind !== '~~') mark(kind, start, from, to, reached)
    else if (arrow >= from) {
      mark('--', start, from, arrow, arrow + 1)
      mark('++', arrow + 1, arrow + 2, to, reached)
    }
  }
  return applyEdits(source, edits)
}
