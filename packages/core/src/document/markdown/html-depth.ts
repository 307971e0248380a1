import { VOID_TAGS } from '../html/element-kinds.ts'

/** A comment's edge, a code span, a cell's edge, an end tag's name, or a start tag's. */
const HTML_PART = /<!--|-->|`[^`]*`|\\.|\||<\/([a-z][a-z\d]*)|<([a-z][a-z\d]*)(?:\s[^<>]*)?(?<!\/)>/gi
const NESTING_BLOCKS = new Set(
  'div section article aside details blockquote center figure ul ol dl table'.split(' '),
)
const NESTING_SPANS = new Set('span b i em strong font small sub sup'.split(' '))
const TABLE_PART = /^(?:t[rdh]|tbody|thead|tfoot|caption|colgroup)$/
const LIST_PART = /^(?:li|dd|dt)$/
/** Elements that do not count as levels are forgotten past this many in a row. */
const MOST_UNCOUNTED = 20

interface Open {
  readonly name: string
  /** Of the blocks that count, up to and with this one. */
  readonly depth: number
}

/** The least depth of HTML, line by line. Anything that could close an element, by HTML's rules or Markdown's, does. */
export class HtmlDepth {
  private readonly open: Open[] = []
  private spans = 0
  /** What ends the comment or script that is being passed over. */
  private awaited: string | undefined

  /** Whether no element or comment is open. */
  get isClosed(): boolean {
    return this.open.length === 0 && this.awaited === undefined
  }

  endParagraph(): void {
    this.spans = 0
  }

  closeAll(): void {
    this.open.length = this.spans = 0
  }

  /** Without `mayOpen`, the line is in a Markdown block that would close what it opens. */
  read(line: string, mayOpen: boolean): number {
    let deepest = 0
    HTML_PART.lastIndex = 0
    for (let match; (match = HTML_PART.exec(line));) {
      const [typed, closed, opened] = match
      if (this.awaited) {
        if (typed.toLowerCase() === this.awaited) this.awaited = undefined
      } else if (typed === '<!--') this.awaited = '-->'
      else if (typed === '|') this.closeAll()
      else if (closed) this.close(closed.toLowerCase())
      else if (opened) this.start(opened, mayOpen)
      deepest = Math.max(deepest, this.open.at(-1)?.depth ?? 0, this.spans)
    }
    return deepest
  }

  private start(written: string, mayOpen: boolean): void {
    const name = written.toLowerCase()
    if (name === 'script' || name === 'style') this.awaited = `</${name}`
    else if (NESTING_SPANS.has(written)) this.spans += Number(mayOpen)
    else if (!VOID_TAGS.has(name)) {
      this.spans = 0
      if (TABLE_PART.test(name)) this.closeInside(/^table$/)
      else if (LIST_PART.test(name)) this.closeInside(/^[uod]l$/)
      else if (name === 'table' && !this.mayHoldTable()) this.closeAll()
      if (mayOpen) this.push(name)
    }
  }

  private push(name: string): void {
    const depth = (this.open.at(-1)?.depth ?? 0) + Number(NESTING_BLOCKS.has(name))
    if (this.open.at(-MOST_UNCOUNTED)?.depth === depth) this.closeAll()
    else this.open.push({ name, depth })
  }

  /** Anywhere in a table but in a cell, another table ends it. */
  private mayHoldTable(): boolean {
    const part = this.open.findLast(({ name }) => name === 'table' || TABLE_PART.test(name))
    return !part || part.name === 'td' || part.name === 'th'
  }

  private close(closed: string): void {
    if (NESTING_SPANS.has(closed)) this.spans = Math.max(0, this.spans - 1)
    else {
      this.spans = 0
      this.open.length = Math.max(
        0,
        this.open.findLastIndex(({ name }) => name === closed),
      )
    }
  }

  private closeInside(parent: RegExp): void {
    this.open.length = this.open.findLastIndex(({ name }) => parent.test(name)) + 1
  }
}
