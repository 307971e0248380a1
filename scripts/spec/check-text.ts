import { Document } from 'mupdf'
import { type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5'
import { renderMarkdown } from '../../packages/node/src/index.ts'
import type { Example } from './examples.ts'

/** Every image resolves to this, so that none prints its alternative text in a placeholder. */
const PICTURE = new TextEncoder().encode(
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9z"/></svg>',
)
const SPACES_AND_BULLETS = /[\s•◦▪☐☑]/g

/** The text that MuPDF reads from the example's PDF, and the text that a browser shows for its HTML. */
export async function compareText({
  markdown,
  html,
  flavor,
}: Example): Promise<{ found: string; wanted: string }> {
  const [pdf] = await renderMarkdown(markdown, {
    format: 'pdf',
    flavor,
    systemFonts: false,
    resolveResource: () => PICTURE,
  })
  const document = Document.openDocument(pdf.data, 'application/pdf')
  let found = ''
  for (let index = 0; index < document.countPages(); index++) {
    found += document.loadPage(index).toStructuredText('').asText()
  }
  document.destroy()
  const comparable = (text: string): string => text.replace(SPACES_AND_BULLETS, '').normalize('NFC')
  return { found: comparable(found), wanted: comparable(visibleText(parseFragment(html))) }
}

/** With the numbers of ordered lists, so that these are checked too. */
function visibleText(node: Html.Node): string {
  if ('value' in node) return node.value
  if (!('childNodes' in node) || node.nodeName === 'script' || node.nodeName === 'style') return ''
  if (node.nodeName !== 'ol') return node.childNodes.map(visibleText).join('')
  let number = Number(node.attrs.find(({ name }) => name === 'start')?.value ?? 1)
  return node.childNodes
    .map((child) => (child.nodeName === 'li' ? `${number++}.` : '') + visibleText(child))
    .join('')
}
