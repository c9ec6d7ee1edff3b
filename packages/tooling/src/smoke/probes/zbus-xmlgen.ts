import { parseIntrospection } from '@x/zbus-xml';
import { generateSource } from '@x/zbus-xmlgen';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/zbus-xmlgen`'() {
    const node = parseIntrospection(
      '<node><interface name="org.example.Lamp"><method name="TurnOn"/></interface></node>',
    );
    expectSame(/turnOn.*export const Lamp\b.*defineInterface\(/s.test(generateSource(node)), true);
  },
};
