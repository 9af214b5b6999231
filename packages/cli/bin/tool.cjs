#!/usr/bin/env node
require('./launch.cjs').launch(require('path').join(__dirname, '../dist'))
