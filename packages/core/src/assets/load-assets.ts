import type { CssUrl } from '../css/style.ts'
import type { Warning } from '../diagnostics/warning.ts'
import type { CodeBlock, Diagram, Formula, Image, MarkdownDocument } from '../document/model.ts'
import { walk } from '../document/walk.ts'
import { contrast, isDark, type Color } from '../graphics/color.ts'
import type { Drawing } from '../graphics/graphic.ts'
import { over, type Palette, type Styles } from '../theme/styles.ts'
import type { AssetContext, Assets } from './assets.ts'
import { highlightCode } from './code/highlight.ts'

export interface AssetOptions {
  readonly styles: Styles
  readonly columnWidth: number
  readonly columnHeight: number
  /** The document's own. */
  readonly date: string | undefined
  readonly codeTheme: string | undefined
  readonly logo: Image | undefined
}

export interface LoadedAssets {
  readonly assets: Assets
  /** With the colours of a named code theme. */
  readonly styles: Styles
}

/** Does all the waiting that layout needs done. A loader's code is imported only if there is work for it. */
export async function loadAssets(
  document: MarkdownDocument,
  options: AssetOptions,
  context: AssetContext,
): Promise<LoadedAssets> {
  const { styles, columnWidth, columnHeight, date, codeTheme, logo } = options
  const { colors, body } = styles
  const images: Image[] = logo ? [logo] : []
  const formulas: Formula[] = []
  const diagrams: Diagram[] = []
  const code: CodeBlock[] = []
  walk(document.children, {
    block(block) {
      if (block.type === 'code') code.push(block)
      if (block.type === 'diagram') diagrams.push(block)
    },
    inline(inline) {
      if (inline.type === 'image') images.push(inline)
      if (inline.type === 'formula') formulas.push(inline)
    },
  })

  const backgrounds = new Map((document.css?.backgrounds ?? []).map((url) => [url, asImage(url)]))
  for (const image of backgrounds.values()) images.push(image)

  const diagramColors = {
    background: colors.page,
    text: colors.text,
    muted: colors.mutedText,
    border: colors.border,
    surface: over(colors.imageBackground, colors.page),
    accent: colors.link,
  }
  // The loaders take turns by the clock. Their warnings are held, so that the order does not show that.
  const held: Warning[][] = [[], [], [], []]
  const contextOf = (loader: number): AssetContext => ({
    ...context,
    warn: (warning) => void held[loader]!.push(warning),
  })
  const [loadedImages, highlighted, typesetFormulas, drawnDiagrams] = await Promise.all([
    ifAny(images, async () => {
      const { loadImages } = await import('./images/load-images.ts')
      return loadImages(images, { dark: isDark(colors.page) }, contextOf(0))
    }),
    highlightCode(
      code,
      { theme: codeTheme, background: over(colors.codeBackground, colors.page) },
      contextOf(1),
    ),
    ifAny(formulas, async () => {
      const { typesetFormulas } = await import('./math/typeset-formulas.ts')
      return typesetFormulas(
        formulas,
        { widthInEm: columnWidth / body.font.size, font: body.font },
        contextOf(2),
      )
    }),
    ifAny(diagrams, async () => {
      const { drawDiagrams } = await import('./diagrams/draw-diagrams.ts')
      return drawDiagrams(
        diagrams,
        { colors: diagramColors, font: body.font, width: columnWidth, height: columnHeight, date },
        contextOf(3),
      )
    }),
  ])
  for (const warning of held.flat()) context.warn(warning)

  const { tokens, background, foreground } = highlighted
  const drawnBackgrounds = new Map<CssUrl, Drawing>()
  for (const [url, image] of backgrounds)
    if (loadedImages.has(image)) drawnBackgrounds.set(url, loadedImages.get(image)!)
  return {
    assets: {
      images: loadedImages,
      backgrounds: drawnBackgrounds,
      code: tokens,
      formulas: typesetFormulas,
      diagrams: drawnDiagrams,
    },
    styles: {
      ...styles,
      code: { ...styles.code, color: foreground ?? styles.code.color },
      colors: { ...colors, codeBackground: panelColor(background, colors) },
    },
  }
}

function asImage({ url, place }: CssUrl): Image {
  return { type: 'image', source: { kind: 'url', url }, alt: '', marks: {}, place }
}

// Below this ratio two grounds look the same.
const LEAST_PANEL_CONTRAST = 1.04

/** A named code theme brings its own ground, unless that is the page's and code would lose its panel. */
function panelColor(ground: Color | undefined, { page, codeBackground }: Palette): Color {
  if (!ground) return codeBackground
  const suitsTokens = isDark(ground) === isDark(over(codeBackground, page))
  return suitsTokens && contrast(ground, page) < LEAST_PANEL_CONTRAST ? codeBackground : ground
}

async function ifAny<Key, Value>(
  nodes: readonly Key[],
  load: () => Promise<Map<Key, Value>>,
): Promise<Map<Key, Value>> {
  return nodes.length > 0 ? load() : new Map()
}
