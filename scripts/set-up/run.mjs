import { spawnSync } from 'node:child_process'
import path from 'node:path'

export const ROOT = path.resolve(import.meta.dirname, '../..')

export const fromRoot = (...parts) => path.join(ROOT, ...parts)

/** Set-up talks on stderr, because stdout may be a PDF or npm's JSON. */
export function say(text) {
  process.stderr.write(`${text}\n`)
}

/** Runs a program to its end, and throws if it fails. Its output goes to stderr unless `stdio` is given. */
export function run(command, args, options = {}) {
  const settings = { cwd: ROOT, stdio: ['ignore', 2, 2], encoding: 'utf8', ...options }
  // On Windows npm and npx are batch files, which only a shell can start.
  const result =
    process.platform === 'win32' && ['npm', 'npx'].includes(command)
      ? spawnSync([command, ...args.map((arg) => `"${arg}"`)].join(' '), { ...settings, shell: true })
      : spawnSync(command, args, settings)
  if (result.status === 0) return result.stdout
  const outcome = result.error?.message ?? result.signal ?? `status ${result.status}`
  throw new Error(`${[path.basename(command), ...args].join(' ')} failed (${outcome})`)
}

/** Runs a script's work, and reports a failure in one line. */
export async function main(work) {
  try {
    await work()
  } catch (error) {
    say(`error: ${error.message}`)
    process.exit(1)
  }
}
