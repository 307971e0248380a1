import type { Computed, StyleComputer } from '../../css/compute-style.ts'
import type { CssWarnings } from '../../css/css-warnings.ts'
import { pageContext } from '../../css/pages/page-context.ts'
import { declarationsOf, keyOf, kindsNamed, type PageRules } from '../../css/pages/page-rules.ts'
import type { ContentPart, Style } from '../../css/style.ts'
import { parseDeclarations, type PageRule, type Rule } from '../../css/syntax/parse-sheet.ts'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { Inline, Marks } from '../model.ts'
import { textCss } from '../styling/element-css.ts'
import type { FurnitureNeeds, MarginBox, PageStyle, PageStyles } from './furniture-model.ts'
import { standIn, suitsMargin, type Field } from './template.ts'

export interface PageStyling {
  readonly rules: PageRules
  /** What pages inherit from. */
  readonly root: Computed
  readonly computer: StyleComputer
  readonly warnings: CssWarnings
  readonly warn: Warn
  /** The theme's type size for headers and footers. */
  readonly runningSize: number
  /** Whether a setting takes the place of a margin box. */
  readonly isBeaten: (name: string, content: readonly ContentPart[]) => boolean
}

/** Each margin box, with how its content is aligned across and down unless its style says otherwise. */
export const MARGIN_BOXES = new Map(
  ['top', 'bottom']
    .flatMap((edge) => [
      [`${edge}-left-corner`, 'right', 'middle'],
      [`${edge}-left`, 'left', 'middle'],
      [`${edge}-center`, 'center', 'middle'],
      [`${edge}-right`, 'right', 'middle'],
      [`${edge}-right-corner`, 'left', 'middle'],
    ])
    .concat(
      ['left', 'right'].flatMap((edge) =>
        ['top', 'middle', 'bottom'].map((place) => [`${edge}-${place}`, 'center', place]),
      ),
    )
    .map(([name, across, down]) => [name!, `text-align:${across};vertical-align:${down}`]),
)

/** Styles every kind of page that has one of these names, or none, and notes what they need. */
export function stylePages(names: Iterable<string>, styling: PageStyling, needs: FurnitureNeeds): PageStyles {
  const { rules } = styling
  const order = new Map(rules.all.map((rule, index) => [rule, index]))
  const known = new Map<string, PageStyle>()
  const styleFor = (matching: readonly PageRule[]): PageStyle => {
    const key = matching.map((rule) => order.get(rule)).join()
    if (!known.has(key)) known.set(key, stylePage(matching, styling, needs))
    return known.get(key)!
  }
  const general = styleFor(rules.general)
  const kinds = [undefined, ...names].flatMap(kindsNamed)
  const byKind = new Map(kinds.map((kind) => [keyOf(kind), styleFor(rules.matching(kind))]))
  return { general, of: (kind) => byKind.get(keyOf(kind)) ?? general }
}

function stylePage(rules: readonly PageRule[], styling: PageStyling, needs: FurnitureNeeds): PageStyle {
  const { computed, size } = pageContext(rules, styling.root, styling.computer, styling.warnings)
  const byName = new Map<string, Rule[]>()
  for (const rule of rules.flatMap(({ marginBoxes }) => marginBoxes)) {
    if (!MARGIN_BOXES.has(rule.selectors)) styling.warnings.unsupported(`@${rule.selectors}`, rule.place)
    else if (!byName.get(rule.selectors)?.push(rule)) byName.set(rule.selectors, [rule])
  }
  const boxes = new Map<string, MarginBox>()
  for (const [name, boxRules] of byName) {
    const box = styleBox(name, boxRules, computed, styling)
    if (!box) continue
    boxes.set(name, box)
    needs.blocks.push(...box.content.blocks)
    noteNeeds(box.style, needs)
  }
  noteNeeds(computed.style, needs)
  return { size, style: computed.style, text: textCss(computed.style, computed.context.em, 1), boxes }
}

function noteNeeds(style: Style, { backgrounds, families }: FurnitureNeeds): void {
  for (const image of style['background-image'] ?? [])
    if (image !== 'none' && image.kind === 'url') backgrounds.push(image)
  for (const family of style['font-family'] ?? []) families.add(family)
}

function styleBox(
  name: string,
  rules: readonly Rule[],
  page: Computed,
  { computer, warnings, warn, runningSize, isBeaten }: PageStyling,
): MarginBox | undefined {
  const { place } = rules.at(-1)!
  const size = page.stated.has('font-size') ? '' : `font-size:${runningSize}px`
  const usual = parseDeclarations(`${MARGIN_BOXES.get(name)};${size}`, place)
  const { style, context } = computer.compute([...usual, ...declarationsOf(rules)], page)
  const { content } = style
  if (typeof content !== 'object' || style.display === 'none' || isBeaten(name, content)) return undefined

  const text = textCss(style, context.em, context.em / runningSize)
  const lines = style['text-decoration-line']
  const marks: Marks = {
    css: text,
    sizeScale: text.scale,
    weight: style['font-weight'],
    italic: style['font-style'] === 'italic',
    smallCaps: style['font-variant-caps'] === 'small-caps',
    color: style.color,
    underline: lines?.includes('underline'),
    strike: lines?.includes('line-through'),
  }
  const fields: Field[] = []
  const children = content.flatMap((part): Inline[] => {
    if (part.kind === 'url')
      return [{ type: 'image', source: { kind: 'url', url: part.url }, alt: '', marks, place: part.place }]
    if (part.kind === 'counter' || part.kind === 'string')
      return [{ type: 'text', text: standIn(fields.push(part) - 1), marks, place }]
    if (part.kind === 'text') return wordsOf(part.text, style, marks, place)
    if (part.kind === 'quote') {
      const quote = (typeof style.quotes === 'object' ? style.quotes : '“”')[part.opens ? 0 : 1]
      return part.prints ? wordsOf(quote ?? '', style, marks, place) : []
    }
    warnings.unsupported(`${part.kind === 'own-text' ? 'content' : part.kind}() in a margin box`, place)
    return []
  })
  const align = (['left', 'center', 'right'] as const).find((side) => side === style['text-align'])
  const paragraph = { type: 'paragraph', bare: true, align, children, css: { text, marks }, place } as const
  const blocks = children.length > 0 && suitsMargin([paragraph], place, warn) ? [paragraph] : []
  return { style, text, content: { blocks, fields } }
}

function wordsOf(written: string, style: Style, marks: Marks, place: Place): Inline[] {
  const { 'white-space': spaces = 'normal' } = style
  const keepsSpaces = spaces === 'pre' || spaces === 'pre-wrap'
  return (spaces.startsWith('pre') ? written.split('\n') : [written]).flatMap((line, index): Inline[] => {
    const text = (keepsSpaces ? line : line.replace(/[ \t\n]+/g, ' ')).normalize('NFC')
    return [
      ...(index > 0 ? [{ type: 'break' } as const] : []),
      ...(text ? [{ type: 'text', text, marks, place } as const] : []),
    ]
  })
}
