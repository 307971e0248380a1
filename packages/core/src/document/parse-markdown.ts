import { nameToEmoji } from 'gemoji'
import { limitsWith, type Limits } from '../diagnostics/limits.ts'
import { MarksetError } from '../diagnostics/markset-error.ts'
import { runAtOnce } from '../diagnostics/steps.ts'
import type { Warn } from '../diagnostics/warning.ts'
import { admitSources, explainOverflow, parseSource } from './chapters.ts'
import { convertDocument } from './convert/convert-document.ts'
import { parseHtml } from './html/parse-html.ts'
import { toElements } from './markdown/to-elements.ts'
import type { MarkdownDocument } from './model.ts'
import type { Flavor } from './source.ts'
import { findStyles } from './styling/find-styles.ts'
import { PLAIN_BASIS, styleChapters } from './styling/style-chapters.ts'

interface ParseOptions {
  readonly flavor?: Flavor
  readonly limits?: Partial<Limits>
  readonly onWarning?: Warn
}

const FLAVORS: readonly string[] = ['commonmark', 'gfm', 'extended'] satisfies Flavor[]

/** The document that a Markdown text stands for. It reads no file and draws nothing. */
export function parseMarkdown(markdown: string, options: ParseOptions = {}): MarkdownDocument {
  const { flavor = 'extended', onWarning = () => {} } = options
  if (typeof markdown !== 'string') {
    throw new MarksetError('invalid-input', 'parseMarkdown takes a string', {
      hint: 'decode bytes into text first',
    })
  }
  if (!FLAVORS.includes(flavor)) {
    throw new MarksetError('invalid-option', `unknown flavor "${flavor}"`, {
      hint: `use ${FLAVORS.join(', ')}`,
    })
  }
  const reading = { flavor, limits: limitsWith(options.limits), warn: onWarning }
  try {
    const chapters = admitSources([{ markdown }], reading).map((source) => {
      const { root } = runAtOnce(parseSource(source, reading))
      return runAtOnce(parseHtml(toElements(root, undefined, reading), reading))
    })
    const styled = findStyles(chapters).isStyled
      ? runAtOnce(styleChapters(chapters, { basis: PLAIN_BASIS }, reading))
      : { chapters }
    return runAtOnce(convertDocument({ chapters: styled.chapters }, reading, { emoji: nameToEmoji }))
  } catch (error) {
    throw explainOverflow(error, reading.limits)
  }
}
