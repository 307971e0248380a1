const v8 = process.getBuiltinModule('node:v8')

/** Node 20's values, and ours. */
const FLAGS = [
  ['interrupt-budget', 67_584, 500_000],
  ['wasm-tiering-budget', 1_800_000, 20_000_000],
] as const

function setFlags(tuned: boolean): void {
  for (const [name, usual, ours] of FLAGS) v8.setFlagsFromString(`--${name}=${tuned ? ours : usual}`)
}

/**
 * Node 20's optimising compiler spends more on a short run than it wins back, and takes the second core from
 * other work. This makes it wait for code that is really hot. Later versions have a cheaper tier, and other flags.
 */
export function tuneEngineForOneDocument(): void {
  if (process.versions.node.startsWith('20.')) setFlags(true)
}

/** V8 takes cached code, Node's own included, only under the flags that it was made with. `tag` stands for those. */
export function withFlagsOf<Result>(tag: number, work: () => Result): Result {
  if (v8.cachedDataVersionTag() === tag) return work()
  setFlags(false)
  try {
    return work()
  } finally {
    setFlags(true)
  }
}
