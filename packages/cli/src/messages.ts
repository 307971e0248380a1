import { styleText } from 'node:util'
import { formatPlace, type Warning } from '@markset/core/diagnostics/warning'
import type { Failure } from './failure.ts'

function paint(style: Parameters<typeof styleText>[0], text: string): string {
  const { NO_COLOR, TERM } = process.env
  const plain = !process.stderr.isTTY || Boolean(NO_COLOR) || TERM === 'dumb'
  return plain ? text : styleText(style, text, { validateStream: false })
}

/** Messages quote documents, whose control characters must not reach a terminal. */
export function printable(text: string): string {
  return text.replace(/\s*[\n\r]\s*/g, ' ').replace(/\p{Cc}/gu, '\uFFFD')
}

function headline(warning: Warning, label: string): string {
  return `${paint('bold', `${printable(formatPlace(warning)) || 'md2pdf'}:`)} ${label} ${printable(warning.message)}`
}

export function printWarning(warning: Warning): void {
  const hint = warning.hint ? `  ${paint('dim', `hint: ${printable(warning.hint)}`)}\n` : ''
  process.stderr.write(`${headline(warning, paint('yellow', 'warning:'))}\n${hint}`)
}

export function printNote(text: string): void {
  process.stderr.write(`  ${paint('dim', printable(text))}\n`)
}

export function printError(failure: Failure, { verbose }: { readonly verbose?: boolean } = {}): void {
  const hint = failure.hint ? ` (${printable(failure.hint)})` : ''
  const stack = verbose && failure.stack ? `${failure.stack}\n` : ''
  process.stderr.write(`${headline(failure, paint('red', 'error:'))}${hint}\n${stack}`)
}

/** A reader that has seen enough, as `head` has, is no failure. */
export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE' || stream === process.stderr) process.exit()
      printError({ code: 'write-failed', message: `cannot write the output: ${error.message}`, status: 1 })
      process.exit(1)
    })
  }
}
