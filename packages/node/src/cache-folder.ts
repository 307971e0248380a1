import { join } from 'node:path'
import { inHomeFolder } from './home-folder.ts'

/** A user with no home folder has none. The shared temporary folder will not do, since the cache holds code. */
export function cacheFolder(platform: string, env: NodeJS.ProcessEnv): string | undefined {
  if (env.MARKSET_CACHE_DIR) return env.MARKSET_CACHE_DIR
  if (env.XDG_CACHE_HOME) return join(env.XDG_CACHE_HOME, 'markset')
  if (platform !== 'win32')
    return inHomeFolder(platform === 'darwin' ? 'Library/Caches' : '.cache', 'markset')
  return env.LOCALAPPDATA ? join(env.LOCALAPPDATA, 'markset') : inHomeFolder('AppData', 'Local', 'markset')
}
