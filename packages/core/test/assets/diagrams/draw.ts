import { expect } from 'vitest'
import { type DiagramOptions, drawDiagrams } from '../../../src/assets/diagrams/draw-diagrams.ts'
import { DEFAULT_LIMITS } from '../../../src/diagnostics/limits.ts'
import type { Warning } from '../../../src/diagnostics/warning.ts'
import type { Diagram } from '../../../src/document/model.ts'
import { BLACK, mixColors, WHITE } from '../../../src/graphics/color.ts'
import type { Drawing } from '../../../src/graphics/graphic.ts'
import type { Rect } from '../../../src/graphics/path.ts'
import { holds, type Leaf, leavesOf } from '../../support/leaves.ts'
import { squareShaper } from '../../support/square-shaper.ts'

const GREY = mixColors(BLACK, WHITE, 0.5)
export const FENCE_LINE = 10
export const OPTIONS: DiagramOptions = {
  colors: {
    background: WHITE,
    text: BLACK,
    muted: GREY,
    border: GREY,
    surface: WHITE,
    accent: { ...BLACK, b: 1 },
  },
  font: { families: ['sans-serif'], size: 13, weight: 400, italic: false, smallCaps: false },
  width: 2000,
}

export async function tryToDraw(
  source: string,
  options: Partial<DiagramOptions> = {},
): Promise<{ drawing: Drawing | undefined; warnings: Warning[] }> {
  const diagram: Diagram = { type: 'diagram', source, place: { line: FENCE_LINE } }
  const warnings: Warning[] = []
  const context = {
    shaper: squareShaper(),
    limits: DEFAULT_LIMITS,
    warn: (one: Warning) => void warnings.push(one),
  }
  const drawings = await drawDiagrams([diagram], { ...OPTIONS, ...options }, context)
  return { drawing: drawings.get(diagram), warnings }
}

export interface Picture {
  readonly width: number
  readonly leaves: readonly Leaf[]
  /** All its text, without spaces. */
  readonly text: string
  readonly label: (text: string) => Leaf
  /** The smallest filled shape around a label. */
  readonly shapeAround: (text: string) => Rect
  /** The shapes that are stroked and not filled. */
  readonly lines: readonly Leaf[]
}

/** Fails on any warning, and on anything drawn outside the drawing's size. */
export async function draw(source: string, options: Partial<DiagramOptions> = {}): Promise<Picture> {
  const { drawing, warnings } = await tryToDraw(source, options)
  expect(warnings).toEqual([])
  const { width = 0, height = 0, graphics = [] } = drawing ?? {}
  const leaves = leavesOf(graphics)
  expect(leaves.filter(({ box }) => !holds({ x: 0, y: 0, width, height }, box, 0.01))).toEqual([])
  function label(text: string): Leaf {
    const leaf = leaves.find((one) => one.text.trim() === text)
    if (!leaf) throw new Error(`no label is "${text}"`)
    return leaf
  }
  function shapeAround(text: string): Rect {
    const around = leaves.filter(
      ({ graphic, box }) => 'fill' in graphic && graphic.fill && holds(box, label(text).box),
    )
    const [smallest] = around.map(({ box }) => box).sort((a, b) => a.width * a.height - b.width * b.height)
    if (!smallest) throw new Error(`no shape holds "${text}"`)
    return smallest
  }
  const lines = leaves.filter(({ graphic }) => graphic.kind === 'path' && !graphic.fill)
  const text = leaves.map((leaf) => leaf.text.replace(/\s/g, '')).join('')
  return { width, leaves, text, label, shapeAround, lines }
}
