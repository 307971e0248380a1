import { formatCounters } from '../../css/counter-styles.ts'
import { extend } from '../../diagnostics/extend.ts'
import { type Attributes, type Element, isElement, textOf } from '../element-tree.ts'
import type { Formula } from '../model.ts'
import type { Flow } from './flow.ts'
import { addImage, addPicture } from './images.ts'
import { hasSafeScheme } from './links.ts'
import type { InlineHandler, Scope } from './scope.ts'

const HANDLERS = new Map<string, InlineHandler>([
  ['a', addLink],
  ['br', ({ place }, _, flow) => flow.add({ type: 'break' }, place)],
  ['wbr', ({ place }, { marks }, flow) => flow.addText('\u200B', marks, place)],
  ['q', addQuotation],
  ['TARGET', addTarget],
  [
    'LEADER',
    ({ attributes, place }, { marks }, flow) =>
      flow.add({ type: 'leader', text: attributes.TEXT!, marks }, place),
  ],
  ['rt', (element, scope, flow) => addBetween('(', ')', element, scope, flow)],
  ['rp', () => {}],
  ['option', (element, scope, flow) => addBetween(' ', ' ', element, scope, flow)],
  ['input', addInput],
  ['img', addImage],
  ['SVG', addImage],
  ['picture', addPicture],
  ['video', addMedia],
  ['audio', addMedia],
  ['iframe', addMedia],
  ['embed', addMedia],
  ['object', addMedia],
  ['badge', addBadge],
  ['tabitem', addTab],
  ['tab', addTab],
  ['head', addHead],
  ['math', addMathMl],
  ['FORMULA', addFormula],
  [
    'NOTE',
    (element, { conversion, marks }, flow) => flow.add(conversion.referToNote(element, marks), element.place),
  ],
])

export function addInline(element: Element, scope: Scope, flow: Flow): void {
  for (const name of scope.conversion.chapter.anchors.take(element))
    flow.add({ type: 'anchor', name }, element.place)
  const handler = HANDLERS.get(element.tag) ?? addChildren
  handler(element, scope, flow)
}

function addChildren({ children }: Element, { conversion, marks }: Scope, flow: Flow): void {
  conversion.addNodes(children, marks, flow)
}

function addBetween(before: string, after: string, element: Element, scope: Scope, flow: Flow): void {
  flow.addText(before, scope.marks, element.place)
  addChildren(element, scope, flow)
  flow.addText(after, scope.marks, element.place)
}

function addQuotation(element: Element, scope: Scope, flow: Flow): void {
  if (element.children.some((child) => isElement(child, 'PSEUDO'))) addChildren(element, scope, flow)
  else addBetween('“', '”', element, scope, flow)
}

/** CSS's `target-counter()` and `target-text()`. A link that leads out of the document has neither. */
function addTarget({ attributes, place }: Element, { conversion, marks }: Scope, flow: Flow): void {
  const { href = '', COUNTER: counter, STYLE: counterStyle = 'decimal', JOINER: joiner } = attributes
  const target = /^[a-z][a-z\d+.-]*:/i.test(href)
    ? undefined
    : conversion.links.resolve(href, conversion.chapter, place)
  if (target?.kind !== 'internal') return
  if (counter === 'page')
    return flow.add({ type: 'pageNumber', anchor: target.anchor, counterStyle, marks }, place)
  const found = conversion.links.chapters.map(({ anchors }) => anchors.elementAt(target.anchor)).find(Boolean)
  const values = found?.generated?.counters?.get(counter ?? '') ?? [0]
  flow.addText(
    counter === undefined ? (found ? textOf(found) : '') : formatCounters(values, counterStyle, joiner),
    marks,
    place,
  )
}

function addLink({ attributes, children, place }: Element, { conversion, marks }: Scope, flow: Flow): void {
  const { href = '', title } = attributes
  // An address that is its own text loses nothing by being no link, and needs no warning.
  const isSpelledOut = !hasSafeScheme(href) && children.map(textOf).join('') === href
  const target = isSpelledOut ? undefined : conversion.links.resolve(href, conversion.chapter, place)
  conversion.addNodes(
    children,
    target ? extend(marks, { link: title ? { target, title } : { target } }) : marks,
    flow,
  )
}

function addInput({ attributes, place }: Element, { marks }: Scope, flow: Flow): void {
  const type = attributes.type?.toLowerCase()
  if (type === 'checkbox' || type === 'radio') {
    flow.add({ type: 'checkbox', checked: attributes.checked !== undefined }, place)
  } else if (type !== 'hidden' && type !== 'password') {
    flow.addText(attributes.value ?? attributes.placeholder ?? '', marks, place)
  }
}

/** Paper cannot play or embed it, so a labelled link stands in. */
function addMedia(element: Element, scope: Scope, flow: Flow): void {
  const { tag, attributes, children, place } = element
  const source = children.find((child) => isElement(child, 'source'))
  const href = attributes.src ?? attributes.data ?? source?.attributes.src
  if (href) {
    const name = attributes.title || (href.startsWith('data:') ? 'embedded data' : href)
    const label = { kind: 'text', value: `[${tag}: ${name}]`, literal: true, place } as const
    addLink({ ...element, attributes: { href }, children: [label] }, scope, flow)
    const message = `<${tag}> cannot be printed, and shows as a link`
    scope.conversion.warn({ code: 'unprintable-html', message, hint: 'use an image in its place', ...place })
    if (textOf(element).trim()) flow.addText(' ', scope.marks, place)
  }
  addChildren(element, scope, flow)
}

/** VitePress's `<Badge text="beta" />` has its text in an attribute. */
function addBadge(element: Element, scope: Scope, flow: Flow): void {
  flow.addText(element.attributes.text ?? '', scope.marks, element.place)
  addChildren(element, scope, flow)
}

/** Paper shows every tab, so each needs its label. */
function addTab(element: Element, scope: Scope, flow: Flow): void {
  const { label, title = label } = element.attributes
  flow.endParagraph()
  flow.addText(title ?? '', { ...scope.marks, weight: 700 }, element.place)
  flow.endParagraph()
  addChildren(element, scope, flow)
  flow.endParagraph()
}

/** A page's title belongs to its window. Anything else here is content after a `<head>` that was never closed. */
function addHead(element: Element, scope: Scope, flow: Flow): void {
  addChildren(
    { ...element, children: element.children.filter((child) => !isElement(child, 'title')) },
    scope,
    flow,
  )
}

/** MathML is drawn from the TeX that converters leave in it. Without that it keeps its text. */
function addMathMl(element: Element, scope: Scope, flow: Flow): void {
  const annotation = element.children
    .flatMap((child) => (isElement(child, 'semantics') ? child.children : []))
    .find((child) => isElement(child, 'annotation') && child.attributes.encoding === 'application/x-tex')
  if (!annotation) return addChildren(element, scope, flow)
  const attributes: Attributes = element.attributes.display === 'block' ? { DISPLAY: '' } : {}
  addFormula({ ...element, attributes, children: [annotation] }, scope, flow)
}

function addFormula(element: Element, { marks }: Scope, flow: Flow): void {
  const { attributes, place } = element
  const display = attributes.DISPLAY !== undefined
  const formula: Formula = {
    type: 'formula',
    tex: textOf(element).trim().normalize('NFC'),
    display,
    marks,
    place,
  }
  if (display) flow.addBlock({ type: 'math', formula, place })
  else flow.add(formula, place)
}
