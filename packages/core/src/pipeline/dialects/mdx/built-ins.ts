// The components that Docusaurus, Starlight and their kin supply, as Markdown.
import { htmlTag } from '../../project/components.ts'
import { itemsAt, textAt, valueAt, type PageData } from '../../project/page-data.ts'
import { fenced, sourceText } from '../../project/source-text.ts'
import { wordsOf, type Jsx } from './values.ts'

/** What stands before and after an element's children. */
export interface Rendition {
  readonly open: string
  readonly close: string
  readonly isBlock: boolean
  /** Its children are used up, or do not print. */
  readonly isWhole?: boolean
}

export interface Use {
  readonly props: PageData
  /** The element around it, and how many elements come before it there. */
  readonly parent?: { readonly element: Jsx; readonly index: number }
  /** The first of these attributes that prints, as inline Markdown. */
  text(...names: readonly string[]): string | undefined
}

/** Nothing where its attributes do not say enough. */
type BuiltIn = (use: Use) => Rendition | undefined

const TONES: PageData = { error: 'danger', warn: 'warning', default: 'note', check: 'tip', secondary: 'note' }

/** Character references keep text from being read as Markdown or HTML. */
export const literal = (text: string): string =>
  text.replace(/[\\`*_[\]<>&$~|#{}^\n]|^\s*[-+:=]/g, (marks) =>
    marks.replace(/[^ ]/g, (mark) => `&#${mark.charCodeAt(0)};`),
  )

const block = (open = '', close = ''): Rendition => ({ open, close, isBlock: true })
const inline = (open = '', close = ''): Rendition => ({ open, close, isBlock: false })
const whole = (rendition: Rendition): Rendition => ({ ...rendition, isWhole: true })
const container = (name: string, title: string | undefined): Rendition =>
  block(`:::${name}${title ? `[${title}]` : ''}`, ':::')
const addressIn = (props: PageData): string | undefined => wordsOf(props.to) ?? wordsOf(props.href)
const linked = (text: string, href: string | undefined): string =>
  href ? `${htmlTag('a', { href })}${text}</a>` : text

function callout({ props, text }: Use, tone = textAt(props, 'type')?.toLowerCase() ?? 'note'): Rendition {
  return container(textAt(TONES, tone) ?? (/^[a-z]+$/.test(tone) ? tone : 'note'), text('title'))
}

function tab({ props, parent, text }: Use): Rendition {
  const outer = parent?.element.props
  const listed =
    itemsAt(outer, 'values').find((item) => valueAt(item, ['value']) === props.value) ??
    itemsAt(outer, 'items')[parent?.index ?? 0]
  const label = textAt(listed, 'label') ?? textAt(listed)
  return container('details', text('label', 'title') ?? (label && literal(label)) ?? text('value'))
}

function card({ props, text }: Use): Rendition {
  const href = addressIn(props)
  const title = linked(text('title') ?? literal(href ?? ''), href)
  const description = text('description')
  if (props.children === undefined) return block(`<b>${title}</b>${description ? `<br>${description}` : ''}`)
  return block(`${container('details', title).open}\n\n${description ?? ''}`, ':::')
}

function listing({ props }: Use, language = textAt(props, 'language') ?? textAt(props, 'lang')) {
  const code = wordsOf(props.code ?? props.value ?? props.chart ?? props.children)
  if (code === undefined) return props.code === undefined && props.children ? block() : undefined
  const title = textAt(props, 'title')
  const info = [
    language ?? /language-(\S+)/.exec(textAt(props, 'className') ?? '')?.[1] ?? 'text',
    title && `title="${title.replaceAll('"', "'")}"`,
    textAt(props, 'metastring') ?? textAt(props, 'meta'),
    props.showLineNumbers && `showLineNumbers=${Number(props.showLineNumbers) || 1}`,
  ]
  const source = sourceText(code.replace(/^\s*\n/, '').trimEnd(), undefined)
  return whole(block(fenced(source, info.filter(Boolean).join(' ').replace(/[`\n]/g, ' ')).text))
}

function picture({ props, text }: Use): Rendition | undefined {
  const src = [props.src, props.img, valueAt(props, ['sources', 'light'])].map(wordsOf).find(Boolean)
  if (!src) return undefined
  const [alt, width, height] = [props.alt, props.width, props.height].map(wordsOf)
  const caption = text('caption')
  return inline(htmlTag('img', { src, alt, width, height }) + (caption ? `<br>${caption}` : ''))
}

function link({ props, text }: Use): Rendition {
  const href = addressIn(props)
  const label = props.children === undefined ? (text('label', 'text', 'title', 'to', 'href') ?? '') : ''
  return href ? inline(htmlTag('a', { href }) + label, '</a>') : inline(label)
}

const ROWS: readonly (readonly [names: string, builtIn: BuiltIn])[] = [
  ['Tabs Steps CardGrid Cards CardGroup CodeGroup AccordionGroup Accordions FileTree', () => block()],
  ['Fragment React.Fragment Translate', () => inline()],
  ['TabItem Tab Tabs.Tab', tab],
  ['Admonition Aside Callout', (use) => callout(use)],
  ...['Note', 'Tip', 'Info', 'Warning', 'Danger', 'Check'].map(
    (name) => [name, (use: Use) => callout(use, name.toLowerCase())] as const,
  ),
  ['Accordion Step', ({ text }) => (text('title') ? container('details', text('title')) : block())],
  [
    'Details',
    ({ text }) => {
      const summary = text('summary')?.replace(/<\/?summary>/g, '')
      return summary ? container('details', summary) : block('<details>', '</details>')
    },
  ],
  ['Card LinkCard Cards.Card', card],
  ['CodeBlock Code', (use) => listing(use)],
  ['Mermaid', (use) => listing(use, 'mermaid')],
  ['Image Img Picture ThemedImage IdealImage', picture],
  ['Link LinkButton', link],
  ['Badge', ({ text }) => inline(`<span><small><b>${text('text') ?? ''}`, '</b></small></span>')],
  // An icon with no label is an ornament.
  ['Icon', ({ text }) => inline(text('label'))],
  ['TOCInline', () => block('[[toc]]')],
  ['Head head script style', () => whole(inline())],
]

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  ROWS.flatMap(([names, builtIn]) => names.split(' ').map((name) => [name, builtIn] as const)),
)

export const pictureAt = (src: string, { props, ...use }: Use): Rendition | undefined =>
  picture({ ...use, props: { ...props, src, alt: props.alt ?? props.title } })
