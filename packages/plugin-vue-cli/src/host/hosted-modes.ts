import fs from 'node:fs'
import { createRequire } from 'node:module'
import { requireGuest } from './modules/require-guest.ts'
import { listGuests, type ListedGuest } from './service/list-guests.ts'

type Modes = Record<string, string>

const known = new Map<string, Modes>()

function readModes(guest: ListedGuest, file: string): Modes {
  // A file in UTF-16 has a zero byte beside each letter.
  if (!fs.readFileSync(file, 'latin1').replaceAll('\0', '').includes('defaultModes')) return {}
  const { cache } = createRequire(file)
  const loaded = new Set(Object.keys(cache))
  try {
    return (requireGuest(guest, file) as { defaultModes?: Modes }).defaultModes ?? {}
  } catch {
    // The plugin is loaded again to be run, and a failure is reported then.
    return {}
  } finally {
    // The engine and the env files are not known yet, and the plugin must not go on without them.
    for (const key of Object.keys(cache))
      if (!loaded.has(key) && !key.endsWith('.node')) delete cache[key]
  }
}

/** The default mode of each command, as the project's Vue CLI plugins declare them. */
export function hostedModes(root: string): Modes {
  const modes: Modes = { 'test:unit': 'test' }
  for (const guest of listGuests(root).guests) {
    const { file } = guest
    if (file)
      Object.assign(modes, known.get(file) ?? known.set(file, readModes(guest, file)).get(file))
  }
  return modes
}
