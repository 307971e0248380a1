// postcss-value-parser declares its types in a CommonJS namespace, which cannot be inlined. No public type shows one.
export interface Node {
  readonly type: string
}
