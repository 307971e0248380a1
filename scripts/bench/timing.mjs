import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

const inside = (name) => path.join(import.meta.dirname, 'inside', name)

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

export const rounded = (value) => Number(value.toPrecision(3))

function node(args, { status = 0, ...options } = {}) {
  const result = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options })
  if (result.status !== status)
    throw new Error(`node ${args.join(' ')} ended with ${result.status}\n${result.stderr}`)
  return result
}

/** The seconds that a whole Node process takes. */
export function timeProcess(args, cwd) {
  const start = performance.now()
  node(args, { cwd })
  return (performance.now() - start) / 1000
}

/** A process's seconds, its peak memory in MiB, and what it printed as errors. */
export function weighProcess(args, status = 0) {
  const start = performance.now()
  const preload = ['--import', pathToFileURL(inside('peak-memory.mjs')).href]
  const { output, stderr } = node([...preload, ...args], {
    status,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  })
  return { seconds: (performance.now() - start) / 1000, mebibytes: Math.round(output[3] / 1024), stderr }
}

/** The CPU milliseconds that a whole Node process takes, which other work on the machine changes little. */
export function cpuOfProcess(args) {
  const preload = ['--import', pathToFileURL(inside('cpu-time.mjs')).href]
  return Number(node([...preload, ...args], { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] }).output[3])
}

/** Runs the measurements in turn, round after round, so that a change in the machine's load hits all alike. */
export function interleave(measurements, rounds) {
  const samples = measurements.map(() => [])
  for (let round = 0; round < rounds; round++)
    measurements.forEach((measure, index) => samples[index].push(measure()))
  return samples
}

export const insideArgs = (name, ...args) => [inside(name), ...args]

/** Runs a script of inside/ in a process of its own, on the installed product. It prints its figures as JSON. */
export function runInside(product, name, ...args) {
  return JSON.parse(node(['--expose-gc', ...insideArgs(name, product, ...args)]).stdout)
}

export function md2pdfArgs(product, input, output, ...flags) {
  return [path.join(product, 'dist', 'md2pdf.js'), input, '-o', output, '--offline', '--quiet', ...flags]
}
