// The keywords in a picture's description: `![bg right:40% w:300 opacity](photo.jpg)`.
import { element, type Element } from '../../../document/element-tree.ts'

export interface Keywords {
  isBackground?: true
  isVertical?: true
  /** `share` is a percentage of the slide's width. */
  split?: { readonly side: 'left' | 'right'; readonly share: number }
  width?: string
  height?: string
  /** A `background-size`. */
  size?: string
  readonly filters: Map<string, string>
  /** The words that are left. */
  alt: string
}

export interface Background extends Keywords {
  readonly image: Element
}

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`
const EXTENT = new RegExp(`^(w|width|h|height):(auto|${NUMBER}(%|ch|cm|em|ex|in|mm|pc|pt|px)?)$`)
const SPLIT = new RegExp(`^(left|right)(?::(${NUMBER})%)?$`)
const SIZE = new RegExp(`^(?:cover|contain|fit|auto|${NUMBER}%)$`)
/** With the amount that each has where none is given. */
const FILTERS = new Map([
  ['blur', '10px'],
  ['brightness', '1.5'],
  ['contrast', '2'],
  ['drop-shadow', '0 5px 10px gray'],
  ['grayscale', '1'],
  ['hue-rotate', '180deg'],
  ['invert', '1'],
  ['opacity', '0.5'],
  ['saturate', '2'],
  ['sepia', '1'],
])
/** A split always leaves the text some room. */
const WIDEST_SPLIT = 90

export function readKeywords(description: string): Keywords {
  const words = description.split(/\s+/).filter(Boolean)
  const read: Keywords = { filters: new Map(), alt: '', ...(words.includes('bg') && { isBackground: true }) }
  const rest = words.filter(
    (word) => !(read.isBackground && takeBackgroundWord(word, read)) && !takeWord(word, read),
  )
  return { ...read, alt: rest.join(' ') }
}

function takeWord(word: string, read: Keywords): boolean {
  const [, side, length, unit] = EXTENT.exec(word) ?? []
  if (side)
    read[side.startsWith('w') ? 'width' : 'height'] = unit || length === 'auto' ? length : `${length}px`
  const [, name = '', amount] = /^([a-z-]+)(?::([\w.,%#()-]+))?$/.exec(word) ?? []
  if (FILTERS.has(name)) read.filters.set(name, amount ?? FILTERS.get(name)!)
  return side !== undefined || FILTERS.has(name)
}

function takeBackgroundWord(word: string, read: Keywords): boolean {
  const [, side, share = 50] = SPLIT.exec(word) ?? []
  if (side)
    read.split = { side: side === 'left' ? side : 'right', share: Math.min(WIDEST_SPLIT, Number(share)) }
  else if (word === 'vertical') read.isVertical = true
  else if (SIZE.test(word)) read.size = word === 'fit' ? 'contain' : word
  else return word === 'bg'
  return true
}

/** The declarations that have a value. */
export function styleText(declarations: Readonly<Record<string, string | false | undefined>>): string {
  return Object.entries(declarations)
    .flatMap(([property, value]) => (value ? `${property}:${value}` : []))
    .join(';')
}

/** What cannot be drawn stays a `filter`, of which the cascade warns. */
function filterStyle(
  filters: ReadonlyMap<string, string>,
  drawn?: string,
): Record<string, string | undefined> {
  const others = [...filters].filter(([name]) => name !== 'opacity' && name !== drawn)
  return {
    opacity: filters.get('opacity'),
    filter: others.map(([name, amount]) => `${name}(${amount})`).join(' '),
  }
}

export function inlinePicture(image: Element, { width, height, filters, alt }: Keywords): Element {
  const style = [styleText({ width, height, ...filterStyle(filters) }), image.attributes.style]
    .filter(Boolean)
    .join(';')
  return { ...image, attributes: { ...image.attributes, alt, ...(style && { style }) } }
}

/** They share the slide, or the side that a split gives them, in equal parts. */
export function backgroundBoxes(backgrounds: readonly Background[], split: Keywords['split']): Element[] {
  const isVertical = backgrounds.some((background) => background.isVertical)
  const width = split?.share ?? 100
  const left = split?.side === 'right' ? 100 - width : 0
  const share = 1 / backgrounds.length
  return backgrounds.map((background, index) => {
    const area = isVertical
      ? { left, top: 100 * share * index, width, height: 100 * share }
      : { left: left + width * share * index, top: 0, width: width * share, height: 100 }
    const style = styleText({
      position: 'absolute',
      left: `${area.left}vw`,
      top: `${area.top}vh`,
      width: `${area.width}vw`,
      height: `${area.height}vh`,
      ...pictureStyle(background),
    })
    return element('div', background.image.place, [], { style })
  })
}

function pictureStyle({
  image,
  width,
  height,
  size = 'cover',
  filters,
}: Background): Record<string, string | undefined> {
  const sized = (width ?? height) ? `${width ?? 'auto'} ${height ?? 'auto'}` : size
  const amount = filters.get('brightness') ?? '1'
  const brightness = Number.parseFloat(amount) / (amount.endsWith('%') ? 100 : 1)
  // Text on a photograph depends on this one. Over a picture that fills its box, a black veil does the same.
  const shade = sized === 'cover' && brightness < 1 ? `rgb(0 0 0 / ${1 - brightness})` : undefined
  const url = `url("${(image.attributes.src ?? '').replace(/["\\\n]/g, encodeURIComponent)}")`
  return {
    'background-image': shade ? `linear-gradient(${shade},${shade}),${url}` : url,
    'background-size': sized,
    'background-position': 'center',
    'background-repeat': 'no-repeat',
    ...filterStyle(filters, shade && 'brightness'),
  }
}
