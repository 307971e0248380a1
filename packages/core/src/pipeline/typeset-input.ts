import { MarksetError, throwIfAborted } from '../diagnostics/markset-error.ts'
import type { Warn, Warning } from '../diagnostics/warning.ts'
import { readFrontMatter } from '../document/front-matter.ts'
import { readDocument, type ReadOptions } from '../document/read-document.ts'
import { parseColor } from '../graphics/color.ts'
import type { HostFrame } from '../layout/pages/page-geometry.ts'
import type { Design } from '../settings/design.ts'
import { resolveDesign } from '../settings/resolve-design.ts'
import type { Settings, SettingsLayer } from '../settings/settings.ts'
import { documentDirection } from '../text/direction.ts'
import { guessLanguage } from '../text/language.ts'
import { impliedSettings } from './implied-settings.ts'
import type { Platform } from './platform.ts'
import { checkRasterSize, isRasterized } from './raster-size.ts'
import { readInput, type MarkdownInput } from './read-input.ts'
import { styleBasis } from './styles/style-basis.ts'
import { typeset, type Typeset } from './typeset.ts'

/** The options that mean the same on every platform. */
export interface PipelineOptions extends Settings {
  remarkPlugins?: ReadOptions['remarkPlugins']
  signal?: AbortSignal
  onWarning?: (warning: Warning) => void
}

export interface Request {
  readonly input: MarkdownInput
  readonly options: PipelineOptions
  /** Weaker than front matter, where options are stronger. */
  readonly config?: SettingsLayer
  readonly frame?: HostFrame
}

export interface TypesetInput extends Typeset {
  readonly design: Design
}

const SILENT: Warn = () => {}

/** Everything up to the back ends: settings, parsing, fonts, assets, layout and pagination. */
export async function typesetInput(
  { input, options, config, frame }: Request,
  platform: Platform,
): Promise<TypesetInput> {
  // This checks the options. It also gives the limits, which nothing in the document can change.
  const { limits, flavor } = resolveDesign({ config, options, warn: SILENT })
  const { signal, remarkPlugins } = options
  throwIfAborted(signal)
  const notify: Warn = (warning) => options.onWarning?.(warning)

  const sources = await readInput(input, limits, notify)
  const file = sources[0]?.path
  const sample = sources.map(({ markdown }) => markdown).join('\n')
  const frontMatter =
    flavor === 'extended'
      ? await readFrontMatter(sources[0]?.markdown ?? '', { file, warn: notify })
      : undefined
  const settings = { config, frontMatter, options, guessedLang: guessLanguage(sample) }
  const stated = resolveDesign({ ...settings, warn: notify })
  if (!frame && !stated.singlePage && isRasterized(stated, 'painter' in options && !!options.painter))
    checkRasterSize(stated.theme.page, stated)

  const warn = withinStandards(stated, notify)
  const lang = stated.metadata.lang ?? settings.guessedLang
  const work = { limits, warn, signal, pause: platform.pause }
  const resources = platform.openResources(limits)
  const findStyling: ReadOptions['findStyling'] = async (found) => {
    const elements = stated.documentStyles ? found.sheets : []
    const hasSheets = elements.length + stated.styleSources.length > 0
    if (!hasSheets && !found.isStyled) return undefined
    const rtl = (stated.metadata.dir ?? documentDirection(sample)) === 'rtl'
    if (!hasSheets) return { basis: styleBasis(stated, frame, rtl, false) }
    const { sheetStyling } = await import('./styles/sheet-styling.ts')
    return sheetStyling(elements, { design: stated, frame, rtl, lang, platform, resources, limits, warn })
  }
  const [shaper, document] = await Promise.all([
    platform.openFonts({ lang: stated.metadata.lang, sample, warn }),
    readDocument(sources, {
      ...work,
      flavor: stated.flavor,
      breaks: stated.breaks,
      smartPunctuation: stated.smartPunctuation,
      needsTitle: !stated.titlePage.enabled && !stated.titleBlock && !stated.slides,
      remarkPlugins,
      findStyling,
      lang,
    }),
  ])

  const implied = await impliedSettings(document, sources, stated, frontMatter)
  const background = document.css?.canvas?.['background-color']
  const styled =
    background && parseColor(background)?.alpha ? { theme: { colors: { background } } } : undefined
  const design = (implied ?? styled) ? resolveDesign({ ...settings, implied, styled, warn: SILENT }) : stated
  const { decoders, tokenize, today } = platform
  const assets = { ...work, shaper, decoders, tokenize, resources }
  const result = await typeset(document, { ...assets, design, sample, lang, file, frame, today })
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
