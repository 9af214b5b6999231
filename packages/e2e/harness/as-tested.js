import tested from '../../cli/src/system/package-managers/tested-versions.json' with { type: 'json' }

/**
 * The environment in which a manager sees the registry as it was when the tested set was made.
 * A test needs it for packages that `tool` leaves at their newest, and for installs of its own.
 */
export function asTested(manager) {
  const minutes = String(Math.floor((Date.now() - Date.parse(tested.date)) / 60_000))
  return {
    npm: { npm_config_before: tested.date },
    pnpm: { npm_config_minimum_release_age: minutes },
    'Yarn 4': { YARN_NPM_MINIMAL_AGE_GATE: minutes },
  }[manager]
}
