import { expect } from 'vitest'
import type { AssetContext, DrawnDiagram } from '../../../src/assets/assets.ts'
import { type DiagramOptions, drawDiagrams } from '../../../src/assets/diagrams/draw-diagrams.ts'
import { DEFAULT_LIMITS } from '../../../src/diagnostics/limits.ts'
import type { Warning } from '../../../src/diagnostics/warning.ts'
import type { Diagram } from '../../../src/document/model.ts'
import { BLACK, formatColor, mixColors, WHITE } from '../../../src/graphics/color.ts'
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
  height: 4000,
  date: undefined,
}

export type Options = Partial<DiagramOptions> & { language?: string; context?: Partial<AssetContext> }

export const DARK: Options = { colors: { ...OPTIONS.colors, background: BLACK, surface: BLACK, text: WHITE } }

export async function tryToDraw(
  source: string,
  { language = 'mermaid', context, ...options }: Options = {},
): Promise<{ drawing: DrawnDiagram | undefined; warnings: Warning[] }> {
  const diagram: Diagram = { type: 'diagram', language, source, place: { line: FENCE_LINE } }
  const warnings: Warning[] = []
  const drawings = await drawDiagrams([diagram], { ...OPTIONS, ...options }, {
    shaper: squareShaper(),
    limits: DEFAULT_LIMITS,
    warn: (one: Warning) => void warnings.push(one),
    ...context,
  } as AssetContext)
  return { drawing: drawings.get(diagram), warnings }
}

/** Access to one picture, `dot.svg`, which is a red rectangle. It notes what is asked for. */
export function onePicture(asked: string[] = []): Partial<AssetContext> {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h40v20H0z" fill="red"/></svg>'
  const read = async (address: string) => {
    asked.push(address)
    if (address !== 'dot.svg') throw new Error('it is not allowed')
    return new TextEncoder().encode(svg)
  }
  return { resources: { identify: (address: string) => address, read } as AssetContext['resources'] }
}

export function colorOf({ graphic }: Leaf): string | undefined {
  const ink = graphic.kind === 'text' ? graphic.color : 'fill' in graphic ? graphic.fill : undefined
  return ink && 'alpha' in ink ? formatColor(ink) : undefined
}

export interface Picture {
  readonly width: number
  readonly leaves: readonly Leaf[]
  /** All its text, without spaces. */
  readonly text: string
  readonly label: (text: string) => Leaf
  /** The smallest filled shape around a label. */
  readonly shapeAround: (text: string) => Leaf
  /** The shapes that are stroked and not filled. */
  readonly lines: readonly Leaf[]
}

/** Fails on any warning, and on anything drawn outside the drawing's size. */
export async function draw(source: string, options: Options = {}): Promise<Picture> {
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
  function shapeAround(text: string): Leaf {
    const around = leaves.filter(
      ({ graphic, box }) => graphic.kind === 'path' && graphic.fill && holds(box, label(text).box),
    )
    const [smallest] = around.sort(({ box: a }, { box: b }) => a.width * a.height - b.width * b.height)
    if (!smallest) throw new Error(`no shape holds "${text}"`)
    return smallest
  }
  const lines = leaves.filter(({ graphic }) => graphic.kind === 'path' && !graphic.fill)
  const text = leaves.map((leaf) => leaf.text.replace(/\s/g, '')).join('')
  return { width, leaves, text, label, shapeAround, lines }
}
