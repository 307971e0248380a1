import type { PageData } from '../../project/page-data.ts'
import { scan, type Comment } from './scan.ts'

const WORTH_A_LOOK = /%%|\[\[| \^[a-z\d]{6}$|```(?:dataview|ad-)/m
const PLUGIN_FENCE = /^(?:dataview(?:js)?|ad-[a-z]+)$/
/** An embed, a link to a block, or a block id as Obsidian makes them up. */
const OWN_SYNTAX =
  /(?<![\w\\])!\[\[[^[\]\n]+\]\](?![([])|\[\[[^[\]\n]*#\^[\w-]+[|\\\]]|\S \^(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{6}$/m
/** Other tools have these too, so they count only beside a second sign. */
const WIKI_LINK = /(?<![\w\]\\])\[\[(?!_?toc_?\]\])[\p{L}\d][^[\]\n,]*\]\](?![([])/iu
const CALLOUT_OR_TAG = /^> ?\[![a-z]+\]|(?:^|\s)#\p{L}[\p{L}\d-]*\/\p{L}/mu

/** `%%` is also an operator, an escaped percent sign, a cell magic and a mark around a variable's name. */
function isPlainlyComment(text: string, { start, end, isClosed }: Comment): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 20), start), text.slice(end, end + 20)]
  const inside = text.slice(start + 2, isClosed ? end - 2 : end)
  const opensLine = /(?:^|\n)[ \t>]*$/.test(before)
  if (!isClosed) return opensLine && /^\s/.test(inside)
  if (!/[\p{L}\p{N}]/u.test(inside) || /^(?:\{[^]*\}|[A-Z\d]+(?:_[A-Z\d]+)+)$/.test(inside)) return false
  const isOperator = /(?:^|[\s(])(?:[b-z]|\d+) $|\ba $/.test(before) && /^ (?:[b-z]|\d+)\b/.test(inside)
  const isPrefixTwice = /^\w/.test(inside) && /[\s(]$/.test(inside) && /^\w/.test(after)
  const isSuffixTwice = /\d$/.test(before) && /^[\s.,]/.test(inside) && /\d$/.test(inside)
  const endsLine = /^[ \t]*(?:\n|$)/.test(after)
  const staysInBounds = opensLine || endsLine || !inside.includes('\n\n')
  return staysInBounds && !isOperator && !isPrefixTwice && !isSuffixTwice
}

/** Whether a file with no vault around it was written in Obsidian. */
export function isNote(markdown: string, data: PageData): boolean {
  if ('cssclasses' in data || 'cssclass' in data) return true
  if (!WORTH_A_LOOK.test(markdown)) return false
  const isLink = (value: unknown): boolean => typeof value === 'string' && /^\[\[[^[\]]+\]\]$/.test(value)
  if (Object.values(data).flat().some(isLink)) return true

  const text = markdown.replace(/\r\n?/g, '\n')
  let [prose, done] = ['', 0]
  for (const stretch of scan(text)) {
    if (stretch.kind === 'fence' && PLUGIN_FENCE.test(stretch.info)) return true
    if (stretch.kind !== 'comment') {
      prose += `${text.slice(done, stretch.start)}\0`
      done = stretch.end
    } else if (isPlainlyComment(text, stretch)) return true
  }
  prose = (prose + text.slice(done)).replace(/\$[^$\n]+\$/g, '\0')
  if (OWN_SYNTAX.test(prose)) return true
  return WIKI_LINK.test(prose) && ('aliases' in data || prose.includes('%%') || CALLOUT_OR_TAG.test(prose))
}
