import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { detectEncoding, readBytes, ToolError, type PackageManager } from '@tool/shared-utils'

const SHOWN_LINES = 40

const HINTS: [RegExp, string][] = [
  [/\bENOSPC\b|no space left/i, 'The disk is full. Free some space and run the command again.'],
  [
    /\bE40[13]\b|FETCH_40[13]\b|\b40[13] (Unauthorized|Forbidden)|Invalid authentication| - 40[13]\b/,
    'The registry refused access. Check the token in your settings for it.',
  ],
  ...['git', 'remote', 'file', 'directory'].map((kind): [RegExp, string] => [
    new RegExp(`\\bEALLOW${kind}\\b`, 'i'),
    `npm's setting allow-${kind} forbids this source. If you trust it, put allow-${kind}=root in the project's .npmrc, which allows it for direct dependencies, or allow-${kind}=all for theirs too.`,
  ]),
  [
    /approvedGitRepositories/,
    'If you trust this repository, list it under approvedGitRepositories in .yarnrc.yml.',
  ],
  [
    /ERR_PNPM_EXOTIC_SUBDEP/,
    "pnpm's setting blockExoticSubdeps forbids a dependency that comes from git or a URL. Choose a version without one, or change the setting in pnpm-workspace.yaml.",
  ],
  [
    /ERR_PNPM_IGNORED_BUILDS/,
    'Set each package above to true or false under allowBuilds in pnpm-workspace.yaml.',
  ],
  [
    /ERR_PNPM_TRUST_DOWNGRADE/,
    "pnpm's trustPolicy refuses this version. Choose another, or list it in trustPolicyExclude.",
  ],
  [
    /with a date before|NO_MATURE_MATCHING|minimum-?Release-?Age|MINIMUM_RELEASE_AGE|quarantined/i,
    "The version is newer than your package manager's release age setting allows. Wait, choose an older version, or exempt the package in that setting.",
  ],
  [
    /ETARGET|NO_MATCHING_VERSION|No version matching|No candidates found|find any versions/,
    'The registry lacks that version. If it is a mirror, it may be behind: try again later, or name another with --registry.',
  ],
  [
    /ERR_PNPM_PEER_DEP_ISSUES/,
    'Move the packages above to versions that fit, or turn off strict-peer-dependencies.',
  ],
]
const USUAL_HINT =
  'Check the message above, your network and your registry, then run the command again.'

const NOT_FOUND = [
  /Couldn't find package "(@?[^@"]+)/,
  /YN0035: (?:│ )?(@?[^@\s]+)@npm:.*Package not found/,
  /YN0027: (@?[^@\s]+)@.*\n.*Package not found/,
  // The address of a package's metadata ends with its name. That of a tarball is passed over.
  /^(?=.*(?:\b404\b|not found)).*?https?:\/\/\S*?\/((?:@[^\s/]+\/)?[^\s/]+?)(?<!\.tgz)(?::|:?\s.*)?$/im,
]

/** The package that a registry did not have, from the output of any package manager. */
export function findMissingPackage(output: string): string | undefined {
  // pnpm 12 wraps its messages, behind a bar.
  const text = output
    .replace(/\n +│ +/g, ' ')
    .replace(/%2f/gi, '/')
    .replaceAll('%40', '@')
  return NOT_FOUND.map((pattern) => pattern.exec(text)?.[1]).find(Boolean)
}

/** npm's ERESOLVE report as one sentence. */
function explainPeers(output: string): ToolError | undefined {
  if (!/^npm (error|ERR!) code ERESOLVE/m.test(output)) return
  // Warnings about other conflicts have the same form.
  const report = (output.match(/(?<=^npm (?:error|ERR!) ).*/gm) ?? []).join('\n')
  const unmet = /Could not resolve dependency:\n(?:\w+ )?(\S+?)@"(.*?)" from (.+)/.exec(report)
  const [, name = '', range = '', asker = ''] = unmet ?? []
  const [, foundName, found] = /^Found: (\S+)@(\S+)/m.exec(report) ?? []
  const code = 'PEER_CONFLICT'
  const accept = 'To install the mismatch anyway, put legacy-peer-deps=true in .npmrc.'
  if (!unmet || foundName !== name || found === 'undefined' || asker === 'the root project') {
    const message = `npm found packages whose peer dependencies contradict each other:\n\n${report}`
    return new ToolError(message, { code, hint: `Move one to a version that fits. ${accept}` })
  }
  const needs = `${asker.replace(/(?<=.)@/, ' ')} needs ${name} ${range}`
  return new ToolError(`${needs}, and the project would have ${name} ${found}.`, {
    code,
    hint: `Move ${name} into that range, or ${asker.replace(/(?<=.)@.*/, '')} to a version that accepts it, then run the command again. ${accept}`,
  })
}

/** Package managers read less than we do: no UTF-16, and but for Bun no comments. */
function explainManifest(manager: PackageManager, cwd: string): ToolError | undefined {
  const file = path.join(cwd, 'package.json')
  const bytes = readBytes(file)
  if (!bytes) return undefined
  const isUtf16 = detectEncoding(bytes).startsWith('utf-16')
  try {
    JSON.parse(bytes.toString().replace(/^\uFEFF/, ''))
    return undefined
  } catch {
    if (manager === 'bun' && !isUtf16) return undefined
    const cause = isUtf16 ? 'it is UTF-16' : 'it has a comment or a trailing comma'
    return new ToolError(`${manager} cannot read ${file}, because ${cause}.`, {
      code: isUtf16 ? 'BAD_ENCODING' : 'BAD_JSON',
      file,
      hint: 'Save it as plain JSON in UTF-8.',
    })
  }
}

/** The error for a package manager's failed command, with the cause if it is a known one. */
export function explainFailure(
  manager: PackageManager,
  command: string,
  cwd: string,
  printed: string,
): ToolError {
  const output = stripVTControlCharacters(printed).replaceAll('\r\n', '\n')
  const known = explainPeers(output) ?? explainManifest(manager, cwd)
  if (known) return known
  const shown = output.split('\n').slice(-SHOWN_LINES).join('\n')
  const missing = findMissingPackage(output)
  const lacks = `The registry has no package named ${missing}. Check the name, your registry and your token for it.`
  return new ToolError(`"${manager} ${command}" failed:\n\n${shown}`, {
    code: 'PACKAGE_MANAGER_FAILED',
    hint: HINTS.find(([sign]) => sign.test(output))?.[1] ?? (missing ? lacks : USUAL_HINT),
  })
}
