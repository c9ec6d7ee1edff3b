import { checkRule, invalidRule, type MatchRule, TEXT_KEYS } from './rule.js';

type Draft = Record<string, string | boolean | Record<number, string>>;

/** Parses and checks the text of a match rule. */
export function parseMatchRule(text: string): MatchRule {
  if (typeof text !== 'string') throw invalidRule(`its text must be a string, not ${typeof text}`);
  const rule: Draft = {};
  const seen = new Set<string>();
  const keyPattern = /[ \t\r\n]*(?:$|([^= \t\r\n]+)[ \t\r\n]*=)/y;
  for (let at = 0; at < text.length; ) {
    keyPattern.lastIndex = at;
    const match = keyPattern.exec(text);
    if (match === null) throw invalidRule(`expected key=value at offset ${at}`);
    const key = match[1];
    if (key === undefined) break;
    if (seen.has(key)) throw invalidRule(`the key ${key} is given twice`);
    seen.add(key);
    const [value, end] = readValue(text, keyPattern.lastIndex);
    assign(rule, key, value);
    at = end + 1;
  }
  return checkRule(rule);
}

/** Reads up to a comma that is outside apostrophes, and gives the value and where it ends. */
function readValue(text: string, start: number): [string, number] {
  let value = '';
  let at = start;
  while (at < text.length && text[at] !== ',') {
    if (text[at] === "'") {
      const close = text.indexOf("'", at + 1);
      if (close < 0) throw invalidRule(`the apostrophe at offset ${at} is never closed`);
      value += text.slice(at + 1, close);
      at = close + 1;
    } else {
      if (text.startsWith("\\'", at)) at++;
      value += text[at++];
    }
  }
  return [value, at];
}

function assign(rule: Draft, key: string, value: string): void {
  const name = Object.entries(TEXT_KEYS).find(([, textKey]) => textKey === key)?.[0];
  const argument = /^arg(0|[1-9]\d?)(path)?$/.exec(key);
  if (name !== undefined) rule[name] = value;
  else if (argument !== null) {
    const group = argument[2] === undefined ? 'args' : 'argPaths';
    rule[group] = { ...(rule[group] as object | undefined), [argument[1]!]: value };
  } else if (key !== 'eavesdrop') throw invalidRule(`there is no key ${JSON.stringify(key.slice(0, 40))}`);
  else if (value === 'true' || value === 'false') rule.eavesdrop = value === 'true';
  else throw invalidRule("eavesdrop is 'true' or 'false'");
}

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
