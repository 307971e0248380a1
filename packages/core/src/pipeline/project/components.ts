import { escapeXml } from '../../graphics/escape-xml.ts'

/** The attributes whose values are known without running the site. */
export type Attributes = Readonly<Record<string, string | undefined>>

export interface Tags {
  readonly open: string
  readonly close: string
}

const IMAGE_COMPONENT = /(?:image|img|picture|figure)$/i

export function htmlTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${escapeXml(value.replace(/\s*\n\s*/g, ' '))}"`],
  )
  return `<${name}${written.join('')}>`
}

/** HTML that stands in for a component: it keeps the children, and the text that attributes usually carry. */
export function componentTags(name: string, attributes: Attributes, isBlock: boolean): Tags {
  const { src, alt, width, height, href, title, label, text, caption, description, code, lang } = attributes
  const printed = (words: string): string => escapeXml(words.replace(/\s+/g, ' '))
  const parts: string[] = []
  if (src && IMAGE_COMPONENT.test(name)) parts.push(htmlTag('img', { src, alt, width, height }))
  const heading = title ?? label ?? text
  if (heading) parts.push(`<b>${printed(heading)}</b> `)
  const explanation = description ?? caption
  if (explanation) parts.push(printed(explanation))

  const link = href ? { open: htmlTag('a', { href }), close: '</a>' } : { open: '', close: '' }
  if (!isBlock) return { open: `<span>${link.open}${parts.join('')}`, close: `${link.close}</span>` }
  if (href && !heading) parts.push(printed(href))
  const lines = parts.map((part) => `<p style="break-after: avoid">${link.open}${part}${link.close}</p>`)
  if (code) {
    // All on one line, because a blank line would end the HTML.
    const listing = escapeXml(code).replaceAll('\n', '&#10;')
    lines.push(`<pre>${htmlTag('code', { class: lang && `language-${lang}` })}${listing}</code></pre>`)
  }
  return { open: `<div>${lines.join('')}`, close: '</div>' }
}
