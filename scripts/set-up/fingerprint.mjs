import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fromRoot } from './run.mjs'

/** The files at or under a path, named from the root, in a stable order. */
export function listFiles(name) {
  const stats = statSync(fromRoot(name), { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats ? [name] : []
  return readdirSync(fromRoot(name))
    .sort()
    .flatMap((child) => listFiles(`${name}/${child}`))
}

/** Hashes contents, not times: switching branches back and forth then costs no rebuild. */
export function fingerprint(names) {
  const hash = createHash('sha256')
  for (const file of names.flatMap(listFiles)) hash.update(`\0${file}\0`).update(readFileSync(fromRoot(file)))
  return hash.digest('hex').slice(0, 16)
}

/** Does `work` unless it was last finished on the same `inputs` and its `output` is still there. */
export async function whenChanged(step, { inputs, output }, work) {
  const stamp = fromRoot('node_modules/.cache/markset', step)
  const current = fingerprint(inputs)
  if (existsSync(fromRoot(output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return
  rmSync(stamp, { force: true })
  await work(current)
  mkdirSync(path.dirname(stamp), { recursive: true })
  writeFileSync(stamp, current)
}
