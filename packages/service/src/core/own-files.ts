import { createRequire } from 'node:module'
import path from 'node:path'

const require = createRequire(import.meta.url)
const manifest = require.resolve('@tool/service/package.json')

export const serviceVersion: string = (require(manifest) as { version: string }).version

/** The path of one of the service's built files. */
export const builtFile = (name: string): string => path.join(path.dirname(manifest), 'dist', name)

export const loaderPath = (name: string): string => builtFile(`loaders/${name}-loader.cjs`)

export const pluginPath = (name: string): string => builtFile(`bundler-plugins/${name}-plugin.cjs`)
