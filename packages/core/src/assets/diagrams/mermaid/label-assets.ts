import type { Element } from 'domhandler'
import { escapeAttribute, escapeText } from 'entities/escape'
import { decodeHTML } from 'entities/decode'
import type { Formula } from '../../../document/model.ts'
import { BLACK } from '../../../graphics/color.ts'
import type { Drawing, Graphic } from '../../../graphics/graphic.ts'
import { shapeLabel } from '../../../text/shape-label.ts'
import type { FormulaPart } from '../../assets.ts'
import { lengthIn, type Frame, type InlineBox } from '../../svg/frame.ts'
import { invisibleText } from '../../svg/rasterize-pending.ts'
import type { DiagramJob } from '../diagram-job.ts'
import { loadPictures } from '../load-pictures.ts'

/** Keeps a node's place where its picture could not be loaded. */
const MISSING_PICTURE = { width: 60, height: 60 }
/** Above and below a formula, in em, so that a fraction does not touch what is around it. */
const FORMULA_ROOM = 0.15

/**
 * The pictures and formulas in one diagram. Mermaid cannot wait for them, as others wait for it. So a first
 * drawing finds out what is wanted, and the diagram is drawn again once that is loaded.
 */
export class LabelAssets {
  readonly images = new Map<string, Drawing | undefined>()
  readonly #formulas = new Map<string, FormulaPart | undefined>()
  readonly #wantedImages = new Set<string>()
  readonly #wantedFormulas = new Set<string>()
  readonly #job: DiagramJob

  constructor(job: DiagramJob) {
    this.#job = job
  }

  imageSize(address: string): Pick<Drawing, 'width' | 'height'> {
    return this.image(address) ?? MISSING_PICTURE
  }

  image(address: string): Drawing | undefined {
    if (!this.images.has(address)) this.#wantedImages.add(address)
    return this.images.get(address)
  }

  /** Its content shows if the formula cannot be set. */
  formulaHtml(escaped: string): string {
    const tex = decodeHTML(escaped)
    if (!this.#formulas.has(tex)) this.#wantedFormulas.add(tex)
    return `<span data-tex="${escapeAttribute(tex)}">${escapeText(tex)}</span>`
  }

  inlineBox({ name, attribs }: Element, frame: Frame): InlineBox | undefined {
    if (name === 'img') return this.#pictureBox(attribs.src ?? '', frame)
    const tex = attribs['data-tex']
    const part = tex === undefined ? undefined : this.#formulas.get(tex)
    if (!part || tex === undefined) return undefined
    const { fontSize, color } = frame.style
    const children = [...part.draw(color).graphics, this.#copyableTex(tex, part)]
    const room = FORMULA_ROOM * fontSize
    return {
      width: part.width * fontSize,
      ascent: part.ascent * fontSize + room,
      descent: part.descent * fontSize + room,
      graphic: { kind: 'group', transform: [fontSize, 0, 0, fontSize, 0, room], children },
    }
  }

  /** A formula is shapes, so its TeX lies unseen along it, to be found and copied. */
  #copyableTex(tex: string, { width, ascent }: FormulaPart): Graphic {
    const { font, context } = this.#job
    const label = shapeLabel(tex, { font: { ...font, size: 1 } }, context.shaper, 'ltr')
    const texts = label.runs.map(({ x, run }): Graphic => ({ kind: 'text', x, y: 0, run, color: BLACK }))
    const transform = [width / label.width || 1, 0, 0, 1, 0, ascent] as const
    return { kind: 'group', transform, children: invisibleText(texts) }
  }

  #pictureBox(address: string, frame: Frame): InlineBox | undefined {
    const drawing = this.image(address)
    if (!drawing) return undefined
    const stated = (name: string): number | undefined => {
      const text = frame.style.own(name)
      return text?.endsWith('%') ? undefined : lengthIn(frame, text, 'x')
    }
    const byHeight = ((stated('height') ?? drawing.height) * drawing.width) / drawing.height
    const width = stated('max-width') ?? stated('width') ?? Math.min(byHeight, frame.viewport.width)
    const scale = width / drawing.width
    const graphic = {
      kind: 'group',
      transform: [scale, 0, 0, scale, 0, 0],
      children: drawing.graphics,
    } as const
    return { width, ascent: drawing.height * scale, descent: 0, graphic }
  }

  /** Tells whether anything was wanted. What cannot be loaded is warned of. */
  async loadWanted(): Promise<boolean> {
    const [addresses, texs] = [[...this.#wantedImages], [...this.#wantedFormulas]]
    this.#wantedImages.clear()
    this.#wantedFormulas.clear()
    for (const [address, drawing] of await loadPictures(addresses, this.#job))
      this.images.set(address, drawing)
    if (texs.length > 0) await this.#setFormulas(texs)
    return addresses.length + texs.length > 0
  }

  async #setFormulas(texs: readonly string[]): Promise<void> {
    const { place, font, width, context } = this.#job
    const { typesetFormulas } = await import('../../math/typeset-formulas.ts')
    const formulas = texs.map((tex): Formula => ({ type: 'formula', tex, display: true, marks: {}, place }))
    const parts = await typesetFormulas(formulas, { widthInEm: width / font.size, font }, context)
    for (const formula of formulas) this.#formulas.set(formula.tex, parts.get(formula)?.[0])
  }
}
