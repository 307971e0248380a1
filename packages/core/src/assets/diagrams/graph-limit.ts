import type { Limits } from '../../diagnostics/limits.ts'
import { DiagramSizeError } from './diagram-error.ts'

// A short source can make a great many edges (`a & b & c --> d & e & f`), and they are what takes time to place.
// At the default size this allows 500, as Mermaid does.
const CHARACTERS_PER_PART = 40
const MIN_PARTS = 50
/** A tree is quick to place. Time goes into the edges beyond those of a tree, which cross. */
const TANGLE_SHARE = 0.3

/** How many nodes a graph may have, and how many edges. */
export function maxParts({ diagramSize }: Limits): number {
  return Math.max(MIN_PARTS, Math.floor(diagramSize / CHARACTERS_PER_PART))
}

export function checkGraph(nodes: number, edges: number, limits: Limits): void {
  const most = maxParts(limits)
  if (nodes > most) throw new DiagramSizeError(`${nodes} nodes`)
  if (edges > most) throw new DiagramSizeError(`${edges} edges`)
  if (edges - nodes > most * TANGLE_SHARE) throw new DiagramSizeError(`${edges} edges between ${nodes} nodes`)
}
