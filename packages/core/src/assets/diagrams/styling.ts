import { type Color, formatColor, parseColor } from '../../graphics/color.ts'
import { flatten, type Palette, textColorOn } from './palette.ts'

const MAX_STROKE = 8
const STATEMENT = /^(classDef|style|linkStyle|class|cssClass) "?([^ ,"]+(?: ?, ?[^ ,"]+)*)"? (.+)$/

/** What the source asks for. Only colours and numbers are kept, so no address can reach the SVG. */
interface Look {
  readonly fill: Color | undefined
  readonly stroke: Color | undefined
  readonly text: Color | undefined
  readonly width: number
}

function readLook(css: string): Look {
  const values = new Map<string, string>()
  for (const [, name = '', value = ''] of css.matchAll(/(?<![\w-])([\w-]+) ?:((?:[^,;(!]|\([^()]*\))*)/g)) {
    values.set(name, value.trim())
  }
  const color = (name: string): Color | undefined =>
    parseColor(values.get(name)?.replace('none', '#0000') ?? '')
  const width = Math.min(parseFloat(values.get('stroke-width') ?? ''), MAX_STROKE)
  return { fill: color('fill'), stroke: color('stroke'), text: color('color'), width }
}

function strokeStyle({ stroke, width }: Look): Record<string, string> {
  return {
    ...(stroke && { stroke: formatColor(stroke) }),
    ...(width >= 0 && { 'stroke-width': String(width) }),
  }
}

/** The `style`, `classDef`, `class` and `linkStyle` statements of a diagram, by the names in its source. */
export class Styling {
  readonly #classes = new Map<string, string[]>()
  readonly #styles = {
    classDef: new Map<string, string>(),
    style: new Map<string, string>(),
    linkStyle: new Map<string, string>(),
  }

  /** Takes a statement about looks or clicks, and says whether it was one. */
  read(text: string): boolean {
    const [, keyword, names = '', rest = ''] = STATEMENT.exec(text.replace(/;$/, '')) ?? []
    for (const name of names.split(/ ?, ?/)) {
      if (keyword === 'class' || keyword === 'cssClass') this.addClasses(name, rest)
      else if (keyword === 'classDef' || keyword === 'style' || keyword === 'linkStyle') {
        this.#styles[keyword].set(name, `${this.#styles[keyword].get(name) ?? ''},${rest}`)
      }
    }
    return keyword !== undefined || /^(?:click|link|callback) [^ ]+ [\w"]/.test(text)
  }

  addClasses(name: string, classes: string | undefined): void {
    if (classes) this.#classes.set(name, [...(this.#classes.get(name) ?? []), ...classes.split(',')])
  }

  /** Its text can be read on its fill, though the author chose that for another theme. */
  ofNode(name: string, palette: Palette): Record<string, string> {
    const classes = ['default', ...(this.#classes.get(name) ?? [])].map((one) =>
      this.#styles.classDef.get(one),
    )
    const look = readLook([...classes, this.#styles.style.get(name)].join(','))
    const fill = flatten(look.fill ?? palette.nodeFill, palette.paper)
    return {
      ...strokeStyle(look),
      fill: formatColor(fill),
      color: formatColor(textColorOn(fill, palette, look.text)),
    }
  }

  ofEdge(index: number): Record<string, string> {
    const { linkStyle } = this.#styles
    return strokeStyle(readLook([linkStyle.get('default'), linkStyle.get(String(index))].join(',')))
  }
}
