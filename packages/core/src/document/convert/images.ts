import { type Element, isBlank, isElement, type TreeNode } from '../element-tree.ts'
import type { Alignment, Extent, Image, ImageSource } from '../model.ts'
import type { Flow } from './flow.ts'
import type { Scope } from './scope.ts'
import { definedParts, extentOf, hasAutoMargins, parseExtent, type Style, styleOf } from './style.ts'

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

export function addImage(element: Element, { conversion, marks, style }: Scope, flow: Flow): void {
  const { attributes, place } = element
  const twin = conversion.darkTwins.get(element)
  if (twin === element) return
  const darkUrl = attributes.DARK || twin?.attributes.src
  const alt = (attributes.alt ?? attributes['aria-label'] ?? '').replace(/\s+/g, ' ').trim().normalize('NFC')
  const side = style.get('float') ?? attributes.align?.toLowerCase()
  const image: Image = {
    type: 'image',
    source: sourceOf(element),
    alt,
    marks,
    place,
    ...definedParts({
      darkSource: darkUrl ? ({ kind: 'url', url: darkUrl } as const) : undefined,
      width: widthOf(element, style),
      height: pixelsOnly(extentOf('height', element, style), attributes.MARKDOWN !== undefined),
      zoom: zoomOf(style),
      float: side === 'left' || side === 'right' ? side : undefined,
      verticalAlign: verticalAlignOf(style.get('vertical-align') ?? attributes.valign ?? side),
    } as const),
  }
  flow.add(image, place)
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
  const limit = parseExtent(style.get('max-width'))
  // Nothing is wider than its column anyway, so `max-width: 100%` says nothing.
  return extentOf('width', element, style) ?? (limit?.unit === '%' && limit.value >= 100 ? undefined : limit)
}

function zoomOf(style: Style): number | undefined {
  const zoom = parseExtent(style.get('zoom'))
  return (zoom && zoom.value / (zoom.unit === '%' ? 100 : 1)) || undefined
}

/** Browsers ignore a percentage of a height that is not fixed, and HTML is written for them. */
function pixelsOnly(height: Extent | undefined, isMarkdown: boolean): Extent | undefined {
  return isMarkdown || height?.unit === 'px' ? height : undefined
}

function verticalAlignOf(value = ''): Image['verticalAlign'] {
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

/** The image that is all of a paragraph's content, inside a link or not. */
export function loneImage(nodes: readonly TreeNode[]): Element | undefined {
  const first = nodes.find((node) => !isBlank(node))
  if (first?.kind !== 'element' || first !== nodes.findLast((node) => !isBlank(node))) return undefined
  return first.tag === 'img' ? first : first.tag === 'a' ? loneImage(first.children) : undefined
}

/** Where a lone image asks to stand. In HTML, `left` and `right` float it instead. */
export function placementOf(image: Element): Alignment | undefined {
  const side = image.attributes.align?.toLowerCase()
  if (side === 'center' || hasAutoMargins(styleOf(image))) return 'center'
  return image.attributes.MARKDOWN !== undefined && (side === 'left' || side === 'right') ? side : undefined
}
