import { expect, test } from 'vitest';
import { startExamples } from './desktop.js';

test('playerctl drives the player and follows its changes', async () => {
  const { run, start, startExample, call } = await startExamples();
  const example = startExample('mpris-player');
  expect(await example.nextLine()).toBe('Ready');
  const playerctl = (...args: string[]) => run('playerctl', '--player=example', ...args);

  const format = '{{status}}: {{artist}} - {{title}} ({{duration(mpris:length)}})';
  const follower = start('playerctl', '--player=example', '--follow', 'metadata', '--format', format);
  expect(await follower.nextLine()).toBe('Stopped: John Cage - 4′33″ (4:33)');
  for (const [command, line] of [
    ['play', 'Playing: John Cage - 4′33″ (4:33)'],
    ['next', 'Playing: Left, Right - Room tone (1:00)'],
    ['play-pause', 'Paused: Left, Right - Room tone (1:00)'],
    ['previous', 'Paused: John Cage - 4′33″ (4:33)'],
  ] as const) {
    await playerctl(command);
    expect(await follower.nextLine()).toBe(line);
  }

  expect(await playerctl('volume')).toBe('1.000000');
  await playerctl('volume', '0.25');
  expect(await playerctl('volume')).toBe('0.250000');

  const positions = start('playerctl', '--player=example', '--follow', 'position');
  expect(await positions.nextLine()).toBe('0.000000');
  await playerctl('position', '30');
  expect(await positions.nextLine()).toBe('30.000000');
  await playerctl('position', '10-');
  expect(await positions.nextLine()).toBe('20.000000');
  await playerctl('position', '274');
  expect(await playerctl('position')).toBe('20.000000');

  expect(await call('org.mpris.MediaPlayer2.example', '/org/mpris/MediaPlayer2', 'org.mpris.MediaPlayer2.Quit')).toBe(
    '()',
  );
  expect(await example.exited).toBe(0);
});
