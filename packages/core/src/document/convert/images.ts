import { shows, SIDES, type Property, type Style } from '../../css/style.ts'
import { type Element, isBlank, isElement, type TreeNode } from '../element-tree.ts'
import type { Alignment, Extent, Image, ImageSource } from '../model.ts'
import type { Flow } from './flow.ts'
import type { Scope } from './scope.ts'
import { asExtent, definedParts, extentOf, hasAutoMargins, styleOf } from './style.ts'

const COLOR_SCHEME = /#(?:gh-(?:light|dark)-mode-only|only-(?:light|dark))$/

/** Pairs the images whose addresses end in GitHub's `#gh-light-mode-only` and `#gh-dark-mode-only`, or MkDocs's like. */
export function findDarkTwins(body: readonly TreeNode[]): Map<Element, Element> {
  const found: Record<'light' | 'dark', Element[]> = { light: [], dark: [] }
  const search = (nodes: readonly TreeNode[], href: string): void => {
    for (const node of nodes) {
      if (node.kind !== 'element') continue
      const match =
        node.tag === 'img' ? (COLOR_SCHEME.exec(node.attributes.src ?? '') ?? COLOR_SCHEME.exec(href)) : null
      if (match) found[match[0].includes('dark') ? 'dark' : 'light'].push(node)
      search(node.children, node.attributes.href ?? href)
    }
  }
  search(body, '')
  const twins = new Map<Element, Element>()
  found.light.forEach((light, index) => {
    const dark = found.dark[index]
    if (dark) twins.set(light, dark).set(dark, dark)
  })
  return twins
}

export function addImage(element: Element, scope: Scope, flow: Flow): void {
  const image = imageOf(element, scope)
  if (image) flow.add(image, element.place)
}

/** Nothing for the dark twin of another. */
export function imageOf(element: Element, { conversion, marks, style }: Scope): Image | undefined {
  const { attributes, place } = element
  const twin = conversion.darkTwins.get(element)
  if (twin === element) return undefined
  const darkUrl = attributes.DARK || twin?.attributes.src
  const alt = (attributes.alt ?? attributes['aria-label'] ?? '').replace(/\s+/g, ' ').trim().normalize('NFC')
  const side = style.float ?? attributes.align?.toLowerCase()
  return {
    type: 'image',
    source: sourceOf(element),
    alt,
    marks,
    place,
    ...definedParts({
      darkSource: darkUrl ? ({ kind: 'url', url: darkUrl } as const) : undefined,
      width: widthOf(element, style),
      height: pixelsOnly(extentOf('height', element), attributes.MARKDOWN !== undefined),
      zoom: style.zoom,
      float: side === 'left' || side === 'right' ? side : undefined,
      verticalAlign: verticalAlignOf(style['vertical-align'] ?? attributes.valign ?? side),
    } as const),
  }
}

function sourceOf({ attributes }: Element): ImageSource {
  if (attributes.MARKUP !== undefined) return { kind: 'svg', markup: attributes.MARKUP }
  return {
    kind: 'url',
    url: attributes.src?.trim() || firstCandidate(attributes.srcset) || attributes['data-src'] || '',
  }
}

function firstCandidate(srcset = ''): string {
  return /\S+/.exec(srcset)?.[0].replace(/,$/, '') ?? ''
}

function widthOf(element: Element, style: Style): Extent | undefined {
  // With a box of its own, it has its limits there.
  const limit = hasOwnBox(element) ? undefined : asExtent(style['max-width'])
  // Nothing is wider than its column anyway, so `max-width: 100%` says nothing.
  return extentOf('width', element) ?? (limit?.unit === '%' && limit.value >= 100 ? undefined : limit)
}

/** Whether its style asks for more than a size and a side. If not, it is left to the theme's care for pictures. */
export function hasOwnBox({ css }: Element): boolean {
  if (!css?.text) return false
  const { style, stated, display } = css
  const isPlain = (name: Property): boolean => {
    if (name === 'width' || name === 'height')
      return (
        style[name] === 'auto' ||
        asExtent(style[name])?.unit === 'px' ||
        (name === 'width' && !!asExtent(style.width))
      )
    if (name === 'max-width')
      return (
        style[name] === 'auto' || (asExtent(style[name])?.unit === '%' && asExtent(style[name])!.value >= 100)
      )
    return (
      !/^(?:margin|padding|border|background-(?:color|image)|m(?:in|ax)-|opacity|object|aspect|position|clear)/.test(
        name,
      ) || !shows(name, style)
    )
  }
  const floatsAlone =
    style.float !== undefined && style.float !== 'none' && !SIDES.some((side) => stated.has(`margin-${side}`))
  return (display !== 'inline' && display !== 'inline-block' && !floatsAlone) || ![...stated].every(isPlain)
}

/** Browsers ignore a percentage of a height that is not fixed, and HTML is written for them. */
function pixelsOnly(height: Extent | undefined, isMarkdown: boolean): Extent | undefined {
  return isMarkdown || height?.unit === 'px' ? height : undefined
}

function verticalAlignOf(value: Style['vertical-align'] | string = ''): Image['verticalAlign'] {
  if (typeof value !== 'string') return undefined
  if (/^(?:middle|center|absmiddle)$/.test(value)) return 'middle'
  return /^(?:text-?)?top$/.test(value) ? 'top' : undefined
}

export function addPicture({ children, place }: Element, { conversion, marks }: Scope, flow: Flow): void {
  const sources = children.filter((child) => isElement(child, 'source'))
  const offered = (scheme: RegExp): string =>
    firstCandidate(sources.find(({ attributes }) => scheme.test(attributes.media ?? ''))?.attributes.srcset)
  const [light, dark] = [offered(/scheme:\s*light/), offered(/scheme:\s*dark/)]
  const content = children.filter((child) => !isBlank(child) && !isElement(child, 'source'))
  if (content.length === 0 && sources[0]) content.push({ ...sources[0], tag: 'img', place })
  const withSources = (child: TreeNode): TreeNode =>
    isElement(child, 'img')
      ? { ...child, attributes: { ...child.attributes, ...(light && { src: light }), DARK: dark } }
      : child
  conversion.addNodes(content.map(withSources), marks, flow)
}

/** Where a lone image asks to stand. In HTML, `left` and `right` float it instead. */
export function placementOf(image: Element): Alignment | undefined {
  const side = image.attributes.align?.toLowerCase()
  if (side === 'center' || hasAutoMargins(styleOf(image))) return 'center'
  return image.attributes.MARKDOWN !== undefined && (side === 'left' || side === 'right') ? side : undefined
}
