#!/usr/bin/env node
import { CommanderError } from 'commander'
import { endQuietlyOnClosedPipe, printError } from './messages.ts'
import { defineProgram, type Flags } from './program.ts'
import { failureOf, WRONG_USAGE } from './failure.ts'

async function main(): Promise<number> {
  const program = defineProgram()
  try {
    program.parse()
    const flags = program.opts<Flags>()
    const named = program.args.length > 0 || flags.path || flags.url || flags.string !== undefined
    if (!named && process.stdin.isTTY && !flags.listThemes && !flags.printEffectiveConfig) {
      program.help({ error: true })
    }
    // Loaded only now, so that --help and --version answer at once.
    const { runCommand } = await import('./command.ts')
    return await runCommand(program.args, flags)
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE
    const failure = failureOf(error)
    printError(failure, program.opts<Flags>())
    if (program.opts<Flags>().json) {
      const { jsonReport } = await import('./run/report.ts')
      process.stdout.write(jsonReport([{ files: [], warnings: [], failure }]))
    }
    return failure.status
  }
}

endQuietlyOnClosedPipe()
process.exitCode = await main()
