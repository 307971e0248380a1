import type { Root, RootContent, Text } from 'mdast'
import type { Extension as TreeExtension, Transform } from 'mdast-util-from-markdown'
import type { ConstructRecord, Extension } from 'micromark-util-types'
import remarkGfm from 'remark-gfm'
import { unified } from 'unified'

/** What must occur in a text for each of GFM's constructs to match anywhere in it. */
const TRIGGERS: Readonly<Record<string, RegExp>> = {
  emailAutolink: /@(?<=[\w+.-]@)[\w.-]{0,255}\.[\w-]{0,63}[a-z]/i,
  protocolAutolink: /:\/\//,
  wwwAutolink: /www\./i,
  table: /^[ \t>]*(?:[|:][ \t|:]*-|-[ \t-]*[|:])[ \t|:-]*$/m,
  strikethrough: /~/,
  tasklistCheck: /\[[ \t\nxX]\]/,
  gfmFootnoteDefinition: /\[\^/,
  gfmFootnoteCall: /\[\^/,
  gfmPotentialFootnoteCall: /!\[\^/,
}

const MAY_HAVE_ADDRESS = /:\/\/|www\.|@/i

const ADDRESS_START = /(?<=\s)(?=\S{0,255}(?:@|:\/\/|www\.))/i
/** The specification has these, though github.com and remark-gfm do not. */
const FTP_ADDRESS = /^ftp:\/\/[\w-]+\.[^\s<]*[^\s<?!.,:*_~)]/i

export function mayHaveAddress(node: RootContent): boolean {
  return node.type === 'text' && MAY_HAVE_ADDRESS.test(node.value)
}

export interface GfmSyntax {
  readonly syntax: Extension[]
  readonly nodes: TreeExtension[]
  /** The text in pieces, with the addresses that the tokenizer could not see as links. */
  readonly linkAddresses: (text: Text) => RootContent[]
}

/** The names of the constructs that a text cannot use. */
export function unusedGfm(text: string): string[] {
  return Object.keys(TRIGGERS).filter((name) => !TRIGGERS[name]?.test(text))
}

/** remark-gfm, less some constructs. That is worth it because some are tried at every word or line. */
export function gfmSyntax(unusedNames: readonly string[]): GfmSyntax {
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = unified().use(remarkGfm).freeze().data()
  const unused = new Set(unusedNames)
  const used = (record: ConstructRecord = {}): ConstructRecord =>
    Object.fromEntries(
      Object.entries(record)
        .map(
          ([code, constructs = []]) =>
            [code, [constructs].flat().filter(({ name = '' }) => !unused.has(name))] as const,
        )
        .filter(([, constructs]) => constructs.length > 0),
    )
  const nodes = fromMarkdownExtensions.flat()
  const transforms = nodes.flatMap((extension) => extension.transforms ?? [])
  return {
    syntax: micromarkExtensions.map((extension) => ({
      ...extension,
      document: used(extension.document),
      flow: used(extension.flow),
      text: used(extension.text),
    })),
    nodes: nodes.map((extension) => ({ ...extension, transforms: [] })),
    linkAddresses: (node) => (mayHaveAddress(node) ? transformAlone(node, transforms) : [node]),
  }
}

/** Over a whole tree, the search for addresses is quadratic in the number of siblings. Here there are none. */
function transformAlone(node: Text, transforms: readonly Transform[]): RootContent[] {
  const pieces = node.value.split(ADDRESS_START)
  const nodes = pieces.flatMap((value) => {
    const ftp = FTP_ADDRESS.exec(value)?.[0]
    if (ftp)
      return [
        { type: 'link', url: ftp, children: [{ type: 'text', value: ftp }] },
        { type: 'text', value: value.slice(ftp.length) },
      ] satisfies RootContent[]

    const root: Root = { type: 'root', children: [{ type: 'text', value }] }
    for (const transform of transforms) transform(root)
    return root.children
  })
  if (nodes.every(({ type }) => type === 'text')) return [node]
  if (nodes[0]) nodes[0].position = node.position
  return nodes
}
