packages:
  - packages/*

# Their install scripts only check or move a binary that already ships in a package.
ignoredBuiltDependencies:
  - '@swc/core'
  - bun
  - core-js
  - core-js-pure
  - vue-demi

# npm may have filled node_modules first: it does so before it prepares a git dependency.
confirmModulesPurge: false

# The tests pair these with Vue 2, which is installed under another name.
peerDependencyRules:
  allowedVersions:
    vue-router>vue: '3'
    vuex>vue: '3'
