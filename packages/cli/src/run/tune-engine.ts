/**
 * Node 20's optimising compiler spends more on a short run than it wins back, and takes the second core from
 * other work. This makes it wait for code that is really hot. Later versions have a cheaper tier, and other flags.
 */
export function tuneEngineForOneDocument(): void {
  if (!process.versions.node.startsWith('20.')) return
  const v8 = process.getBuiltinModule('node:v8')
  v8.setFlagsFromString('--interrupt-budget=500000')
  v8.setFlagsFromString('--wasm-tiering-budget=20000000')
}
