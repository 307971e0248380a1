import { formatNumber } from '../css/counter-styles.ts'
import type { Style } from '../css/style.ts'
import type { PageStyles } from '../document/furniture/furniture-model.ts'
import { counterString, type Field } from '../document/furniture/template.ts'
import type { Page } from '../paginate/page.ts'
import { eachSlice } from '../paginate/placement.ts'
import type { Design } from '../settings/design.ts'
import type { Folio } from './paint-page.ts'

type Which = Extract<Field, { kind: 'string' }>['which']

interface Assignment {
  readonly page: number
  readonly value: string
  /** Nothing stands above it on its page. */
  readonly isAtTop: boolean
}

/** The numbers and named strings of each page. */
export class PageValues {
  readonly folios: Folio[] = []
  /** What `{pages}` and `counter(pages)` print. */
  readonly total: number
  private readonly strings = new Map<string, Assignment[]>()
  private readonly counters: ReadonlyMap<string, number>[] = []

  constructor(pages: readonly Page[], design: Design, styles: PageStyles | undefined) {
    if (styles) pages.forEach((page, index) => this.noteStrings(page, index))
    const firstOfBody = design.romanFolios ? pages.findIndex(({ matter }) => matter === 'body') : 0
    const first = design.countFrom === undefined ? Math.max(0, firstOfBody) : design.countFrom - 1
    const isSet = design.romanFolios || (design.countFrom ?? design.firstPageNumber) !== undefined
    pages.forEach(({ kind }, index) => {
      const own = styles?.of(kind)
      const counters = this.countOn(index, own?.style ?? {})
      const isRoman = [...(own?.boxes.values() ?? [])].some(({ content }) =>
        content.fields.some(
          (field) => field.kind === 'counter' && field.name === 'page' && field.style === 'lower-roman',
        ),
      )
      const number = isSet ? index - first + (design.firstPageNumber ?? 1) : counters.get('page')!
      this.folios.push(index < first ? { number: index + 1, roman: true } : { number, roman: isRoman })
    })
    this.total = isSet ? this.folios.at(-1)!.number : pages.length
  }

  /** As CSS's `string()` chooses among the values that are set on a page and before it. */
  stringAt(index: number, name: string, which: Which): string | undefined {
    const all = this.strings.get(name) ?? []
    const [from, to] = [countBefore(all, index), countBefore(all, index + 1)]
    const [entry, first] = [all[from - 1], to > from ? all[from] : undefined]
    if (which === 'last') return all[to - 1]?.value
    if (which === 'first-except') return first ? '' : entry?.value
    return (which === 'first' || first?.isAtTop ? (first ?? entry) : entry)?.value
  }

  counterAt(index: number, { name, style, joiner }: Extract<Field, { kind: 'counter' }>): string {
    const { number, roman } = this.folios[index]!
    if (name === 'page') return formatNumber(number, roman && style === 'decimal' ? 'lower-roman' : style)
    if (name === 'pages') return formatNumber(this.total, style)
    const own = this.counters[index]!.get(name)
    const values = own ?? this.stringAt(index, counterString(name), 'first') ?? 0
    const nested = String(values)
      .split(',')
      .map((value) => formatNumber(Number(value), style))
    return joiner === undefined ? nested.at(-1)! : nested.join(joiner)
  }

  private countOn(index: number, style: Style): ReadonlyMap<string, number> {
    const counters = new Map(this.counters.at(-1))
    const { 'counter-reset': resets = [], 'counter-increment': steps = [], 'counter-set': sets = [] } = style
    const isCounted = [...resets, ...steps].some(([name]) => name === 'page')
    for (const [name, value] of resets) counters.set(name, value)
    for (const [name, step] of isCounted ? steps : [...steps, ['page', 1] as const])
      counters.set(name, (counters.get(name) ?? 0) + step)
    for (const [name, value] of sets) counters.set(name, value)
    const all = this.strings.get(counterString('page')) ?? []
    const restart = all[countBefore(all, index)]
    if (restart?.page === index) counters.set('page', Number(restart.value))
    this.counters.push(counters)
    return counters
  }

  private noteStrings({ regions }: Page, page: number): void {
    let isAtTop = true
    for (const { placed } of regions) {
      eachSlice(placed, ({ attachments, height }) => {
        for (const part of attachments) {
          if (part.kind !== 'string') continue
          const assignment = { page, value: part.value, isAtTop }
          if (!this.strings.get(part.name)?.push(assignment)) this.strings.set(part.name, [assignment])
        }
        isAtTop &&= height === 0
      })
    }
  }
}

/** How many assignments are on earlier pages. */
function countBefore(assignments: readonly Assignment[], page: number): number {
  let [low, high] = [0, assignments.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (assignments[middle]!.page < page) low = middle + 1
    else high = middle
  }
  return low
}
