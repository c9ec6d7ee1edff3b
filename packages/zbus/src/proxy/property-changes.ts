import type { PropertyModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import type { Source } from '../subscription/source.js';
import { followProperties, type PropertyFollower } from './property-signals.js';
import { Refresher } from './refresher.js';
import { fetchVariant, type Remote } from './remote.js';

/** The new values of one property, after its present one if `initial` is set. */
export function propertyChanges(remote: Remote, property: PropertyModel, initial: boolean): Source<unknown> {
  const { client, destination, path, model } = remote;
  return (sink, resolve, reject) => {
    let delivered = false;
    const put = (value: unknown, bytes: number): void => {
      delivered = true;
      sink.put(value, bytes);
    };
    const fetch = fetchVariant(remote, property.name, undefined, (variant, reply) => ({
      value: propertyValue(model, property, variant),
      bytes: reply.size,
    }));
    const refresher = new Refresher(client, destination, fetch, ({ value, bytes }) => put(value, bytes));
    const follower: PropertyFollower = {
      update({ values, bytes }) {
        if (!values.has(property.name)) return;
        const variant = values.get(property.name);
        if (variant === undefined) return refresher.invalidate();
        refresher.cancel();
        try {
          put(propertyValue(model, property, variant), bytes);
        } catch (error) {
          client.link.report(error);
        }
      },
      ownerChanged(owner) {
        refresher.cancel();
        if (owner !== undefined) refresher.invalidate();
      },
      end: (error) => sink.end(error),
    };
    const readFirst = (): void =>
      fetch(({ value, bytes }) => {
        if (!delivered) put(value, bytes);
        resolve();
      }, reject);
    const release = followProperties(
      client,
      destination,
      { path, args: { 0: model.name } },
      follower,
      initial ? readFirst : resolve,
      reject,
    );
    return (done) => {
      refresher.cancel();
      release(done);
    };
  };
}
