/** A word as it was typed, with the white space before it. */
export interface Word {
  gap: string
  text: string
}

/** The words between two operators. Joining every gap, word and `end` gives the line back. */
export interface Command {
  words: Word[]
  end: string
}

/** A quote that is never closed counts as a letter, as it does for Windows' `set A=it's`. */
export const QUOTED: RegExp = /"(?:\\.|[^"\\])*"|'[^']*'/gs

// An escaped quote stands for one of an inner shell, where a command may start.
const OPERATOR = String.raw`[;&|()\x60\n]|\\["']|$`
const WORD = String.raw`(?:${QUOTED.source}|\\(?!["'])|[^\s;&|()\x60\\])+`
const TOKEN = new RegExp(String.raw`([^\S\n]*)(?:(${WORD})|(${OPERATOR}))`, 'gs')

/** Splits a line for sh or cmd.exe just far enough to tell where a program is named. */
export function splitCommands(line: string): Command[] {
  const commands: Command[] = []
  let words: Word[] = []
  for (const [, gap = '', text, operator] of line.matchAll(TOKEN)) {
    if (text !== undefined) words.push({ gap, text })
    else {
      commands.push({ words, end: gap + operator })
      words = []
    }
  }
  return commands
}
