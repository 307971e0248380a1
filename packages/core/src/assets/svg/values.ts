import type { Matrix, Rect } from '../../graphics/path.ts'
import { IDENTITY, multiply, rotation, translation } from './matrix.ts'

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`
const QUANTITY = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i')
const NUMBERS = new RegExp(NUMBER, 'gi')
const QUANTITIES = new RegExp(`${NUMBER}(?:%|[a-z]*)`, 'gi')
const MAX_NUMBER = 1e9

const PX_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, in: 96, pt: 96 / 72, pc: 16, cm: 96 / 2.54, mm: 96 / 25.4, rem: 16 }),
)
const EM_PER_UNIT = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }))
const TURNS_PER_UNIT = new Map(Object.entries({ rad: 1 / (2 * Math.PI), grad: 1 / 400, turn: 1 }))

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}

/** Keeps a number within what a PDF can hold. */
export function bounded(value: number): number {
  return Number.isNaN(value) ? 0 : clamp(value, -MAX_NUMBER, MAX_NUMBER)
}

export function parseNumbers(text = ''): number[] {
  return (text.match(NUMBERS) ?? []).map((number) => bounded(Number(number)))
}

function parseQuantity(text = ''): { value: number; unit: string } | undefined {
  const match = QUANTITY.exec(text.trim())
  return match ? { value: bounded(Number(match[1])), unit: (match[2] ?? '').toLowerCase() } : undefined
}

/** In px. `whole` is what 100% stands for. */
export function parseLength(text: string | undefined, whole: number, fontSize: number): number | undefined {
  const quantity = parseQuantity(text)
  if (!quantity) return undefined
  const { value, unit } = quantity
  const factor =
    unit === '%' ? whole / 100 : (PX_PER_UNIT.get(unit) ?? fontSize * (EM_PER_UNIT.get(unit) ?? NaN))
  return Number.isNaN(factor) ? undefined : bounded(value * factor)
}

export function parseLengths(text: string | undefined, whole: number, fontSize: number): number[] {
  return (text?.match(QUANTITIES) ?? []).map((item) => parseLength(item, whole, fontSize) ?? 0)
}

/** A number or percentage, from 0 to 1. */
export function parseShare(text: string | undefined, fallback = 1): number {
  return clamp(parseLength(text, 1, 0) ?? fallback, 0, 1)
}

/** In radians. A bare number is in degrees. */
export function parseAngle(text: string | undefined): number {
  const { value = 0, unit = '' } = parseQuantity(text) ?? {}
  return value * (TURNS_PER_UNIT.get(unit) ?? 1 / 360) * 2 * Math.PI
}

/** The name in `url(#name)`. */
export function parseReference(text: string | undefined): string | undefined {
  return text && /^url\(\s*["']?[^#()"'\s]*#([^)"']+)/.exec(text)?.[1]?.trim()
}

/** The `transform` attribute, or the CSS property with its units. Percentages are of `box`. */
export function parseTransform(text: string | undefined, box?: Pick<Rect, 'width' | 'height'>): Matrix {
  let matrix = IDENTITY
  for (const [, name = '', inside = ''] of text?.matchAll(/\b([a-z][a-z3]{3,10})\s*\(([^()]*)\)/gi) ?? []) {
    matrix = multiply(matrix, transformStep(name.toLowerCase(), inside.match(QUANTITIES) ?? [], box))
  }
  return matrix
}

function transformStep(name: string, terms: readonly string[], box?: Pick<Rect, 'width' | 'height'>): Matrix {
  const number = (index: number, fallback = 0): number => parseLength(terms[index], 1, 16) ?? fallback
  const across = (index: number): number => parseLength(terms[index], box?.width ?? 0, 16) ?? 0
  const down = (index: number): number => parseLength(terms[index], box?.height ?? 0, 16) ?? 0
  switch (name) {
    case 'matrix':
      return terms.length === 6
        ? [number(0), number(1), number(2), number(3), number(4), number(5)]
        : IDENTITY
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return translation(across(0), down(1))
    case 'translatey':
      return translation(0, down(0))
    case 'scale':
    case 'scale3d':
      return [number(0, 1), 0, 0, number(1, number(0, 1)), 0, 0]
    case 'scalex':
      return [number(0, 1), 0, 0, 1, 0, 0]
    case 'scaley':
      return [1, 0, 0, number(0, 1), 0, 0]
    case 'rotate':
      return aroundPoint(rotation(parseAngle(terms[0])), number(1), number(2))
    case 'skewx':
      return [1, 0, Math.tan(parseAngle(terms[0])), 1, 0, 0]
    case 'skewy':
      return [1, Math.tan(parseAngle(terms[0])), 0, 1, 0, 0]
    default:
      return IDENTITY
  }
}

export function aroundPoint(matrix: Matrix, x: number, y: number): Matrix {
  return multiply(translation(x, y), multiply(matrix, translation(-x, -y)))
}

export function parseViewBox(text: string | undefined): Rect | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = parseNumbers(text)
  return width > 0 && height > 0 ? { x, y, width, height } : undefined
}

/** Places a view box in a viewport as `preserveAspectRatio` says. */
export function fitViewBox(box: Rect, viewport: Rect, preserveAspectRatio = ''): Matrix {
  let scaleX = viewport.width / box.width
  let scaleY = viewport.height / box.height
  if (!preserveAspectRatio.includes('none')) {
    scaleX = scaleY = preserveAspectRatio.includes('slice')
      ? Math.max(scaleX, scaleY)
      : Math.min(scaleX, scaleY)
  }
  const share = (axis: string): number => {
    if (preserveAspectRatio.includes(`${axis}Min`)) return 0
    return preserveAspectRatio.includes(`${axis}Max`) ? 1 : 0.5
  }
  const x = viewport.x - box.x * scaleX + (viewport.width - box.width * scaleX) * share('x')
  const y = viewport.y - box.y * scaleY + (viewport.height - box.height * scaleY) * share('Y')
  return [scaleX, 0, 0, scaleY, x, y]
}
