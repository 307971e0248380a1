import { SLOT_NAMES, type Edge } from '../document/furniture/furniture-model.ts'
import { SLOT_FIELDS, type SlotField } from '../document/furniture/template.ts'
import type { Direction } from '../document/model.ts'
import type { Graphic } from '../graphics/graphic.ts'
import { fits } from '../graphics/lengths.ts'
import type { Rect } from '../graphics/path.ts'
import { flowHeight, type Flow } from '../layout/flow/flow.ts'
import { CLEARANCE, SLOT_MIDDLE, type RichSlot } from '../layout/pages/margin-content.ts'
import { placeWhole } from '../paginate/fill-flow.ts'
import { blockDirection } from '../text/direction.ts'
import { shapeLabel, type Label } from '../text/shape-label.ts'
import type { PaintPage } from './paint-page.ts'
import { paintSlices } from './paint-slices.ts'
import type { Surface } from './surface.ts'

export type Sheet = Pick<PaintPage, 'width' | 'height' | 'margin'>
export type Fields = Readonly<Record<SlotField, string>>

const FIELD = new RegExp(`\\{(${SLOT_FIELDS.join('|')})\\}`, 'g')

export interface RunningLine {
  readonly edge: Edge
  /** From left to right. Plain text is still a template. */
  readonly slots: readonly (string | RichSlot)[]
  readonly fields: Fields
  readonly direction: Direction
}

export function paintRunningLine(
  { edge, slots, fields, direction }: RunningLine,
  sheet: Sheet,
  surface: Surface,
): void {
  const { styles, shaper } = surface.context
  const look = styles.running
  const { margin } = sheet
  const width = sheet.width - margin.left - margin.right
  const shape = (text: string): Label => shapeLabel(text, look, shaper, blockDirection(text, direction))
  const contents = slots.map((slot) =>
    typeof slot === 'string'
      ? slot
          .replace(FIELD, (_field, name: SlotField) => fields[name])
          .replace(/\s+/g, ' ')
          .trim()
      : slot,
  )
  if (contents.every((content) => content === '')) return

  const rooms = slotWidths(
    contents.map((content) => (typeof content === 'string' ? shape(content) : content).width),
    width,
    look.font.size * 1.5,
  )
  const depth = edge === 'header' ? margin.top : margin.bottom
  const middle = edge === 'header' ? depth * SLOT_MIDDLE : sheet.height - depth * SLOT_MIDDLE
  const tallest = Math.max(look.lineHeight, 2 * (depth * (1 - SLOT_MIDDLE) - CLEARANCE * look.lineHeight))
  let reach = look.lineHeight / 2
  contents.forEach((content, index) => {
    const xOf = (own: number): number => margin.left + ((width - own) * index) / 2
    const room = rooms[index]!
    if (typeof content === 'string') {
      const label = shortened(content, room, shape)
      return surface.label(label, xOf(label.width), middle + look.font.size * 0.36, look.color)
    }
    const flow = content.layout(room, SLOT_NAMES[index]!)
    reach = Math.max(reach, Math.min(tallest, flowHeight(flow)) / 2)
    paintFitted(
      flow,
      { x: xOf(room), y: middle - tallest / 2, width: room, height: tallest },
      [index / 2, 0.5],
      surface,
    )
  })
  const height = styles.blocks.running.rule
  const y = middle + (edge === 'header' ? 1 : -1) * (reach + look.lineHeight / 4) - height / 2
  surface.fill({ x: margin.left, y, width, height }, styles.colors.border)
}

/** Paints a flow in an area, smaller if it is too tall. The shares say where it stands, across and down. */
export function paintFitted(
  flow: Flow,
  area: Rect,
  [across, down]: readonly [number, number],
  surface: Surface,
): void {
  const { placed, height } = placeWhole(flow)
  const scale = fits(height, area.height) ? 1 : area.height / height
  if (scale === 0) return
  const y = area.y + (area.height - height * scale) * down
  surface.scaled(scale, [area.x + area.width * across, y], () => paintSlices(placed, area.x, y, surface))
}

/** The most that each slot may take, so that none runs into another and the centre stays centred. */
function slotWidths(
  [left = 0, center = 0, right = 0]: readonly number[],
  width: number,
  gap: number,
): number[] {
  if (center > 0) {
    const side = Math.max(left, right)
    const middle = Math.min(center, side > 0 ? Math.max(width / 3, width - 2 * side - 2 * gap) : width)
    const each = (width - middle) / 2 - gap
    return [each, middle, each]
  }
  const shared = width - (left > 0 && right > 0 ? gap : 0)
  return [Math.max(shared / 2, shared - right), 0, Math.max(shared / 2, shared - left)]
}

function shortened(text: string, room: number, shape: (text: string) => Label): Label {
  const whole = shape(text)
  if (fits(whole.width, room) || text === '') return whole
  const clusters = Array.from(new Intl.Segmenter().segment(text.slice(0, 1000)), ({ segment }) => segment)
  const cutAt = (count: number): Label => shape(`${clusters.slice(0, count).join('').trimEnd()}…`)
  let [low, high] = [0, clusters.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (fits(cutAt(middle).width, room)) low = middle
    else high = middle
  }
  return cutAt(low)
}

/** Runs up the page's diagonal. It is drawn as shapes, so that it does not get into copied text. */
export function paintWatermark(text: string, { width, height }: Sheet, surface: Surface): void {
  const { styles, shaper } = surface.context
  const trialSize = 100
  const shapeAt = (size: number): Label =>
    shapeLabel(
      text,
      { font: { ...styles.body.font, size, weight: 700 } },
      shaper,
      blockDirection(text, 'ltr'),
    )
  // On a very tall page the diagonal would be close to upright.
  const rise = Math.min(height, width * 1.42)
  const fitting = (trialSize * Math.hypot(width, rise) * 0.68) / (shapeAt(trialSize).width || 1)
  const size = Math.min(fitting, Math.min(width, height) / 4)
  const label = shapeAt(size)
  const color = { ...styles.colors.text, alpha: styles.blocks.watermark.opacity }
  const children = label.runs.map(({ x, run }): Graphic => ({
    kind: 'text',
    x: x - label.width / 2,
    y: size * 0.36,
    run,
    color,
    decorative: true,
  }))
  const angle = -Math.atan2(rise, width)
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)]
  surface.draw({ kind: 'group', transform: [cos, sin, -sin, cos, width / 2, height / 2], children })
}
