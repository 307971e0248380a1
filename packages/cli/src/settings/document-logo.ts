import { pathToFileURL } from 'node:url'
import { mapPictures } from '@markset/core/settings/named-pictures'
import type { Settings } from '@markset/core/settings/settings'

/** Makes the logo and other pictures of a document's front matter absolute, for settings that are used away from it. */
export function withLogoFrom(document: string, settings: Settings): Settings {
  const base = /^https?:/i.test(document) ? document : pathToFileURL(document).href
  return mapPictures(settings, (address) =>
    address.startsWith('/') || !URL.canParse(address, base) ? address : new URL(address, base).href,
  )
}
