import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'

/** Without colours, and without the box that Rspack draws around a message. */
export function plainMessage(message: string): string {
  return stripVTControlCharacters(message).replace(
    /^ *(?:[├╰]─▶ +)?(?:[×⚠] )?(?:│ (?=.))?/gm,
    (box) => (/[×⚠│▶]/.test(box) ? '' : box),
  )
}

const NOISE = [
  /^\s*(help:\s*|File was parsed as module type .*|You may need an appropriate loader.*)$/,
  /^\s*at .*(:\d+:\d+\)?|<anonymous>\)?|\(index \d+\))$/,
  /^\s*Module (build failed|Error|Warning)( \(from .*\))?:?\s*$/,
  /^\s*(Caused by:|(\d+: )?Syntax Error|(\d+: )?failed to process .*|│)\s*$/,
  /^\s*(File was processed with these loaders:|\* .*loader.*|You may need an additional loader.*)$/,
]
const FRAME = /^[ >]*\d* *[|│·]( |$)|^ +: |^ *[╭╰,`][─-]|^ *[╷╵]$|^ *\^+$| root stylesheet$/

const KNOWN_TYPES = /^(\.([cm]?[jt]sx?|json|wasm|p?css|s[ac]ss|less|styl))?$/

interface Setting {
  root: string
  /** The module's file, if the problem belongs to one. */
  file: string | undefined
  /** True when a frame of our own replaces the one in the message. */
  hasFrame: boolean
}

function describeMissing(request: string, { file }: Setting): string {
  if (!file) {
    return `Cannot find the entry "${request}".\nCreate src/main.js or src/main.ts, or set "entry" in the config.`
  }
  const name = /^(@\w[^/]*\/)?\w[\w.-]*(?=\/|$)/.exec(request)?.[0]
  const hint = name && !/\.\w+$/.test(request) ? ` Is the package "${name}" installed?` : ''
  return `Cannot find "${request}".${hint}`
}

/** Keeps the part of a message that is about the user's code, and drops loader names and stacks. */
export function shortenMessage(message: string, setting: Setting): string {
  const request = /Module not found:.*Can't resolve '(.+?)'/.exec(message)?.[1]
  if (request) return describeMissing(request, setting)
  const extension = path.extname(setting.file ?? '')
  if (
    message.includes('Module parse failed') &&
    !KNOWN_TYPES.test(extension) &&
    !/File was processed with/.test(message)
  ) {
    const advice = extension === '.vue' ? 'Run: tool add vue' : 'Add one with chainWebpack.'
    return `No rule says how to load ${extension} files. ${advice}`
  }
  const lines = message
    .replace(/\n\s*Stack backtrace:[^]*/, '')
    .replaceAll(setting.root + path.sep, '')
    .split('\n')
    .filter((line) => !NOISE.some((noise) => noise.test(line)))
    .filter((line) => !(setting.hasFrame && FRAME.test(line)))
  const short = lines
    .join('\n')
    .replace(/^\s*(Module build failed: )?(Error:\s+)?([x×] )?/, '')
    .replace(
      /^(Module parse failed:|ESModulesLinkingError:|Syntax ?Error:|CssSyntaxError: .*?:\d+:\d+:)\s+/,
      '',
    )
    .replace(/^ +[x×] /gm, '')
    .replace(/\n\s*\n/g, '\n')
    .trim()
  return short || message.trim()
}
