import { isOutOfFlow, type InheritedStyle } from '../../css/style.ts'
import { runAtOnce } from '../../diagnostics/steps.ts'
import type { Block, InlineBlock, Leader, PageNumber } from '../../document/model.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import { layoutAlone } from '../boxes/add-box.ts'
import { boxOf } from '../boxes/block-boxes.ts'
import { across, down, usedWidth } from '../boxes/box.ts'
import { fontReach, lengthIn } from '../css-scope.ts'
import { flowBaseline } from '../flow/flow.ts'
import type { InlineBase } from '../flow/parts.ts'
import type { Scope } from '../scope.ts'
import { inlineLook } from './inline-look.ts'
import type { InlineSpan } from './inline-spans.ts'

// The things in a line that only CSS makes.

/** `widthOf` is given when a paragraph is only being measured, so that no block is laid out for that. */
export function blockSpan(
  { block }: InlineBlock,
  scope: Scope,
  base: InlineBase,
  widthOf?: (block: Block) => number,
): InlineSpan {
  if (widthOf) return { kind: 'box', width: widthOf(block), ascent: 0, descent: 0, data: { kind: 'margin' } }
  if (isOutOfFlow(block.css?.box ?? {})) return { kind: 'point', data: { kind: 'aside', block } }
  const box = boxOf(block, {
    ...scope,
    x: 0,
    tag: base.tag ?? scope.tag,
    within: scope.within === 'cell' ? 'cell' : 'aside',
    isInText: true,
  })
  const { margin, style } = box
  const width = usedWidth(box, true)
  const left = Math.min(margin[3], scope.width - width)
  const lone = runAtOnce(layoutAlone(box, { x: left, width }, block.anchors))
  const height = lone.height + down(margin)
  const isRow = style.display === 'inline-flex' || style.display === 'inline-grid'
  const baseline = style.overflow === 'hidden' ? undefined : flowBaseline(lone.flow, isRow ? 'first' : 'last')
  const { 'vertical-align': align = 'baseline' } = style
  const { font, lineHeight } = scope.text
  const usual = baseline === undefined ? height : margin[0] + baseline
  const ascents = {
    middle: (height + scope.context.shaper.metrics(font).xHeight * font.size) / 2,
    'text-top': fontReach(font, scope).above,
    'text-bottom': height - fontReach(font, scope).below,
    super: usual + font.size * 0.34,
    sub: usual - font.size * 0.2,
  }
  const rise =
    typeof align === 'string'
      ? 0
      : Math.max(-lineHeight * 4, Math.min(lengthIn(align, scope, lineHeight), lineHeight * 4))
  const ascent =
    typeof align === 'string' && align in ascents ? ascents[align as keyof typeof ascents] : usual + rise
  return {
    kind: 'box',
    width: Math.min(scope.width, width + across(margin)),
    ascent,
    descent: height - ascent,
    against: align === 'top' || align === 'bottom' ? align : undefined,
    data: { kind: 'flow', flow: lone.flow, y: margin[0], ...base },
  }
}

export function folioSpan(
  { anchor, counterStyle, marks }: PageNumber,
  scope: Scope,
  base: InlineBase,
): InlineSpan {
  const { style, color } = inlineLook(marks, scope)
  const { width } = shapeLabel(
    scope.context.folioGuess?.(anchor, counterStyle) ?? '00',
    style,
    scope.context.shaper,
  )
  return {
    kind: 'box',
    width,
    ascent: 0,
    descent: 0,
    attached: true,
    data: { kind: 'folio', anchor, counterStyle, style, color, ...base },
  }
}

export function leaderSpan({ text, marks }: Leader, scope: Scope, base: InlineBase): InlineSpan {
  const { style, color } = inlineLook(marks, scope)
  const letterSpacing = text === '.' ? style.font.size * 0.2 : 0
  const label = shapeLabel(text, { font: style.font, letterSpacing }, scope.context.shaper)
  return {
    kind: 'box',
    width: style.font.size,
    ascent: 0,
    descent: 0,
    attached: true,
    data: { kind: 'leader', label, color, ...base },
  }
}

/** `before` is the text that comes just before it in its paragraph. */
export function transformed(
  text: string,
  transform: InheritedStyle['text-transform'],
  before: string,
  lang: string | undefined,
): string {
  const locale = /^(?:tr|az|lt|el)\b/.exec(lang ?? '')?.[0] ?? 'en'
  if (transform === 'uppercase') return text.toLocaleUpperCase(locale)
  if (transform === 'lowercase') return text.toLocaleLowerCase(locale)
  if (transform !== 'capitalize') return text
  const lead = before.slice(-1)
  return (lead + text)
    .replace(/(?<![\p{L}\p{N}\p{M}'’])\p{Ll}/gu, (letter, at) =>
      at < lead.length ? letter : letter.toLocaleUpperCase(locale),
    )
    .slice(lead.length)
}
