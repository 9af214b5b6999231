import { decodeText, detectEncoding, readBytes, ToolError } from '@tool/shared-utils'

const MAX_TEMPLATE_BYTES = 64 * 1024 * 1024

// The bytes alone can mislead: some media look like text, and badly encoded text looks binary.
const DATA_FILE = /\.(pdf|mp[34]|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|wasm|zip|gz)$/i
const TEXT_FILE =
  /\.([cm]?[jt]sx?|vue|jsonc?|html?|ejs|s?css|sass|less|styl|md|txt|ya?ml|toml|xml|svg|sh)$|(^|[\\/])[._][^\\/]*(rc|ignore|config)$|(^|[\\/])[._]env[^\\/]*$/i
const UTF_32_MARKS = ['fffe0000', '0000feff']

export function missingTemplate(file: string): ToolError {
  return new ToolError(`The template ${file} does not exist.`, {
    code: 'BAD_TEMPLATE',
    hint: "Template paths are relative to the generator's file, and the package must ship them.",
  })
}

/** A template's text, or the bytes of a file to copy. Text that cannot be decoded is refused. */
export function readTemplate(file: string): string | Buffer {
  const bytes = readBytes(file, { maxBytes: MAX_TEMPLATE_BYTES })
  if (!bytes) throw missingTemplate(file)
  const isMeantAsText = TEXT_FILE.test(file) || UTF_32_MARKS.includes(bytes.toString('hex', 0, 4))
  const isData = DATA_FILE.test(file) || (detectEncoding(bytes) === 'binary' && !isMeantAsText)
  return isData ? bytes : decodeText(bytes, file)
}
