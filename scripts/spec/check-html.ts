import { toHtml } from 'hast-util-to-html'
import { toHast } from 'mdast-util-to-hast'
import { type Token, Tokenizer } from 'parse5'
import { DEFAULT_LIMITS } from '../../packages/core/src/diagnostics/limits.ts'
import { runAtOnce } from '../../packages/core/src/diagnostics/steps.ts'
import { admitSources, parseSource } from '../../packages/core/src/document/chapters.ts'
import type { Example } from './examples.ts'

/** GFM's tag filter belongs to writing HTML, which only this check does. */
const FILTERED_TAG = /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)[\s/>])/gi
/** What mdast-util-to-hast adds to task lists, after github.com and unlike the specification. */
const TASK_CLASS = / class="(?:contains-task-list|task-list-item)"/g

/** The HTML of the product's own syntax tree, and the specification's, both in one spelling. */
export function compareHtml({ markdown, html, flavor, section }: Example): { found: string; wanted: string } {
  const reading = { flavor, limits: DEFAULT_LIMITS, warn: () => {} }
  const written = admitSources([{ markdown }], reading)
    .map((source) => toHast(runAtOnce(parseSource(source, reading)).root, { allowDangerousHtml: true }))
    .map((tree) => toHtml(tree, { allowDangerousHtml: true }))
    .join('')
  const filtered = section === 'GFM tagfilter' ? written.replace(FILTERED_TAG, '&lt;') : written
  return { found: respell(filtered.replace(TASK_CLASS, '')), wanted: respell(html) }
}

/** Evens out character references, the order of attributes and `/>`. All white space but the last still counts. */
function respell(html: string): string {
  let spelled = ''
  const addText = ({ chars }: Token.CharacterToken): void => {
    spelled += chars.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  }
  const tokenizer = new Tokenizer(
    {},
    {
      onStartTag({ tagName, attrs }) {
        const attributes = attrs.map(({ name, value }) => ` ${name}=${JSON.stringify(value)}`)
        spelled += `<${tagName}${attributes.sort().join('')}>`
      },
      onEndTag: ({ tagName }) => void (spelled += `</${tagName}>`),
      onComment: ({ data }) => void (spelled += `<!--${data}-->`),
      onDoctype: ({ name }) => void (spelled += `<!doctype ${name}>`),
      onCharacter: addText,
      onWhitespaceCharacter: addText,
      onNullCharacter: addText,
      onEof() {},
    },
  )
  tokenizer.write(html.replace(/\n+$/, ''), true)
  return spelled
}
