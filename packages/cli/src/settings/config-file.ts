import { dirname, join, resolve } from 'node:path'
import type { Warn } from '@markset/core/diagnostics/warning'
import { checkSettings } from '@markset/core/settings/schema/check-settings'
import { configSchema } from '@markset/core/settings/schema/settings-schema'
import { isInside, realPathOf, shownPath, statOf } from '../paths.ts'
import { readDataFile } from './data-file.ts'
import { withNamedFiles, type SettingsSource, type WrittenSettings } from './named-files.ts'

const CONFIG_NAME = 'md2pdf.toml'

interface Trust {
  /** Whether the user named the file. One that was only found may have come with somebody else's documents. */
  readonly named: boolean
  readonly root?: string
  readonly warn: Warn
}

/** The nearest configuration file in or above a folder. */
export function findConfig(folder: string): string | undefined {
  const path = join(folder, CONFIG_NAME)
  if (statOf(path)?.isFile()) return path
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder))
}

export async function readConfig(path: string, { named, root, warn }: Trust): Promise<SettingsSource> {
  const { data, placeOf } = await readDataFile(shownPath(resolve(path)), warn)
  const written: WrittenSettings = checkSettings(configSchema, data, placeOf)
  if (written.allowPrivateNetwork && !named) {
    delete written.allowPrivateNetwork
    warn({
      code: 'invalid-setting',
      message: 'allowPrivateNetwork is ignored in a file that was found, not named',
      hint: 'pass --allow-private-network, or name the file with --config',
      ...placeOf(['allowPrivateNetwork']),
    })
  }
  const folder = dirname(resolve(path))
  const confined = !named && root !== undefined && isInside(realPathOf(root), realPathOf(folder))
  return withNamedFiles(written, { folder, placeOf, root: confined ? root : undefined, warn })
}
