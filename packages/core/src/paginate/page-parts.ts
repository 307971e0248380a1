import type { Flow, Slice } from '../layout/flow/flow.ts'
import type { InlineContent, Part } from '../layout/flow/parts.ts'
import type { Page } from './page.ts'
import { eachSlice } from './placement.ts'

type Visit = (part: Part | InlineContent) => void

/** Calls back for all that is on a page: also for the pieces of its lines, and inside floats and other boxes apart. */
export function eachPart({ regions }: Page, visit: Visit): void {
  for (const { placed } of regions) eachSlice(placed, (slice) => visitSlice(slice, visit))
}

function visitSlice({ attachments, parts }: Slice, visit: Visit): void {
  for (const part of attachments) visitPart(part, visit)
  for (const part of parts) visitPart(part, visit)
}

function visitPart(part: Part | InlineContent, visit: Visit): void {
  visit(part)
  if (part.kind === 'line') for (const { span } of part.line.pieces) visitPart(span.data, visit)
  else if (part.kind === 'float' || part.kind === 'flow') visitFlow(part.flow, visit)
  else if (part.kind === 'overlay') visitFlow(part.overlay?.flow ?? [], visit)
}

function visitFlow(flow: Flow, visit: Visit): void {
  for (const slice of flow) {
    visitSlice(slice, visit)
    for (const cell of slice.grid?.cells ?? []) visitFlow(cell.flow, visit)
  }
}
