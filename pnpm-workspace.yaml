packages:
  - packages/*
  - tooling/*

# The site generators are optional peers of the root, and must not be installed with it.
autoInstallPeers: false

# No dependency needs an install script, and the set-up scripts build when a build is needed.
ignoreScripts: true
patchedDependencies:
  mdast-util-from-markdown@2.1.0: patches/mdast-util-from-markdown@2.1.0.patch
  micromark-core-commonmark@2.0.4: patches/micromark-core-commonmark@2.0.4.patch
  micromark-util-chunked@2.0.1: patches/micromark-util-chunked@2.0.1.patch
  micromark-util-edit-map@1.0.0: patches/micromark-util-edit-map@1.0.0.patch
  micromark-util-subtokenize@2.1.0: patches/micromark-util-subtokenize@2.1.0.patch
  micromark@4.0.3: patches/micromark@4.0.3.patch
  pdfkit@0.21.0: patches/pdfkit@0.21.0.patch

# An install from git would fetch every devDependency of the root, unpinned, Vite among them.
# So the tools are listed in tooling/ and hoisted to where a devDependency would be.
publicHoistPattern:
  - '@eslint/js'
  - '@types/node'
  - acorn
  - acorn-walk
  - commonmark-spec
  - esbuild
  - eslint
  - fast-check
  - globals
  - hast-util-to-html
  - mdast-util-to-hast
  - parse5
  - mupdf
  - prettier
  - tsx
  - typescript
  - typescript-eslint
  - vite
  - vitest
