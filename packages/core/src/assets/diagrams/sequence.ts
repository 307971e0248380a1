import {
  layoutSequenceDiagram,
  parseSequenceDiagram,
  type PositionedSequenceDiagram,
  renderSequenceSvg,
} from 'beautiful-mermaid'
import { type Color, contrast, formatColor, mixColors, parseColor } from '../../graphics/color.ts'
import type { Rect } from '../../graphics/path.ts'
import {
  DiagramError,
  DiagramSizeError,
  neverClosed,
  notUnderstood,
  type Statement,
} from './diagram-source.ts'
import { escapeText } from './label.ts'
import { MAIN_SIZE, SMALL_SIZE } from './lettering.ts'
import { type LineEnd, withLineEnds } from './line-ends.ts'
import { flatten } from './palette.ts'
import { makeRoom, type Row, tidy } from './sequence-rows.ts'
import { Ids, type Sketcher, type Tools } from './sketch.ts'

const PARTICIPANT = /^(?:create )?(participant|actor) (.+?)(?:@\{(.*)\})?(?: as (.+))?$/i
const MESSAGE = /^([^:<>]+?) ?(<<)?(--?)(>>|>|\)|x(?![^:]*-[>)]))(?: ?([+-]))? ?([^:<>]+?) ?(?::(.*))?$/i
const NOTE = /^note (left of|right of|over) ([^:,]+)(?:,([^:]+))?:(.*)$/i
const HEADS: Readonly<Record<string, LineEnd>> = { '>>': 'arrow', ')': 'open-arrow', x: 'cross' }
// A semicolon parts two statements only if another plainly follows. Otherwise it is taken for text.
const SEPARATOR =
  /;(?<![#&]\w+;) ?(?=$|end(?:;|$)|(?:participant|actor|(?:de)?activate|note|loop|alt|else|opt) |[^\s:;]+ ?--?[>x)][^:;]*:)/i
const ARROW = /<(?:poly)?line [^>]*marker-end[^>]*>/g
const LIFELINE = /<(?:line class="lifeline"|rect class="activation")[^>]*>/g
const BOX_PADDING = 8
const BOX_TITLE_HEIGHT = 22

/** A `box` around participants, or a `rect` behind messages. */
interface Backdrop {
  readonly color: Color | undefined
  readonly label: string
}

const withoutWrapHint = (written = ''): string => written.replace(/^ ?:?(?:no)?wrap:/, '')

function readBackdrop(heading: string): Backdrop {
  const [written = ''] = /^(?:(?:rgb|hsl)a? ?\([^)]*\)|#\w+|[a-z]+\b)/i.exec(heading) ?? []
  // Words such as "Fee" and "Face" would pass for hexadecimal colours.
  const color = /^[a-f]+$/i.test(written) ? undefined : parseColor(written.replace(' (', '('))
  return { color, label: color ? heading.slice(written.length) : heading }
}

class SequenceRewriter {
  title: string | undefined
  readonly #tools: Tools
  readonly #ids: Ids
  readonly #lines: string[] = []
  readonly #rows: Row[] = []
  readonly #actors = new Map<string, { label: string; type: string }>()
  /** The headings of each block and its dividers, in the order in which blocks end. */
  readonly #blocks: { headings: string[]; color: Color | undefined }[] = []
  readonly #open: { headings: string[]; color: Color | undefined; statement: Statement }[] = []
  readonly #boxes: (Backdrop & { members: string[]; isOpen: boolean })[] = []
  #numbering = { shown: false, next: 1, step: 1 }

  constructor(lines: readonly Statement[], tools: Tools) {
    this.#tools = tools
    this.#ids = new Ids(tools.maxParts)
    for (const { text, line } of lines) {
      for (const part of text.replace(/ %%.*/, '').split(SEPARATOR)) {
        const statement = { text: part.trim(), line }
        if (!statement.text) continue
        const known = this.#keyword(statement) || this.#note(statement.text) || this.#message(statement.text)
        if (!known) throw notUnderstood(statement)
      }
    }
    if (this.#open[0]) throw neverClosed(this.#open[0].statement)
    if (this.#actors.size === 0) throw new DiagramError('it is empty')
  }

  render(): string {
    const { lettering, wrap, colors } = this.#tools
    const declarations = [...this.#actors].map(([id, { type }]) => `${type} ${id}`)
    const diagram = parseSequenceDiagram(['sequenceDiagram', ...declarations, ...this.#lines])
    const rows = this.#rows
    for (const actor of diagram.actors) {
      actor.label = lettering.wrapped(this.#actors.get(actor.id)?.label ?? '', MAIN_SIZE, 0.6 * wrap)
    }
    for (const [index, message] of diagram.messages.entries()) {
      const row = rows[index]
      message.label = row?.kind === 'message' ? row.label : ''
    }
    for (const note of diagram.notes) {
      const row = rows[note.afterIndex]
      note.text = row?.kind === 'note' ? row.label : ''
    }
    for (const [index, block] of diagram.blocks.entries()) {
      const headings = this.#blocks[index]?.headings ?? []
      for (const [at, part] of [block, ...block.dividers].entries())
        part.label = lettering.oneLine(headings[at] ?? '')
    }
    makeRoom(diagram, rows, lettering)
    const placed = layoutSequenceDiagram(diagram)
    tidy(placed, rows, lettering)
    const backdrops = this.#backdrops(placed)
    placed.blocks = placed.blocks.filter(({ type, label }) => type !== 'rect' || label)
    const drawn = renderSequenceSvg(placed, colors, undefined, true)
    // The library draws these over the headings of blocks, and as dark as the arrows.
    const lifelines = drawn.match(LIFELINE)?.join('').replaceAll('var(--_line)', 'var(--_text-faint)') ?? ''
    const svg = drawn.replace(LIFELINE, '').replace('</defs>', () => `</defs>${backdrops}${lifelines}`)
    return withLineEnds(
      svg,
      ARROW,
      rows.filter((row) => row.kind === 'message'),
    )
  }

  /** The library draws no `box`, and prints a `rect`'s colour as if it were a heading. */
  #backdrops({ actors, lifelines, blocks }: PositionedSequenceDiagram): string {
    const { palette, lettering } = this.#tools
    function panel({ x, y, width, height }: Rect, color: Color | undefined): string {
      const chosen = color ? flatten(color, palette.paper) : palette.groupFill
      // Faded, if the theme's text could not be read on it.
      const fill = contrast(palette.text, chosen) >= 4.5 ? chosen : mixColors(palette.paper, chosen, 0.2)
      return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${formatColor(fill)}"/>`
    }
    const y = Math.min(...actors.map((actor) => actor.y)) - BOX_TITLE_HEIGHT
    const height = (lifelines[0]?.bottomY ?? 0) - y
    const boxes = this.#boxes.map(({ members, label, color }) => {
      const inside = actors.filter(({ id }) => members.includes(id))
      if (inside.length === 0) return ''
      const x = Math.min(...inside.map((actor) => actor.x - actor.width / 2)) - BOX_PADDING
      const width = Math.max(...inside.map((actor) => actor.x + actor.width / 2)) + BOX_PADDING - x
      const attributes = `x="${x + width / 2}" y="${y + 15}" text-anchor="middle" font-size="${SMALL_SIZE}" fill="var(--_text)"`
      return `${panel({ x, y, width, height }, color)}<text ${attributes}>${escapeText(lettering.oneLine(label))}</text>`
    })
    const rects = blocks.map((block, index) =>
      block.type === 'rect' ? panel(block, this.#blocks[index]?.color) : '',
    )
    return [...boxes, ...rects.reverse()].join('')
  }

  #actor(written: string): string {
    const id = this.#ids.of(written.trim())
    if (!this.#actors.has(id)) this.#actors.set(id, { label: written, type: 'participant' })
    return id
  }

  /** A blank row is a message from the first participant to itself. */
  #addRow(row: Row, message = 'n0->>n0'): void {
    this.#lines.push(`${message}: text`)
    if (this.#rows.push(row) > 4 * this.#tools.maxParts) throw new DiagramSizeError('too many steps')
  }

  #declare(text: string): boolean {
    const [, type = '', name, properties = '', alias] = PARTICIPANT.exec(text) ?? []
    if (name === undefined) return false
    const id = this.#actor(name)
    const label = withoutWrapHint(alias ?? /alias"? ?: ?("[^"]*")/.exec(properties)?.[1] ?? name)
    this.#actors.set(id, { label, type: type.toLowerCase() })
    this.#boxes.find(({ isOpen }) => isOpen)?.members.push(id)
    return true
  }

  #end(): boolean {
    const box = this.#boxes.find(({ isOpen }) => isOpen)
    if (box) box.isOpen = false
    const block = box ? undefined : this.#open.pop()
    if (!block) return box !== undefined
    this.#addRow({ kind: 'end' })
    this.#lines.push('end')
    this.#blocks.push(block)
    return true
  }

  #keyword(statement: Statement): boolean {
    const [, word = '', rest = ''] = /^(\w+)(?:$|:? (?!--?[>x)])(.*)|:.*)/.exec(statement.text) ?? []
    const keyword = word.toLowerCase().replace('par_over', 'par')
    if (/^(?:create|participant|actor)$/.test(keyword)) return this.#declare(statement.text)
    if (keyword === 'end') return rest === '' && this.#end()
    if (/^(?:de)?activate$/.test(keyword) && rest) {
      const id = this.#actor(rest)
      this.#addRow({ kind: 'activation' }, `${id}->>${keyword === 'activate' ? '+' : '-'}${id}`)
    } else if (/^(?:loop|alt|opt|par|critical|break|rect)$/.test(keyword)) {
      const { color, label } =
        keyword === 'rect' ? readBackdrop(rest) : { color: undefined, label: withoutWrapHint(rest) }
      this.#open.push({ headings: [label], color, statement })
      this.#lines.push(keyword)
      this.#addRow({ kind: keyword === 'rect' && !label ? 'backdrop' : 'start' })
    } else if (/^(?:else|and|option)$/.test(keyword) && this.#open.length > 0) {
      this.#open.at(-1)?.headings.push(withoutWrapHint(rest))
      this.#lines.push('else')
      this.#addRow({ kind: 'divider' })
    } else if (keyword === 'autonumber') {
      const [next = this.#numbering.next, step = 1] = rest.match(/\d+(?:\.\d+)?/g)?.map(Number) ?? []
      this.#numbering = { shown: rest !== 'off', next, step }
    } else if (keyword === 'box') this.#boxes.push({ ...readBackdrop(rest), members: [], isOpen: true })
    else if (keyword === 'title') this.title = statement.text.replace(/^title:?/i, '')
    // All but the first of these fill a menu that opens on a click.
    else return /^(?:destroy|links?|properties|details)$/.test(keyword)
    return true
  }

  /** A label that passes several lifelines has that much more room. */
  #wrapped(written: string, from: string, to: string): string {
    const order = [...this.#actors.keys()]
    const reach = Math.max(1, Math.abs(order.indexOf(from) - order.indexOf(to)))
    return this.#tools.lettering.wrapped(written, SMALL_SIZE, this.#tools.wrap * reach)
  }

  #note(text: string): boolean {
    const [, position, one, other, label] = NOTE.exec(text) ?? []
    if (one === undefined) return false
    const [first, last] = [this.#actor(one), this.#actor(other ?? one)]
    this.#addRow({ kind: 'note', label: this.#wrapped(withoutWrapHint(label), first, last) })
    this.#lines.push(`Note ${position} ${first},${last}: text`)
    return true
  }

  #message(text: string): boolean {
    const [, sender, tail, line, head = '', activation = '', receiver, written] = MESSAGE.exec(text) ?? []
    if (sender === undefined || receiver === undefined) return false
    const [from, to] = [this.#actor(sender), this.#actor(receiver)]
    const { shown, next, step } = this.#numbering
    if (shown) this.#numbering.next = Number((next + step).toFixed(2))
    const label = this.#wrapped((shown ? `<b>${next}.</b> ` : '') + withoutWrapHint(written).trim(), from, to)
    const ends = { start: tail ? ('arrow' as const) : undefined, end: HEADS[head.toLowerCase()] }
    this.#addRow({ kind: 'message', label, ...ends }, `${from}${line}>>${activation}${to}`)
    return true
  }
}

export const sketchSequence: Sketcher = (lines, tools) => {
  const rewriter = new SequenceRewriter(lines, tools)
  return { svg: rewriter.render(), title: rewriter.title }
}
