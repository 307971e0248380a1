import {
  type ClassDiagram,
  layoutClassDiagramSync,
  parseClassDiagram,
  renderClassSvg,
} from 'beautiful-mermaid'
import {
  DiagramError,
  DiagramSizeError,
  neverClosed,
  notUnderstood,
  type Statement,
  statementsOf,
} from './diagram-source.ts'
import { decodeEntities, withoutStyles } from './label.ts'
import { MAIN_SIZE, SMALL_SIZE } from './lettering.ts'
import { type LineEnd, type LineEnds, withLineEnds } from './line-ends.ts'
import { boxLayout, Ids, readDirection, type Sketcher, type Tools } from './sketch.ts'
import { Styling } from './styling.ts'

type Member = ClassDiagram['classes'][number]['attributes'][number]

interface DraftClass {
  label: string
  readonly annotations: string[]
  readonly attributes: Member[]
  readonly methods: Member[]
}

interface DraftRelation extends LineEnds {
  readonly texts: readonly [label: string, startCount: string, endCount: string]
}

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

/**
 * The library would reorder `name: Type` as `Type: name:`, so a member is handed over as one name.
 * A final `$` marks a static member and a final `*` an abstract one; either may follow the parameters instead.
 */
function memberOf(written: string): Member {
  const [, before = written, mark, after = ''] =
    /^(.*\))([$*])(.*)$/.exec(written) ?? /^(.+)([$*])$/.exec(written) ?? []
  const name = decodeEntities(withAngleBrackets(before + after).replace(/\) (?=[^ :-][^()]*$)/, '): '))
  return { visibility: '', name, isStatic: mark === '$', isAbstract: mark === '*' }
}

const RELATIONSHIP = /<polyline class="class-relationship"[^>]*>/g

class ClassRewriter {
  title: string | undefined
  readonly #tools: Tools
  readonly #ids: Ids
  readonly #lines = ['classDiagram']
  readonly #classes = new Map<string, DraftClass>()
  readonly #relations: DraftRelation[] = []
  readonly #namespaces: { name: string; statement: Statement }[] = []
  #direction = 'DOWN'
  #body: { id: string; statement: Statement } | undefined

  constructor(lines: readonly Statement[], tools: Tools) {
    this.#tools = tools
    this.#ids = new Ids(tools.maxParts)
    const pending = statementsOf(lines).reverse()
    for (let statement = pending.pop(); statement; statement = pending.pop()) {
      let { text } = statement
      while (/^note [^"]*"[^"]*$/.test(text) && pending.length > 0) text += `\n${pending.pop()?.text}`
      if (this.#body) this.#bodyLine(this.#body.id, text)
      else if (!this.#statement({ ...statement, text })) throw notUnderstood(statement)
    }
    const unclosed = this.#body ?? this.#namespaces[0]
    if (unclosed) throw neverClosed(unclosed.statement)
    if (this.#classes.size === 0) throw new DiagramError('it is empty')
  }

  render(): string {
    const { lettering, wrap, colors } = this.#tools
    const diagram = parseClassDiagram(this.#lines)
    for (const box of diagram.classes) {
      const { label, annotations, attributes, methods } = this.#draftOf(box.id)
      const annotation = lettering.expect(annotations.join(', '))
      // The library sizes a box for its name in regular type, whatever its annotation.
      const lack =
        Math.max(lettering.width(`<<${annotation}>>`, SMALL_SIZE), lettering.width(label, MAIN_SIZE, 700)) -
        lettering.width(label, MAIN_SIZE)
      const padding = '\u00a0'.repeat(Math.ceil(lack / lettering.width('\u00a0\u00a0', MAIN_SIZE)) + 1)
      Object.assign(box, {
        label: padding + lettering.expect(label) + padding,
        annotation,
        attributes,
        methods,
      })
      for (const { name } of [...attributes, ...methods]) lettering.expect(name)
    }
    for (const [index, relationship] of diagram.relationships.entries()) {
      const [label, fromCardinality, toCardinality] = (this.#relations[index]?.texts ?? []).map((text) =>
        lettering.wrapped(text, SMALL_SIZE, 0.7 * wrap),
      )
      Object.assign(relationship, { label, fromCardinality, toCardinality })
    }
    const placed = layoutClassDiagramSync(diagram, {
      elk: boxLayout(
        this.#direction,
        { nodes: this.#classes.size, edges: this.#relations.length },
        this.#tools.maxParts,
      ),
    })
    // The library draws a label this far above the place that was kept for it.
    for (const { labelPosition } of placed.relationships) if (labelPosition) labelPosition.y += 8
    return withLineEnds(renderClassSvg(placed, colors, undefined, true), RELATIONSHIP, this.#relations)
  }

  #draftOf(id: string): DraftClass {
    const draft = this.#classes.get(id) ?? {
      label: this.#ids.nameOf(id),
      annotations: [],
      attributes: [],
      methods: [],
    }
    if (!this.#classes.has(id)) this.#lines.push(`class ${id}`)
    this.#classes.set(id, draft)
    return draft
  }

  #class(written: string, generic: string | undefined): string {
    const name = written.replaceAll('`', '')
    const id = this.#ids.of(name)
    const draft = this.#draftOf(id)
    if (generic && draft.label === name) draft.label = withAngleBrackets(name + generic)
    return id
  }

  #member(id: string, text: string): void {
    const { annotations, attributes, methods } = this.#draftOf(id)
    const annotation = /^<<(.+)>>$/.exec(text)?.[1]
    if (annotation) annotations.push(annotation.trim())
    else if (text) (text.includes(')') ? methods : attributes).push(memberOf(text))
  }

  #bodyLine(id: string, text: string): void {
    const closes = text.endsWith('}') && !text.includes('{')
    this.#member(id, (closes ? text.slice(0, -1) : text).trim())
    if (closes) this.#body = undefined
  }

  #connect(line: string, relation: DraftRelation): void {
    this.#lines.push(line)
    if (this.#relations.push(relation) > this.#tools.maxParts)
      throw new DiagramSizeError('too many relations')
  }

  /** The library has no notes, so a note is a box with a line of text for each attribute. */
  #note(written: string, about: string | undefined): void {
    const id = this.#ids.fresh()
    const draft = this.#draftOf(id)
    draft.label = 'Note'
    const text = withoutStyles(this.#tools.lettering.wrapped(written, SMALL_SIZE, 0.8 * this.#tools.wrap))
    for (const name of text.split('\n')) draft.attributes.push({ visibility: '', name })
    if (about) this.#connect(`${id} ..> ${about}`, { texts: ['', '', ''] })
  }

  #statement(statement: Statement): boolean {
    const { text } = statement
    const direction = readDirection(text)
    const title = /^title ([\p{L}\p{N}].*)/u.exec(text)?.[1]
    const namespace = /^namespace ([^{]+)\{$/.exec(text)?.[1]?.trim()
    const [, annotation, annotated, generic] = ANNOTATION.exec(text) ?? []
    const [, noted, notedGeneric, note] = NOTE.exec(text) ?? []
    if (direction) this.#direction = direction
    else if (title) this.title = title
    else if (namespace) this.#namespaces.push({ name: namespace, statement })
    else if (text === '}') return this.#namespaces.pop() !== undefined
    else if (annotated) this.#member(this.#class(annotated, generic), `<<${annotation}>>`)
    else if (/^\S+ <<[^>]+>>$/.test(text)) return this.#declaration({ ...statement, text: `class ${text}` })
    else if (note) this.#note(note, noted && this.#class(noted, notedGeneric))
    else if (text.startsWith('class ')) return this.#declaration(statement) || /^class \S+ [\w-]+$/.test(text)
    // The library gives every class the same look.
    else return this.#relation(text) || new Styling().read(text) || this.#loneMember(text)
    return true
  }

  #declaration(statement: Statement): boolean {
    const [, name, generic, label, , annotation, body] = DECLARATION.exec(statement.text) ?? []
    if (name === undefined) return false
    const id = this.#class(name, generic)
    const draft = this.#draftOf(id)
    if (label) draft.label = this.#tools.lettering.oneLine(label)
    // The library draws no namespaces, so they qualify the name.
    draft.label = [...this.#namespaces.map((namespace) => namespace.name), draft.label].join('::')
    if (annotation) draft.annotations.push(annotation)
    if (body !== undefined) {
      this.#body = { id, statement }
      this.#bodyLine(id, body)
    }
    return true
  }

  #relation(text: string): boolean {
    const [, left, leftGeneric, leftCount = '', start = '', line, end = '', ...rest] =
      RELATION.exec(text) ?? []
    const [rightCount = '', right, rightGeneric, label = ''] = rest
    if (left === undefined || right === undefined) return false
    const rewritten = `${this.#class(left, leftGeneric)} ${line}> ${this.#class(right, rightGeneric)}`
    this.#connect(rewritten, { start: ENDS[start], end: ENDS[end], texts: [label, leftCount, rightCount] })
    return true
  }

  #loneMember(text: string): boolean {
    const [, name, generic, member = ''] = MEMBER.exec(text) ?? []
    if (name !== undefined)
      this.#member(this.#class(name, generic), member.startsWith('::') ? '' : member.trim())
    return name !== undefined
  }
}

export const sketchClasses: Sketcher = (lines, tools) => {
  const rewriter = new ClassRewriter(lines, tools)
  return { svg: rewriter.render(), title: rewriter.title }
}
