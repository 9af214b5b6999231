import fs from 'node:fs'
import path from 'node:path'
import * as prettier from 'prettier'
import { root } from '../setup/run.js'
import { findErrorCodes } from './find-error-codes.js'

const PAGE = 'docs/errors.md'
const EXPLANATIONS = 'scripts/api/error-codes.json'

const INTRODUCTION = `<!-- Written by "npm run api" from ${EXPLANATIONS}. Edit that file. -->

# Error codes

Every failure of \`tool\` and \`tool-service\` has a stable code. The terminal shows the message and a hint. To get the code, pass \`--json\` to a command that takes it, or read \`error.code\` when you [call a command from code](node-api.md).

\`\`\`console
$ tool invoke router --no-history --json
{
  "error": {
    "code": "CONFLICT",
    "message": "This change conflicts with your edits in src/router/index.js. Nothing was written.",
    "hint": "Choose with --on-conflict mine, theirs or markers."
  }
}
\`\`\`

The error also has \`plugin\` and \`file\` when one is at fault. Set \`DEBUG=tool\` to see the stack trace. A third-party plugin may use codes of its own.`

function printSection([title, codes]) {
  const rows = Object.keys(codes)
    .sort()
    .map((code) => `| \`${code}\` | ${codes[code].meaning} | ${codes[code].fix} |`)
  return [`## ${title}`, '', '| Code | Meaning | Fix |', '| - | - | - |', ...rows].join('\n')
}

/** A sentence for each way in which the explanations and the codes in use disagree. */
function findMismatches(sections, used) {
  const entries = Object.values(sections).flatMap(Object.entries)
  const codes = entries.map(([code]) => code)
  const explained = new Set(entries.filter(([, it]) => it.meaning && it.fix).map(([code]) => code))
  return [
    ...[...used]
      .filter((code) => !explained.has(code))
      .map((code) => `The error code ${code} needs a "meaning" and a "fix" in ${EXPLANATIONS}.`),
    ...codes
      .filter((code) => !used.has(code))
      .map((code) => `${EXPLANATIONS} explains ${code}, which no source file uses as a code.`),
    ...codes
      .filter((code, index) => codes.indexOf(code) !== index)
      .map((code) => `${EXPLANATIONS} explains ${code} twice.`),
  ]
}

/** Compares the page of error codes with the sources. With `update`, a stale page is written anew. */
export async function syncErrorPage({ update = false } = {}) {
  const sections = JSON.parse(fs.readFileSync(path.join(root, EXPLANATIONS), 'utf8'))
  const mismatches = findMismatches(sections, findErrorCodes())
  if (mismatches.length > 0) return { stale: [], mismatches }

  const file = path.join(root, PAGE)
  const text = [INTRODUCTION, ...Object.entries(sections).map(printSection)].join('\n\n')
  const page = await prettier.format(text, {
    ...(await prettier.resolveConfig(file)),
    filepath: file,
  })
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === page)
    return { stale: [], mismatches }
  if (update) fs.writeFileSync(file, page)
  return { stale: [PAGE], mismatches }
}
