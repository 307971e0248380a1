import type { LanguageRegistration, ThemeRegistration } from '@shikijs/primitive'

/** The user's own install of Shiki, for the files that markset does not ship. Each gives nothing without one. */
export interface InstalledShiki {
  grammars(id: string): Promise<readonly LanguageRegistration[] | undefined>
  theme(name: string): Promise<ThemeRegistration | undefined>
}
