import type { Warning } from '@markset/core/diagnostics/warning'
import type { SiteRenderOptions } from './options.ts'
import type { Page } from './page.ts'
import type { RouteTable } from './routes.ts'
import type { SiteLayout } from './site.ts'

interface JobBase {
  /** From the output folder. */
  readonly output: string
  readonly render: SiteRenderOptions
}

/** One file to make. */
export type Job =
  | (JobBase & { readonly kind: 'page'; readonly page: Page })
  | (JobBase & { readonly kind: 'card'; readonly page: Page; readonly siteTitle?: string })
  | (JobBase & {
      readonly kind: 'book'
      readonly pages: readonly Page[]
      readonly title?: string
      readonly siteTitle?: string
    })

/** What all jobs of a build share. */
export interface JobContext {
  readonly layout: SiteLayout
  readonly routes: RouteTable
}

/** All that a job consulted besides its own description. While none of it changes, its output holds. */
export interface Consulted {
  /** Absolute paths, read or found absent. */
  readonly files: Set<string>
  /** Keys of the route table, found or not. */
  readonly routes: Set<string>
  /** The hash of each image that came from the network or from `resolveResource`, by address. */
  readonly resources: Map<string, string>
}

export interface JobResult {
  readonly bytes: Uint8Array
  readonly warnings: readonly Warning[]
  readonly consulted: Consulted
}
