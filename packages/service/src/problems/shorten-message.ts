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
  /^\s*at .*(:\d+:\d+\)?|<anonymous>\)?|\(index \d+\))$/,
  /^\s*Module (build failed|Error|Warning)( \(from .*\))?:?\s*$/,
  /^\s*(Caused by:|(\d+: )?Syntax Error|(\d+: )?failed to process .*|│)\s*$/,
  /^\s*(File was processed with these loaders:|\* .*loader.*|You may need an additional loader.*)$/,
]
const FRAME = /^[ >]*\d* *[|│·]( |$)|^ +: |^ *[╭╰,`][─-]|^ *[╷╵]$/

interface Setting {
  root: string
  hasModule: boolean
  /** True when a frame of our own replaces the one in the message. */
  hasFrame: boolean
}

function describeMissing(request: string, { hasModule }: Setting): string {
  if (!hasModule) {
    return `Cannot find the entry "${request}".\nCreate src/main.js or src/main.ts, or set "entry" in the config.`
  }
  const name = /^(@\w[^/]*\/)?\w[\w.-]*(?=\/|$)/.exec(request)?.[0]
  const hint = name && !/\.\w+$/.test(request) ? ` Is the package "${name}" installed?` : ''
  return `Cannot find "${request}".${hint}`
}

/** Keeps what tells the user about their code, and drops what tells of loaders and stacks. */
export function shortenMessage(message: string, setting: Setting): string {
  const request = /Module not found:.*Can't resolve '(.+?)'/.exec(message)?.[1]
  if (request) return describeMissing(request, setting)
  const lines = message
    .replaceAll(setting.root + path.sep, '')
    .split('\n')
    .filter((line) => !NOISE.some((noise) => noise.test(line)))
    .filter((line) => !(setting.hasFrame && FRAME.test(line)))
  const short = lines
    .join('\n')
    .replace(/^\s*(Module build failed: )?(Error:\s+)?([x×] )?/, '')
    .replace(/^ +[x×] /gm, '')
    .replace(/\n\s*\n/g, '\n')
    .trim()
  return short || message.trim()
}
