import { BLACK, contrast, formatColor, isDark, WHITE, type Color } from '../../graphics/color.ts'
import type { Graphic, TextGraphic } from '../../graphics/graphic.ts'
import { rectPath, type Matrix, type Path, type Rect } from '../../graphics/path.ts'
import { flatten as figuresOf, pathBounds, type Point } from '../svg/geometry.ts'
import { IDENTITY, magnification, multiply, transformPath, transformPoint } from '../svg/matrix.ts'
import { flatten, type Palette } from './palette.ts'

interface Patch {
  readonly path: Path
  readonly box: Rect
  readonly color: Color
}

const READABLE_CONTRAST = 3.5
const VISIBLE_CONTRAST = 2

function covers({ path, box }: Patch, [x, y]: Point): boolean {
  if (x < box.x || y < box.y || x > box.x + box.width || y > box.y + box.height) return false
  let winding = 0
  for (const points of figuresOf(path)) {
    for (const [index, [toX, toY]] of points.entries()) {
      const [fromX, fromY] = points.at(index - 1) ?? [toX, toY]
      const crosses = fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX)
      if (crosses) winding += Math.sign(toY - fromY)
    }
  }
  return winding !== 0
}

/**
 * Recolours labels that would vanish into what lies beneath them: authors choose a fill with one text colour in
 * mind, and the theme may have another. Where `stated` has both the text's colour and the fill, they stay.
 */
export function withLegibleText(
  graphics: readonly Graphic[],
  palette: Palette,
  stated: ReadonlySet<string>,
): Graphic[] {
  const patches: Patch[] = []

  function colorOf({ x, y, run, color }: TextGraphic, matrix: Matrix): Color {
    const middle = transformPoint(matrix, x + run.width / 2, y - run.size / 3)
    const beneath = patches.filter((patch) => covers(patch, middle))
    const ground = beneath.reduce((under, patch) => flatten(patch.color, under), palette.paper)
    const isStated = stated.has(formatColor(color))
    if (color.alpha === 0 || (isStated && stated.has(formatColor(ground)))) return color
    if (contrast(color, ground) >= (isStated ? VISIBLE_CONTRAST : READABLE_CONTRAST)) return color
    if (contrast(palette.text, ground) >= READABLE_CONTRAST) return palette.text
    return isDark(ground) ? WHITE : BLACK
  }

  function visit(graphic: Graphic, matrix: Matrix, opacity: number): Graphic {
    if (graphic.kind === 'text') return { ...graphic, color: colorOf(graphic, matrix) }
    if (graphic.kind === 'group') {
      const inner = multiply(matrix, graphic.transform ?? IDENTITY)
      const children = graphic.children.map((child) => visit(child, inner, opacity * (graphic.opacity ?? 1)))
      return { ...graphic, children }
    }
    if (graphic.kind === 'image' || !graphic.fill || !('alpha' in graphic.fill)) return graphic
    const path = transformPath(matrix, graphic.kind === 'rect' ? rectPath(graphic) : graphic.path)
    const box = pathBounds(path)
    if (box) patches.push({ path, box, color: { ...graphic.fill, alpha: graphic.fill.alpha * opacity } })
    return graphic
  }

  return graphics.map((graphic) => visit(graphic, IDENTITY, 1))
}

/** The size in px that half of the characters reach. A few small marks do not make a diagram hard to read. */
export function typicalTextSize(graphics: readonly Graphic[]): number | undefined {
  const sizesIn = (graphic: Graphic, matrix: Matrix): number[] => {
    if (graphic.kind === 'text') return graphic.run.glyphs.map(() => graphic.run.size * magnification(matrix))
    if (graphic.kind !== 'group') return []
    return graphic.children.flatMap((child) =>
      sizesIn(child, multiply(matrix, graphic.transform ?? IDENTITY)),
    )
  }
  const sizes = graphics.flatMap((graphic) => sizesIn(graphic, IDENTITY)).sort((a, b) => a - b)
  return sizes[Math.floor(sizes.length / 2)]
}
