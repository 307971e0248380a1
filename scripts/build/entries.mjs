/** The modules that `exports` in package.json offers, by their name in dist/. */
export const PUBLIC_ENTRIES = {
  index: 'packages/node/src/index.ts',
  site: 'packages/site/src/index.ts',
  vite: 'packages/site/src/hosts/vite.ts',
  astro: 'packages/site/src/hosts/astro.ts',
  eleventy: 'packages/site/src/hosts/eleventy.ts',
}

/** Bundled alone, so that it is one file. It loads `command`. */
export const LAUNCHER = { md2pdf: 'packages/cli/src/launch/launcher.ts' }

export const PRIVATE_ENTRIES = {
  command: 'packages/cli/src/main.ts',
  // tinypool looks for its own worker at this path from wherever its code is.
  'entry/worker': 'packages/node/node_modules/tinypool/dist/entry/worker.js',
}
