import type { Display, OtherStyle } from '../style.ts'
import { readColor } from '../values/colors.ts'
import { counterChanges, readContent, readStringSet } from '../values/content.ts'
import { readAbsoluteLength, readLength, readShare } from '../values/lengths.ts'
import {
  complete,
  either,
  keyword,
  readName,
  single,
  wordOf,
  type Read,
  type ReadOne,
} from '../values/tokens.ts'
import type { Longhands } from './longhand.ts'

const DISPLAYS = new Map<string, Display>(
  (
    [
      ['none', 'table-column', 'table-column-group'],
      ['contents'],
      ['inline', 'inline flow'],
      ['block', 'block flow', 'table-caption', 'table-header-group', 'table-row-group', 'table-footer-group'],
      ['flow-root', 'block flow-root'],
      ['list-item'],
      ['flex', 'block flex', '-webkit-flex'],
      ['grid', 'block grid'],
      ['table'],
      ['table-row'],
      ['table-cell'],
      ['inline-block', 'inline flow-root', 'inline-table'],
      ['inline-flex', 'inline flex'],
      ['inline-grid', 'inline grid'],
    ] as const
  ).flatMap((spellings) => spellings.map((spelling) => [spelling, spellings[0]] as const)),
)

export const readDecorationLine = keyword(['none', 'underline', 'overline', 'line-through'])
export const readDecorationStyle = keyword(['solid', 'dashed', 'dotted', 'double'])
export const readThickness = either(keyword(['auto'], { 'from-font': 'auto' }), readAbsoluteLength)

const readDecorationLines: Read<string[]> = (tokens, context) =>
  complete(tokens.map((token) => readDecorationLine(token, context)))

const readZoom: ReadOne<number> = (token, context) => {
  const zoom = wordOf(token) === 'normal' ? 1 : readShare(token, context)
  return zoom !== undefined && zoom > 0 ? zoom : undefined
}

const ALIGNMENTS = keyword(['baseline', 'sub', 'super', 'top', 'text-top', 'middle', 'bottom', 'text-bottom'])

const readDisplay: Read<Display> = (tokens) => DISPLAYS.get(tokens.map(wordOf).join(' '))

export const OTHER: Longhands<OtherStyle> = {
  display: [readDisplay, 'inline'],
  'vertical-align': [single(either(ALIGNMENTS, readLength)), 'baseline'],
  'text-decoration-line': [readDecorationLines, 'none'],
  'text-decoration-color': [single(readColor), 'currentcolor'],
  'text-decoration-style': [single(readDecorationStyle), 'solid'],
  'text-decoration-thickness': [single(readThickness), 'auto'],
  zoom: [single(readZoom), '1'],
  page: [single(readName), 'auto'],
  content: [readContent, 'normal'],
  'counter-reset': [counterChanges(0), 'none'],
  'counter-increment': [counterChanges(1), 'none'],
  'counter-set': [counterChanges(0), 'none'],
  'string-set': [readStringSet, 'none'],
}
