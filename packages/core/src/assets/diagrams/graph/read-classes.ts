import type { LineEnd } from '../connector.ts'
import { neverClosed, notUnderstood, type Statement, withoutTails } from '../diagram-source.ts'
import { decodeEntities, type Label, LINE_BREAK, readLabel } from '../label.ts'
import { type Graph, type GraphNode, readFlow } from './graph.ts'

const NAME = String.raw`(\x60[^\x60]+\x60|[\p{L}\p{N}\p{M}_$]+(?:[.-][\p{L}\p{N}\p{M}_$]+)*)(~[^:"{]*?~+)?`
const RELATION = new RegExp(
  String.raw`^${NAME} ?(?:"([^"]*)" ?)?(<\||[<*o]|\(\))?(--|\.\.)(\|>|[>*]|o(?=[ "])|\(\))? ?(?:"([^"]*)" ?)?${NAME}(?: ?:(.*))?$`,
  'u',
)
const DECLARATION = new RegExp(
  String.raw`^class ${NAME}(?: ?\[("[^"]*")\])?(?: ?::: ?([\w-]+))?(?: ?<<([^>]+)>>)?(?: ?\{(.*))?$`,
  'u',
)
const MEMBER = new RegExp(`^${NAME}(?: ?:(.+))?$`, 'u')
const ANNOTATION = new RegExp(`^<<([^>]+)>> ?${NAME}$`, 'u')
const NOTE = new RegExp(`^note (?:for ${NAME} )?("[^]*")$`, 'u')

const ENDS: Readonly<Record<string, LineEnd>> = {
  '<|': 'triangle',
  '|>': 'triangle',
  '<': 'open-arrow',
  '>': 'open-arrow',
  '*': 'diamond',
  o: 'hollow-diamond',
  '()': 'ring',
}

/** `List~List~int~~` is `List<List<int>>`. A tilde opens when a name follows it, and otherwise closes. */
export function withAngleBrackets(text: string): string {
  let depth = 0
  return text.replace(/(?<!^)~(?=([\p{L}\p{N}_?[(])?)/gu, (tilde, next: string | undefined, at: number) => {
    const opens = next !== undefined && (depth === 0 || /[^[(]/.test(next)) && text.includes('~', at + 1)
    if (!opens && depth === 0) return tilde
    depth += opens ? 1 : -1
    return opens ? '<' : '>'
  })
}

/** A final `$` marks a static member and a final `*` an abstract one; either may follow the parameters instead. */
function memberLabel(written: string): Label {
  const [, before = written, mark, after = ''] =
    /^(.*\))([$*])(.*)$/.exec(written) ?? /^(.+)([$*])$/.exec(written) ?? []
  const text = withAngleBrackets(before + after).replace(/\) (?=[^ :-][^()]*$)/, ') : ')
  return [{ text: decodeEntities(text), underline: mark === '$', italic: mark === '*' }]
}

class ClassReader {
  readonly #graph: Graph
  readonly #namespaces: { id: string; statement: Statement }[] = []
  readonly #annotations = new Map<GraphNode, Label>()
  #body: { node: GraphNode; statement: Statement } | undefined

  constructor(graph: Graph) {
    this.#graph = graph
  }

  read(lines: readonly Statement[]): void {
    const pending = withoutTails(lines).reverse()
    for (let statement = pending.pop(); statement; statement = pending.pop()) {
      let { text } = statement
      if (pending.at(-1)?.text === '{') text += pending.pop()?.text
      while (/^note [^"]*"[^"]*$/.test(text) && pending.length > 0) text += `\n${pending.pop()?.text}`
      if (this.#body) this.#bodyLine(this.#body.node, text)
      else if (!this.#statement({ ...statement, text })) throw notUnderstood(statement)
    }
    const unclosed = this.#body ?? this.#namespaces[0]
    if (unclosed) throw neverClosed(unclosed.statement)
    for (const node of this.#graph.nodes.values()) {
      if (node.shape !== 'table') continue
      const name = node.label.map((span) => (span === LINE_BREAK ? span : { ...span, bold: true }))
      node.label = [...(this.#annotations.get(node) ?? []), ...name]
    }
  }

  #class(name: string, generic: string | undefined): GraphNode {
    const id = name.replaceAll('`', '')
    const node = this.#graph.node(id, { label: [{ text: id }], shape: 'table', compartments: [[], []] })
    if (generic && node.label[0]?.text === id) node.label = [{ text: withAngleBrackets(id + generic) }]
    return node
  }

  #annotate(node: GraphNode, text: string): void {
    this.#annotations.set(node, [
      ...(this.#annotations.get(node) ?? []),
      { text: `«${text.trim()}»` },
      LINE_BREAK,
    ])
  }

  #member(node: GraphNode, text: string): void {
    const annotation = /^<<(.+)>>$/.exec(text)?.[1]
    if (annotation) this.#annotate(node, annotation)
    else if (text) node.compartments?.[text.includes(')') ? 1 : 0]?.push([memberLabel(text)])
  }

  #bodyLine(node: GraphNode, text: string): void {
    const closes = text.endsWith('}') && !text.includes('{')
    this.#member(node, (closes ? text.slice(0, -1) : text).trim())
    if (closes) this.#body = undefined
  }

  #statement(statement: Statement): boolean {
    const { text } = statement
    const graph = this.#graph
    const parent = this.#namespaces.at(-1)?.id
    const flow = readFlow(/^direction (\w\w)$/.exec(text)?.[1] ?? '')
    const title = /^title ([\p{L}\p{N}].*)/u.exec(text)?.[1]
    const namespace = /^namespace ([^{]+)\{$/.exec(text)?.[1]?.trim()
    const [, annotation, annotated, generic] = ANNOTATION.exec(text) ?? []
    const [, noted, notedGeneric, note] = NOTE.exec(text) ?? []
    if (flow) graph.flow = flow
    else if (title) graph.title = readLabel(title)
    else if (namespace) {
      const { id } = graph.addGroup({ id: `namespace\n${namespace}`, label: [{ text: namespace }], parent })
      this.#namespaces.push({ id, statement })
    } else if (text === '}' && parent) this.#namespaces.pop()
    else if (annotation && annotated) this.#annotate(this.#class(annotated, generic), annotation)
    else if (note) {
      const about =
        noted === undefined ? undefined : { id: this.#class(noted, notedGeneric).id, before: true }
      graph.addNote(readLabel(note), parent, about)
    } else if (text.startsWith('class '))
      return (
        this.#declaration(statement, parent) || (/^class \S+ [\w-]+$/.test(text) && graph.readStyling(text))
      )
    else return this.#relation(text) || graph.readStyling(text) || this.#loneMember(text)
    return true
  }

  #declaration(statement: Statement, parent: string | undefined): boolean {
    const [, name, generic, label, classes, annotation, body] = DECLARATION.exec(statement.text) ?? []
    if (name === undefined) return false
    const node = this.#class(name, generic)
    node.parent ??= parent
    if (label) node.label = readLabel(label)
    if (annotation) this.#annotate(node, annotation)
    this.#graph.addClasses(node.id, classes)
    if (body !== undefined) {
      this.#body = { node, statement }
      this.#bodyLine(node, body)
    }
    return true
  }

  #relation(text: string): boolean {
    const [, left, leftGeneric, leftCount = '', start = '', line, end = '', ...rest] =
      RELATION.exec(text) ?? []
    const [rightCount = '', right, rightGeneric, label = ''] = rest
    if (left === undefined || right === undefined) return false
    this.#graph.connect({
      from: this.#class(left, leftGeneric).id,
      to: this.#class(right, rightGeneric).id,
      line: line === '..' ? 'dashed' : 'solid',
      start: ENDS[start] ?? 'none',
      end: ENDS[end] ?? 'none',
      label: readLabel(label),
      startLabel: readLabel(leftCount),
      endLabel: readLabel(rightCount),
    })
    return true
  }

  #loneMember(text: string): boolean {
    const [, name, generic, member = ''] = MEMBER.exec(text) ?? []
    if (name === undefined) return false
    const node = this.#class(name, generic)
    if (member.startsWith('::')) this.#graph.addClasses(node.id, member.slice(2))
    else this.#member(node, member.trim())
    return true
  }
}

export function readClasses(lines: readonly Statement[], graph: Graph): void {
  new ClassReader(graph).read(lines)
}
