/** Text from elsewhere, fit to print: without control characters, or credentials in URLs. */
export function printable(text: string): string {
  return text.replace(/(https?:\/\/)[^/\s]*@/g, '$1').replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ')
}
