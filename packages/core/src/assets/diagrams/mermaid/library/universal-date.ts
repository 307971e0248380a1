import { $host } from './host.ts'

const SystemDate = globalThis.Date

/** A date with no time of day is universal already. */
const STATES_ZONE = /^\d{4}(?:-\d\d){0,2}$|(?:Z|GMT|UTC|:\d\d(?:\.\d+)? ?[+-]\d\d:?\d\d)\s*$/i
const MINUTE = 60_000

function timeOf(parts: readonly unknown[]): number {
  const [first] = parts
  if (parts.length === 0) return $host.now
  if (parts.length > 1) return SystemDate.UTC(...(parts as [number, number]))
  const date = new SystemDate(first as string)
  const isLocal = typeof first === 'string' && !STATES_ZONE.test(first)
  return date.getTime() - (isLocal ? date.getTimezoneOffset() * MINUTE : 0)
}

/** A date whose clock stands still and whose zone is UTC, so that a chart is the same on any day and machine. */
export class UniversalDate extends SystemDate {
  constructor(...parts: unknown[]) {
    super(timeOf(parts))
  }

  static override now(): number {
    return $host.now
  }

  override getTimezoneOffset(): number {
    return 0
  }
}

for (const name of Object.getOwnPropertyNames(SystemDate.prototype)) {
  if (!/^[gs]etUTC/.test(name)) continue
  const value: unknown = Reflect.get(SystemDate.prototype, name)
  Object.defineProperty(UniversalDate.prototype, name.replace('UTC', ''), { value })
}
