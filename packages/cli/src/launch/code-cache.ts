import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Script } from 'node:vm'
import { crc32 } from 'node:zlib'

const CHECKSUM_BYTES = 4

/** Keeps what V8 compiles, in a file for each script. */
export class CodeCache {
  private readonly compiled: { path: string; script: Script; sourceSum: number }[] = []
  private hasMissed = false

  constructor(private readonly folder: string) {}

  compile(source: string, filename: string): Script {
    const path = join(this.folder, `${basename(filename)}.bin`)
    const sourceSum = crc32(source)
    const cachedData = readIntact(path, sourceSum)
    const script = new Script(source, { filename, cachedData })
    this.hasMissed ||= !cachedData || script.cachedDataRejected === true
    this.compiled.push({ path, script, sourceSum })
    return script
  }

  /** After a miss all are written again, since a run that needs new scripts has run more of the old ones too. */
  save(): void {
    if (!this.hasMissed) return
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 })
      for (const { path, script, sourceSum } of this.compiled) {
        const data = script.createCachedData()
        const checksum = Buffer.alloc(CHECKSUM_BYTES)
        checksum.writeUInt32BE(crc32(data, sourceSum))
        writeFileSync(path, Buffer.concat([checksum, data]))
      }
    } catch {
      // With no cache the command is only slower.
    }
  }
}

/** V8 itself checks only the source's length, and would crash on damaged data. */
function readIntact(path: string, sourceSum: number): Buffer | undefined {
  try {
    const file = readFileSync(path)
    const data = file.subarray(CHECKSUM_BYTES)
    return file.readUInt32BE(0) === crc32(data, sourceSum) ? data : undefined
  } catch {
    return undefined
  }
}
