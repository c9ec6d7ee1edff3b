/** Runs each case, and prints what it gave, or the code of what it threw, as JSON. */
export function printOutcomes(cases) {
  const outcomes = Object.entries(cases).map(([name, run]) => {
    try {
      return [name, run()];
    } catch (error) {
      return [name, error.code ?? error.name];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(outcomes)));
}
