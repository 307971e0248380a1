import { BLOCK_TAGS } from '../../../document/html/element-kinds.ts'
import { htmlTag } from '../../project/components.ts'
import { tableAt } from '../../project/page-data.ts'
import type { Rendition } from './built-ins.ts'
import { isUnknown, wordsOf, type Jsx } from './values.ts'

const VOID_ELEMENTS = /^(?:br|col|hr|img|input|source|wbr)$/
const TABLE_PARTS = /^(?:t[dhr]|thead|tbody|tfoot|caption|summary|li|d[dt])$/
/** React adds `px` to a number, but for these. */
const UNITLESS = /^(?:flex.*|fontWeight|lineHeight|opacity|order|zIndex)$/
/** The attributes of SVG that JSX spells in camel case. */
const HYPHENATED = /^(?:stroke|fill|clip|font|text|stop)[A-Z]/

const hyphenated = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

function cssOf(style: unknown): string | undefined {
  if (typeof style === 'string') return style
  const known = Object.entries(isUnknown(style) ? {} : tableAt(style)).flatMap(([name, value]) => {
    const words = typeof value === 'number' && !UNITLESS.test(name) ? `${value}px` : wordsOf(value)
    // The site's own style sheets define its variables.
    return words === undefined || words.includes('var(') ? [] : `${hyphenated(name)}: ${words}`
  })
  // White text is meant for a background. Without that, it would vanish.
  const hasBackground = known.some((declaration) => declaration.startsWith('background'))
  const kept = known.filter((declaration) => hasBackground || !/^color: (?:white|#f+)$/i.test(declaration))
  return kept.join('; ') || undefined
}

/** An element of HTML, from JSX's spelling. With `holdsMarkdown`, its text is on the line of its tags. */
export function htmlElement({ name, props }: Jsx, holdsMarkdown: boolean): Rendition {
  const attributes = Object.entries(props).flatMap(([key, value]) => {
    if (/^(?:children|key|ref|slot)$/.test(key)) return []
    const spelled = key === 'className' ? 'class' : HYPHENATED.test(key) ? hyphenated(key) : key
    return [[spelled, key === 'style' ? cssOf(value) : value === true ? '' : wordsOf(value)] as const]
  })
  const isBlock = BLOCK_TAGS.has(name) || TABLE_PARTS.test(name)
  const markdown = isBlock && holdsMarkdown ? '1' : undefined
  const open = htmlTag(name, { ...Object.fromEntries(attributes), markdown })
  return { open, close: VOID_ELEMENTS.test(name) ? '' : `</${name}>`, isBlock }
}
