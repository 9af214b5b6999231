import { didYouMean, isRecord, ToolError } from '@tool/shared-utils'
import type { Context } from '../system/context.ts'
import { usageError } from '../system/errors.ts'
import { formatTable, printable } from '../system/format-text.ts'
import { assertRef, parseRemote, REMOTE_FORMS, type Remote } from '../system/git/remote.ts'
import { readSettings, type Settings } from '../system/settings/settings.ts'
import { writeSetting } from '../system/settings/write-setting.ts'

/** A git repository that `tool init` makes projects from. */
export interface Template {
  /** What `tool init` calls it. */
  name: string
  /** `owner/repo`, a git URL or the folder of a repository. */
  url: string
  /** A branch, tag or commit. Default: the repository's default branch. */
  branch?: string
  /** Shown in the list. */
  description?: string
}

/** The fields to change. An empty `branch` or `description` clears it. */
export type TemplateFields = Partial<Omit<Template, 'name'>>

export function toRemote(url: string, cwd: string): Remote {
  const remote = parseRemote(url, cwd)
  if (remote) return remote
  const hint = `Give the folder of one, ${REMOTE_FORMS}.`
  throw usageError(`"${printable(url)}" is not a git repository.`, hint, 'BAD_URL')
}

function assertSaved({ templates }: Settings, name: string): void {
  if (Object.hasOwn(templates, name)) return
  const names = Object.keys(templates)
  const hint =
    names.length > 0
      ? `${didYouMean(name, names)}The templates are: ${names.join(', ')}.`
      : 'Save one with "tool template add <name> <url>".'
  throw usageError(`There is no template named "${printable(name)}".`, hint, 'TEMPLATE_NOT_FOUND')
}

export function savedTemplate(settings: Settings, name: string): Template {
  assertSaved(settings, name)
  const saved = settings.templates[name]
  const { url, branch, description } = isRecord(saved) ? saved : {}
  const isText = (value: unknown) => value === undefined || typeof value === 'string'
  if (typeof url === 'string' && isText(branch) && isText(description)) {
    return { name, url, branch, description }
  }
  throw new ToolError(`${settings.file}: the template "${name}" is not valid.`, {
    code: 'BAD_SETTINGS',
    hint: 'It needs a "url". That, "branch" and "description" are strings.',
  })
}

function save(
  context: Context,
  settings: Settings,
  name: string,
  fields: TemplateFields,
): Template {
  const earlier = settings.templates[name]
  const entry: Record<string, unknown> = isRecord(earlier) ? { ...earlier } : {}
  const remote = fields.url === undefined ? undefined : toRemote(fields.url, context.cwd)
  // A short form stays as typed, so that --clone can still try it over SSH.
  const url = remote?.sshUrl ? fields.url?.replace(/#.*/, '') : remote?.url
  const branch = fields.branch ?? remote?.ref
  assertRef(branch || undefined)
  for (const [key, value] of Object.entries({ url, branch, description: fields.description })) {
    if (value !== undefined) entry[key] = value || undefined
  }
  const template = savedTemplate({ ...settings, templates: { [name]: entry } }, name)
  writeSetting(settings.file, ['templates', name], entry)
  context.logger.success(`Saved the template "${name}" in ${settings.file}`)
  return template
}

/** Saves a repository under a new name. Nothing is fetched. */
export function templateAdd(
  context: Context,
  name: string,
  url: string,
  options: Omit<TemplateFields, 'url'> = {},
): Template {
  if (!/^[\p{L}\d][\p{L}\d._-]*$/u.test(name)) {
    const hint = 'Use letters, digits, ".", "_" and "-".'
    throw usageError(`"${printable(name)}" cannot be the name of a template.`, hint, 'BAD_NAME')
  }
  const settings = readSettings(context)
  if (Object.hasOwn(settings.templates, name)) {
    const hint = `Change it with "tool template update ${name}", or choose another name.`
    throw usageError(`There is a template named "${name}" already.`, hint, 'TEMPLATE_EXISTS')
  }
  return save(context, settings, name, { ...options, url })
}

/** Changes the given fields of a saved template. */
export function templateUpdate(context: Context, name: string, fields: TemplateFields): Template {
  const settings = readSettings(context)
  assertSaved(settings, name)
  if ((fields.url ?? fields.branch ?? fields.description) !== undefined) {
    return save(context, settings, name, fields)
  }
  const hint = 'Pass --url, --branch or --description. "tool init" always fetches the newest files.'
  throw usageError('There is nothing to update.', hint)
}

/** Forgets a saved template. Its repository is not touched. */
export function templateRemove(context: Context, name: string): { name: string } {
  const settings = readSettings(context)
  assertSaved(settings, name)
  writeSetting(settings.file, ['templates', name], undefined)
  context.logger.success(`Removed the template "${name}" from ${settings.file}`)
  return { name }
}

/** Prints the saved templates as a table. */
export function templateList(context: Context): { templates: Template[] } {
  const settings = readSettings(context)
  const names = Object.keys(settings.templates).sort()
  const templates = names.map((name) => savedTemplate(settings, name))
  const rows = templates.map(({ name, url, branch = '(default)', description = '' }) =>
    [name, url, branch, description].map(printable),
  )
  context.logger.log(
    rows.length > 0
      ? formatTable(['Name', 'URL', 'Branch', 'Description'], rows)
      : 'There are no templates. Save one with "tool template add <name> <url>".',
  )
  return { templates }
}
