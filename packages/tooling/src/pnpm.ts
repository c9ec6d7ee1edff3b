const launcher = process.env.npm_execpath ?? '';

/** Whether pnpm started this script. Under `npx pnpm` the user agent names npm, but this path does not. */
export const isRunByPnpm: boolean = /pnpm[^/]*$/.test(launcher);

/** The command for the pnpm that started this script, which need not be on PATH. */
export const pnpm: readonly string[] = isRunByPnpm && /js$/.test(launcher) ? [process.execPath, launcher] : ['pnpm'];
