import type { Root, RootContent, Text } from 'mdast'
import type { Extension as TreeExtension, Transform } from 'mdast-util-from-markdown'
import type { Construct, ConstructRecord, Extension, TokenizeContext } from 'micromark-util-types'
import remarkGfm from 'remark-gfm'
import { unified } from 'unified'

/** What must occur in a text for each of GFM's constructs to match anywhere in it. */
const TRIGGERS: Readonly<Record<string, RegExp>> = {
  emailAutolink: /@(?<=[\w+.-]@)[\w.-]{0,255}\.[\w-]{0,63}[a-z]/i,
  protocolAutolink: /:\/\//,
  wwwAutolink: /www\./i,
  table: /\|[ \t]*:?-|-:?[ \t]*\||:-|-:/,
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

interface GfmSyntax {
  readonly syntax: Extension[]
  readonly nodes: TreeExtension[]
  /** The text in pieces, with the addresses that the tokenizer could not see as links. */
  readonly linkAddresses: (text: Text) => RootContent[]
}

/** remark-gfm, less the constructs that this text cannot use: some are tried at every word or line. */
export function gfmSyntax(text: string): GfmSyntax {
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = unified().use(remarkGfm).freeze().data()
  const unused = new Set(Object.keys(TRIGGERS).filter((name) => !TRIGGERS[name]?.test(text)))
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

/** micromark searches its lists of defined labels at every bracket. This one answers at once. */
class LabelList extends Array<string> {
  private readonly index = new Set<string>()

  override push(...labels: string[]): number {
    for (const label of labels) this.index.add(label)
    return this.index.size
  }

  override includes(label: string): boolean {
    return this.index.has(label)
  }
}

/** Gives every parse that uses it the same labels, so that a fragment can refer to its document's definitions. */
export function sharedLabels(): Extension {
  const lists = { defined: new LabelList(), gfmFootnotes: new LabelList() }
  const install: Construct = {
    tokenize(this: TokenizeContext, _effects, _ok, nok) {
      if (this.parser.defined !== lists.defined) {
        for (const label of this.parser.defined) lists.defined.push(label)
        Object.assign(this.parser, lists)
      }
      return nok
    },
  }
  const [bracket, bang] = ['['.charCodeAt(0), '!'.charCodeAt(0)]
  return { document: { [bracket]: install }, text: { [bracket]: install, [bang]: install } }
}
