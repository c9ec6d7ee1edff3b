export {
  type JobOptions,
  restartUnit,
  startTransientUnit,
  startUnit,
  stopUnit,
  type TransientProperties,
} from './jobs.js';
export { Manager } from './manager.js';
export { Service } from './service.js';
export { type ActiveState, Job, type JobMode, type JobResult, Unit } from './unit.js';
