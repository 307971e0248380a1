import type { LineEnd } from '../connector.ts'
import { neverClosed, notUnderstood, type Statement, unquote, withoutTails } from '../diagram-source.ts'
import { type Label, LINE_BREAK, readLabel } from '../label.ts'
import { type Graph, type GraphNode, readFlow } from './graph.ts'
import { withAngleBrackets } from './read-classes.ts'

const CARDINALITIES: readonly (readonly [pattern: string, end: LineEnd])[] = [
  [String.raw`\|o|o\||one or zero|zero or one`, 'zero-or-one'],
  [String.raw`\}o|o\{|zero or more|zero or many|many\(0\)|0\+`, 'zero-or-more'],
  [String.raw`\}\||\|\{|one or more|one or many|many\(1\)|1\+`, 'one-or-more'],
  ['many', 'zero-or-more'],
  [String.raw`\|\||only one|one|1`, 'one'],
]
const CARDINALITY = `(${CARDINALITIES.map(([pattern]) => pattern).join('|')})`
const NAME = String.raw`("[^"]+"|[^\s"|{}[\]:]+)`
const CLASSES = String.raw`(?: ?:::([\w,-]+))?`
const RELATIONSHIP = new RegExp(
  String.raw`^${NAME}${CLASSES} ?${CARDINALITY} ?(--|\.\.|\.-|-\.|to|optionally to) ?${CARDINALITY} ?${NAME}${CLASSES}(?: ?:(.*))?$`,
)
const ENTITY = new RegExp(String.raw`^${NAME}(?: ?\[([^\]]+)\])?${CLASSES}(?: ?\{(.*))?$`)
const ATTRIBUTE = /([^\s"(]+(?:\([^)]*\)\S*)?) ([^\s"]+)(?: ([PFU]K(?: ?, ?[PFU]K)*)\b)?(?: ?("[^"]*"))? ?/giy

function endOf(cardinality: string | undefined): LineEnd {
  return (
    CARDINALITIES.find(([pattern]) => new RegExp(`^(?:${pattern})$`).test(cardinality ?? ''))?.[1] ?? 'none'
  )
}

function inBold(written: string): Label {
  return readLabel(written).map((span) => (span === LINE_BREAK ? span : { ...span, bold: true }))
}

/** Adds the attributes in `text`, and says whether the entity's block is still open after them. */
function readAttributes(node: GraphNode, text: string, statement: Statement): boolean {
  const attributes = text.replace(/\}$/, '').trim()
  let read = 0
  for (const [whole, type = '', name = '', keys = '', comment = ''] of attributes.matchAll(ATTRIBUTE)) {
    const row = [[{ text: withAngleBrackets(type) }], [{ text: name }], inBold(keys), readLabel(comment)]
    node.compartments ??= [[]]
    node.compartments[0]?.push(row)
    read += whole.length
  }
  if (read < attributes.length) throw notUnderstood(statement)
  return !text.endsWith('}')
}

export function readEntities(lines: readonly Statement[], graph: Graph): void {
  function entity(name: string, classes: string | undefined): GraphNode {
    graph.addClasses(unquote(name), classes)
    return graph.node(unquote(name), { label: inBold(name), shape: 'table' })
  }

  let block: { node: GraphNode; statement: Statement } | undefined
  const pending = withoutTails(lines).reverse()
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    const text = pending.at(-1)?.text === '{' ? statement.text + pending.pop()?.text : statement.text
    if (block) {
      if (!readAttributes(block.node, text, statement)) block = undefined
      continue
    }
    const flow = readFlow(/^direction (\w\w)$/.exec(text)?.[1] ?? '')
    const [, left, leftClasses, start, line, end, right, rightClasses, label = ''] =
      RELATIONSHIP.exec(text) ?? []
    const [, name, alias, classes, body] = ENTITY.exec(text) ?? []
    if (flow) graph.flow = flow
    else if (left !== undefined && right !== undefined) {
      graph.connect({
        from: entity(left, leftClasses).id,
        to: entity(right, rightClasses).id,
        line: line === '--' || line === 'to' ? 'solid' : 'dashed',
        start: endOf(start),
        end: endOf(end),
        label: readLabel(label),
      })
    } else if (name !== undefined) {
      const node = entity(name, classes)
      if (alias) node.label = inBold(alias)
      if (body !== undefined && readAttributes(node, body, statement)) block = { node, statement }
    } else if (text.startsWith('title ')) graph.title = readLabel(text.slice('title '.length))
    else if (!graph.readStyling(text)) throw notUnderstood(statement)
  }
  if (block) throw neverClosed(block.statement)
}
