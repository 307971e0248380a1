import { MarksetError, throwIfAborted } from '@markset/core/diagnostics/markset-error'
import type { Warn } from '@markset/core/diagnostics/warning'
import { readFrontMatter } from '@markset/core/document/front-matter'
import { readDocument } from '@markset/core/document/read-document'
import type { HostFrame } from '@markset/core/layout/pages/page-geometry'
import { guessLanguage } from '@markset/core/text/language'
import type { Design } from '@markset/core/settings/design'
import { resolveDesign } from '@markset/core/settings/resolve-design'
import { typeset, type Typeset } from '@markset/core/typeset'
import { createImageHost } from './access/image-host.ts'
import { today } from './clock.ts'
import { checkImageCount, checkPageCount, checkRasterSize, isRasterized } from './early-limits.ts'
import { openFonts } from './fonts/open-fonts.ts'
import type { MarkdownInput, RenderExtras, RenderMarkdownOptions } from './options.ts'
import { pacer } from './pacing.ts'
import { readInput } from './read-input.ts'

export interface TypesetInput extends Typeset {
  readonly design: Design
}

/** Everything up to the back ends: settings, parsing, fonts, assets, layout and pagination. */
export async function typesetInput(
  input: MarkdownInput,
  options: RenderMarkdownOptions,
  { config, access, tokenize, frame }: RenderExtras & { readonly frame?: HostFrame } = {},
): Promise<TypesetInput> {
  // This checks the options. It also gives the limits, which nothing in the document can change.
  const caller = resolveDesign({ config, options, warn: () => {} })
  const { limits } = caller
  const { signal, onWarning } = options
  throwIfAborted(signal)
  const notify: Warn = (warning) => onWarning?.(warning)

  const sources = await readInput(input, limits, notify)
  const file = sources[0]?.path
  const sample = sources.map(({ markdown }) => markdown).join('\n')
  const frontMatter =
    caller.flavor === 'extended'
      ? await readFrontMatter(sources[0]?.markdown ?? '', { file, warn: notify })
      : undefined
  const guessedLang = guessLanguage(sample)
  const design = resolveDesign({ config, frontMatter, options, guessedLang, warn: notify })
  const warn = withinStandards(design, notify)
  const { lang } = design.metadata

  const { flavor, smartPunctuation } = design
  const {
    remarkPlugins,
    fonts,
    systemFonts = true,
    baseDir,
    remote,
    allowPrivateNetwork,
    resolveResource,
  } = options
  const host = createImageHost(access ?? { baseDir, remote, allowPrivateNetwork, resolveResource }, {
    limits,
    signal,
  })
  if (!frame && !design.singlePage && isRasterized(design, options.painter))
    checkRasterSize(design.theme.page, design)
  // Plugins may drop any part.
  if (!remarkPlugins?.length) {
    checkPageCount(sample, design, frame, file)
    checkImageCount(sources, sample, design, host)
  }
  const needsTitle = !design.titlePage.enabled && !design.titleBlock && !design.slides
  const pause = pacer(signal)
  const [shaper, document] = await Promise.all([
    openFonts({ fonts, systemFonts, lang, sample, warn }),
    readDocument(sources, {
      flavor,
      remarkPlugins,
      smartPunctuation,
      lang: lang ?? guessedLang,
      limits,
      warn,
      signal,
      pause,
      needsTitle,
    }),
  ])

  const environment = { host, shaper, limits, warn, signal, tokenize, today, pause }
  const result = await typeset(document, {
    ...environment,
    design,
    sample,
    lang: lang ?? guessedLang,
    file,
    frame,
  })
  return { ...result, design }
}

/** No PDF standard allows the box that stands for a missing glyph, so there its warning is an error. */
function withinStandards({ format, pdfStandards }: Design, warn: Warn): Warn {
  if (format !== 'pdf' || pdfStandards.length === 0) return warn
  return (warning) => {
    if (warning.code !== 'missing-glyph') return warn(warning)
    const reason = `${warning.message}, so the PDF cannot conform to ${pdfStandards.join(' and ')}`
    throw new MarksetError('not-conformant', reason, { hint: warning.hint, place: warning })
  }
}
