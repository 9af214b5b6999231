packages:
  - packages/*

# Their install scripts only check or move a binary that already ships in a package.
ignoredBuiltDependencies:
  - '@swc/core'
  - bun
  - core-js
  - core-js-pure

# npm may have filled node_modules first: it does so before it prepares a git dependency.
confirmModulesPurge: false
