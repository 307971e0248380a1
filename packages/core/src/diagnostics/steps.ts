/** Long work that yields now and then, so that whoever runs it can let other work run, or stop. */
export type Steps<Result = void> = Generator<void, Result>

/** Called between steps. It may give a promise to wait for, or throw to stop the work. */
export type Pause = () => Promise<void> | undefined

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

export async function runWithPauses<Result>(steps: Steps<Result>, pause: Pause | undefined): Promise<Result> {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
    const waiting = pause?.()
    if (waiting) await waiting
  }
}
