// Set while a git hook runs; they would point every command at that other repository.
const OUTER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/

/** The environment for git: the user's own, with messages in a language that we can match. */
export function gitEnv(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const inherited = Object.entries(env).filter(([name]) => !OUTER_REPOSITORY.test(name))
  return { ...Object.fromEntries(inherited), LANGUAGE: 'en' }
}
