import type { FrontMatter } from '../../document/front-matter.ts'
import { OPTIONS_KEY } from '../../settings/front-matter-settings.ts'
import { mergeSettings, type FullSettings } from '../../settings/merge-settings.ts'
import { isLanguageTag } from '../../settings/schema/schema-values.ts'
import type { Settings, SettingsLayer } from '../../settings/settings.ts'
import type { LookSettings } from '../../theme/overrides.ts'
import type { Files } from './files.ts'
import { encodePath, folderOf, pathFrom } from './paths.ts'
import type { Book, Project } from './project.ts'
import type { ProjectInput, RecognisedSource } from './read-project.ts'
import { titleFromName } from './reading-order.ts'

export interface SettingsContext {
  readonly files: Files
  /** All that the user has set. */
  readonly chosen: FullSettings
  readonly frontMatter: FrontMatter | undefined
  readonly config: SettingsLayer | undefined
  readonly book: Book | undefined
}

/** What makes pages into a book, unless the user or the theme says otherwise. */
function bookLook(book: Book, { logo }: Project, firstFile: string, chosen: FullSettings): LookSettings {
  return {
    titlePage: logo ? { logo: encodePath(pathFrom(folderOf(firstFile), logo)) } : true,
    toc: true,
    ...(book.isNumbered && { numberHeadings: true }),
    ...(!chosen.singlePage && { pageNumbers: true }),
    ...(!chosen.singlePage && !chosen.header && { header: { left: '{title}', right: '{section}' } }),
  }
}

/** Lays the first project's settings beneath the user's. */
export function projectSettings(
  pages: readonly RecognisedSource[],
  { chosen, frontMatter, config, book }: SettingsContext,
): Pick<ProjectInput, 'config' | 'frontMatter' | 'deck'> {
  const project = pages.find(({ found }) => found)?.found?.project ?? {}
  const { lang, ...stated } = { ...project.metadata, ...book?.metadata }
  const metadata: Settings['metadata'] = {
    ...(book && { ...stated, title: stated.title ?? titleFromName(book.root) }),
    ...(lang && isLanguageTag(lang) && { lang }),
  }
  const look = book ? bookLook(book, project, pages[0]?.file ?? '', chosen) : {}
  // The title and date of a book's first page are that page's own, but its options hold for all.
  const isPageOnly = book && frontMatter && stated.title !== undefined
  return {
    deck: project.deck,
    frontMatter: isPageOnly
      ? { ...frontMatter, data: { [OPTIONS_KEY]: frontMatter.data[OPTIONS_KEY] } }
      : frontMatter && { ...frontMatter, data: project.frontMatter?.(frontMatter.data) ?? frontMatter.data },
    config: {
      ...config,
      isDeck: project.deck !== undefined,
      settings: mergeSettings([{ metadata }, project.settings ?? {}, config?.settings ?? {}]),
      defaults: mergeSettings([look, project.defaults ?? {}, config?.defaults ?? {}]),
    },
  }
}
