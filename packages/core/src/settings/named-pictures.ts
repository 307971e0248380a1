import type { LookSettings } from '../theme/overrides.ts'

/** The address of a picture in a slot's Markdown or HTML, after what leads up to it. */
const PICTURE =
  /(!\[[^[\]]*\]\(\s*|<img\b[^<>]*?\ssrc\s*=\s*|\burl\(\s*)(?:"([^"]*)"|'([^']*)'|<([^<>]*)>|([^\s<>()]+))/gi

/** The settings with the address of every picture that they name changed, so that they can be used elsewhere. */
export function mapPictures<Look extends LookSettings>(
  look: Look,
  change: (address: string) => string,
): Look {
  const changeAll = <Table extends object>(table: Table, map: (text: string, key: string) => string): Table =>
    Object.fromEntries(
      Object.entries(table).map(([key, value]) => [
        key,
        typeof value === 'string' && value ? map(value, key) : value,
      ]),
    ) as Table
  const inSlot = (text: string): string =>
    text.replace(PICTURE, (all: string, lead: string, ...forms: (string | undefined)[]) => {
      const address = forms.slice(0, 4).find((form) => form !== undefined)
      if (!address || address.startsWith('#')) return all
      // What is written there is an address, in which a space may be escaped already.
      const path = address.replace(/%20/g, ' ')
      const changed = change(path)
      if (changed === path) return all
      const safe = changed.replace(/[()']/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
      return lead + all.slice(lead.length).replace(address, () => safe)
    })

  const mapped = { ...look }
  const { titlePage, pageBackground: background } = look
  if (typeof titlePage === 'object' && titlePage.logo)
    mapped.titlePage = { ...titlePage, logo: change(titlePage.logo) }
  if (background) {
    mapped.pageBackground =
      typeof background === 'string'
        ? change(background)
        : changeAll(background, (text, key) => (key === 'fit' ? text : change(text)))
  }
  for (const edge of ['header', 'footer'] as const) {
    const slots = look[edge]
    if (slots) mapped[edge] = typeof slots === 'string' ? inSlot(slots) : changeAll(slots, inSlot)
  }
  return mapped
}
