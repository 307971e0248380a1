// The HTML in a foreignObject is nearly always a label from Mermaid or draw.io: a few styled lines in nested
// boxes. So its text is set as one paragraph.
import { isTag, type Element } from 'domhandler'
import type { Color } from '../../graphics/color.ts'
import type { Graphic } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import { blockDirection } from '../../text/direction.ts'
import type { Piece, PreparedParagraph, Span, TextLine } from '../../text/paragraph-model.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import { lengthIn, type Frame } from './frame.ts'
import { translation } from './matrix.ts'
import { characterData, childElements } from './parse-svg.ts'
import { Style } from './style.ts'
import { svgColor } from './svg-color.ts'
import { fontOf } from './svg-font.ts'
import { decorations, reportMissingGlyphs } from './text-paint.ts'
import { parseLength } from './values.ts'

interface Look {
  readonly frame: Frame
  readonly background?: Color
  readonly rise: number
  /** Of a picture or formula. */
  readonly graphic?: Graphic
}

const LEADING = 1.2
const BLOCK = /^(?:div|p|li|tr|h[1-6]|pre|blockquote|ul|ol|table|section|center|d[dlt]|hr)$/
const UNSEEN = /^(?:style|script|title|head)$/
/** In em of the smaller type. */
const RISES = new Map([
  ['sup', 0.4],
  ['sub', -0.24],
])

/** What HTML's own style sheet says, by element. */
const HTML_STYLES: readonly (readonly [RegExp, string, string])[] = [
  [/^(?:b|strong|th|h[1-6])$/, 'font-weight', 'bold'],
  [/^(?:i|em|cite|var)$/, 'font-style', 'italic'],
  [/^(?:code|pre|tt|kbd|samp)$/, 'font-family', 'monospace'],
  [/^(?:small|sub|sup)$/, 'font-size', 'smaller'],
  [/^big$/, 'font-size', 'larger'],
  [/^(?:u|ins)$/, 'text-decoration', 'underline'],
  [/^(?:s|del|strike)$/, 'text-decoration', 'line-through'],
  [/^h1$/, 'font-size', '2em'],
  [/^h2$/, 'font-size', '1.5em'],
  [/^h3$/, 'font-size', '1.17em'],
]

export function enterHtml(element: Element, frame: Frame): Frame {
  const defaults = HTML_STYLES.filter(([names]) => names.test(element.name)).map(([, ...entry]) => entry)
  const { face } = element.attribs
  if (face !== undefined) defaults.push(['font-family', face])
  return { ...frame, style: new Style(new Map([...defaults, ...frame.svg.cascade(element)]), frame.style) }
}

/** The element that holds all of this one's content. */
export function onlyChild(element: Element): Element | undefined {
  const children = childElements(element).filter(({ name }) => !UNSEEN.test(name))
  const hasOwnText = element.children.some((node) => characterData(node).trim() !== '')
  return children.length === 1 && !hasOwnText ? children[0] : undefined
}

function markerOf(item: Element): string {
  const list = item.parent as Element
  return list.name === 'ol' ? `${childElements(list).indexOf(item) + 1}. ` : '• '
}

function collectSpans(root: Element, rootFrame: Frame): Span<Look>[] {
  const spans: Span<Look>[] = []
  let breaks = 0
  let space = false
  const pushText = (text: string, data: Look): void =>
    void spans.push({ kind: 'text', text, style: { font: fontOf(data.frame), rise: data.rise }, data })
  /** Ends the lines before what comes next, and gives the space that it must start with. */
  const lead = (): string => {
    const text = space && breaks === 0 && spans.length > 0 ? ' ' : ''
    for (; breaks > 0; breaks--) if (spans.length > 0) spans.push({ kind: 'break' })
    space = false
    return text
  }
  const addText = (characters: string, look: Look): void => {
    const collapsed = characters.normalize('NFC').replace(/[ \t\r\n]+/g, ' ')
    const words = collapsed.replace(/^ | $/g, '')
    space ||= collapsed.startsWith(' ')
    if (words === '' || look.frame.style.fontSize === 0) return
    look.frame.svg.spend(words.length / 10)
    pushText(lead() + words, look)
    space = collapsed.endsWith(' ')
  }
  const visit = (element: Element, frame: Frame, outer: Omit<Look, 'frame'>): void => {
    const { name } = element
    const { style, svg } = frame
    svg.spend(1)
    if (UNSEEN.test(name) || style.own('display') === 'none') return
    const background = svgColor(style.own('background-color'), style) ?? outer.background
    const look = { frame, background, rise: outer.rise + (RISES.get(name) ?? 0) * style.fontSize }
    const box = svg.inlineBox?.(element, frame)
    const isBlock = BLOCK.test(name) || style.own('display') === (box ? 'flex' : 'block')
    if (name === 'br') breaks++
    if (isBlock) breaks ||= 1
    if (name === 'td' || name === 'th') space = true
    if (name === 'li') addText(markerOf(element), look)
    if (box) {
      if (lead()) pushText(' ', look)
      spans.push({ kind: 'box', ...box, data: { ...look, graphic: box.graphic } })
    }
    for (const child of box ? [] : element.children) {
      if (isTag(child)) visit(child, enterHtml(child, frame), look)
      else addText(characterData(child), look)
    }
    if (isBlock) breaks ||= 1
  }
  visit(root, rootFrame, { rise: 0 })
  return spans
}

/** The content of `root`, if it has any. `inner` is the frame of its innermost wrapper. */
export function htmlParagraph(
  root: Element,
  frame: Frame,
  inner: Frame,
): PreparedParagraph<Look> | undefined {
  const spans = collectSpans(root, frame)
  if (spans.length === 0) return undefined
  const text = spans.map((span) => (span.kind === 'text' ? span.text : ' ')).join('')
  // Wrappers set a size of 0 to close the gaps between their boxes.
  const font = { ...fontOf(inner), size: Math.max(1, inner.style.fontSize) }
  const stated = inner.style.inherited('line-height')
  const lineHeight =
    Number(stated) * font.size || parseLength(stated, font.size, font.size) || LEADING * font.size
  return prepareParagraph(
    spans,
    { font, lineHeight, direction: blockDirection(text, 'ltr') },
    frame.svg.shaper,
  )
}

export function wrapsText({ style }: Frame): boolean {
  return style.inherited('white-space') !== 'nowrap'
}

export function heightOf(lines: readonly TextLine<Look>[]): number {
  return lines.reduce((sum, { ascent, descent }) => sum + ascent + descent, 0)
}

/** The size that a browser gives a box that shrinks to fit its content. */
export function measureHtml(element: Element, parent: Frame): Pick<Rect, 'width' | 'height'> {
  const frame = enterHtml(element, parent)
  let inner = frame
  for (let child = onlyChild(element); child; child = onlyChild(child)) inner = enterHtml(child, inner)
  const paragraph = htmlParagraph(element, frame, inner)
  if (!paragraph) return { width: 0, height: 0 }
  const [stated, most = Infinity] = ['width', 'max-width'].map((name) =>
    lengthIn(frame, frame.style.own(name), 'x'),
  )
  const room = stated ?? Math.min(most, paragraph.maxWidth)
  const width = wrapsText(frame) ? Math.max(room, paragraph.minWidth) : room
  const lines = paragraph.breakLines({ width: wrapsText(inner) ? width : paragraph.maxWidth, align: 'left' })
  return { width, height: heightOf(lines) }
}

function paintPiece({ span, runs, x }: Piece<Look>, baseline: number): Graphic[] {
  const { frame, rise, graphic } = span.data
  if (span.kind === 'box' && graphic) {
    return [{ kind: 'group', transform: translation(x, baseline - span.ascent), children: [graphic] }]
  }
  const { color } = frame.style
  return runs.flatMap(({ x, run }): Graphic[] => {
    reportMissingGlyphs(run, frame)
    const text = { kind: 'text', x, y: baseline - rise, run, color } as const
    return [
      text,
      ...decorations(text, frame).map((line) => ({ kind: 'rect', ...line, fill: color }) as const),
    ]
  })
}

/** With the top left corner at the origin. */
export function paintLines(lines: readonly TextLine<Look>[]): Graphic[] {
  const grounds: Graphic[] = []
  const marks: Graphic[] = []
  let y = 0
  for (const { ascent, descent, pieces } of lines) {
    for (const piece of pieces) {
      const fill = piece.span.data.background
      if (fill?.alpha)
        grounds.push({ kind: 'rect', x: piece.x, y, width: piece.width, height: ascent + descent, fill })
      marks.push(...paintPiece(piece, y + ascent))
    }
    y += ascent + descent
  }
  return [...grounds, ...marks]
}
