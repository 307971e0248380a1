export { buildSite } from './build-site.ts'
export type { BookOptions, BuildSiteOptions, SiteOptions } from './options.ts'
export type { SiteResult } from './write-site.ts'
