import { BABEL_FILES, isBuiltIn } from '../official/babel/built-in-items.ts'
import { mayHoldJsx } from '../official/babel/may-hold-jsx.ts'
import { addStandIn } from './add-stand-in.ts'
import type { Adoption } from './open-adoption.ts'
import { lowest, startsBelow } from '@tool/compat/generator'
import { listSourceFiles, readConfig } from './read-project.ts'

const OLD_PRESET = '@vue/cli-plugin-babel/preset'
const PRESET = '@vue/babel-preset-app'
const CORE = '^7.26.0'

/** Programs that load the Babel config by themselves. */
const READERS =
  /^(@babel\/(eslint-parser|register|cli|node)|babel-(jest|loader)|jest|@storybook\/.+|vue-styleguidist)$/

/** Whether the config may list more than SWC does. Only running it can tell for sure. */
function mayListMore(config: string): boolean {
  const listed = [...config.matchAll(/['"`]([@\w][^'"`\s]*)['"`](?!\s*:)/g)].map(
    ([, name = '']) => name,
  )
  const unknown = listed.filter((name) => !isBuiltIn(name))
  // A plugin may be written out in the config.
  if (/\bvisitor\b/.test(config)) return true
  return /\bplugins\b/.test(config)
    ? unknown.some((name) => !/^(development|production|test|usage|entry)$/.test(name))
    : unknown.some((name) => /^@|preset/.test(name))
}

function scriptsOf(file: string, text: string): string[] {
  if (!file.endsWith('.vue')) return /\.(m?jsx?|tsx)$/.test(file) ? [text] : []
  return [...text.matchAll(/<script\b[^>]*>([\s\S]*?)<\/script>/g)].map(([, script = '']) => script)
}

function addJsx(adoption: Adoption): void {
  const { declared, add } = adoption
  const scripts = [...adoption.sources()].flatMap(([file, text]) => scriptsOf(file, text))
  if (!scripts.some(mayHoldJsx)) return
  const reason = 'it compiles the files that hold JSX'
  add('@babel/core', CORE)
  if (lowest(declared.vue)?.[0] === 3) return add('@vue/babel-plugin-jsx', '^1.4.0', reason)
  add('@vue/babel-preset-jsx', '^1.4.0', reason)
  add('@vue/babel-helper-vue-jsx-merge-props', '^1.4.0')
}

/** Keeps as much of Babel as the build and the project's other programs need. */
export function keepBabel(adoption: Adoption): void {
  const { api, pkg, declared, plugins, cliVersion, rangeOf, add, warn } = adoption
  if (!plugins.includes('babel')) return
  const config = readConfig(api.tree, BABEL_FILES, pkg.babel)

  for (const file of listSourceFiles(api.tree).filter((file) =>
    /\/\.babelrc(\.\w+)?$/.test(file),
  )) {
    warn(`${file} is not read. Move what it holds into the Babel config in the project's root.`)
  }
  addJsx(adoption)
  if (mayListMore(config) || adoption.config.includes('babel-loader')) {
    add('@babel/core', CORE, 'it runs the plugins of the Babel config')
  }
  if (startsBelow(declared['core-js'], '3')) {
    warn('core-js 2 cannot be used for polyfills, so none are added. Install core-js@3.')
  } else if (cliVersion >= 4) add('core-js', '^3.38.0', 'it holds the polyfills')

  const hasReader = [...Object.keys(declared), 'jest', 'babel-loader'].some(
    (name) => READERS.test(name) && rangeOf(name),
  )
  const namesPreset = /@vue\/(cli-plugin-babel|(babel-preset-)?app)\b/.test(config)
  if (!hasReader || !namesPreset) return
  add('@babel/core', CORE)
  const range = cliVersion < 4 ? '^3.12.1' : cliVersion < 5 ? '^4.5.19' : '^5.0.8'
  add(PRESET, range, 'other programs load the Babel config')

  const inManifest = JSON.stringify(pkg.babel) ?? ''
  if (inManifest.includes(OLD_PRESET)) {
    const babel: unknown = JSON.parse(inManifest.replaceAll(OLD_PRESET, PRESET))
    api.extendPackage({ babel }, { merge: false, forceOverwrite: true })
  }
  if (readConfig(api.tree, BABEL_FILES).includes(OLD_PRESET)) {
    addStandIn(adoption, '@vue/cli-plugin-babel', {
      exports: { 'preset.js': `require('${PRESET}')` },
      peers: [PRESET],
      reason: 'the Babel config names its preset',
    })
  }
}
