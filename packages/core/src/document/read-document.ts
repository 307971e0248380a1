import type { PluggableList } from 'unified'
import { throwIfAborted } from '../diagnostics/markset-error.ts'
import { runWithPauses, type Pause } from '../diagnostics/steps.ts'
import { withChapterTitles } from './chapter-titles.ts'
import { admitSources, explainOverflow, hasRawHtml, parseSource } from './chapters.ts'
import { convertDocument } from './convert/convert-document.ts'
import { mayHaveEmojiCodes } from './convert/text.ts'
import type { Chapter } from './element-tree.ts'
import { toElements } from './markdown/to-elements.ts'
import type { MarkdownDocument } from './model.ts'
import type { Reading, Source } from './source.ts'
import { findStyles, type FoundStyles } from './styling/find-styles.ts'
import type { Styling } from './styling/style-chapters.ts'

export interface ReadOptions extends Reading {
  readonly remarkPlugins?: Readonly<PluggableList>
  readonly smartPunctuation: boolean
  /** It decides the shape of smart quotes. */
  readonly lang?: string
  readonly signal?: AbortSignal
  readonly pause?: Pause
  /** Hears how many of the files have been parsed. */
  readonly onRead?: (count: number) => void
  /** Nothing else will print the title of its front matter. */
  readonly needsTitle?: boolean
  /** Finds the document's CSS. Without it, or where it gives nothing, only `style` attributes are read. */
  readonly findStyling?: (found: FoundStyles) => Promise<Styling | undefined>
}

/** Reads one file, or the chapters of a book, into one document. */
export async function readDocument(
  sources: readonly Source[],
  options: ReadOptions,
): Promise<MarkdownDocument> {
  const { flavor, breaks, limits, warn } = options
  const reading = { flavor, breaks, limits, warn }
  try {
    await options.pause?.()
    const admitted = admitSources(sources, reading)
    await options.pause?.()
    let chapters: Chapter[] = []
    for (const source of admitted) {
      const chapter = await readChapter(source, reading, options)
      chapters.push(source.revise?.(chapter) ?? chapter)
      options.onRead?.(chapters.length)
    }
    if (flavor === 'extended' && (sources.length > 1 || options.needsTitle))
      chapters = await withChapterTitles(chapters, sources, warn)
    throwIfAborted(options.signal)

    const needsEmoji =
      flavor === 'extended' &&
      (options.remarkPlugins?.length || admitted.some(({ markdown }) => mayHaveEmojiCodes(markdown)))
    const emoji = needsEmoji ? (await import('gemoji')).nameToEmoji : undefined
    const punctuate = options.smartPunctuation
      ? (await import('./smart-punctuation.ts')).punctuator(options.lang)
      : undefined
    const styled = await withStyles(chapters, reading, options)
    return await runWithPauses(convertDocument(styled, reading, { emoji, punctuate }), options.pause)
  } catch (error) {
    throw explainOverflow(error, limits)
  }
}

async function withStyles(
  chapters: readonly Chapter[],
  reading: Reading,
  { findStyling, pause }: ReadOptions,
): Promise<Parameters<typeof convertDocument>[0]> {
  const found = findStyles(chapters)
  const styling = await findStyling?.(found)
  if (!styling && !found.isStyled) return { chapters }
  const { PLAIN_BASIS, styleChapters } = await import('./styling/style-chapters.ts')
  return runWithPauses(styleChapters(chapters, styling ?? { basis: PLAIN_BASIS }, reading), pause)
}

async function readChapter(
  source: Source,
  reading: Reading,
  { remarkPlugins = [], signal, pause }: ReadOptions,
): Promise<Chapter> {
  throwIfAborted(signal)
  const { parser, root } = await runWithPauses(parseSource(source, reading, [...remarkPlugins]), pause)
  await source.transform?.(root, parser)
  await pause?.()
  const chapter = toElements(parser.hasPlugins ? await parser.runPlugins(root) : root, source.path, reading)
  await pause?.()
  if (!hasRawHtml(chapter)) return chapter
  const { parseHtml } = await import('./html/parse-html.ts')
  return runWithPauses(parseHtml(chapter, reading), pause)
}
