#!/usr/bin/env node
// Becomes dist/md2pdf.js, and starts the command so that what V8 compiles is kept for the next run.
import { join } from 'node:path'
import { cacheFolder } from '@markset/node/cache-folder'
import { pruneCodeCaches } from './prune-caches.ts'
import { scriptLoader } from './script-loader.ts'

const COMMAND = './command.js'

const cache = cacheFolder(process.platform, process.env)
const folder = cache && join(cache, 'compiled')
if (folder) pruneCodeCaches(folder)
// From 22.1 on, Node does this itself, for the modules that load after it is asked to.
const { enableCompileCache } = process.getBuiltinModule('node:module') as {
  enableCompileCache?: (folder: string) => void
}
if (folder) enableCompileCache?.(folder)
await (folder && !enableCompileCache
  ? scriptLoader(new URL(import.meta.url), folder)(COMMAND)
  : import(COMMAND))
