import type { Prompter } from '@tool/generator-api/internal'
import { messageOf, type Logger } from '@tool/shared-utils'
import type { Settings } from '../settings/settings.ts'
import { writeSetting } from '../settings/write-setting.ts'
import { BUILT_IN_PRESETS } from './built-in-presets.ts'
import type { Preset } from './preset.ts'

function checkName(value: unknown): true | string {
  const name = String(value).trim()
  if (Object.hasOwn(BUILT_IN_PRESETS, name)) return `"${name}" is built in. Choose another name.`
  return /^[\p{L}\d][\p{L}\d ._-]*$/u.test(name) || 'Use letters, digits, spaces, ".", "_" and "-".'
}

async function askName(prompter: Prompter, settings: Settings): Promise<string> {
  const question = { name: 'saveName', message: 'Name of the preset:', validate: checkName }
  const name = String(await prompter.ask({ ...question, type: 'input' })).trim()
  if (!Object.hasOwn(settings.presets, name)) return name
  const message = `Replace the saved preset "${name}"?`
  const replace = await prompter.ask({ name: 'replace', type: 'confirm', message, default: false })
  return replace ? name : askName(prompter, settings)
}

/** Saves hand-picked choices under a name, if the user wants that. A failure is only a warning. */
export async function offerToSave(
  preset: Preset,
  { prompter, settings, logger }: { prompter: Prompter; settings: Settings; logger: Logger },
): Promise<void> {
  const message = 'Save these choices as a preset?'
  if (!(await prompter.ask({ name: 'save', type: 'confirm', message, default: false }))) return
  const name = await askName(prompter, settings)
  try {
    writeSetting(settings.file, ['presets', name], preset)
    logger.success(`Saved the preset "${name}" in ${settings.file}`)
  } catch (error) {
    logger.warn(`The preset was not saved in ${settings.file}: ${messageOf(error)}`)
  }
}
