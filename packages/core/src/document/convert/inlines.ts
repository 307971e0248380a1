import { type Element, isElement, textOf } from '../element-tree.ts'
import type { Formula } from '../model.ts'
import type { Flow } from './flow.ts'
import { addImage, addPicture } from './images.ts'
import type { InlineHandler, Scope } from './scope.ts'

const HANDLERS = new Map<string, InlineHandler>([
  ['a', addLink],
  ['br', ({ place }, _, flow) => flow.add({ type: 'break' }, place)],
  ['wbr', ({ place }, { marks }, flow) => flow.addText('\u200B', marks, place)],
  ['q', (element, scope, flow) => addBetween('“', '”', element, scope, flow)],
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

function addLink({ attributes, children, place }: Element, { conversion, marks }: Scope, flow: Flow): void {
  const { href = '', title } = attributes
  const target = conversion.links.resolve(href, conversion.chapter, place)
  conversion.addNodes(
    children,
    target ? { ...marks, link: title ? { target, title } : { target } } : marks,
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
