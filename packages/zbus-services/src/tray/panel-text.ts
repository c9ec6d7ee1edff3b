// The protocol says that a title is plain text, but some panels hand it to a toolkit that reads markup. No one string
// suits both kinds, so each panel gets the form that it shows as the text.
import { readFile } from 'node:fs/promises';
import type { Caller } from '@x/zbus';
import { escapeMarkup } from '../markup.js';

/** The name of the calling program, or `undefined` if its process cannot be seen, as from a sandbox. */
async function programOf(caller: Caller): Promise<string | undefined> {
  try {
    return await readFile(`/proc/${(await caller.credentials()).pid}/comm`, 'utf8');
  } catch {
    return undefined;
  }
}

/** A title in the form that the panel which reads it shows as it is. */
export async function textForPanel(text: string, panel: Caller | undefined): Promise<string> {
  if (panel === undefined || !/[&<]/.test(text)) return text;
  const program = await programOf(panel);
  // The full-width forms are markup to no panel.
  if (program === undefined) return text.replaceAll('&', '\uff06').replaceAll('<', '\uff1c').replaceAll('>', '\uff1e');
  // A wrapper changes the name, as in NixOS's `.waybar-wrapped`.
  if (program.includes('waybar')) return escapeMarkup(text);
  // Qt guesses whether a tooltip is HTML, so this leaves it no doubt.
  if (program.includes('lxqt-panel')) return `<p style="white-space:pre">${escapeMarkup(text)}</p>`;
  return text;
}
