// Turns the values of a page's expressions and elements into Markdown.
import type { Place } from '../../../diagnostics/warning.ts'
import { componentTags } from '../../project/components.ts'
import { BUILT_INS, literal, pictureAt, type Rendition, type Use } from './built-ins.ts'
import { htmlElement } from './html-elements.ts'
import type { MdxPage } from './mdx-page.ts'
import { Children, Imported, Jsx, Missing, wordsOf } from './values.ts'

/** Where a component of the project's own puts its children. Pages cannot hold this character. */
const SLOT = '\0'
/** Of one element or expression. Values share their parts, so a short file could spell out a vast text. */
const MOST_CHARACTERS = 1_000_000
const DEEPEST = 100
const COST_OF_VALUE = 10
/** They print, or they say only how a component looks. */
const MODEST_ATTRIBUTE =
  /^(?:children|title|label|text|description|caption|href|class(?:Name)?|style|id|key|slot|icon|type|variant|client:.*)$/
const HINT = 'only the site can draw it; write what it shows in the page'

export class Renderer {
  private readonly page: MdxPage
  private spent = 0
  private depth = 0

  constructor(page: MdxPage) {
    this.page = page
  }

  /** Nothing if a part of it is unknown. */
  expression(value: unknown): string | undefined {
    this.spent = 0
    return this.render(value)?.replaceAll(SLOT, '')
  }

  /** An element that was written in the page. `isInline` says that its children are on the lines of its tags. */
  element(element: Jsx, parent: Use['parent'], isInline: boolean, place: Place): Rendition {
    this.spent = 0
    const { name, props, content } = element
    const missing = Object.values(props).find((value) => value instanceof Missing)
    if (missing) {
      const open = this.page.includes.refuse(missing.name, missing.refusal, place)
      return { open, close: '', isBlock: false, isWhole: true }
    }
    const [open, close, ...more] =
      (content === undefined ? undefined : this.render(content))?.split(SLOT) ?? []
    // Children stay where they were written, so they cannot be repeated.
    if (open !== undefined && more.length === 0) {
      const isBlock = /\n/.test(open + (close ?? ''))
      return { open: open.trim(), close: close?.trim() ?? '', isBlock, isWhole: close === undefined }
    }
    if (name === 'pre' && wordsOf(props.children) !== undefined)
      return this.element(new Jsx('CodeBlock', props), parent, isInline, place)
    if (name === 'img' && !wordsOf(props.src)) return this.standIn(element, isInline, place)
    return this.known(element, parent, isInline) ?? this.standIn(element, isInline, place)
  }

  private known(element: Jsx, parent: Use['parent'], holdsMarkdown: boolean): Rendition | undefined {
    const { name, props, content } = element
    const text = (...names: readonly string[]): string | undefined =>
      names
        .map((key) =>
          this.render(props[key])
            ?.replace(/[\s\0]+/g, ' ')
            .trim(),
        )
        .find(Boolean)
    if (content instanceof Imported) return pictureAt(content.address, { props, text })
    const builtIn = BUILT_INS.get(name)
    if (builtIn) return builtIn({ props, parent, text })
    return content === undefined ? htmlElement(element, holdsMarkdown) : undefined
  }

  /** Keeps the children, and the words that attributes usually carry. A mark shows where more would have been. */
  private standIn({ name, props }: Jsx, isInline: boolean, place: Place): Rendition {
    const attributes = Object.entries(props).map(([key, value]) => [key, wordsOf(value)] as const)
    const { open, close } = componentTags(name, Object.fromEntries(attributes), !isInline)
    const mark = this.page.unsupported.replace(`the component <${name}>`, name, place, HINT)
    const hasWords = props.children !== undefined || !/^<\w+>$/.test(open)
    const isModest =
      isInline || open.includes('<img') || attributes.every(([key]) => MODEST_ATTRIBUTE.test(key))
    if (!hasWords) return { open: mark, close: '', isBlock: !isInline }
    return { open: isModest ? open : `${mark}\n\n${open}`, close, isBlock: !isInline }
  }

  private render(value: unknown, parent?: Use['parent']): string | undefined {
    this.spent += COST_OF_VALUE + (typeof value === 'string' ? value.length : 0)
    if (this.spent > MOST_CHARACTERS) return undefined
    if (value === undefined || value === null || typeof value === 'boolean') return ''
    if (typeof value === 'string' || typeof value === 'number')
      return literal(String(value).replace(/[ \t\n]+/g, ' '))
    if (value instanceof Children) return SLOT
    if (this.depth >= DEEPEST) return undefined
    this.depth++
    const text = value instanceof Jsx ? this.nested(value, parent) : this.list(value, parent)
    this.depth--
    return text
  }

  private list(value: unknown, parent: Use['parent']): string | undefined {
    if (!Array.isArray(value)) return undefined
    let text = ''
    for (const [index, item] of value.entries()) {
      const part = this.render(item, parent && { element: parent.element, index })
      if (part === undefined) return undefined
      text += part
    }
    return text
  }

  /** An element inside a script. */
  private nested(element: Jsx, parent: Use['parent']): string | undefined {
    const { name, props, content } = element
    // What answers to clicks or keys is a program, and no text.
    if (Object.keys(props).some((key) => /^(?:on[A-Z]|dangerously)/.test(key))) return undefined
    if (name === 'svg' || (name === 'img' && !wordsOf(props.src))) return undefined
    const own = content === undefined ? undefined : this.render(content, parent)
    if (own !== undefined) return own
    const rendition = this.known(element, parent, false)
    this.spent += rendition?.open.length ?? 0
    const inside = rendition?.isWhole ? '' : this.render(props.children, { element, index: 0 })
    if (!rendition || inside === undefined) return undefined
    const parts = [rendition.open, inside, rendition.close]
    if (!rendition.isBlock) return parts.join('')
    const isOneLine = content === undefined && !/[\n\0]/.test(inside)
    return `\n\n${parts.map((part) => part.trim()).join(isOneLine ? '' : '\n\n')}\n\n`
  }
}
