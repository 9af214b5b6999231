#!/usr/bin/env node
'use strict'

// This file keeps to old syntax, so that an old Node gets as far as the message.
var version = process.versions.node.split('.').map(Number)
var isSupported =
  version[0] > 22 ||
  (version[0] === 22 && version[1] >= 13) ||
  (version[0] === 20 && version[1] >= 19)

if (isSupported) {
  require('./start.cjs')
} else {
  console.error('error tool-service needs Node 20.19+ or 22.13+. This is ' + process.version + '.')
  console.error('\nInstall a current version from https://nodejs.org and run the command again.')
  process.exitCode = 1
}
