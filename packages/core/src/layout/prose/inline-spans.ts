import type {
  Block,
  Footnote,
  FootnoteReference,
  Formula,
  Image,
  Inline,
  Link,
  Marks,
  Text,
} from '../../document/model.ts'
import { decodeAddress } from '../../document/convert/anchors.ts'
import { plainText } from '../../document/walk.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Tag } from '../../graphics/structure.ts'
import { blockDirection } from '../../text/direction.ts'
import type { BoxSpan, Span } from '../../text/paragraph-model.ts'
import { drawFormula } from './formula-drawing.ts'
import { imageSize, shrinkToFit } from '../pictures/image-size.ts'
import { LEAST_CONTRAST, over, readableOn } from '../../theme/styles.ts'
import { surroundingDirection } from '../block-direction.ts'
import { InlineFrames, raisedBy } from './inline-frames.ts'
import { blockSpan, folioSpan, leaderSpan, transformed } from './styled-spans.ts'
import { chipAround, inlineLook } from './inline-look.ts'
import type { Icon, InlineBase, InlineContent, InlineFrame, LinkArea } from '../flow/parts.ts'
import { childTag, type Scope } from '../scope.ts'

export type InlineSpan = Span<InlineContent>

// With a space, which no slug has.
export const noteAnchor = (note: Footnote): string => `footnote ${note.number}`
export const noteMarkAnchor = (note: Footnote): string => `footnote ${note.number} mark`

interface SpanOptions {
  /** Makes all of it one link. */
  readonly link?: LinkArea
  /** The width to assume for a block in the line, when the paragraph is only being measured. */
  readonly widthOf?: (block: Block) => number
}

/** Turns inline content into spans for the line breaker. `scope.tag` is the block's own element. */
export function inlineSpans(
  inlines: readonly Inline[],
  scope: Scope,
  options: SpanOptions = {},
): InlineSpan[] {
  let links: Map<Link, LinkArea> | undefined
  let frames: InlineFrames | undefined
  const spans: InlineSpan[] = []
  for (const inline of inlines) {
    const marks = 'marks' in inline ? inline.marks : undefined
    const link = options.link ?? (marks?.link && (links ??= linkAreas(inlines, scope.tag)).get(marks.link))
    if (marks?.box) frames ??= new InlineFrames(spans, scope, surroundingDirection(scope) === 'rtl')
    const owner = { tag: link?.tag ?? scope.tag, link, frame: marks && frames?.enter(marks) }
    switch (inline.type) {
      case 'text':
        spans.push(textSpan(inline.marks.css ? withTransform(inline, spans, scope) : inline, scope, owner))
        break
      case 'block':
        spans.push(blockSpan(inline, scope, owner, options.widthOf))
        break
      case 'pageNumber':
        spans.push(folioSpan(inline, scope, owner))
        break
      case 'leader':
        spans.push(leaderSpan(inline, scope, owner))
        break
      case 'break':
        spans.push({ kind: 'break' })
        break
      case 'anchor':
        spans.push(anchorSpan(inline.name))
        break
      case 'image':
        spans.push(...imageSpans(inline, scope, owner))
        break
      case 'formula':
        for (const span of formulaSpans(inline, scope, owner)) spans.push(span)
        break
      case 'footnoteReference':
        spans.push(...noteMarkSpans(inline, scope, spans.at(-1)))
        break
      case 'checkbox': {
        const icon = { name: 'checkbox', checked: inline.checked } as const
        const tag = childTag(owner.tag, 'Span', { actualText: checkboxText(inline.checked) })
        spans.push(iconSpan(icon, scope.text.font.size, 0, { tag }))
        break
      }
    }
  }
  frames?.enter({})
  return spans
}

function withTransform(inline: Text, earlier: readonly InlineSpan[], { context }: Scope): Text {
  const { text, marks } = inline
  const transform = marks.css?.style['text-transform']
  if (!transform) return inline
  const last = earlier.findLast(({ kind }) => kind !== 'edge' && kind !== 'point')
  return {
    ...inline,
    text: transformed(
      text,
      transform,
      last?.kind === 'text' ? last.text : '',
      marks.lang ?? context.design.metadata.lang,
    ),
  }
}

export function checkboxText(checked: boolean): string {
  return checked ? '☑' : '☐'
}

interface Owner {
  readonly tag: Tag
  readonly link: LinkArea | undefined
  readonly frame?: InlineFrame
}

export function linkAreas(inlines: readonly Inline[], parent: Tag): Map<Link, LinkArea> {
  const contents = new Map<Link, Inline[]>()
  for (const inline of inlines) {
    const link = 'marks' in inline ? inline.marks.link : undefined
    if (link && contents.get(link)?.push(inline) === undefined) contents.set(link, [inline])
  }
  const areas = new Map<Link, LinkArea>()
  for (const [link, content] of contents) {
    const { target } = link
    const description =
      plainText(content) || link.title || (target.kind === 'external' ? target.url : target.anchor)
    areas.set(link, { target, description, tag: childTag(parent, 'Link') })
  }
  return areas
}

function anchorSpan(name: string): InlineSpan {
  return { kind: 'point', data: { kind: 'anchor', name } }
}

function textSpan({ text, marks, place }: Omit<Text, 'type'>, scope: Scope, owner: Owner): InlineSpan {
  const { style: level, color, chip, padding, underline, decoration } = inlineLook(marks, scope)
  const { link, frame } = owner
  const style = frame ? raisedBy(frame, level) : level
  const tag = marks.lang ? childTag(owner.tag, 'Span', { lang: marks.lang }) : owner.tag
  const data = {
    kind: 'text',
    color,
    chip,
    underline,
    strike: marks.strike,
    decoration,
    tag,
    link,
    frame,
  } as const
  return { kind: 'text', text, style, padding, place, data }
}

/** An icon that stands among text of the given size, with `margin` at each side. */
export function iconSpan(
  icon: Icon,
  size: number,
  margin: number,
  base: InlineBase = {},
): BoxSpan<InlineContent> {
  const data = { kind: 'icon', icon, ...base } as const
  return { kind: 'box', width: size * 0.94 + 2 * margin, ascent: size * 0.83, descent: size * 0.11, data }
}

function imageSpans(image: Image, scope: Scope, { tag: parent, link, frame }: Owner): InlineSpan[] {
  const drawing = scope.context.assets.images.get(image)
  const tag = imageTag(image, drawing, parent)
  const isSpacer = image.alt === '' && (image.width?.value === 0 || image.height?.value === 0)
  if (!drawing) return isSpacer ? [] : placeholderSpans(image, scope, { tag, link })
  const { font, lineHeight } = scope.text
  const { width, height } = imageSize(image, drawing, { ...scope, height: scope.height - lineHeight / 2 })
  if (width === 0) return []
  // An icon or badge is centred on the text, where it disturbs the leading least.
  const isCentred =
    image.verticalAlign === 'middle' || (height <= 2 * font.size && !scope.css?.text.style['line-height'])
  let ascent = isCentred ? height / 2 + font.size * 0.34 : height
  if (image.verticalAlign === 'top') ascent = font.size * 0.9
  return [
    {
      kind: 'box',
      width,
      ascent,
      descent: height - ascent,
      data: { kind: 'drawing', drawing, tag, link, frame },
    },
  ]
}

export function imageTag(image: Image, drawing: Drawing | undefined, parent: Tag): Tag {
  return childTag(parent, 'Figure', { alt: image.alt || drawing?.alt, place: image.place })
}

const PLACEHOLDER_SIZE = 0.84

function placeholderSpans(image: Image, scope: Scope, { tag, link }: Owner): InlineSpan[] {
  const { colors, blocks, body } = scope.context.styles
  const size = Math.min(scope.text.font.size, body.font.size) * PLACEHOLDER_SIZE
  const patch = chipAround(size * 1.12, colors.imageBackground, blocks.inlineCode.radius)
  const chip = { ...patch, outline: colors.subtleBorder }
  const ground = over(colors.imageBackground, scope.backdrop)
  const color = readableOn(ground, link ? colors.link : colors.mutedText, LEAST_CONTRAST)
  const icon = iconSpan({ name: 'picture', color: colors.imageAccent }, size, size * 0.3, { chip, link })
  const label = `${image.alt || fileNameOf(image) || (scope.context.design.labels.image ?? '')}\u00a0`
  // One direction for the icon and the label keeps them together among text that runs the other way.
  const dir = scope.context.bidirectional ? blockDirection(label, 'ltr') : undefined
  // Each piece is attached to the one before, so a short label moves to the next line whole.
  const isShort = scope.within !== 'cell' && label.length * size < scope.width
  const pieces = (isShort ? label.split(/(?<=[ /-])/) : [label]).map((text): InlineSpan => ({
    kind: 'text',
    text,
    style: { font: { ...body.font, size }, dir },
    attached: true,
    place: image.place,
    data: { kind: 'text', color, chip, tag, link },
  }))
  return [{ ...icon, dir }, ...pieces]
}

function fileNameOf({ source }: Image): string {
  if (source.kind !== 'url' || source.url.startsWith('data:')) return ''
  const name = decodeAddress(source.url.split(/[?#]/, 1)[0]!).split(/[/\\]/).at(-1)!
  return name.length <= 40 && /\p{L}/u.test(name) ? name : ''
}

function formulaSpans(formula: Formula, scope: Scope, owner: Owner): InlineSpan[] {
  const { tex, marks, place } = formula
  const parts = scope.context.assets.formulas.get(formula)
  if (!parts) {
    const fence = formula.display ? '$$' : '$'
    const text = fence + tex.replace(/\s+/g, ' ') + fence
    return [textSpan({ text, marks: { ...marks, code: true }, place }, scope, owner)]
  }
  const { style, color } = inlineLook(marks, scope)
  const tag = childTag(owner.tag, 'Formula', { alt: tex, place })
  const drawings = drawFormula(parts, tex, color, scope.context)
  return parts.map((part, index) => {
    const natural = {
      width: part.width * style.font.size,
      height: (part.ascent + part.descent) * style.font.size,
    }
    const size =
      natural.height > 0 && natural.width > 0
        ? shrinkToFit(natural, scope).width / part.width
        : style.font.size
    const rise = style.rise ?? 0
    return {
      kind: 'box',
      dir: 'ltr',
      width: Math.min(part.width * size, scope.width),
      ascent: part.ascent * size + rise,
      descent: part.descent * size - rise,
      data: { kind: 'drawing', drawing: drawings[index]!, tag, link: owner.link, frame: owner.frame },
    }
  })
}

function noteMarkSpans(
  reference: FootnoteReference,
  scope: Scope,
  previous: InlineSpan | undefined,
): InlineSpan[] {
  const { note } = reference
  const isFirst = scope.context.firstReferences.has(reference)
  const target = { kind: 'internal', anchor: noteAnchor(note) } as const
  const { css, sizeScale, color: stated } = reference.marks
  const own = css && { css, sizeScale, color: stated }
  const marks: Marks = {
    ...own,
    script: 'super',
    weight: scope.context.styles.body.font.weight,
    link: { target },
  }
  const { style, color } = inlineLook(marks, scope)
  const tag = childTag(childTag(scope.tag, 'Reference'), 'Link')
  const link = { target, description: String(note.number), tag }
  // Marks 1 and 2 side by side must not read as 12.
  const followsMark = previous?.kind === 'text' && previous.data.tag?.parent?.role === 'Reference'
  const mark: InlineSpan = {
    kind: 'text',
    text: `${followsMark ? ',' : ''}${note.number}`,
    style,
    padding: style.font.size * 0.06,
    attached: true,
    data: { kind: 'text', color, tag, link, note: isFirst ? note : undefined },
  }
  return isFirst ? [anchorSpan(noteMarkAnchor(note)), mark] : [mark]
}
