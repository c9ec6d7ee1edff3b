import { boundedWait } from '../link/bounded-wait.js';
import type { Operation } from '../link/operation.js';
import type { WaitOptions } from '../link/pending-calls.js';
import type { Core } from './core.js';

/** Starts no more incoming calls, and waits for those in progress and for the connection's own. */
export function drain(core: Core, options: WaitOptions | undefined): Operation<void> {
  const { link, dispatcher, driver } = core;
  const isIdle = (): boolean => core.state === 'closed' || (link.calls.size === 0 && dispatcher.inProgress.count === 0);
  const untilIdle: Operation<void> = (resolve) => {
    const before = link.calls.onIdle;
    const check = (): void => {
      before?.();
      // One turn of the event loop later, as whoever awaited the last call may make another.
      if (isIdle()) driver.after(0, () => isIdle() && resolve());
    };
    dispatcher.draining = true;
    link.calls.onIdle = dispatcher.inProgress.onIdle = check;
    core.whenClosed(resolve);
    check();
  };
  return (resolve, reject) => boundedWait(link, 'finishing the calls in progress', options, untilIdle, resolve, reject);
}
