import { type Color, parseColor } from '../../../graphics/color.ts'
import type { LineEnd } from '../connector.ts'
import { neverClosed, notUnderstood, type Statement } from '../diagram-source.ts'
import { type Label, readLabel } from '../label.ts'

export interface Participant {
  label: Label
  /** Drawn as a person. */
  actor: boolean
}

/** Participants are named by their index, from the left. */
export interface Message {
  readonly type: 'message'
  readonly from: number
  readonly to: number
  readonly label: Label
  readonly dashed: boolean
  readonly start: LineEnd
  readonly end: LineEnd
  /** `+` activates the receiver, and `-` deactivates the sender. */
  readonly activation: string
}

export interface Note {
  readonly type: 'note'
  readonly side: 'left' | 'right' | 'over'
  readonly first: number
  readonly last: number
  readonly label: Label
}

export interface Frame {
  readonly type: 'frame'
  /** `loop`, `alt` and so on. A `rect` is only a background. */
  readonly keyword: string
  readonly color?: Color
  readonly sections: { readonly label: Label; readonly steps: Step[] }[]
}

export interface LifelineChange {
  readonly type: 'activate' | 'deactivate' | 'create' | 'destroy'
  readonly participant: number
}

export type Step = Message | Note | Frame | LifelineChange

export interface ParticipantBox {
  readonly label: Label
  readonly color: Color | undefined
  readonly members: number[]
}

export interface Sequence {
  readonly title: Label | undefined
  readonly participants: readonly Participant[]
  readonly boxes: readonly ParticipantBox[]
  readonly steps: readonly Step[]
}

const PARTICIPANT = /^(create )?(participant|actor) (.+?)(?:@\{(.*)\})?(?: as (.+))?$/i
const MESSAGE = /^([^:<>]+?) ?(<<)?(--?)(>>|>|\)|x(?![^:]*-[>)]))(?: ?([+-]))? ?([^:<>]+?) ?(?::(.*))?$/i
const NOTE = /^note (left of|right of|over) ([^:,]+)(?:,([^:]+))?:(.*)$/i
const HEADS: Readonly<Record<string, LineEnd>> = { '>>': 'arrow', '>': 'none', ')': 'open-arrow', x: 'cross' }
// A semicolon parts two statements only if another plainly follows. Otherwise it is taken for text.
const SEPARATOR =
  /(?<![#&]\w+); ?(?=$|end(?:;|$)|(?:participant|actor|(?:de)?activate|note|loop|alt|else|opt) |[^\s:;]+ ?--?[>x)][^:;]*:)/i

const textOf = (written = ''): Label => readLabel(written.replace(/^ ?:?(?:no)?wrap:/, ''))

function readBox(heading: string): ParticipantBox {
  const [written = ''] = /^(?:(?:rgb|hsl)a? ?\([^)]*\)|#\w+|[a-z]+\b)/i.exec(heading) ?? []
  // Words such as "Fee" and "Face" would pass for hexadecimal colours.
  const color = /^[a-f]+$/i.test(written) ? undefined : parseColor(written.replace(' (', '('))
  return { label: readLabel(color ? heading.slice(written.length) : heading), color, members: [] }
}

class SequenceReader implements Sequence {
  title: Label | undefined
  readonly participants: Participant[] = []
  readonly boxes: ParticipantBox[] = []
  readonly steps: Step[] = []
  readonly #indexes = new Map<string, number>()
  readonly #open: { frame: Frame; statement: Statement }[] = []
  #box: ParticipantBox | undefined
  #numbering = { shown: false, next: 1, step: 1 }

  constructor(lines: readonly Statement[]) {
    for (const { text, line } of lines) {
      for (const part of text.replace(/ %%.*/, '').split(SEPARATOR)) {
        const statement = { text: part.trim(), line }
        if (!statement.text) continue
        const known = this.#keyword(statement) || this.#note(statement.text) || this.#message(statement.text)
        if (!known) throw notUnderstood(statement)
      }
    }
    if (this.#open[0]) throw neverClosed(this.#open[0].statement)
  }

  #add(step: Step): void {
    const steps = this.#open.at(-1)?.frame.sections.at(-1)?.steps ?? this.steps
    steps.push(step)
  }

  #participant(written: string): number {
    const name = written.trim()
    const index =
      this.#indexes.get(name) ?? this.participants.push({ label: readLabel(name), actor: false }) - 1
    this.#indexes.set(name, index)
    return index
  }

  #declare(text: string): boolean {
    const [, created, kind = '', name, properties = '', alias] = PARTICIPANT.exec(text) ?? []
    if (name === undefined) return false
    const index = this.#participant(name)
    const label = alias ?? /alias"? ?: ?("[^"]*")/.exec(properties)?.[1] ?? name
    this.participants[index] = { label: textOf(label), actor: kind.toLowerCase() === 'actor' }
    this.#box?.members.push(index)
    if (created) this.#add({ type: 'create', participant: index })
    return true
  }

  #keyword(statement: Statement): boolean {
    const [, word = '', rest = ''] = /^(\w+)(?:$|:? (?!--?[>x)])(.*)|:(.*))/.exec(statement.text) ?? []
    const keyword = word.toLowerCase()
    const frame = this.#open.at(-1)?.frame
    switch (keyword) {
      case 'create':
      case 'participant':
      case 'actor':
        return this.#declare(statement.text)
      case 'activate':
      case 'deactivate':
      case 'destroy':
        this.#add({ type: keyword, participant: this.#participant(rest) })
        return rest !== ''
      case 'loop':
      case 'alt':
      case 'opt':
      case 'par':
      case 'par_over':
      case 'critical':
      case 'break':
      case 'rect': {
        const { color, label } =
          keyword === 'rect' ? readBox(rest) : { color: undefined, label: textOf(rest) }
        const opened: Frame = { type: 'frame', keyword, color, sections: [{ label, steps: [] }] }
        this.#add(opened)
        this.#open.push({ frame: opened, statement })
        return true
      }
      case 'else':
      case 'and':
      case 'option':
        frame?.sections.push({ label: textOf(rest), steps: [] })
        return frame !== undefined
      case 'box':
        this.#box = readBox(rest)
        this.boxes.push(this.#box)
        return true
      case 'end': {
        const closed = this.#box ?? this.#open.pop()
        this.#box = undefined
        return closed !== undefined && rest === ''
      }
      case 'autonumber': {
        const [first, step] = rest.match(/\d+(?:\.\d+)?/g)?.map(Number) ?? []
        this.#numbering = { shown: rest !== 'off', next: first ?? this.#numbering.next, step: step ?? 1 }
        return true
      }
      case 'title':
        this.title = readLabel(statement.text.replace(/^title:?/i, ''))
        return true
      default:
        // These fill a menu that opens on a click.
        return ['link', 'links', 'properties', 'details'].includes(keyword)
    }
  }

  #note(text: string): boolean {
    const [, position = '', one, other, label] = NOTE.exec(text) ?? []
    if (one === undefined) return false
    const ends = [one, other ?? one].map((name) => this.#participant(name))
    const side = /^left/i.test(position) ? 'left' : /^right/i.test(position) ? 'right' : 'over'
    this.#add({ type: 'note', side, first: Math.min(...ends), last: Math.max(...ends), label: textOf(label) })
    return true
  }

  #message(text: string): boolean {
    const [, from, tail, line, head = '', activation = '', to, label] = MESSAGE.exec(text) ?? []
    if (from === undefined || to === undefined) return false
    const { shown, next, step } = this.#numbering
    if (shown) this.#numbering.next = Number((next + step).toFixed(2))
    this.#add({
      type: 'message',
      from: this.#participant(from),
      to: this.#participant(to),
      label: shown ? [{ text: `${next}. `, bold: true }, ...textOf(label)] : textOf(label),
      dashed: line === '--',
      start: tail ? 'arrow' : 'none',
      end: HEADS[head.toLowerCase()] ?? 'none',
      activation,
    })
    return true
  }
}

export function readSequence(lines: readonly Statement[]): Sequence {
  return new SequenceReader(lines)
}
