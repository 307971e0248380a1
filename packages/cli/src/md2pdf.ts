import { CommanderError } from 'commander'
import { printError } from './messages.ts'
import { defineProgram, type Flags } from './program.ts'
import { failureOf, WRONG_USAGE } from './failure.ts'

/** Runs the command on its arguments, and gives the exit status. It never throws. */
export async function md2pdf(argv: readonly string[]): Promise<number> {
  const program = defineProgram()
  try {
    program.parse(argv, { from: 'user' })
    const flags = program.opts<Flags>()
    if (flags.v) program.parse(['--version'], { from: 'user' })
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
    const { json, output, verbose } = program.opts<Flags>()
    printError(failure, { verbose })
    if (json && output !== '-') {
      const { jsonReport } = await import('./run/report.ts')
      process.stdout.write(jsonReport([{ files: [], warnings: [], failure }]))
    }
    return failure.status
  }
}
