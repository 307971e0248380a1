import mermaidModule from 'real:mermaid'
import { changeHost, type Host } from './host.ts'

export type Config = Record<string, unknown>

export interface Mermaid {
  readonly default: {
    initialize(config: Config): void
    render(id: string, source: string): Promise<unknown>
    readonly mermaidAPI: { getConfig(): Config; updateSiteConfig(config: Config): void }
  }
  /** Registers the kinds of diagram. */
  addDiagrams(): void
  /** Parts a source into its own settings and the code that the parser is given. */
  preprocessDiagram(source: string): { readonly code: string; readonly config: Config }
}

type Module = (use: (module: Module) => unknown) => unknown

function freshMermaid(): Mermaid {
  const modules = new Map<Module, unknown>()
  const use = (module: Module): unknown => {
    if (!modules.has(module)) modules.set(module, module(use))
    return modules.get(module)
  }
  return use(mermaidModule as Module) as Mermaid
}

let lastTurn: Promise<unknown> = Promise.resolve()

/**
 * Gives `work` a Mermaid of its own. The libraries beneath it are shared and see one host, so callers take turns,
 * and `work` must wait for nothing but Mermaid.
 */
export function withMermaid<Result>(
  host: Host,
  work: (mermaid: Mermaid) => Promise<Result>,
): Promise<Result> {
  const turn = lastTurn.then(async () => {
    changeHost(host)
    try {
      return await work(freshMermaid())
    } finally {
      changeHost(undefined)
    }
  })
  const forget = (): void => undefined
  lastTurn = turn.then(forget, forget)
  return turn
}
