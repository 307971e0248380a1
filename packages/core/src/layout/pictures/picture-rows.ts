import type { Image, Inline } from '../../document/model.ts'
import { fits, sum } from '../../graphics/lengths.ts'
import { surroundingDirection } from '../block-direction.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { imageSize, type Size } from './image-size.ts'
import { imagePart, isElastic, pictureAlignment } from './pictures.ts'
import { alignedX, spaceAbove, spaceBelow, type Scope } from '../scope.ts'

/** People size pictures to stand side by side on GitHub, whose column is about this wide. */
const SCREEN_COLUMN = 880
/** Pictures shrink this far to keep the rows that they have there. */
const SMALLEST_ROW_SCALE = 0.7
// In em.
const GAP = 0.4
/** In lines. Up to this, a picture with a source line of its own may be a logo that belongs beside its text. */
const TALLEST_INLINE = 5
const SINK = { top: 0, middle: 0.5, bottom: 1 }

/** A stretch of a paragraph: running text, or pictures with nothing but white space between them. */
export interface Stretch {
  readonly kind: 'text' | 'pictures'
  readonly inlines: readonly Inline[]
}

interface Picture extends Size {
  readonly image: Image
}

export function isBlank(inline: Inline): boolean {
  return inline.type === 'text' && inline.text.trim() === ''
}

function picturesIn(inlines: readonly Inline[], scope: Scope): Picture[] {
  return inlines.flatMap((image) => {
    const drawing = image.type === 'image' && scope.context.assets.images.get(image)
    return drawing ? { image, ...imageSize(image, drawing, scope) } : []
  })
}

const widthOf = (row: readonly Size[]): number => sum(row.map(({ width }) => width))
const heightOf = (row: readonly Size[]): number => row.reduce((most, { height }) => Math.max(most, height), 0)

/** People seldom leave a blank line around a screenshot. This parts such pictures from the text around them. */
export function partPictures(inlines: readonly Inline[], scope: Scope): Stretch[] {
  const isDrawn = (inline: Inline): boolean =>
    inline.type === 'image' && scope.context.assets.images.has(inline)
  if (scope.within === 'cell' || !inlines.some(isDrawn)) return [{ kind: 'text', inlines }]
  const stretches: Stretch[] = []
  let done = 0
  const takeText = (end: number): void => {
    const text = trimmed(inlines.slice(done, end))
    if (text.length > 0) stretches.push({ kind: 'text', inlines: text })
  }
  for (let start = 0; start < inlines.length; start++) {
    if (!isDrawn(inlines[start]!)) continue
    let end = start + 1
    while (end < inlines.length && (isDrawn(inlines[end]!) || isBlank(inlines[end]!))) end++
    const run = inlines.slice(start, end)
    const pictures = picturesIn(run, scope)
    const hasOwnLine = endsLine(inlines[start - 1]) && (endsLine(run.at(-1)) || startsLine(inlines[end]))
    const standsApart =
      run.length === inlines.length ||
      widthOf(pictures) > scope.width / 2 ||
      (hasOwnLine && heightOf(pictures) > TALLEST_INLINE * scope.text.lineHeight)
    if (standsApart && heightOf(pictures) > 2 * scope.text.lineHeight) {
      takeText(start)
      stretches.push({ kind: 'pictures', inlines: run })
      done = end
    }
    start = end
  }
  if (done === 0) return [{ kind: 'text', inlines }]
  takeText(inlines.length)
  return stretches
}

function endsLine(inline: Inline | undefined): boolean {
  return !inline || inline.type === 'break' || (inline.type === 'text' && inline.text.endsWith('\n'))
}

function startsLine(inline: Inline | undefined): boolean {
  return !inline || inline.type === 'break' || (inline.type === 'text' && inline.text.startsWith('\n'))
}

/** Without the spaces and breaks that only set the text off from a picture. */
function trimmed(inlines: readonly Inline[]): Inline[] {
  const isContent = (inline: Inline): boolean => inline.type !== 'break' && !isBlank(inline)
  const kept = inlines.slice(Math.max(0, inlines.findIndex(isContent)), inlines.findLastIndex(isContent) + 1)
  if (kept[0]?.type === 'text') kept[0] = { ...kept[0], text: kept[0].text.trimStart() }
  return kept
}

/** Sets pictures side by side, in as many rows as they need, all at one scale. */
export function addPictureRows(inlines: readonly Inline[], scope: Scope, builder: FlowBuilder): void {
  const hasShares = inlines.some((inline) => inline.type === 'image' && inline.width?.unit === '%')
  const widened = Math.max(scope.width, Math.min(SCREEN_COLUMN, scope.width / SMALLEST_ROW_SCALE))
  const measure = hasShares ? scope.width : widened
  const pictures = picturesIn(inlines, { ...scope, width: measure }).filter(({ width }) => width > 0)
  // Tiles with no space between them make one picture.
  const gap = inlines.slice(0, -1).some(isBlank) ? GAP * scope.text.font.size : 0
  const rows = inRows(pictures, measure)
  const spanOf = (row: readonly Picture[]): number => widthOf(row) + gap * (row.length - 1)
  const scale = rows.reduce((least, row) => Math.min(least, scope.width / spanOf(row)), 1)
  const align = scope.align ?? pictureAlignment(scope)
  const isMirrored = surroundingDirection(scope) === 'rtl'

  const { marginBottom } = scope.context.styles.blocks.image
  spaceAbove(scope, builder, marginBottom)
  for (const row of rows) {
    const [span, rowHeight] = [spanOf(row) * scale, heightOf(row) * scale]
    let offset = 0
    const parts = row.map((picture) => {
      const { image } = picture
      const [width, height] = [picture.width * scale, picture.height * scale]
      const x = alignedX(scope, span, align) + (isMirrored ? span - offset - width : offset)
      const y = (rowHeight - height) * SINK[image.verticalAlign ?? 'bottom']
      offset += width + gap * scale
      return imagePart(image, scope.context.assets.images.get(image)!, { x, y, width, height }, scope)
    })
    // Rows that shrank one by one would no longer match.
    const elastic = rows.length === 1 || row.length === 1 ? isElastic(rowHeight, scope) : false
    builder.add({ height: rowHeight, parts, pivot: alignedX(scope, 0, align), elastic })
    builder.space(gap * scale)
  }
  spaceBelow(scope, builder, marginBottom)
}

function inRows(pictures: readonly Picture[], measure: number): Picture[][] {
  const rows: Picture[][] = []
  let used = Infinity
  for (const picture of pictures) {
    if (!fits(used + picture.width, measure)) {
      rows.push([])
      used = 0
    }
    rows.at(-1)!.push(picture)
    used += picture.width
  }
  return rows
}
