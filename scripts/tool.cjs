#!/usr/bin/env node
const dist = require('path').join(__dirname, '../dist')

require('../dist/cli/launch.cjs').launch(`${dist}/cli`, { packsDir: `${dist}/packs` })
