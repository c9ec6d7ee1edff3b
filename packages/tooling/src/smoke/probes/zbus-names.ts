import { isInterfaceName, isWellKnownName } from '@x/zbus-names';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/zbus-names`'() {
    // The specification allows a hyphen in a bus name, and not in an interface name.
    expectSame(isWellKnownName('org.example.my-app'), true);
    expectSame(isInterfaceName('org.example.my-app'), false);
  },
};
