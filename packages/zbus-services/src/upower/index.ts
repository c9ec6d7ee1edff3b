export { Device, UPower } from './upower.js';
