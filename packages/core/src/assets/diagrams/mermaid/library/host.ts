// The files of this folder are bundled with Mermaid by scripts/build/bundle-mermaid.mjs, and reached as `#mermaid`.

/** What stands for the browser while one diagram is drawn. */
export interface Host {
  readonly document: object
  /** What Mermaid takes for the present, in ms since 1970. */
  readonly now: number
  readonly random: () => number
  readonly computedStyle: (element: never) => object
  readonly isColor: (text: string) => boolean
  readonly sanitize: (html: string) => string
  /** Gives the HTML that stands for a formula. */
  readonly formula: (tex: string) => string
  readonly imageSize: (address: string) => { readonly width: number; readonly height: number }
  readonly textWidth: (text: string, fontSize: number) => number
  /** Throws if a graph is too large to lay out. */
  readonly checkGraph: (nodes: number, edges: number) => void
  /** How many turns Mermaid's loops may take in all, and what to throw after that. */
  readonly allowance: number
  readonly tooMuchWork: () => Error
  /** Hears Mermaid's warnings and errors. */
  readonly notice: (message: string) => void
}

/** Holds the members of the host whose turn it is. */
export const $host = {} as Host

/** The build makes each of Mermaid's loops count down here. */
export const $work = {
  left: Infinity,
  refuse(): never {
    throw $host.tooMuchWork()
  },
}

export function changeHost(host: Host | undefined): void {
  for (const name of Object.keys($host)) Reflect.deleteProperty($host, name)
  Object.assign($host, host)
  $work.left = host?.allowance ?? Infinity
}
