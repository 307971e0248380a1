import type { Color } from '@markset/core/graphics/color'
import { latin1Bytes } from '../file/bytes.ts'
import type { PdfFile, Resources } from '../file/pdfkit-file.ts'
import type { Ref } from '../file/values.ts'
import { colorOperands, fillOperator, formatNumber } from './operators.ts'

/** The operator that last set each part of the graphics state. A part that is absent is unknown. */
type State = Partial<Record<'fill' | 'stroke' | 'line' | 'font' | 'textMode', string>> & { alpha?: number }

/** The graphics states that set an opacity, one for each value in a file. */
export class Opacities {
  private readonly refs = new Map<number, Ref>()
  constructor(private readonly file: PdfFile) {}

  refOf(alpha: number): Ref {
    let ref = this.refs.get(alpha)
    if (!ref) this.refs.set(alpha, (ref = this.file.write({ Type: 'ExtGState', ca: alpha, CA: alpha })))
    return ref
  }
}

/** The operators of a page, form or glyph, as one string. It leaves out those that would change nothing. */
export class ContentStream {
  readonly resources: Resources = {}
  /** How finely coordinates are written. */
  decimals = 2
  private source = ''
  private state: State = { alpha: 1 }
  private readonly saved: { state: State; decimals: number }[] = []
  /** Where the line starts, while a text object is open. */
  private line: { x: number; y: number; shear: number } | undefined

  constructor(private readonly opacities: Opacities) {}

  /** Adds operators that may not stand inside a text object. */
  add(operators: string): void {
    this.endText()
    this.source += `${operators}\n`
  }

  /** Adds operators that may stand anywhere. */
  addInline(operators: string): void {
    this.source += `${operators}\n`
  }

  save(): void {
    this.add('q')
    this.saved.push({ state: { ...this.state }, decimals: this.decimals })
  }

  restore(): void {
    this.add('Q')
    Object.assign(this, this.saved.pop())
  }

  /** Lists a resource and returns its name. No name of PDFKit's starts with this letter. */
  use(category: 'Font' | 'XObject' | 'ExtGState' | 'Shading' | 'Pattern', ref: Ref): string {
    const name = `R${ref.id}`
    ;(this.resources[category] ??= {})[name] = ref
    return `/${name}`
  }

  set(part: Exclude<keyof State, 'alpha'>, operators: string): void {
    if (this.state[part] === operators) return
    this.state[part] = operators
    this.addInline(operators)
  }

  setAlpha(alpha: number): void {
    const rounded = Math.round(alpha * 1000) / 1000
    if (this.state.alpha === rounded) return
    this.state.alpha = rounded
    this.addInline(`${this.use('ExtGState', this.opacities.refOf(rounded))} gs`)
  }

  /** For a page on which someone else has drawn. */
  forgetState(): void {
    this.state = {}
  }

  setFill(color: Color): void {
    this.set('fill', fillOperator(color))
    this.setAlpha(color.alpha)
  }

  setStroke(color: Color): void {
    this.set('stroke', `${colorOperands(color)} RG`)
    this.setAlpha(color.alpha)
  }

  /** Starts a line of text, and a text object if none is open. */
  moveText(exactX: number, exactY: number, shear: number): void {
    const { line, decimals } = this
    // Moves are relative, so they go between rounded points, or the error would add up.
    const power = 10 ** decimals
    const x = Math.round(exactX * power) / power
    const y = Math.round(exactY * power) / power
    if (line && line.shear === 0 && shear === 0) {
      this.source += `${formatNumber(x - line.x, decimals)} ${formatNumber(line.y - y, decimals)} Td`
    } else {
      const origin = `${formatNumber(x, decimals)} ${formatNumber(y, decimals)}`
      this.source += `${line ? '' : 'BT '}1 0 ${formatNumber(shear, 4)} -1 ${origin} Tm`
    }
    this.source += ' '
    this.line = { x, y, shear }
  }

  private endText(): void {
    if (this.line) this.source += 'ET\n'
    this.line = undefined
  }

  /** Never empty, because PDFKit would write an empty stream as a bare dictionary. */
  toBytes(): Uint8Array {
    this.endText()
    return latin1Bytes(this.source || '\n')
  }
}
