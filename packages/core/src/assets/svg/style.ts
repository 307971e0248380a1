import type { Color } from '../../graphics/color.ts'
import { MAX_VALUE_LENGTH, resolveColor, substituteVariables, type ColorContext } from './css-values.ts'
import { clamp, parseLength } from './values.ts'

export interface RootStyle extends ColorContext {
  readonly fontSize: number
  readonly fontWeight: number
}

const MAX_FONT_SIZE = 10_000
const MAX_VARIABLE_CHAIN = 32
const SIZE_KEYWORDS = new Map(
  Object.entries({
    'xx-small': '9px',
    'x-small': '10px',
    small: '13px',
    medium: '16px',
    large: '18px',
    'x-large': '24px',
    'xx-large': '32px',
    smaller: '83%',
    larger: '120%',
  }),
)

/** An element's properties where it is drawn, which for the target of a `use` is not where it is written. */
export class Style implements RootStyle {
  readonly color: Color
  readonly dark: boolean
  readonly fontSize: number
  readonly fontWeight: number
  readonly #values: ReadonlyMap<string, string>
  readonly #parent: Style | undefined
  readonly #variables = new Map<string, string | undefined>()
  #chain = 0

  constructor(values: ReadonlyMap<string, string>, parent: Style | RootStyle) {
    this.#values = values
    this.#parent = parent instanceof Style ? parent : undefined
    this.dark = parent.dark
    this.color = resolveColor(this.own('color'), parent) ?? parent.color
    const size = this.own('font-size')
    const length = parseLength(SIZE_KEYWORDS.get(size ?? '') ?? size, parent.fontSize, parent.fontSize)
    this.fontSize = clamp(length ?? parent.fontSize, 0, MAX_FONT_SIZE)
    this.fontWeight = fontWeight(this.own('font-weight'), parent.fontWeight)
  }

  /** A property that children do not inherit. */
  own(name: string): string | undefined {
    const written = this.#values.get(name) ?? ''
    if (written.length > MAX_VALUE_LENGTH && name !== 'd' && name !== 'points') return undefined
    const value = written.trim()
    if (value === '' || value === 'unset') return undefined
    if (value === 'inherit') return this.#parent?.own(name)
    return substituteVariables(value, (variable) => this.#variable(variable))
  }

  inherited(name: string): string | undefined {
    return this.own(name) ?? this.#parent?.inherited(name)
  }

  /** The nearest value that `read` understands: CSS ignores the others. */
  inheritedAs<Value>(name: string, read: (text: string) => Value | undefined): Value | undefined {
    const text = this.own(name)
    return (text === undefined ? undefined : read(text)) ?? this.#parent?.inheritedAs(name, read)
  }

  #variable(name: string): string | undefined {
    if (!this.#values.has(name)) return this.#parent ? this.#parent.#variable(name) : undefined
    if (!this.#variables.has(name) && this.#chain < MAX_VARIABLE_CHAIN) {
      // A variable that refers to itself finds this.
      this.#variables.set(name, undefined)
      this.#chain++
      this.#variables.set(name, this.own(name))
      this.#chain--
    }
    return this.#variables.get(name)
  }
}

function fontWeight(text: string | undefined, inherited: number): number {
  if (text === 'normal' || text === 'lighter') return 400
  if (text === 'bold' || text === 'bolder') return 700
  return Number(text) >= 1 ? Math.min(900, Number(text)) : inherited
}
