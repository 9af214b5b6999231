import { readText } from '@tool/shared-utils'
import JSON5 from 'json5'

/** The value in a file that Babel or build-scripts read as JSON5. */
export const readJson5 = (file: string): unknown => JSON5.parse(readText(file) ?? '')
