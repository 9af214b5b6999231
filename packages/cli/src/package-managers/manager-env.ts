// `npm start` and `npx` describe their own run in these, which would redirect or hollow out ours.
const OUTER_RUN = /^(npm_(package|lifecycle)_.*|npm_command|npm_execpath|INIT_CWD)$/i
const OUTER_SETTING = new RegExp(
  `^npm_config_(${[
    'global|location|prefix|global_prefix|local_prefix|workspaces?|include_workspace_root',
    'omit|only|production|dry_run|package_lock_only|frozen_lockfile',
    'json|loglevel|reporter|user_agent|package|call|argv',
  ].join('|')})$`,
  'i',
)

/** The environment for a package manager: the user's settings, then `overrides`. */
export function managerEnv(
  env: NodeJS.ProcessEnv,
  overrides: Record<string, string> = {},
): NodeJS.ProcessEnv {
  // Managers read these names in either case, so an inherited twin could win.
  const replaced = new Set(Object.keys(overrides).map((name) => name.toLowerCase()))
  const kept = Object.entries(env).filter(
    ([name]) =>
      !OUTER_RUN.test(name) &&
      !OUTER_SETTING.test(name) &&
      !replaced.has(name.toLowerCase()) &&
      name.toUpperCase() !== 'NODE_ENV',
  )
  return { ...Object.fromEntries(kept), ...overrides }
}
