#!/usr/bin/env node
import { checkNode } from './check-node.js'

if (checkNode()) import('../dist/main.js').then(({ main }) => main())
