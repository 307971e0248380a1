import { homedir } from 'node:os'
import { join } from 'node:path'

export function cacheFolder(platform: string, env: NodeJS.ProcessEnv): string {
  if (env.MARKSET_CACHE_DIR) return env.MARKSET_CACHE_DIR
  if (env.XDG_CACHE_HOME) return join(env.XDG_CACHE_HOME, 'markset')
  if (platform === 'win32') return join(env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'markset')
  return join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache', 'markset')
}
