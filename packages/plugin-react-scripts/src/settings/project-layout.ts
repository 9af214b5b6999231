import fs from 'node:fs'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { findPackageDir } from '@tool/shared-utils'

/** In the order in which an import tries them. */
export const EXTENSIONS: string[] =
  'web.mjs mjs web.js js web.ts ts web.tsx tsx json web.jsx jsx'.split(' ')

/** The file in `src/` with this name and any script extension. */
export const findSource = ({ resolve }: PluginAPI, name: string): string | undefined =>
  EXTENSIONS.map((extension) => resolve('src', `${name}.${extension}`)).find(fs.existsSync)

export function jsxRuntime({ context }: PluginAPI): 'automatic' | 'classic' {
  if (process.env.DISABLE_NEW_JSX_TRANSFORM === 'true') return 'classic'
  const react = findPackageDir('react', context.root)
  return !react || fs.existsSync(path.join(react, 'jsx-runtime.js')) ? 'automatic' : 'classic'
}

export const listFolders = (variable = ''): string[] =>
  variable.split(path.delimiter).filter(Boolean)

/** The project's folders in `NODE_PATH`. Absolute ones are the machine's, and hold no app code. */
export const nodePath = ({ resolve }: PluginAPI): string[] =>
  listFolders(process.env.NODE_PATH)
    .filter((folder) => !path.isAbsolute(folder))
    .map((folder) => resolve(folder))
