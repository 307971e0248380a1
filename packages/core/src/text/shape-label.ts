import type { Direction } from '../document/model.ts'
import { blockDirection } from './direction.ts'
import type { Piece, TextStyle } from './paragraph-model.ts'
import { prepareParagraph } from './prepare-paragraph.ts'
import type { Shaper } from './shaper.ts'

export interface Label {
  readonly width: number
  /** From left to right, each with its left edge. */
  readonly runs: Piece<unknown>['runs']
}

/** Sets a bullet, folio or caption on one line that never wraps. Every space is kept. */
export function shapeLabel(text: string, style: TextStyle, shaper: Shaper, direction?: Direction): Label {
  const paragraph = prepareParagraph(
    [{ kind: 'text', text, style, data: undefined }],
    {
      font: style.font,
      lineHeight: style.font.size,
      direction: direction ?? blockDirection(text, 'ltr'),
      preformatted: true,
    },
    shaper,
  )
  const width = paragraph.maxWidth
  const pieces = paragraph.breakLines({ width, align: 'left' }).flatMap((line) => line.pieces)
  return { width, runs: pieces.flatMap((piece) => piece.runs) }
}
