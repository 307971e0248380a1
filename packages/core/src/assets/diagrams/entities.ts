import { type ErDiagram, layoutErDiagramSync, parseErDiagram, renderErSvg } from 'beautiful-mermaid'
import { withAngleBrackets } from './classes.ts'
import {
  DiagramError,
  DiagramSizeError,
  neverClosed,
  notUnderstood,
  type Statement,
  statementsOf,
  unquote,
} from './diagram-source.ts'
import { withoutStyles } from './label.ts'
import { type Lettering, SMALL_SIZE } from './lettering.ts'
import { boxLayout, Ids, readDirection, type Sketcher } from './sketch.ts'
import { Styling } from './styling.ts'

type Attribute = ErDiagram['entities'][number]['attributes'][number]

/** Each with the one spelling that the library reads on either side. */
const CARDINALITIES: readonly (readonly [pattern: string, mark: string])[] = [
  [String.raw`\|o|o\||one or zero|zero or one`, 'o|'],
  [String.raw`\}o|o\{|zero or more|zero or many|many\(0\)|0\+`, 'o{'],
  [String.raw`\}\||\|\{|one or more|one or many|many\(1\)|1\+`, '|{'],
  ['many', 'o{'],
  [String.raw`\|\||only one|one|1`, '||'],
]
const CARDINALITY = `(${CARDINALITIES.map(([pattern]) => pattern).join('|')})`
const NAME = String.raw`("[^"]+"|[^\s"|{}[\]:]+)`
const CLASSES = String.raw`(?: ?:::([\w,-]+))?`
const RELATIONSHIP = new RegExp(
  String.raw`^${NAME}${CLASSES} ?${CARDINALITY} ?(--|\.\.|\.-|-\.|to|optionally to) ?${CARDINALITY} ?${NAME}${CLASSES}(?: ?:(.*))?$`,
)
const ENTITY = new RegExp(String.raw`^${NAME}(?: ?\[([^\]]+)\])?${CLASSES}(?: ?\{(.*))?$`)
const ATTRIBUTE = /([^\s"(]+(?:\([^)]*\)\S*)?) ([^\s"]+)(?: ([PFU]K(?: ?, ?[PFU]K)*)\b)?(?: ?("[^"]*"))? ?/giy

const KEYS = ['PK', 'FK', 'UK'] as const
// The library prints this in an entity that has only a name.
const NO_ATTRIBUTES = /<text [^>]*font-style="italic">\(no attributes\)<\/text>/g

function markOf(cardinality = ''): string | undefined {
  return CARDINALITIES.find(([pattern]) => new RegExp(`^(?:${pattern})$`).test(cardinality))?.[1]
}

function readAttributes(text: string, statement: Statement, lettering: Lettering): Attribute[] {
  const found = [...text.matchAll(ATTRIBUTE)]
  if (found.reduce((length, [whole]) => length + whole.length, 0) < text.length)
    throw notUnderstood(statement)
  return found.map(([, type = '', name = '', keys = '', comment]) => ({
    type: lettering.expect(withAngleBrackets(type)),
    // The library shows a comment only as a tooltip.
    name: lettering.expect(comment ? `${name} (${withoutStyles(lettering.oneLine(comment))})` : name),
    keys: KEYS.filter((key) => keys.toUpperCase().includes(key)),
  }))
}

export const sketchEntities: Sketcher = (lines, { lettering, wrap, colors, maxParts }) => {
  const ids = new Ids(maxParts)
  const rewritten = ['erDiagram']
  const aliases = new Map<string, string>()
  const attributes = new Map<string, Attribute[]>()
  const labels: string[] = []
  let direction = 'DOWN'
  let title: string | undefined
  let block: { id: string; statement: Statement } | undefined

  function readBlock(id: string, text: string, statement: Statement): void {
    const added = readAttributes(text.replace(/\}$/, '').trim(), statement, lettering)
    attributes.set(id, [...(attributes.get(id) ?? []), ...added])
    block = text.endsWith('}') ? undefined : (block ?? { id, statement })
  }

  for (const statement of statementsOf(lines)) {
    const { text } = statement
    if (block) {
      readBlock(block.id, text, statement)
      continue
    }
    const [, left, , start, line, end, right, , label = ''] = RELATIONSHIP.exec(text) ?? []
    const [, name, alias, , body] = ENTITY.exec(text) ?? []
    if (left !== undefined && right !== undefined) {
      const link = `${markOf(start)}${line === '--' || line === 'to' ? '--' : '..'}${markOf(end)}`
      rewritten.push(`${ids.of(unquote(left))} ${link} ${ids.of(unquote(right))} : text`)
      if (labels.push(label) > maxParts) throw new DiagramSizeError('too many relationships')
    } else if (name !== undefined) {
      const id = ids.of(unquote(name))
      rewritten.push(`${id} {`, '}')
      if (alias) aliases.set(id, alias)
      if (body !== undefined) readBlock(id, body, statement)
    } else if (text.startsWith('title ')) title = text.slice('title '.length)
    else if (readDirection(text)) direction = readDirection(text) ?? direction
    else if (!new Styling().read(text)) throw notUnderstood(statement)
  }
  if (block) throw neverClosed(block.statement)

  const diagram = parseErDiagram(rewritten)
  if (diagram.entities.length === 0) throw new DiagramError('it is empty')
  for (const entity of diagram.entities) {
    entity.label = `<b>${lettering.oneLine(aliases.get(entity.id) ?? ids.nameOf(entity.id))}</b>`
    entity.attributes = attributes.get(entity.id) ?? []
  }
  for (const [index, relationship] of diagram.relationships.entries()) {
    relationship.label = lettering.wrapped(labels[index] ?? '', SMALL_SIZE, 0.7 * wrap)
  }
  const placed = layoutErDiagramSync(diagram, {
    elk: boxLayout(direction, { nodes: diagram.entities.length, edges: labels.length }, maxParts),
  })
  return { svg: renderErSvg(placed, colors, undefined, true).replace(NO_ATTRIBUTES, ''), title }
}
