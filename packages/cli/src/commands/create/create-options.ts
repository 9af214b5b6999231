import { ToolError, type PackageManager } from '@tool/shared-utils'
import type { FolderOptions } from '../../changes/change-options.ts'
import type { Preset } from './preset.ts'

/** The flags of `tool create`, in camelCase. */
export interface CreateOptions extends FolderOptions {
  /** Uses the preset `default`. */
  default?: boolean
  /** A built-in or saved preset, a JSON file, a folder, `owner/repo` or a git URL. */
  preset?: string
  /** Fetches a repository with its whole history, and over SSH if HTTPS fails for `owner/repo`. */
  clone?: boolean
  /** A preset, or its JSON. */
  inlinePreset?: Preset | string
  /** Short names of official plugins, or full names of others. */
  features?: readonly string[]
  /** Leaves out the starter page's content. */
  bare?: boolean
  /** Default: that of the folder or workspace, the user's setting, or npm. */
  packageManager?: PackageManager
  /** The URL of a registry, for this run only. */
  registry?: string
  /** The URL of a proxy for the package manager, for this run only. */
  proxy?: string
  /** `false`: no repository. `true` or a commit message: one even inside another. */
  git?: boolean | string
  /** Leaves out the next steps at the end. */
  skipGetStarted?: boolean
  /** Asks nothing, takes the defaults, and lets remote code run. */
  yes?: boolean
}

const ALTERNATIVES: Partial<Record<keyof CreateOptions, string>>[] = [
  {
    default: '--default',
    preset: '--preset',
    inlinePreset: '--inline-preset',
    features: '--features',
  },
  { force: '--force', merge: '--merge' },
]

/** Refuses options that contradict each other, so that none is silently ignored. */
export function assertOptionsFit(options: CreateOptions): void {
  for (const group of ALTERNATIVES) {
    const used = Object.entries(group)
      .filter(([key]) => (options[key as keyof CreateOptions] ?? false) !== false)
      .map(([, flag]) => flag)
    if (used.length < 2) continue
    throw new ToolError(`${used.join(' and ')} cannot be used together.`, {
      code: 'USAGE',
      hint: 'Keep one of them.',
      usage: true,
    })
  }
}
