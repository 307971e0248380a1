import { formatNumber } from '../../css/counter-styles.ts'
import { extend } from '../../diagnostics/extend.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Direction, Inline, List, ListItem, Numbering } from '../../document/model.ts'
import type { Color } from '../../graphics/color.ts'
import type { Tag, TagDetails } from '../../graphics/structure.ts'
import { shapeLabel, type Label } from '../../text/shape-label.ts'
import { prepareParagraph } from '../../text/prepare-paragraph.ts'
import { containerDirection } from '../block-direction.ts'
import { sheetEdges } from '../boxes/add-box.ts'
import { addStyled } from '../boxes/block-boxes.ts'
import { lengthIn, withCss } from '../css-scope.ts'
import { measureBlocks } from '../measure.ts'
import { besideFloats } from '../pictures/floats.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import type { Marker } from '../flow/slice-content.ts'
import { checkboxText, inlineSpans } from '../prose/inline-spans.ts'
import type { LinkArea } from '../flow/parts.ts'
import { affordableIndent, childTag, inset, readableIn, type AddBlocks, type Scope } from '../scope.ts'

const LIST_NUMBERING: Record<Numbering, TagDetails['listNumbering']> = {
  decimal: 'Decimal',
  'lower-alpha': 'LowerAlpha',
  'upper-alpha': 'UpperAlpha',
  'lower-roman': 'LowerRoman',
  'upper-roman': 'UpperRoman',
}

// In em.
const NUMBER_GAP = 0.45
const BULLET_GAP = 0.6
const CHECKBOX_SIZE = 0.94

interface Markers {
  /** One for each item; a task in a bullet list has none. */
  readonly labels: readonly (Label | undefined)[]
  /** The theme's, or more if the widest marker needs it. */
  readonly indent: number
}

export function listMarkers(block: List, scope: Scope, direction: Direction): Markers {
  const { shaper, styles } = scope.context
  const { bullets, indent } = styles.blocks.list
  const font = extend(scope.text.font, { italic: false, tabularFigures: true })
  const bullet = shapeLabel(bullets[scope.listDepth % bullets.length] ?? '', { font }, shaper)
  const labels = block.items.map((item, index) => {
    if (item.marker) return undefined
    if (!block.numbering) return item.checked === undefined ? bullet : undefined
    const number = formatNumber(item.number ?? index + 1, block.numbering)
    const marker = block.punctuation === '()' ? `(${number})` : number + (block.punctuation ?? '.')
    return shapeLabel(marker, { font }, shaper, direction)
  })
  const widest = block.items.reduce(
    (most, item, index) =>
      Math.max(most, reach(labels[index], block, font.size) + checkboxReach(item, font.size)),
    0,
  )
  return { labels, indent: Math.max(indent * scope.scale, widest) }
}

/** How far before the text a marker starts. */
function reach(label: Label | undefined, block: List, size: number): number {
  return label ? label.width + size * (block.numbering ? NUMBER_GAP : BULLET_GAP) : 0
}

function checkboxReach(item: ListItem, size: number): number {
  return item.checked === undefined ? 0 : size * (CHECKBOX_SIZE + NUMBER_GAP)
}

/** Without `indents`, the list's box has made room for the markers. */
export function* addList(
  block: List,
  scope: Scope,
  builder: FlowBuilder,
  addBlocks: AddBlocks,
  indents: boolean,
): Steps {
  const { blocks } = scope.context.styles
  const direction = containerDirection(block, scope)
  const { labels, indent: wanted } = listMarkers(block, scope, direction)
  // Where the indent must give way, markers hang into the indents of the lists outside.
  const indent =
    !indents || block.isPart
      ? 0
      : Math.max(
          affordableIndent(scope, wanted),
          scope.listDepth === 0 ? Math.min(wanted, scope.width * 0.7) : 0,
        )
  const itemGap = blocks.list.itemGap * scope.scale
  const paragraphGap = block.tight
    ? itemGap
    : Math.max(2 * itemGap, blocks.paragraph.marginBottom * scope.scale * 0.65)
  const margin = block.isPart
    ? itemGap
    : scope.listDepth > 0
      ? scope.paragraphGap
      : blocks.list.marginBottom * scope.scale
  const listTag = childTag(scope.tag, 'L', {
    listNumbering: block.numbering ? LIST_NUMBERING[block.numbering] : 'Disc',
  })

  builder.space(scope.listDepth > 0 ? margin : margin * 0.6)
  for (const [index, item] of block.items.entries()) {
    const itemTag = childTag(listTag, 'LI')
    const labelTag = childTag(itemTag, 'Lbl')
    const inner: Scope = {
      ...inset(besideFloats(scope, builder), direction, indent),
      tag: childTag(itemTag, 'LBody'),
      align: scope.align === 'justify' ? 'justify' : undefined,
      containerDir: direction,
      paragraphGap,
      listDepth: scope.listDepth + 1,
      hasOwnIndent: indent > 0,
      within: scope.within === 'main' ? 'container' : scope.within,
    }
    const start = builder.length
    const markers = markersOf(item, labels[index], block, inner, labelTag)
    const add = (own: Scope): Steps => builder.marked(markers, addBlocks(item.children, own, builder))
    yield* item.css
      ? addStyled(item.css, inner, builder, add, (own) => measureBlocks(item.children, own))
      : add(inner)
    // A last item of one line would be a widow.
    if (index > 1 && index === block.items.length - 1 && builder.length === start + 1)
      builder.keepTogether(start - 1)
    if (item.css?.box?.['margin-bottom'] === undefined) builder.space(paragraphGap)
  }
  builder.space(margin)
}

function markersOf(item: ListItem, label: Label | undefined, list: List, around: Scope, tag: Tag): Marker[] {
  const direction = around.containerDir!
  const own = withCss(around, item.css)
  const margin = item.css?.box?.[direction === 'rtl' ? 'margin-right' : 'margin-left'] ?? 'auto'
  const scope = margin === 'auto' ? own : inset(own, direction, lengthIn(margin, own))
  const size = around.text.font.size
  const boxReach = checkboxReach(item, size)
  const markers: Marker[] = []
  if (label) {
    const color = item.css?.marks.color
      ? scope.text.color
      : readableIn(scope, scope.context.styles.colors.listMarker)
    const x = markerX(scope, direction, reach(label, list, size) + boxReach, label.width)
    markers.push(labelMarker(label, x, scope, { color, tag }))
  } else if (item.marker?.length) markers.push(styledMarker(item.marker, boxReach, { ...scope, tag }))
  if (item.checked !== undefined)
    markers.push(
      checkboxMarker(item.checked, markerX(scope, direction, boxReach, size * CHECKBOX_SIZE), scope, tag),
    )
  return markers
}

/** One that CSS has worded or styled. It ends `gap` before the text. */
function styledMarker(inlines: readonly Inline[], gap: number, scope: Scope): Marker {
  const direction = scope.containerDir!
  const spans = inlineSpans(inlines, scope)
  const { font, lineHeight } = scope.text
  const paragraph = prepareParagraph(
    spans,
    { font, lineHeight, direction, preformatted: true },
    scope.context.shaper,
  )
  const width = paragraph.maxWidth
  const line = paragraph.breakLines({ width, align: 'left' })[0]!
  const x = markerX(scope, direction, width + gap, width)
  return markerIn(scope, (baseline) => ({ kind: 'line', x, y: baseline - line.ascent, line }))
}

/** The left edge of a marker that starts `distance` before the text. */
export function markerX(item: Scope, direction: Direction, distance: number, width: number): number {
  // Where a style sheet has taken the indent away, it hangs into the page's margin.
  const leftmost = item.css && !item.hasOwnIndent ? sheetEdges(item)[0] : 0
  return direction === 'rtl' ? item.x + item.width + distance - width : Math.max(leftmost, item.x - distance)
}

function markerIn({ text }: Scope, at: Marker['at']): Marker {
  const ascent = text.lineHeight / 2 + text.font.size * 0.35
  return { ascent, descent: text.lineHeight - ascent, at }
}

export function labelMarker(
  label: Label,
  x: number,
  scope: Scope,
  look: { color: Color; tag: Tag; link?: LinkArea },
): Marker {
  const { color, tag, link } = look
  return markerIn(scope, (y) => ({ kind: 'label', x, y, label, color, tag, link }))
}

function checkboxMarker(checked: boolean, x: number, scope: Scope, labelTag: Tag): Marker {
  const size = scope.text.font.size * CHECKBOX_SIZE
  const icon = { name: 'checkbox', checked } as const
  const tag = childTag(labelTag, 'Span', { actualText: checkboxText(checked) })
  return markerIn(scope, (baseline) => ({
    kind: 'icon',
    x,
    y: baseline - size * 0.88,
    width: size,
    height: size,
    icon,
    tag,
  }))
}
