import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { builtFile } from '../../../core/own-files.ts'
import type { Owner } from '../../../core/plugin-api/registry.ts'
import { isBuiltIn, stackFrames } from '../../../core/problems/blame.ts'
import type { Project } from '../../../core/project/project.ts'
import type { PluginAPI } from '../../../core/types/plugin-api.ts'
import { differences, snapshot } from './compare-values.ts'

export interface Site {
  file: string
  line?: number
}

const LIBRARY_FRAMES = /[\\/]node_modules[\\/](webpack-chain|deepmerge|jiti)[\\/]/

/** The source line of a compiled plugin that ships a source map. */
function original(file: string, line: number, column: number): Site {
  try {
    const map = `${file}.map`
    const tracer = new TraceMap(fs.readFileSync(map, 'utf8'), pathToFileURL(map).href)
    const found = originalPositionFor(tracer, { line, column })
    if (found.source) return { file: fileURLToPath(found.source), line: found.line }
  } catch {
    // Without a usable map, the compiled file is the best answer.
  }
  return { file, line }
}

/** The plugin's or user's code that led to the running call of `callee`. */
export function callSite(
  callee: (...args: never[]) => unknown,
  isBuiltIn = false,
): Site | undefined {
  const holder = { stack: '' }
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 30
  Error.captureStackTrace(holder, callee)
  Error.stackTraceLimit = limit
  for (const { file, line, column = 1 } of stackFrames(holder.stack)) {
    const isOurs = file.startsWith(builtFile('') + path.sep)
    if (LIBRARY_FRAMES.test(file) || (isOurs && !isBuiltIn)) continue
    return original(file, line, column - 1)
  }
  return undefined
}

/** The project's options, before and after a plugin changed them. */
interface OptionsEdit {
  plugin: string
  site?: Site
  old: unknown
  new: unknown
}

/** What `--why` records while the plugins run. No other command keeps a journal. */
export interface Journal {
  project: Project
  /** The options as the user's config gave them. */
  given: unknown
  edits: OptionsEdit[]
  /** The call that registered each thing. */
  sites: Map<Owner, Site | undefined>
  /** Makes a plugin's API report to the journal. */
  watch: (api: PluginAPI) => void
  /** Attributes to a plugin all changes to the options since the last call. */
  note: (plugin: string, site?: Site) => void
}

const WATCHED = /^(register|configure|chainWebpack|modifyUserConfig|onHook)/

/** The journal of each project, by its context. */
export const journals: WeakMap<object, Journal> = new WeakMap()

export function startJournal(project: Project): Journal {
  const { registry, options } = project
  let last = snapshot(options)
  const sites: Journal['sites'] = new Map()
  const edits: OptionsEdit[] = []

  function note(plugin: string, site?: Site): void {
    const now = snapshot(options)
    if (differences(last, now).length > 0) edits.push({ plugin, site, old: last, new: now })
    last = now
  }

  function watch(api: PluginAPI): void {
    const members = api as unknown as Record<string, (...args: unknown[]) => unknown>
    for (const [name, member] of Object.entries(members).filter(([key]) => WATCHED.test(key))) {
      members[name] = function watched(...args) {
        const site = callSite(watched, isBuiltIn({ plugin: api.id }))
        note(api.id)
        member(...args)
        note(api.id, site)
        const { tasks, configKeys, cliOptions, chainSteps, rawSteps, listeners } = registry
        for (const list of [tasks, configKeys, cliOptions, chainSteps, rawSteps, listeners]) {
          for (const { owner } of list.values()) if (!sites.has(owner)) sites.set(owner, site)
        }
      }
    }
  }

  const journal = { project, given: last, edits, sites, watch, note }
  journals.set(project.context, journal)
  return journal
}
