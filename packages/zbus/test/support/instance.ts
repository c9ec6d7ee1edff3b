import { defineInterface } from '@x/zbus';

/** What `programs/started-by-bus.ts` serves. Both methods answer with the id of its process. */
export const Instance = defineInterface({
  name: 'a.Instance',
  defaultService: 'a.Instance',
  defaultPath: '/instance',
  methods: { pid: { out: 'u' }, retire: { out: 'u' } },
});
