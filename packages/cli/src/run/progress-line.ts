/** How far the only document of a run has come. */
export interface Step {
  readonly stage: 'reading' | 'typesetting' | 'writing'
  /** Files while reading, and pages while writing. */
  readonly done?: number
  readonly total?: number
}

const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1B[K'
/** A document that takes less than this shows nothing. */
const QUIET_MS = 1000
const REDRAW_MS = 200

function bar(done: number, total: number): string {
  const filled = Math.floor((BAR_WIDTH * done) / total)
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total}`
}

/** The last line of a terminal, which is drawn over and over. It is to be cleared before anything is printed. */
export class ProgressLine {
  private isDrawn = false
  private timer: NodeJS.Timeout | undefined
  private step: Step | undefined

  showBatch(done: number, total: number): void {
    this.draw(bar(done, total))
  }

  /** Typesetting cannot tell how much is left, so the seconds show that it goes on. */
  follow(step: Step): void {
    this.step = step
    if (this.timer) return
    const start = Date.now()
    this.timer = setInterval(() => {
      const { stage, done = 0, total = 0 } = this.step ?? step
      const elapsed = Date.now() - start
      if (elapsed < QUIET_MS) return
      this.draw(`${stage}${total > 1 ? ` ${bar(done, total)}` : ''}, ${Math.floor(elapsed / 1000)} s`)
    }, REDRAW_MS).unref()
  }

  clear(): void {
    clearInterval(this.timer)
    if (this.isDrawn) process.stderr.write(CLEAR_LINE)
    this.timer = undefined
    this.isDrawn = false
  }

  private draw(text: string): void {
    // A line that wrapped could not be cleared.
    process.stderr.write(
      `${this.isDrawn ? CLEAR_LINE : ''}${text.slice(0, (process.stderr.columns || 80) - 1)}`,
    )
    this.isDrawn = true
  }
}
