// Takes the place of unified's types in the published declarations. A user's plugins are typed against the user's
// own copy of unified, which other packages augment, and an inlined second copy would refuse them.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in unified, each plugin chooses its own types
type Chosen = any

type Transformer = (tree: Chosen, file: Chosen, next: Chosen) => unknown
type Plugin = (this: Chosen, ...options: Chosen[]) => Transformer | undefined | void

interface Preset {
  plugins?: PluggableList
  settings?: object
}

export type PluggableList = (Plugin | readonly [plugin: Plugin, ...options: unknown[]] | Preset)[]
