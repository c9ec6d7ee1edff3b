/**
 * The same type as `D`, but an alias of it keeps its name. An editor then shows a proxy by that name, where it would
 * otherwise spell out the whole definition.
 *
 * @example
 * ```ts
 * import { defineInterface, type Named } from '@x/zbus';
 *
 * const lamp = defineInterface({ name: 'com.example.Lamp', methods: { dim: { in: { percent: 'y' } } } });
 * type LampDefinition = Named<typeof lamp>;
 * export const Lamp: LampDefinition = lamp;
 * ```
 */
export type Named<D> = D & Record<never, never>;
