import type { Element } from 'domhandler'
import type { Graphic } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { isHidden, lengthIn, readerOf, type Frame } from './frame.ts'
import { enterHtml, heightOf, htmlParagraph, onlyChild, paintLines, wrapsText } from './html-text.ts'

const MIN_SHRINK = 0.7

/** Sets its HTML as one paragraph, in the box that the outer elements give it. */
export function drawForeignObject(element: Element, frame: Frame): Graphic[] {
  if (frame.clipping || isHidden(frame)) return []
  const { box, inner, across, down } = labelBox(element, frame)
  const paragraph = htmlParagraph(element, frame, inner)
  if (!paragraph) return []

  const wraps = wrapsText(inner) && box.width > 1
  const width = wraps
    ? Math.min(paragraph.maxWidth, Math.max(box.width, paragraph.minWidth))
    : paragraph.maxWidth
  const stated = inner.style.inherited('text-align')
  const align = stated === 'center' || stated === 'right' ? stated : 'left'
  const lines = paragraph.breakLines({ width, align })
  const height = heightOf(lines)

  // The box was measured for another font.
  const scale = box.width > 1 && width > box.width ? Math.max(MIN_SHRINK, box.width / width) : 1
  const x = box.x + (box.width - width * scale) * (across ?? { left: 0, center: 0.5, right: 1 }[align])
  const fitsSnugly = box.height > 1 && box.height < height * 1.5
  const y = box.y + (box.height - height * scale) * (down ?? (fitsSnugly ? 0.5 : 0))
  return [{ kind: 'group', transform: [scale, 0, 0, scale, x, y], children: paintLines(lines) }]
}

interface LabelBox {
  readonly box: Rect
  readonly inner: Frame
  /** The share of the spare room that goes before the text, where a flex box says. */
  readonly across: number | undefined
  readonly down: number | undefined
}

/** Follows the elements that wrap all of the text. */
function labelBox(root: Element, rootFrame: Frame): LabelBox {
  const reader = readerOf(rootFrame)
  const [x = 0, width = 0] = [reader.length('x', 'x'), reader.length('width', 'x')]
  const [y = 0, height = 0] = [reader.length('y', 'y'), reader.length('height', 'y')]
  let label: LabelBox = { box: { x, y, width, height }, inner: rootFrame, across: undefined, down: undefined }
  for (let element = onlyChild(root); element; element = onlyChild(element)) {
    const { box } = label
    const inner = enterHtml(element, { ...label.inner, viewport: box })
    const length = (name: string, axis: 'x' | 'y'): number | undefined =>
      lengthIn(inner, inner.style.own(name), axis)
    const inset = (side: string, axis: 'x' | 'y'): number =>
      (length(`margin-${side}`, axis) ?? 0) + (length(`padding-${side}`, axis) ?? 0)
    const [left, top] = [inset('left', 'x'), inset('top', 'y')]
    const isFlex = inner.style.own('display') === 'flex'
    const isMiddleOfCell =
      inner.style.own('display') === 'table-cell' && inner.style.own('vertical-align') === 'middle'
    // Inside a flex box, sizes are those of the item that is being aligned, not of the room for it.
    const sizes =
      label.across === undefined ? { width: length('width', 'x'), height: length('height', 'y') } : {}
    label = {
      box: {
        x: box.x + left,
        y: box.y + top,
        width: sizes.width ?? box.width - left,
        height: sizes.height ?? box.height - top,
      },
      inner,
      across: isFlex ? flexShare(inner.style.own('justify-content')) : label.across,
      down: isFlex ? flexShare(inner.style.own('align-items')) : isMiddleOfCell ? 0.5 : label.down,
    }
  }
  return label
}

function flexShare(alignment = ''): number {
  if (alignment.includes('center')) return 0.5
  return alignment.includes('end') ? 1 : 0
}
