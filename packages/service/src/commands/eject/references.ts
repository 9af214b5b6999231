import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { escapeRegExp } from '@tool/internal/text'
import { isInside, readManifest, toJsString } from '@tool/shared-utils'
import { loaderPath } from '../../core/own-files.ts'
import {
  copyHelper,
  dependOn,
  findOwner,
  isDropped,
  type ProjectAdditions,
  type OwningPackage,
} from './copy-helpers.ts'

/** Turns this machine's paths into source that works wherever the project is installed. */
export interface References extends ProjectAdditions {
  root: string
  /** The statements that bind the imported names. */
  imports: Map<string, string>
  /** A variable name like `wanted` that is not taken yet. */
  claim: (wanted: string) => string
  /** Keeps `claim` from giving out a name. */
  reserve: (name: string) => void
  /** Source for a string, which may be or hold a path. */
  string: (text: string, isLoader: boolean) => string
  /** The variable for what `require(file)` gives, or for one of its properties. */
  required: (file: string, name: string, member?: string) => string
}

const OWN_NAMES =
  'path require root fromRoot flags mode env quotedEnv loadEnv isServing isProduction'

/**
 * Well-known loaders that replace ours in an ejected project, each with the package that it needs.
 */
const PUBLIC_LOADERS = new Map([
  [loaderPath('swc'), { name: 'swc-loader', range: '^0.2.7', beside: '@swc/core' }],
  [loaderPath('postcss'), { name: 'postcss-loader', range: '^8.2.0', beside: 'postcss' }],
])

const slashes = (file: string): string => file.replaceAll(path.sep, '/')

/** The shortest request that leads to a file of a package, if its `exports` allow one. */
function requestFor(file: string, { name, dir }: OwningPackage): string | undefined {
  const inner = slashes(path.relative(dir, file))
  const bare = inner.replace(/\.[cm]?js$/, '')
  const { resolve } = createRequire(path.join(dir, 'package.json'))
  return [name, `${name}/${path.basename(bare)}`, `${name}/${bare}`, `${name}/${inner}`].find(
    (request) => {
      try {
        return resolve(request) === file
      } catch {
        return false
      }
    },
  )
}

export function createReferences(root: string): References {
  const additions: ProjectAdditions = { files: {}, devDependencies: {} }
  const imports = new Map<string, string>()
  const taken = new Set(OWN_NAMES.split(' '))
  const variables = new Map<string, string>()

  // A short root, such as a container's `/app`, is also a part of `./src/app.js`.
  const rootInText = new RegExp(`(?<![\\w.@~/\\\\-])${escapeRegExp(root)}(?![\\w.-])`)

  function claim(wanted: string): string {
    const stem = wanted.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase())
    let name = stem
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`
    taken.add(name)
    return name
  }

  /** A file as a path from the project's root, or as a request for a package. */
  function locate(file: string): { path: string; request?: string } | undefined {
    const inModules = file.includes(`${path.sep}node_modules${path.sep}`)
    const relative = slashes(path.relative(root, file))
    const owner =
      inModules || (!isInside(root, file) && fs.existsSync(file)) ? findOwner(file) : undefined
    if (owner && isDropped(owner)) return { path: copyHelper(additions, file, owner) }
    if (owner && inModules && owner.dir.includes('node_modules')) {
      const asked = readManifest(root)?.dependencies?.[owner.name]
      if (!asked) additions.devDependencies[owner.name] ??= `^${owner.manifest.version}`
      const inner = slashes(path.relative(owner.dir, file))
      return {
        path: path.posix.join('node_modules', owner.name, inner),
        request: requestFor(file, owner),
      }
    }
    // `owner` is another package of the same repository. Any other absolute string is a URL path.
    return isInside(root, file) || owner ? { path: relative } : undefined
  }

  function string(text: string, isLoader: boolean): string {
    const replacement = PUBLIC_LOADERS.get(text)
    const service = replacement && findOwner(text)
    if (service) {
      additions.devDependencies[replacement.name] = replacement.range
      dependOn(additions, replacement.beside, service)
      return toJsString(replacement.name)
    }
    const place = path.isAbsolute(text) ? locate(text) : undefined
    if (place?.request)
      return isLoader ? toJsString(place.request) : `require.resolve(${toJsString(place.request)})`
    if (place) return place.path === '' ? 'root' : `fromRoot(${toJsString(place.path)})`
    return text.split(rootInText).map(toJsString).join(' + root + ')
  }

  function required(file: string, wanted: string, member?: string): string {
    const key = `${file} ${member}`
    const known = variables.get(key)
    if (known) return known
    const name = claim(wanted)
    variables.set(key, name)
    const place = locate(file)
    const request = toJsString(
      place?.request ?? `./${place?.path ?? slashes(path.relative(root, file))}`,
    )
    const isOurs = request.endsWith(".mjs'") && !file.endsWith('.mjs')
    const value = `require(${request})${member ? `.${member}` : ''}`
    imports.set(name, isOurs ? `import ${name} from ${request}` : `const ${name} = ${value}`)
    return name
  }

  return {
    ...additions,
    root,
    imports,
    claim,
    reserve: (name) => void taken.add(name),
    string,
    required,
  }
}
