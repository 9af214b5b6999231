import type { Manifest } from '@tool/shared-utils'
import type { Prompt } from './prompts.ts'
import type { Answers, Generator, Migrator } from './types.ts'

/** A package, or a preset's folder, that was written for another tool. */
export interface Guest {
  /** The package name, or `preset`. */
  id: string
  /** Absent for a preset that has no code. */
  dir?: string
  /** The project's folder. During `create` it may not exist yet. */
  root: string
  /** A folder whose node_modules holds what the host's `needs` asked for. */
  supplied?: string
}

/** A guest's entries, in the form that this tool runs. */
export interface GuestEntries {
  /** Runs on `create`, `add`, `invoke` and `upgrade`. */
  generator?: Generator
  /** Runs on `upgrade`. */
  migrator?: Migrator
  /** `answered` has the answers of the plugins that the same command adds, by package name. */
  prompts?: (manifest: Manifest, answered: Record<string, Answers>) => Promise<Prompt[]>
  /** The plugins whose generators run earlier. */
  after?: string[]
}

/** Another tool's preset, in this tool's terms. */
export interface ConvertedPreset {
  /** The preset, as a preset file would hold it. */
  preset: unknown
  /** Answers for the preset's own generator, which then runs even if the preset has no code. */
  answers?: Answers
  /** One line for each thing that was not carried over as it was. */
  notes: string[]
}

/** The `host` entry of an official plugin. Like its generator, it imports only Node's modules. */
export interface PluginHost {
  /** The packages, as `name@range`, that must be fetched before the guest's code can run. */
  needs: (guest: Guest) => string[]
  /** Reads a guest's entries. */
  load: (guest: Guest) => GuestEntries
  /** Gives `undefined` for a preset that is not of the other tool. */
  convertPreset: (preset: unknown) => ConvertedPreset | undefined
  /** A preset that the other tool has saved under a name. */
  findPreset: (name: string, env: NodeJS.ProcessEnv) => unknown
}
