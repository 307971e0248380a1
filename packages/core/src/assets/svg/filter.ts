import type { Element } from 'domhandler'
import { splitAt, textOf, tokenize } from '../../css/values/tokens.ts'
import { BLACK, formatColor, WHITE, type Color } from '../../graphics/color.ts'
import { svgColor } from './svg-color.ts'
import { enter, enterDefinition, type Frame } from './frame.ts'
import { childElements } from './parse-svg.ts'
import type { FilterNode } from './scene.ts'
import { parseAngle, parseLength, parseNumbers, parseShare } from './values.ts'

const MAX_PRIMITIVES = 64
const MAX_OCTAVES = 8
// The first could name a file, and Skia lacks the others.
const MISSING_PRIMITIVE = /^fe(?:Image|ConvolveMatrix|Tile)$/
const BLEND_MODES = ['normal', 'multiply', 'screen', 'darken', 'lighten']
const PRIMITIVE =
  /^fe(?:Blend|ColorMatrix|ComponentTransfer|Composite|(?:Diffuse|Specular)Lighting|DisplacementMap|DropShadow|Flood|GaussianBlur|Merge|Morphology|Offset|Turbulence)$/
const PRIMITIVE_PART = /^fe(?:MergeNode|Func[RGBA]|(?:Distant|Point|Spot)Light)$/
const DROPPED_ATTRIBUTE = /[^\w-]|^(?:href|style|class|id|filter|mask|clip-path)$/
const SRGB = { 'color-interpolation-filters': 'sRGB' }

/** The primitives of a `<filter>`, with their CSS resolved. */
export function readFilter(filter: Element, frame: Frame): FilterNode[] {
  const filterFrame = enterDefinition(filter, frame)
  const primitives = childElements(filter).filter(({ name }) => PRIMITIVE.test(name))
  frame.svg.spend(filter.children.length)
  for (const { name } of childElements(filter)) {
    if (MISSING_PRIMITIVE.test(name)) frame.svg.omit(`a filter in it uses ${name}`)
  }
  const results = ['SourceAlpha', 'SourceGraphic']
  return primitives.slice(0, MAX_PRIMITIVES).flatMap((primitive, index) => {
    const { style } = enter(primitive, filterFrame)
    const flood = svgColor(style.own('flood-color'), style) ?? BLACK
    const color = { ...flood, alpha: flood.alpha * parseShare(style.own('flood-opacity')) }
    const { result = `step${index}`, dx = '2', dy = '2', stdDeviation = '2' } = primitive.attribs
    // Skia does not fall back on the previous result wherever SVG does, so every input is named.
    const inputOf = (name = ''): string => (results.includes(name) ? name : (results.at(-1) ?? ''))
    const [input, in2] = [inputOf(primitive.attribs.in), inputOf(primitive.attribs.in2)]
    const parts = childElements(primitive).filter(({ name }) => PRIMITIVE_PART.test(name))
    const children = parts.slice(0, MAX_PRIMITIVES).map((part) => ({
      name: part.name,
      attributes: { ...keptAttributes(part), in: inputOf(part.attribs.in) },
    }))
    results.push(result)
    if (primitive.name === 'feDropShadow') {
      const [x = 0, y = 0] = parseNumbers(`${dx} ${dy}`)
      return dropShadow({ input, result, x, y, blur: stdDeviation, color })
    }
    const { mode = 'normal' } = primitive.attribs
    if (!BLEND_MODES.includes(mode)) frame.svg.omit('a filter in it uses a rare blend mode')
    const attributes = {
      ...keptAttributes(primitive),
      // Unlike the default, this one hides neither input.
      ...(!BLEND_MODES.includes(mode) && { mode: 'multiply' }),
      ...floodAttributes(color),
      'lighting-color': formatColor({
        ...(svgColor(style.own('lighting-color'), style) ?? WHITE),
        alpha: 1,
      }),
      'color-interpolation-filters': style.inherited('color-interpolation-filters') ?? 'linearRGB',
      in: input,
      in2,
      result,
    }
    return [{ name: primitive.name, attributes, children }]
  })
}

/** CSS's filter functions as primitives, and how far beyond the content they reach. */
export function readFilterFunctions(
  value: string,
  { style }: Frame,
): { primitives: FilterNode[]; reach: number } {
  let reach = 0
  let input = 'SourceGraphic'
  const primitives = tokenize(value)
    .filter((token) => token.type === 'function')
    .slice(0, MAX_PRIMITIVES)
    .flatMap(({ value: name, arguments: terms }, index): FilterNode[] => {
      const words = splitAt(terms, ',')[0]!.map((word) => textOf([word]))
      const result = `step${index}`
      const lengths = words.flatMap((word) => parseLength(word, 1, style.fontSize) ?? [])
      let nodes: FilterNode[]
      if (name === 'drop-shadow') {
        const [x = 0, y = 0, blur = 0] = lengths
        const color = words
          .map((word) => (/^[\d.+-]/.test(word) ? undefined : svgColor(word, style)))
          .find(Boolean)
        reach += Math.hypot(x, y) + 3 * blur
        nodes = dropShadow({ input, result, x, y, blur, color: color ?? style.color })
      } else {
        const node = colorFunction(name, name === 'hue-rotate' ? parseAngle(words[0]) : (lengths[0] ?? 1))
        if (!node) return []
        if (name === 'blur') reach += 3 * (lengths[0] ?? 1)
        nodes = [{ ...node, attributes: { ...node.attributes, ...SRGB, result } }]
      }
      input = result
      return nodes
    })
  return { primitives, reach }
}

function colorFunction(name: string, amount: number): FilterNode | undefined {
  const matrix = (type: string, values: number): FilterNode => ({
    name: 'feColorMatrix',
    attributes: { type, values },
  })
  const linear = (channels: string, slope: number, intercept: number): FilterNode => ({
    name: 'feComponentTransfer',
    attributes: {},
    children: [...channels].map((channel) => ({
      name: `feFunc${channel}`,
      attributes: { type: 'linear', slope, intercept },
    })),
  })
  const share = Math.min(1, amount)
  switch (name) {
    case 'blur':
      return { name: 'feGaussianBlur', attributes: { stdDeviation: amount } }
    case 'saturate':
      return matrix('saturate', amount)
    case 'grayscale':
      return matrix('saturate', 1 - share)
    case 'hue-rotate':
      return matrix('hueRotate', (amount * 180) / Math.PI)
    case 'brightness':
      return linear('RGB', amount, 0)
    case 'contrast':
      return linear('RGB', amount, (1 - amount) / 2)
    case 'invert':
      return linear('RGB', 1 - 2 * share, share)
    case 'opacity':
      return linear('A', share, 0)
    default:
      return undefined
  }
}

interface Shadow {
  readonly input: string
  readonly result: string
  readonly x: number
  readonly y: number
  readonly blur: number | string
  readonly color: Color
}

/** Spelled out, because Skia has no feDropShadow. */
function dropShadow({ input, result, x, y, blur, color }: Shadow): FilterNode[] {
  const merged = ['shadow', input].map((name) => ({ name: 'feMergeNode', attributes: { in: name } }))
  return [
    { name: 'feGaussianBlur', attributes: { ...SRGB, in: input, stdDeviation: blur } },
    { name: 'feOffset', attributes: { ...SRGB, dx: x, dy: y, result: 'shadowShape' } },
    { name: 'feFlood', attributes: { ...SRGB, ...floodAttributes(color) } },
    { name: 'feComposite', attributes: { ...SRGB, in2: 'shadowShape', operator: 'in', result: 'shadow' } },
    { name: 'feMerge', attributes: { ...SRGB, result }, children: merged },
  ]
}

function floodAttributes(color: Color): FilterNode['attributes'] {
  return { 'flood-color': formatColor({ ...color, alpha: 1 }), 'flood-opacity': color.alpha }
}

function keptAttributes({ attribs }: Element): FilterNode['attributes'] {
  const kept = Object.fromEntries(Object.entries(attribs).filter(([name]) => !DROPPED_ATTRIBUTE.test(name)))
  // Each further octave costs as much as the first, and is too faint to see.
  return Number(kept.numOctaves) > MAX_OCTAVES ? { ...kept, numOctaves: MAX_OCTAVES } : kept
}
