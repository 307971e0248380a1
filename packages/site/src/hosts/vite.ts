import { resolve } from 'node:path'
import { folderSite } from '../folder-site.ts'
import { checkOptions, type SiteOptions } from '../options.ts'
import { normalizeBase } from '../paths.ts'
import type { Site } from '../site.ts'
import { addressModuleHooks } from './download-links.ts'
import { devMiddleware, named, writeAndReport, type Logger, type Middleware } from './plugin-run.ts'
import { describeVitePress, hookVitePress, type VitePressConfig } from './vitepress.ts'

/** The part of Vite's `ResolvedConfig` that is used here. */
interface ViteConfig {
  readonly root: string
  readonly base: string
  /** Empty when it is turned off. */
  readonly publicDir: string
  readonly build: { readonly outDir: string; readonly ssr?: boolean | string }
  readonly logger: Logger
  readonly vitepress?: VitePressConfig & { readonly logger: Logger }
}

interface BuildContext {
  /** Since Vite 6. */
  readonly environment?: {
    readonly config: { readonly consumer: string; readonly build: { readonly outDir: string } }
  }
}

function describeSite(config: ViteConfig, outDir = config.build.outDir): Promise<Site> {
  const { root, vitepress } = config
  const publicDir = config.publicDir || undefined
  if (vitepress) return describeVitePress(vitepress, publicDir)
  return folderSite({ root, outDir: resolve(root, outDir), publicDir, base: normalizeBase(config.base) })
}

/** The plugin for Vite and VitePress. Its type names no hooks, so that it fits every version of Vite. */
export default function markset(options: SiteOptions = {}): { readonly name: string } {
  checkOptions(options)
  let config: ViteConfig
  const base = (): string => normalizeBase(config.base)

  const plugin = {
    name: 'markset',
    ...addressModuleHooks(base),

    configResolved(resolved: ViteConfig) {
      config = resolved
      const { vitepress, publicDir } = resolved
      if (vitepress)
        hookVitePress(vitepress, options, {
          publicDir: publicDir || undefined,
          logger: named(vitepress.logger),
        })
    },

    configureServer(server: { readonly middlewares: { use(middleware: Middleware): unknown } }) {
      const site = { base, describe: () => describeSite(config), logger: named(config.logger) }
      server.middlewares.use(devMiddleware(site, options))
    },

    // Last, and after the other plugins' work, because they may write the HTML that the files sit beside.
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler(this: BuildContext) {
        const own = this.environment?.config
        if (config.vitepress || (own ? own.consumer === 'server' : config.build.ssr)) return
        await writeAndReport(await describeSite(config, own?.build.outDir), options, named(config.logger))
      },
    },
  }
  return plugin
}
