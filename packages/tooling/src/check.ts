/** Runs one named check and prints its verdict. A failure sets the exit code, and later checks still run. */
export async function check(name: string, body: () => unknown): Promise<void> {
  try {
    await body();
    console.log(`ok      ${name}`);
  } catch (error) {
    process.exitCode = 1;
    console.log(
      `FAILED  ${name}\n${String(error instanceof Error ? error.message : error).replace(/^/gm, '        ')}`,
    );
  }
}

/** Throws the problems, one a line, if there are any. */
export function refuse(problems: readonly string[]): void {
  if (problems.length > 0) throw new Error(problems.join('\n'));
}
