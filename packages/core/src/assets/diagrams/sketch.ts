import type { DiagramColors as LibraryColors } from 'beautiful-mermaid'
import { DiagramSizeError, type Statement } from './diagram-source.ts'
import type { Lettering } from './lettering.ts'
import type { Palette } from './palette.ts'

// beautiful-mermaid skips any line that is not in one of its exact forms. So each kind has a sketcher, which checks
// every statement and rewrites it in such a form, with plain ids and no text. The library parses that; the sketcher
// puts the labels into the parsed model; and the library places and draws it.

export interface Tools {
  readonly lettering: Lettering
  readonly palette: Palette
  readonly colors: LibraryColors
  /** The width, in px, at which a label takes a new line. */
  readonly wrap: number
  /** Of nodes, and of edges. */
  readonly maxParts: number
}

export interface Sketch {
  readonly svg: string
  /** As written. */
  readonly title?: string
}

export type Sketcher = (lines: readonly Statement[], tools: Tools) => Sketch

/** Gives each name in the source an id that the library can read. */
export class Ids {
  readonly #ids = new Map<string, string>()
  readonly #names = new Map<string, string>()
  readonly #max: number

  constructor(max: number) {
    this.#max = max
  }

  of(name: string): string {
    const id = this.#ids.get(name) ?? `n${this.#ids.size}`
    this.#ids.set(name, id)
    this.#names.set(id, name)
    if (this.#ids.size > this.#max) throw new DiagramSizeError('too many nodes')
    return id
  }

  /** For something that the source does not name. */
  fresh(): string {
    return this.of(`\n${this.#ids.size}`)
  }

  nameOf(id: string): string {
    return this.#names.get(id) ?? ''
  }
}

const ELK_DIRECTIONS: Readonly<Record<string, string>> = {
  TB: 'DOWN',
  TD: 'DOWN',
  BT: 'UP',
  LR: 'RIGHT',
  RL: 'LEFT',
}

/** ELK's name for the direction that a `direction LR` statement gives. */
export function readDirection(text: string): string | undefined {
  return ELK_DIRECTIONS[/^direction (\w\w)$/.exec(text)?.[1]?.toUpperCase() ?? '']
}

/** ELK's options for a large or tangled graph, on which its usual care would take minutes. */
export const HASTY_LAYOUT: Readonly<Record<string, string>> = {
  'elk.layered.considerModelOrder.strategy': 'NONE',
  'elk.layered.cycleBreaking.strategy': 'GREEDY',
  'elk.layered.highDegreeNodes.treatment': 'false',
  'elk.layered.thoroughness': '1',
}

// The time that ELK takes climbs steeply with the edges that a tree of the same nodes would not have.
const SURPLUS_PER_PART = 0.3

export interface GraphSize {
  readonly nodes: number
  readonly edges: number
}

/** ELK's options for how hard to try. Refuses a graph too tangled to place in a few seconds. */
export function effortFor({ nodes, edges }: GraphSize, maxParts: number): Readonly<Record<string, string>> {
  if (edges - nodes > maxParts * SURPLUS_PER_PART)
    throw new DiagramSizeError(`${edges} edges between ${nodes} nodes`)
  return edges > 120 || edges - nodes > 25 ? HASTY_LAYOUT : {}
}

/** Closer than the library sets them, which suits a screen that scrolls and not a page. */
export function boxLayout(direction: string, size: GraphSize, maxParts: number): Record<string, string> {
  return {
    'elk.direction': direction,
    'elk.spacing.nodeNode': '28',
    'elk.spacing.edgeEdge': '18',
    'elk.spacing.edgeNode': '18',
    'elk.spacing.nodeSelfLoop': '30',
    'elk.layered.spacing.nodeNodeBetweenLayers': '34',
    'elk.layered.spacing.edgeNodeBetweenLayers': '28',
    'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    ...effortFor(size, maxParts),
  }
}
