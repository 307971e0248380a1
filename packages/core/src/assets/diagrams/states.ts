import { neverClosed, notUnderstood, type Statement, statementsOf } from './diagram-source.ts'
import { GraphDraft } from './graph-draft.ts'
import { readDirection, type Sketcher } from './sketch.ts'

const STATE = String.raw`(\[\*\]|(?:[^\s:{}-]|-(?!->))+)(?: ?::: ?([\w-]+))?`
const TRANSITION = new RegExp(`^${STATE} ?--> ?${STATE}(?: ?:(.*))?$`)
const DESCRIPTION = new RegExp(`^${STATE}(?: ?:(.*))?$`)
const DECLARATION =
  /^state (?:"([^"]*)" as )?([^\s{<[":]+)(?::::([\w-]+))?(?: as "([^"]*)")?(?: ?(?:<<|\[\[)(fork|join|choice)(?:>>|\]\]))?(?: ?: (.*?))? ?(\{)?$/
const NOTE = /^note (?:(left|right) of ([^\s:]+)(?: ?:(.*))?|"([^"]*)" as \S+)$/i

class StateRewriter {
  title: string | undefined
  readonly #draft: GraphDraft
  readonly #open: { id: string; statement: Statement }[] = []

  constructor(draft: GraphDraft) {
    this.#draft = draft
  }

  rewrite(lines: readonly Statement[]): void {
    const pending = statementsOf(lines).reverse()
    for (let statement = pending.pop(); statement; statement = pending.pop()) {
      const known =
        this.#structure(statement.text) ||
        this.#note(statement, pending) ||
        this.#draft.styling.read(statement.text) ||
        this.#declaration(statement) ||
        this.#transition(statement.text)
      if (!known) throw notUnderstood(statement)
    }
    if (this.#open[0]) throw neverClosed(this.#open[0].statement)
  }

  #state(name: string, classes?: string): string {
    if (name === '[*]') return name
    this.#draft.styling.addClasses(name, classes)
    const id = this.#draft.ids.of(name)
    this.#draft.lines.push(`${id} : state`)
    return id
  }

  #describe(id: string, text: string | undefined): void {
    const node = this.#draft.node(id)
    if (text?.trim()) node.label = node.label ? `${node.label}\n${text}` : text
  }

  #structure(text: string): boolean {
    const inner = this.#open.at(-1)
    const direction = readDirection(text)
    const title = /^title ([^:-].*)/.exec(text)?.[1]
    if (direction) (inner ? this.#draft.node(inner.id) : this.#draft).direction = direction
    else if (title) this.title = title
    else if (text === '}' && this.#open.pop()) this.#draft.lines.push('}')
    // Concurrent regions, which `--` divides, are not joined to each other, and so fall side by side.
    else return /^(?:--|hide empty description|scale \d+ width)$/.test(text)
    return true
  }

  /** The library has no notes here, so a note is a state at the end of a dotted line. */
  #note(statement: Statement, pending: Statement[]): boolean {
    const [found, side, name, inline, floating] = NOTE.exec(statement.text) ?? []
    if (!found) return false
    let label = inline ?? floating
    if (label === undefined) {
      const end = pending.findLastIndex(({ text }) => /^end note$/i.test(text))
      if (end < 0) throw neverClosed(statement)
      label = pending
        .splice(end)
        .slice(1)
        .reverse()
        .map(({ text }) => text)
        .join('\n')
    }
    const id = this.#draft.ids.fresh()
    Object.assign(this.#draft.node(id), { label, shape: 'rectangle', isNote: true })
    this.#draft.lines.push(`${id} : note`)
    if (name === undefined) return true
    const state = this.#state(name)
    this.#draft.lines.push(side === 'left' ? `${id} --> ${state}` : `${state} --> ${id}`)
    this.#draft.addEdge({ label: '', style: 'dotted' })
    return true
  }

  #declaration(statement: Statement): boolean {
    const [, before, name, classes, after, role, description, brace] = DECLARATION.exec(statement.text) ?? []
    if (name === undefined) return false
    const id = this.#state(name, classes)
    this.#describe(id, before ?? after)
    this.#describe(id, description)
    if (role)
      Object.assign(
        this.#draft.node(id),
        role === 'choice' ? { shape: 'diamond', label: '' } : { shape: 'stadium', label: `«${role}»` },
      )
    if (brace) {
      this.#draft.lines.push(`state ${id} {`)
      this.#open.push({ id, statement })
    }
    return true
  }

  #transition(text: string): boolean {
    const [, source, sourceClass, target, targetClass, label = ''] = TRANSITION.exec(text) ?? []
    if (source !== undefined && target !== undefined) {
      const line = `${this.#state(source, sourceClass)} --> ${this.#state(target, targetClass)}`
      this.#draft.lines.push(line)
      this.#draft.addEdge({ label, style: 'solid', end: 'arrow' })
      return true
    }
    const [, name, classes, description] = DESCRIPTION.exec(text) ?? []
    if (name === undefined || name === '[*]') return false
    this.#describe(this.#state(name, classes), description)
    return true
  }
}

export const sketchStates: Sketcher = (lines, tools) => {
  const draft = new GraphDraft('stateDiagram-v2', tools)
  const rewriter = new StateRewriter(draft)
  rewriter.rewrite(lines)
  return { svg: draft.render(), title: rewriter.title }
}
