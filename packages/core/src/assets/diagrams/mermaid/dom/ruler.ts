import { isTag, type Element } from 'domhandler'
import type { Matchable } from '../../../../css/matching/matchable.ts'
import type { Graphic } from '../../../../graphics/graphic.ts'
import type { Rect } from '../../../../graphics/path.ts'
import { readSheets, type Cascade, type Resolve } from '../../../svg/cascade.ts'
import { enter, lengthIn, readerOf, type Frame } from '../../../svg/frame.ts'
import { boundingBox, measurePath, pathBounds, transformRect, unite } from '../../../svg/geometry.ts'
import { measureHtml } from '../../../svg/html-text.ts'
import { IDENTITY, multiply } from '../../../svg/matrix.ts'
import { shapePath } from '../../../svg/shapes.ts'
import { drawText } from '../../../svg/text.ts'
import { drawAlone, transformIn } from '../../diagram-svg.ts'
import { withCamelCase } from './inline-style.ts'
import { HTML, type DomElement } from './nodes.ts'

/**
 * An element as it was when last measured. Selectors see its ancestors and take it for an only child, so elements
 * that are written alike share one. Mermaid makes a new element for each word of each line that it tries.
 */
interface Snapshot extends Matchable {
  /** Those within it, by their names and attributes. */
  readonly inner: Map<string, Snapshot>
  values?: ReadonlyMap<string, string>
  frame?: Frame
  /** Of a shape. */
  bounds?: Rect
}

export interface Surroundings {
  outerFrame(cascade: Cascade): Frame
  restyle(values: Map<string, string>): void
}

const NOTHING: Rect = { x: 0, y: 0, width: 0, height: 0 }
const CONTAINER = /^(?:g|a|switch)$/

function advanceOf(graphic: Graphic): number {
  if (graphic.kind === 'group') return graphic.children.reduce((sum, child) => sum + advanceOf(child), 0)
  return graphic.kind === 'text' ? graphic.run.width : 0
}

/** Answers what Mermaid asks a browser about the sizes of things, while the tree is still changing. */
export class Ruler {
  readonly #snapshots = new WeakMap<Element, { revision: number; snapshot: Snapshot }>()
  readonly #sheets: Element[] = []
  readonly #surroundings: Surroundings
  #resolve: Resolve | undefined
  #outer: Frame | undefined

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings
  }

  /** Mermaid adds its one sheet before it draws. The text must be complete at the next measurement. */
  addSheet(style: DomElement): void {
    this.#sheets.push(style)
    this.#resolve = undefined
    style.ownerDocument.documentElement.revision++
  }

  readonly resolve: Resolve = (element, node) => {
    const values = (this.#resolve ??= readSheets(this.#sheets, false))(element, node)
    this.#surroundings.restyle(values)
    return values
  }

  readonly #cascade: Cascade = (element) => {
    const snapshot = this.#snapshotOf(element as DomElement)
    if (snapshot.values) return snapshot.values
    const values = this.resolve(element, snapshot)
    // What is hidden has its size all the same.
    values.delete('visibility')
    return (snapshot.values = values)
  }

  /** A change to an ancestor makes a new snapshot of it, and so of all that lies within. */
  #snapshotOf(element: DomElement): Snapshot {
    const { name, attribs, revision, parentElement } = element
    const parent = parentElement ? this.#snapshotOf(parentElement) : undefined
    const known = this.#snapshots.get(element)
    if (known?.revision === revision && known.snapshot.parent === parent) return known.snapshot
    const key = name + JSON.stringify(attribs)
    const alone = { children: [], index: 0, indexOfType: 0, text: '' }
    const snapshot = parent?.inner.get(key) ?? {
      ...alone,
      name,
      attributes: { ...attribs },
      parent,
      inner: new Map(),
    }
    parent?.inner.set(key, snapshot)
    this.#snapshots.set(element, { revision, snapshot })
    return snapshot
  }

  #frameAround({ parentElement }: DomElement): Frame {
    return parentElement
      ? this.#frameOf(parentElement)
      : (this.#outer ??= this.#surroundings.outerFrame(this.#cascade))
  }

  #frameOf(element: DomElement): Frame {
    return (this.#snapshotOf(element).frame ??= enter(element, this.#frameAround(element)))
  }

  computedStyle(element: DomElement): object {
    const { style } = this.#frameOf(element)
    return withCamelCase({
      getPropertyValue: (name: string) =>
        name === 'font-size' ? `${style.fontSize}px` : (style.inherited(name) ?? ''),
    })
  }

  /** In the element's own coordinates, as `getBBox` gives it. */
  boundingBox(element: DomElement): Rect {
    const frame = this.#frameOf(element)
    return (element.name === 'svg' ? this.#contentBox(element) : this.#boxOf(element, frame)) ?? NOTHING
  }

  clientRect(element: DomElement): Rect {
    if (element.namespaceURI === HTML || /^(?:div|span|p)$/.test(element.name)) {
      return { ...NOTHING, ...measureHtml(element, this.#frameAround(element)) }
    }
    let matrix = IDENTITY
    for (let at: DomElement | null = element; at; at = at.parentElement) {
      matrix = multiply(transformIn(this.#frameOf(at)), matrix)
    }
    return transformRect(matrix, this.boundingBox(element))
  }

  textLength(element: DomElement): number {
    return advanceOf({ kind: 'group', children: this.#lettersOf(element, this.#frameOf(element)) })
  }

  pathLength(element: DomElement): number {
    return measurePath(shapePath(element.name, readerOf(this.#frameOf(element))) ?? []).length
  }

  /** As for a clip, so that text counts whatever it is painted with. */
  #lettersOf(element: DomElement, frame: Frame): Graphic[] {
    return drawText(element, { ...frame, clipping: true })
  }

  #boxOf(element: DomElement, frame: Frame): Rect | undefined {
    const { name } = element
    if (frame.style.own('display') === 'none') return undefined
    if (CONTAINER.test(name)) return this.#contentBox(element)
    if (name === 'text' || name === 'tspan') return boundingBox(this.#lettersOf(element, frame))
    if (name === 'svg' || name === 'use') return boundingBox(drawAlone(element, this.#frameAround(element)))
    if (name === 'foreignObject' || name === 'image') {
      const length = (property: string): number => lengthIn(frame, frame.style.own(property), 'x') ?? 0
      const box = { x: length('x'), y: length('y'), width: length('width'), height: length('height') }
      return box.width > 0 && box.height > 0 ? box : undefined
    }
    return (this.#snapshotOf(element).bounds ??= pathBounds(shapePath(name, readerOf(frame)) ?? []))
  }

  #contentBox({ name, children }: DomElement): Rect | undefined {
    const elements = children.filter(isTag) as DomElement[]
    let all: Rect | undefined
    for (const child of name === 'switch' ? elements.slice(0, 1) : elements) {
      const inner = this.#frameOf(child)
      const box = this.#boxOf(child, inner)
      all = unite(all, box && transformRect(transformIn(inner), box))
    }
    return all
  }
}
