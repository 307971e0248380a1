# Makes this folder a workspace of its own, so that the root install leaves the hosts out.
packages: []

ignoreScripts: true
