import type { Files } from '../../project/files.ts'
import type { Page } from '../../project/project.ts'

export type MdxPage = Pick<Page, 'file' | 'data' | 'includes' | 'unsupported' | 'warn'>

/** What the tool around a page adds to MDX. */
export interface MdxSite {
  readonly files: Files
  /** The file behind an alias such as `@site/`. */
  resolve?(path: string): string | undefined
  /** The import that lists the components which every page has. */
  readonly sharedComponents?: string
  /** The pages that `<DocCardList>` shows. */
  cards?(): Promise<readonly { readonly file?: string; readonly title?: string }[]>
}
