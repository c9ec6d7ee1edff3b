import { checkRule, type MatchRule, TEXT_KEYS } from './rule.js';

/** Nothing is special between apostrophes, so an apostrophe itself goes outside them, after a backslash. */
function pair(key: string, value: string): string {
  return `${key}='${value.replaceAll("'", "'\\''")}'`;
}

/** The text of a rule that has been checked. Equal rules have equal texts. */
export function ruleText(rule: MatchRule): string {
  const pairs: string[] = [];
  for (const [name, key] of Object.entries(TEXT_KEYS)) {
    const value = rule[name as keyof typeof TEXT_KEYS];
    if (value !== undefined) pairs.push(pair(key, value));
  }
  for (const [index, value] of Object.entries(rule.args ?? {})) pairs.push(pair(`arg${index}`, value));
  for (const [index, value] of Object.entries(rule.argPaths ?? {})) pairs.push(pair(`arg${index}path`, value));
  if (rule.eavesdrop) pairs.push(pair('eavesdrop', 'true'));
  return pairs.join(',');
}

/** Checks a rule, and gives the text that a bus takes, such as `type='signal',member='Changed'`. */
export function formatMatchRule(rule: MatchRule): string {
  return ruleText(checkRule(rule));
}
