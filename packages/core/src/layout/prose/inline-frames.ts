import type { Length } from '../../css/length.ts'
import { SIDES, type Style } from '../../css/style.ts'
import type { InlineBox, Marks } from '../../document/model.ts'
import { eachSide } from '../../graphics/box-graphics.ts'
import type { TextStyle } from '../../text/paragraph-model.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { boxPaintOf, opacityOf } from '../boxes/box-paint.ts'
import { fontReach, lengthIn } from '../css-scope.ts'
import type { InlineFrame } from '../flow/parts.ts'
import type { Scope } from '../scope.ts'
import { chipFor, chipPadding, inlineLook } from './inline-look.ts'
import type { InlineSpan } from './inline-spans.ts'

interface OpenFrame {
  readonly box: InlineBox
  readonly frame: InlineFrame
  /** What closes it: its padding, then its margin. */
  readonly end: readonly [number, number]
}

/** In em. An edge cannot wrap, so it is kept short of any line. */
const WIDEST_EDGE = 8

/** Follows the inline boxes that open and close along a paragraph. */
export class InlineFrames {
  private readonly open: OpenFrame[] = []
  private readonly spans: InlineSpan[]
  private readonly scope: Scope
  private readonly isRtl: boolean

  constructor(spans: InlineSpan[], scope: Scope, isRtl: boolean) {
    this.spans = spans
    this.scope = scope
    this.isRtl = isRtl
  }

  /** Adds the edges that lie before a piece with these marks, and gives the frame that it stands in. */
  enter(marks: Marks): InlineFrame | undefined {
    if (marks.box === this.open.at(-1)?.box) return this.open.at(-1)?.frame
    const boxes: InlineBox[] = []
    for (let box = marks.box; box; box = box.parent) boxes.unshift(box)
    while (this.open.length > 0 && this.open.at(-1)!.box !== boxes[this.open.length - 1]) {
      const { frame, end } = this.open.pop()!
      this.addEdge('close', end[0], 'edge', frame)
      this.addEdge('close', end[1], 'margin', frame.parent)
    }
    for (const box of boxes.slice(this.open.length)) this.openFrame(box, marks)
    return this.open.at(-1)?.frame
  }

  private addEdge(
    side: 'open' | 'close',
    width: number,
    kind: 'edge' | 'margin',
    frame: InlineFrame | undefined,
  ): void {
    if (width !== 0 || kind === 'edge') this.spans.push({ kind: 'edge', side, width, data: { kind, frame } })
  }

  private openFrame(box: InlineBox, inside: Marks): void {
    const { style, patch, text } = box
    const marks: Marks = {
      css: text,
      sizeScale: text.scale,
      color: text.style.color,
      script: inside.script,
      ...(patch && { [patch]: true }),
    }
    const {
      style: { font },
      color,
    } = inlineLook(marks, this.scope)
    const scope = { ...this.scope, css: undefined, text: { ...this.scope.text, font, color } }
    const { inlineCode } = scope.context.styles.blocks
    const chip = patch && chipFor(marks, this.scope, font.size, /^H|TOCI/.test(scope.tag.role))
    const outline = chip?.outline && ({ width: font.size / 22, color: chip.outline, style: 'solid' } as const)
    const paint = boxPaintOf(
      style,
      scope,
      chip && { fill: chip.fill, radii: eachSide(() => chip.radius), borders: eachSide(() => outline) },
    )
    const limited = (length: number): number => Math.min(length, WIDEST_EDGE * font.size, scope.width / 4)
    const lengthOf = (length: Length | 'auto' | undefined, usual = 0): number =>
      length === undefined || length === 'auto'
        ? usual
        : Math.max(-WIDEST_EDGE * font.size, limited(lengthIn(length, scope)))
    const themed = chip
      ? chipPadding(marks, font.size, inlineCode.padding / scope.context.styles.body.font.size)
      : 0
    const edge = eachSide(
      (side) =>
        lengthOf(style[`padding-${SIDES[side]!}`], side % 2 ? themed : 0) +
        (paint?.borders[side]?.width ?? 0),
    )

    const parent = this.open.at(-1)?.frame
    const isRelative = style.position === 'relative'
    const lift = riseOf(style, font, this.scope)
    const rise = (parent?.rise ?? 0) + lift + (isRelative ? -lengthOf(style.top, -lengthOf(style.bottom)) : 0)
    const { above, below } =
      chip && style['padding-top'] === undefined
        ? { above: chip.ascent, below: chip.descent }
        : fontReach(font, scope)
    const frame = {
      parent,
      paint,
      ascent: above + edge[0] + rise,
      descent: below + edge[2] - rise,
      rise,
      lift: (parent?.lift ?? 0) + lift,
      dx: (parent?.dx ?? 0) + (isRelative ? lengthOf(style.left, -lengthOf(style.right)) : 0),
      opacity: (parent?.opacity ?? 1) * opacityOf(style),
    }
    const [start, end] = this.isRtl ? ([1, 3] as const) : ([3, 1] as const)
    this.addEdge('open', lengthOf(style[`margin-${SIDES[start]!}`]), 'margin', parent)
    this.addEdge('open', edge[start], 'edge', frame)
    this.open.push({ box, frame, end: [edge[end], lengthOf(style[`margin-${SIDES[end]!}`])] })
  }
}

export function raisedBy({ rise, lift }: InlineFrame, style: TextStyle): TextStyle {
  if (rise === 0 && lift === 0) return style
  const reach = style.reach && { above: style.reach.above + lift, below: style.reach.below - lift }
  return { ...style, rise: (style.rise ?? 0) + rise, reach }
}

/** How far `vertical-align` lifts text in `font` above the baseline of the scope's. */
function riseOf({ 'vertical-align': align = 'baseline' }: Style, font: FontSpec, scope: Scope): number {
  const outer = scope.text.font
  if (typeof align !== 'string')
    return Math.max(-outer.size * 2, Math.min(lengthIn(align, scope, scope.text.lineHeight), outer.size * 2))
  if (align === 'super' || align === 'sub') return outer.size * (align === 'super' ? 0.34 : -0.2)
  const [own, around] = [fontReach(font, scope), fontReach(outer, scope)]
  if (align === 'middle')
    return (scope.context.shaper.metrics(outer).xHeight * outer.size - (own.above - own.below)) / 2
  return align.endsWith('top')
    ? around.above - own.above
    : align.endsWith('bottom')
      ? own.below - around.below
      : 0
}
