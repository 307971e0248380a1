import { isTag, type Element } from 'domhandler'
import type { Color } from '../../graphics/color.ts'
import type { Graphic } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { blockDirection } from '../../text/direction.ts'
import type { Span } from '../../text/paragraph-model.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import { svgColor } from './svg-color.ts'
import { isHidden, lengthIn, readerOf, type Frame } from './frame.ts'
import { characterData, childElements } from './parse-svg.ts'
import { Style } from './style.ts'
import { fontOf } from './svg-font.ts'
import { reportMissingGlyphs } from './text-paint.ts'

// The HTML in a foreignObject is nearly always a label from Mermaid or draw.io: a few styled lines in nested
// boxes. So its text is set as one paragraph, in the box that the outer elements give it.

interface Look {
  readonly color: Color
  readonly background: Color | undefined
}

const LEADING = 1.2
const MIN_SHRINK = 0.7
const BLOCK = /^(?:div|p|li|tr|h[1-6]|pre|blockquote|ul|ol|table|section)$/
const UNSEEN = /^(?:style|script|title|head)$/

/** What HTML's own style sheet says, by element. */
const HTML_STYLES: readonly (readonly [RegExp, string, string])[] = [
  [/^(?:b|strong|th|h[1-6])$/, 'font-weight', 'bold'],
  [/^(?:i|em)$/, 'font-style', 'italic'],
  [/^(?:code|pre|tt)$/, 'font-family', 'monospace'],
  [/^(?:small|sub|sup)$/, 'font-size', 'smaller'],
  [/^h1$/, 'font-size', '2em'],
  [/^h2$/, 'font-size', '1.5em'],
]

export function drawForeignObject(element: Element, frame: Frame): Graphic[] {
  if (frame.clipping || isHidden(frame)) return []
  const spans = collectSpans(element, frame)
  const text = spans.map((span) => (span.kind === 'text' ? span.text : ' ')).join('')
  if (text.trim() === '') return []
  const { box, inner, across, down } = labelBox(element, frame)
  // Wrappers set a size of 0 to close the gaps between their boxes.
  const font = { ...fontOf(inner), size: Math.max(1, inner.style.fontSize) }
  const options = { font, lineHeight: font.size * LEADING, direction: blockDirection(text, 'ltr') }
  const paragraph = prepareParagraph(spans, options, frame.svg.shaper)

  const wraps = inner.style.inherited('white-space') !== 'nowrap' && box.width > 1
  const width = wraps
    ? Math.min(paragraph.maxWidth, Math.max(box.width, paragraph.minWidth))
    : paragraph.maxWidth
  const stated = inner.style.inherited('text-align')
  const align = stated === 'center' || stated === 'right' ? stated : 'left'
  const lines = paragraph.breakLines({ width, align })
  const graphics: Graphic[] = []
  let height = 0
  for (const { ascent, descent, pieces } of lines) {
    for (const { span, runs, x, width } of pieces) {
      const { color, background } = span.data
      if (background)
        graphics.push({ kind: 'rect', x, y: height, width, height: ascent + descent, fill: background })
      for (const { x, run } of runs) {
        reportMissingGlyphs(run, frame)
        graphics.push({ kind: 'text', x, y: height + ascent, run, color })
      }
    }
    height += ascent + descent
  }

  // The box was measured for another font.
  const scale = box.width > 1 && width > box.width ? Math.max(MIN_SHRINK, box.width / width) : 1
  const x = box.x + (box.width - width * scale) * (across ?? { left: 0, center: 0.5, right: 1 }[align])
  const fitsSnugly = box.height > 1 && box.height < height * 1.5
  const y = box.y + (box.height - height * scale) * (down ?? (fitsSnugly ? 0.5 : 0))
  return [{ kind: 'group', transform: [scale, 0, 0, scale, x, y], children: graphics }]
}

function enterHtml(element: Element, frame: Frame): Frame {
  const defaults = HTML_STYLES.filter(([names]) => names.test(element.name)).map(([, ...entry]) => entry)
  const { face } = element.attribs
  if (face !== undefined) defaults.push(['font-family', face])
  return { ...frame, style: new Style(new Map([...defaults, ...frame.svg.cascade(element)]), frame.style) }
}

function collectSpans(root: Element, rootFrame: Frame): Span<Look>[] {
  const spans: Span<Look>[] = []
  let breaks = 0
  let space = false
  const addText = (characters: string, frame: Frame, background: Color | undefined): void => {
    const collapsed = characters.normalize('NFC').replace(/[ \t\r\n]+/g, ' ')
    const words = collapsed.replace(/^ | $/g, '')
    space ||= collapsed.startsWith(' ')
    if (words === '' || frame.style.fontSize === 0) return
    frame.svg.spend(words.length / 10)
    const lead = space && breaks === 0 && spans.length > 0 ? ' ' : ''
    for (; breaks > 0; breaks--) if (spans.length > 0) spans.push({ kind: 'break' })
    const data = { color: frame.style.color, background }
    spans.push({ kind: 'text', text: lead + words, style: { font: fontOf(frame) }, data })
    space = collapsed.endsWith(' ')
  }
  const visit = (element: Element, frame: Frame, outerBackground: Color | undefined): void => {
    frame.svg.spend(1)
    if (UNSEEN.test(element.name) || frame.style.own('display') === 'none') return
    const background = svgColor(frame.style.own('background-color'), frame.style) ?? outerBackground
    const isBlock = BLOCK.test(element.name)
    if (element.name === 'br') breaks++
    if (isBlock) breaks ||= 1
    if (element.name === 'td' || element.name === 'th') space = true
    for (const child of element.children) {
      if (isTag(child)) visit(child, enterHtml(child, frame), background)
      else addText(characterData(child), frame, background)
    }
    if (isBlock) breaks ||= 1
  }
  visit(root, rootFrame, undefined)
  return spans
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
      down: isFlex ? flexShare(inner.style.own('align-items')) : label.down,
    }
  }
  return label
}

function onlyChild(element: Element): Element | undefined {
  const children = childElements(element).filter(({ name }) => !UNSEEN.test(name))
  const hasOwnText = element.children.some((node) => characterData(node).trim() !== '')
  return children.length === 1 && !hasOwnText ? children[0] : undefined
}

function flexShare(alignment = ''): number {
  if (alignment.includes('center')) return 0.5
  return alignment.includes('end') ? 1 : 0
}
