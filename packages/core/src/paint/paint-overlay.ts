import type { Overlay, OverlayPart } from '../layout/flow/parts.ts'
import { paintFlow } from './paint-slices.ts'
import type { Surface } from './surface.ts'

/** `left` is the column's edge, and `top` where the box stood. It is kept on the sheet, so that none of it is lost. */
export function paintOverlay(part: OverlayPart, left: number, top: number, surface: Surface): void {
  const { overlay } = part
  if (!overlay) return
  const area = surface.page?.area ?? { x: left, y: top, ...part.page }
  const within = (part.container && surface.containers.get(part.container)) ?? area
  const along = (
    start: number | undefined,
    end: number | undefined,
    origin: number,
    spare: number,
    usual: number,
  ): number => (start !== undefined ? origin + start : end !== undefined ? origin + spare - end : usual)
  let x =
    along(overlay.left, overlay.right, within.x, within.width - overlay.width, left + part.x) + overlay.dx
  let y = along(overlay.top, overlay.bottom, within.y, within.height - overlay.height, top) + overlay.dy
  const sheet = surface.page?.sheet
  // A shape with no words in it may be meant to run off the edge.
  if (sheet && overlay.flow.some(({ parts, grid }) => grid ?? parts.length > 0)) {
    const [start, end] = filledSpan(overlay)
    x = Math.max(sheet.x - start, Math.min(x, sheet.x + sheet.width - end))
    y = Math.max(sheet.y, Math.min(y, sheet.y + sheet.height - overlay.height))
  }
  paintFlow(overlay.flow, x, y, surface)
}

/** From where to where its content reaches, across. The empty end of a line of text may hang off the sheet. */
function filledSpan({ flow, width }: Overlay): [number, number] {
  let [start, end] = [width, 0]
  for (const { parts, grid } of flow) {
    if (grid || parts.some(({ kind }) => kind !== 'line' && kind !== 'anchor')) return [0, width]
    for (const part of parts) {
      if (part.kind !== 'line') continue
      for (const piece of part.line.pieces) {
        start = Math.min(start, part.x + piece.x)
        end = Math.max(end, part.x + piece.x + piece.width)
      }
    }
  }
  return start < end ? [start, end] : [0, width]
}
