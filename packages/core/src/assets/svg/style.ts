import { substituteVariables, withVariables, type LookUp } from '../../css/values/variables.ts'
import type { Color } from '../../graphics/color.ts'
import { svgColor, type ColorContext } from './svg-color.ts'
import { clamp, parseLength } from './values.ts'

export interface RootStyle extends ColorContext {
  readonly fontSize: number
  readonly fontWeight: number
}

const MAX_FONT_SIZE = 10_000
/** A value is read again by each element that inherits it. */
const MAX_VALUE_LENGTH = 2_000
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
  #variables: LookUp | undefined

  constructor(values: ReadonlyMap<string, string>, parent: Style | RootStyle) {
    this.#values = values
    this.#parent = parent instanceof Style ? parent : undefined
    this.dark = parent.dark
    this.color = svgColor(this.own('color'), parent) ?? parent.color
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
    return substituteVariables(value, (variable) => this.#variable(variable), MAX_VALUE_LENGTH)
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
    this.#variables ??= withVariables(
      (inherited) => (this.#parent ? this.#parent.#variable(inherited) : undefined),
      this.#values,
      (own) => this.own(own),
    )
    return this.#variables(name)
  }
}

function fontWeight(text: string | undefined, inherited: number): number {
  if (text === 'normal' || text === 'lighter') return 400
  if (text === 'bold' || text === 'bolder') return 700
  return Number(text) >= 1 ? Math.min(900, Number(text)) : inherited
}
