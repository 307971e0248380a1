import { isMap, isScalar, isSeq, parseDocument } from 'yaml'
import type { Place } from '../../../diagnostics/warning.ts'
import { countLineEnds } from '../../../document/source.ts'

/** The last value of each holds for the whole deck. */
const GLOBAL = ['theme', 'style', 'size', 'headingDivider', 'lang'] as const
/** Each holds from its slide on, or with a leading `_` for that slide alone. */
const LOCAL = [
  'paginate',
  'header',
  'footer',
  'class',
  'color',
  'backgroundColor',
  'backgroundImage',
  'backgroundPosition',
  'backgroundRepeat',
  'backgroundSize',
] as const

type Name = (typeof GLOBAL)[number] | (typeof LOCAL)[number]

export interface Directive {
  readonly name: Name
  readonly reach: 'deck' | 'onward' | 'slide'
  /** The items of a list are parted by spaces. */
  readonly value: string
  readonly isList: boolean
  /** Where its value starts. */
  readonly place: Place
}

export type Directives = Readonly<Partial<Record<Name, Directive>>>

/** A value that does not start as YAML's own syntax does. */
const PLAIN_VALUE = /^([A-Za-z_]\w*[ \t]*:)[ \t]*([^\s"'[{|>~&*].*)$/gm
const KNOWN_KEY = new RegExp(`^(?:${GLOBAL.join('|')}|_?(?:${LOCAL.join('|')}))[ \\t]*:`, 'm')

/** Marp takes the rest of the line as it is typed, so that `color: #fff` is a colour and no comment. */
function quotePlainValues(text: string): string {
  return text.replace(
    PLAIN_VALUE,
    (_line, key: string, value: string) => `${key} ${JSON.stringify(value.trim())}`,
  )
}

function meaningOf(key: string): Pick<Directive, 'name' | 'reach'> | undefined {
  const global = GLOBAL.find((name) => name === key)
  if (global) return { name: global, reach: 'deck' }
  const name = LOCAL.find((local) => local === key || `_${local}` === key)
  return name && { name, reach: name === key ? 'onward' : 'slide' }
}

/** The directives in front matter or in a comment, of which a presenter's note has none. Nothing if they are broken. */
export function readDirectives(written: string, { file, line = 1 }: Place): Directive[] | undefined {
  const trimmed = written.trimStart()
  if (!KNOWN_KEY.test(trimmed)) return []
  const firstLine = line + countLineEnds(written, 0, written.length - trimmed.length)
  const text = quotePlainValues(trimmed)
  const { contents, errors } = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    logLevel: 'error',
  })
  if (errors.length > 0 || !isMap(contents)) return undefined
  return contents.items.flatMap(({ key, value }) => {
    const meaning = isScalar(key) ? meaningOf(String(key.value)) : undefined
    if (!meaning) return []
    const items = (isSeq(value) ? value.items : [value]).filter((item) => isScalar(item))
    const isBlock = isScalar(value) && !!value.type?.startsWith('BLOCK')
    const below = countLineEnds(text, 0, (value ?? key).range[0]) + Number(isBlock)
    return {
      ...meaning,
      value: items.map((item) => (item.type === 'PLAIN' && item.value === '~' ? '' : item.value)).join(' '),
      isList: isSeq(value),
      place: { file, line: firstLine + below },
    }
  })
}

export function withDirectives(
  base: Directives,
  written: readonly Directive[],
  reach: Directive['reach'],
): Directives {
  const reached = written.filter((directive) => directive.reach === reach)
  return { ...base, ...Object.fromEntries(reached.map((directive) => [directive.name, directive])) }
}
