import { pathToFileURL } from 'node:url'
import type { Settings } from '@markset/core/settings/settings'

/** Makes the relative logo of a document's front matter absolute, for settings that are used away from it. */
export function withLogoFrom(document: string, settings: Settings): Settings {
  const { titlePage } = settings
  if (typeof titlePage !== 'object' || !titlePage.logo || titlePage.logo.startsWith('/')) return settings
  const base = /^https?:/i.test(document) ? document : pathToFileURL(document).href
  if (!URL.canParse(titlePage.logo, base)) return settings
  return { ...settings, titlePage: { ...titlePage, logo: new URL(titlePage.logo, base).href } }
}
