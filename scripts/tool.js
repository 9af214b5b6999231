#!/usr/bin/env node
import { fileURLToPath } from 'url'
import { checkNode } from '../dist/cli/check-node.js'

const packsDir = fileURLToPath(new URL('../dist/packs', import.meta.url))

if (checkNode()) import('../dist/cli/main.js').then(({ main }) => main({ packsDir }))
