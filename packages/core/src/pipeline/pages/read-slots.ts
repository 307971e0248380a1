import type { Place, Warn } from '../../diagnostics/warning.ts'
import type { Edge, FurnitureNeeds, PageFurniture } from '../../document/furniture/furniture-model.ts'
import { SLOT_NAMES } from '../../document/furniture/furniture-model.ts'
import {
  SLOT_FIELDS,
  standIn,
  suitsMargin,
  type SlotField,
  type Template,
} from '../../document/furniture/template.ts'
import type { Block, Inline, MarkdownDocument } from '../../document/model.ts'
import { inlinesIn, plainText } from '../../document/walk.ts'
import type { Design } from '../../settings/design.ts'

/** Reads a piece of Markdown whose addresses start from the document's folder. */
export type ReadPiece = (
  markdown: string,
  options: { readonly isHtml: boolean; readonly warn: Warn },
) => Promise<MarkdownDocument>

const FIELDS = SLOT_FIELDS.map((name) => ({ kind: 'slot', name }) as const)
const PLACEHOLDER = new RegExp(`\\{(${SLOT_FIELDS.join('|')})\\}`, 'g')
const MAY_BE_MARKDOWN = /\*.+\*|_.+_|`.+`|~~.+~~|==.+==|\]\(|<\/?[a-z][^<>]*>/is

/** The classes by which a browser's print templates name their fields. A document has no address to print. */
const FIELD_CLASSES = new Map<string, SlotField | undefined>([
  ['pageNumber', 'page'],
  ['totalPages', 'pages'],
  ['title', 'title'],
  ['date', 'date'],
  ['url', undefined],
])
const CLASSED_TAG = /(<[a-z][^<>]*?\sclass\s*=\s*(?:"([^"<>]*)"|'([^'<>]*)'|([^\s<>]+))[^<>]*>)[^<]*/gi
const STYLE_ELEMENT = /<style\b[^<>]*>[^<]*<\/style\s*>/gi

const standInFor = (name: string): string => standIn(SLOT_FIELDS.indexOf(name as SlotField))
const withStandIns = (text: string): string =>
  text.replace(PLACEHOLDER, (_all, name: string) => standInFor(name))

/** The slots of a header or footer that are more than plain text. */
export async function readSlots(
  edge: Edge,
  { design, read, warn }: { readonly design: Design; readonly read: ReadPiece; readonly warn: Warn },
  needs: FurnitureNeeds,
): Promise<PageFurniture[Edge]> {
  const templates: NonNullable<PageFurniture[Edge]> = {}
  // A line of a setting is no line of the document.
  const warnOfSlot: Warn = ({ code, message, hint }) =>
    warn({ code, message: `in the ${edge}, ${message}`, hint })
  const keep = (blocks: readonly Block[], { css }: MarkdownDocument): Template => {
    if (!suitsMargin(blocks, {}, warn)) return { blocks: [], fields: FIELDS }
    needs.blocks.push(...blocks)
    needs.backgrounds.push(...(css?.backgrounds ?? []))
    css?.families.forEach((family) => needs.families.add(family))
    return { blocks, fields: FIELDS }
  }
  for (const name of SLOT_NAMES) {
    const written = withStandIns(design[edge][name]).replace(/\s+/g, ' ').trim()
    if (!MAY_BE_MARKDOWN.test(written)) continue
    // After a space that is spelt out, nothing can start a list, a heading or a rule.
    const piece = await read(`&#32;${written}`, { isHtml: false, warn: warnOfSlot })
    const inlines = inlinesIn(piece.children).slice(0, -1)
    const isAsTyped =
      inlines.every(({ type }) => type === 'text') && plainText(inlines) === written.normalize()
    if (!isAsTyped) templates[name] = keep([lineOf(inlines, piece.children[0]?.place ?? {})], piece)
  }
  if (design[edge].html) {
    const piece = await read(bandSource(edge, design), { isHtml: true, warn: warnOfSlot })
    templates.html = keep(piece.children, piece)
  }
  return templates
}

/** Words stand beside the middle of a logo, and not at its foot. */
function lineOf(inlines: readonly Inline[], place: Place): Block {
  const children = inlines.map((one) =>
    one.type === 'image'
      ? {
          ...one,
          place: { file: place.file },
          float: undefined,
          verticalAlign: one.verticalAlign ?? 'middle',
        }
      : one,
  )
  return { type: 'paragraph', bare: true, children, place }
}

/**
 * The page in which a browser prints a header or footer: a flex row, a little way in from the paper's edge. The two
 * share their `<style>` elements, as they do there.
 */
function bandSource(edge: Edge, { header, footer }: Design): string {
  const styles = [header, footer].flatMap(({ html = '' }) => html.match(STYLE_ELEMENT) ?? [])
  const own = (edge === 'header' ? header : footer).html!.replace(STYLE_ELEMENT, '')
  const content = withStandIns(own).replace(CLASSED_TAG, (all, tag: string, ...quoted: unknown[]) => {
    const classes = quoted.slice(0, 3).join(' ').split(/\s+/)
    const name = classes.find((one) => FIELD_CLASSES.has(one))
    const field = FIELD_CLASSES.get(name ?? '')
    return name === undefined ? all : tag + (field ? standInFor(field) : '')
  })
  const usual = [
    'html{font-size:9pt;line-height:normal}',
    '#header{display:flex;align-items:flex-start;padding-top:15pt}',
    '#footer{display:flex;align-items:flex-end;padding-bottom:15pt}',
    '.left{flex:none;padding:0 6pt 0 24pt}.right{flex:none;padding:0 24pt 0 6pt}',
    '.center{flex:auto;padding:0 24pt;text-align:center}.grow{flex:auto}.text{font-size:8pt}',
  ]
  // Without empty lines, all of it is one block of HTML, in which nothing is Markdown.
  const html = `<div id="${edge}">${content}</div><style>${usual.join('')}</style>${styles.join('')}`
  return html.replace(/[\r\n]\s*/g, '\n')
}
