packages:
  - packages/*
  - tooling/*

# The site generators are optional peers of the root, and must not be installed with it.
autoInstallPeers: false

# No dependency needs an install script, and the set-up scripts build when a build is needed.
ignoreScripts: true

# An install from git would fetch every devDependency of the root, unpinned, Vite among them.
# So the tools are listed in tooling/ and hoisted to where a devDependency would be.
publicHoistPattern:
  - '@eslint/js'
  - '@types/node'
  - commonmark-spec
  - esbuild
  - eslint
  - fast-check
  - globals
  - mupdf
  - prettier
  - tsx
  - typescript
  - typescript-eslint
  - vite
  - vitest
