// PyMdown's `/// note | Title` blocks, as containers and HTML.
import { parse } from 'yaml'
import { htmlTag, type Attributes } from '../../project/components.ts'
import { tableAt, textAt, type PageData } from '../../project/page-data.ts'

export interface BlockLines {
  readonly open: readonly string[]
  readonly close: readonly string[]
}

const CONTAINER_END = ['', ':::']
const SELECTOR_PART = /([.#])([\w-]+)|([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s\]]+))/g

/** The options that stand indented below a block's first line. Nothing if they are its text after all. */
export function readOptions(lines: readonly string[]): PageData | undefined {
  try {
    const options = tableAt(parse(lines.join('\n'), { logLevel: 'error' }))
    return Object.keys(options).length > 0 ? options : undefined
  } catch {
    return undefined
  }
}

/** `div.wide#intro[lang=de]` */
function selected(selector: string, given: Attributes): Attributes {
  const attributes = { ...given }
  for (const [, sign, name, key = 'id', ...values] of selector.matchAll(SELECTOR_PART)) {
    if (sign === '.') attributes.class = `${attributes.class ?? ''} ${name}`.trim()
    else attributes[key] = name ?? values.join('')
  }
  return attributes
}

export function blockLines(name: string, argument: string | undefined, options: PageData): BlockLines {
  const given = Object.fromEntries(
    Object.entries(tableAt(options, 'attrs')).map(([key, value]) => [key, textAt(value)]),
  )
  const element = (tag: string, attributes: Attributes): BlockLines => ({
    open: ['', htmlTag(tag, attributes), ''],
    close: ['', `</${tag}>`, ''],
  })
  if (name === 'html')
    return element(/^[a-z][\w-]*/i.exec(argument ?? '')?.[0] ?? 'div', selected(argument ?? '', given))
  if (name === 'define') return element('div', { ...given, 'data-block': 'define' })
  if (/(?:^|-)caption$/.test(name)) {
    const written = argument ?? ''
    const number = /(?<![\w#.^-])\d+(?:\.\d+)*/.exec(written)?.[0]
    const place = written.startsWith('<') ? 'above' : 'below'
    const marks = { 'data-block': name, 'data-place': place, 'data-number': number }
    return element('div', { ...selected(written.replace(/[\d.]+(?=\s|$)/, ''), given), ...marks })
  }
  const kind = textAt(options, 'type') ?? (name === 'tab' ? 'details' : name === 'admonition' ? 'note' : name)
  const isUntitled = argument === '' || (name === 'admonition' && argument === undefined)
  const title = isUntitled ? ' {no-title}' : argument === undefined ? '' : ` "${argument}"`
  const anchor = given.id ? [`${htmlTag('a', { id: given.id })}</a>`, ''] : []
  return {
    open: ['', ...anchor, `::: ${/^\p{L}[\w-]*$/u.test(kind) ? kind : 'note'}${title}`],
    close: CONTAINER_END,
  }
}
