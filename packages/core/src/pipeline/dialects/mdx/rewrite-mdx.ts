import type { Place } from '../../../diagnostics/warning.ts'
import { readFrontMatter } from '../../../document/front-matter.ts'
import { isRefusal } from '../../project/includes.ts'
import type { PageData } from '../../project/page-data.ts'
import { splitFrontMatter, type SourceText } from '../../project/source-text.ts'
import { visitNodes } from '../../project/trees.ts'
import { spanOf } from '../../project/verbatim.ts'
import { replaceComponents } from '../vitepress/vue.ts'
import { literal } from './built-ins.ts'
import { Conversion } from './conversion.ts'
import type { MdxPage, MdxSite } from './mdx-page.ts'
import { PageScript } from './page-script.ts'
import { parseMdx, withoutScript } from './parse-mdx.ts'
import { Imported, type Jsx } from './values.ts'

class PageRewriter {
  private readonly page: MdxPage
  private readonly site: MdxSite
  private readonly script: PageScript

  constructor(page: MdxPage, site: MdxSite) {
    this.page = page
    this.site = site
    this.script = new PageScript(page, site)
  }

  /** `chain` is the files that led here, ending with the one that holds the text. */
  async rewrite(
    written: SourceText,
    chain: readonly string[],
    data: PageData,
    props: PageData,
  ): Promise<SourceText> {
    const { page, site, script } = this
    const file = chain.at(-1) ?? page.file
    const { source, tree, fault } = parseMdx(written, page.unsupported)
    // A `.md` page may well be written for a tool that is less strict.
    if (fault && (!tree || !file.endsWith('.md'))) {
      const outcome = tree ? 'so a < or { is printed as text' : 'and is printed as Markdown'
      const message = `the page is not valid MDX, ${outcome}: ${fault.reason}`
      page.warn({
        code: 'invalid-mdx',
        message,
        hint: 'close it, or put a backslash before it',
        ...fault.place,
      })
    }
    if (!tree) return replaceComponents(withoutScript(source), data, page.unsupported)
    const statements: string[] = []
    visitNodes(tree, (node) => {
      if (node.type === 'mdxjsEsm') statements.push(source.text.slice(spanOf(node).start, spanOf(node).end))
    })
    const scope = await script.scopeOf(file, statements, { frontMatter: data, frontmatter: data, props })
    const drawIn = (element: Jsx, place: Place) => this.drawIn(element, place, chain)
    return new Conversion(source, { page, site, script, scope, drawIn }).convert(tree)
  }

  private async drawIn(
    { name, props, content }: Jsx,
    place: Place,
    chain: readonly string[],
  ): Promise<SourceText | string | undefined> {
    if (name === 'DocCardList' && !Array.isArray(props.items)) return this.cardList()
    if (!(content instanceof Imported) || !/\.mdx?$/i.test(content.file)) return undefined
    const { includes } = this.page
    const read = await includes.read(content.file, chain)
    if (isRefusal(read)) return includes.refuse(content.address, read, place)
    const data = (await readFrontMatter(read.text, { warn: () => {} }))?.data ?? {}
    return this.rewrite(splitFrontMatter(read).body, [...chain, content.file], data, props)
  }

  private async cardList(): Promise<string | undefined> {
    const lines = (await this.site.cards?.())?.map(({ file, title = '' }) =>
      file ? `- [${literal(title)}](<${this.script.addressOf(file)}>)` : `- ${literal(title)}`,
    )
    return lines?.length ? lines.join('\n') : undefined
  }
}

/** A page of MDX as Markdown: without its imports and comments, and with what its components print. */
export function rewriteMdx(source: SourceText, page: MdxPage, site: MdxSite): Promise<SourceText> {
  return new PageRewriter(page, site).rewrite(source, [page.file], page.data, {})
}
