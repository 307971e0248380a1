import { DrawFuncs, type Font } from 'harfbuzzjs'
import type { Contour, Segment } from './outline.ts'

// One pen for the process: each of its callbacks takes a slot in the WebAssembly function table.
let pen: DrawFuncs | undefined
let drawn: Contour[] = []

function createPen(): DrawFuncs {
  const add = (segment: Segment): void => void drawn.at(-1)?.segments.push(segment)
  const funcs = new DrawFuncs()
  funcs.setMoveToFunc((x, y) => void drawn.push({ start: [x, y], segments: [] }))
  funcs.setLineToFunc((x, y) => add({ kind: 'line', to: [x, y] }))
  funcs.setQuadraticToFunc((cx, cy, x, y) => add({ kind: 'quadratic', control: [cx, cy], to: [x, y] }))
  funcs.setCubicToFunc((ax, ay, bx, by, x, y) =>
    add({ kind: 'cubic', first: [ax, ay], second: [bx, by], to: [x, y] }),
  )
  return funcs
}

export function drawGlyph(font: Font, glyphId: number): Contour[] {
  drawn = []
  font.drawGlyph(glyphId, (pen ??= createPen()))
  return drawn
}
