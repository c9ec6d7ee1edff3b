export { type CloseReason, type Hints, Notifications } from './notifications.js';
export {
  type Notification,
  type NotificationOutcome,
  type NotifyAndWaitOptions,
  notify,
  notifyAndWait,
} from './notify.js';
